# What GCC 12 and Clang 19 printed for programs that stand in no deck. The topics are model-labelled.
- topic: closing-angle-brackets
  tool: clang
  text: |
    main.cpp:2:28: error: a space is required between consecutive right angle brackets (use '> >')
        2 | std::vector<std::vector<int>> board;
          |                            ^~
          |                            > >
    1 error generated.
- topic: closing-angle-brackets
  tool: gcc
  text: |
    main.cpp:2:28: error: ‘>>’ should be ‘> >’ within a nested template argument list
        2 | std::vector<std::vector<int>> board;
          |                            ^~
          |                            > >
- topic: crtp-incomplete-derived
  tool: clang
  text: |
    main.cpp:1:47: error: no type named 'frame' in 'Opus'
        1 | template <class D> struct Codec { typename D::frame last; };
          |                                   ~~~~~~~~~~~~^~~~~
    main.cpp:2:15: note: in instantiation of template class 'Codec<Opus>' requested here
        2 | struct Opus : Codec<Opus> { using frame = int; };
          |               ^
    1 error generated.
- topic: crtp-incomplete-derived
  tool: gcc
  text: |
    main.cpp: In instantiation of ‘struct Codec<Opus>’:
    main.cpp:2:15:   required from here
    main.cpp:1:53: error: invalid use of incomplete type ‘struct Opus’
        1 | template <class D> struct Codec { typename D::frame last; };
          |                                                     ^~~~
    main.cpp:2:8: note: forward declaration of ‘struct Opus’
        2 | struct Opus : Codec<Opus> { using frame = int; };
          |        ^~~~
- topic: dependent-base-lookup
  tool: clang
  text: |
    main.cpp:2:57: error: use of undeclared identifier 'drain'
        2 | template <class T> struct Lake : Pool<T> { void dry() { drain(); } };
          |                                                         ^
    1 error generated.
- topic: dependent-base-lookup
  tool: gcc
  text: |
    main.cpp: In member function ‘void Lake<T>::dry()’:
    main.cpp:2:57: error: there are no arguments to ‘drain’ that depend on a template parameter, so a declaration of ‘drain’ must be available [-fpermissive]
        2 | template <class T> struct Lake : Pool<T> { void dry() { drain(); } };
          |                                                         ^~~~~
    main.cpp:2:57: note: (if you use ‘-fpermissive’, G++ will accept your code, but allowing the use of an undeclared name is deprecated)
- topic: incomplete-types
  tool: clang
  text: |
    main.cpp:2:24: error: field has incomplete type 'Gearbox'
        2 | struct Truck { Gearbox box; };
          |                        ^
    main.cpp:1:8: note: forward declaration of 'Gearbox'
        1 | struct Gearbox;
          |        ^
    1 error generated.
- topic: incomplete-types
  tool: gcc
  text: |
    main.cpp:2:24: error: field ‘box’ has incomplete type ‘Gearbox’
        2 | struct Truck { Gearbox box; };
          |                        ^~~
    main.cpp:1:8: note: forward declaration of ‘struct Gearbox’
        1 | struct Gearbox;
          |        ^~~~~~~
- topic: one-definition-rule
  tool: clang
  text: |
    main.cpp:2:8: error: redefinition of 'Vertex'
        2 | struct Vertex {};
          |        ^
    main.cpp:1:8: note: previous definition is here
        1 | struct Vertex {};
          |        ^
    1 error generated.
- topic: one-definition-rule
  tool: gcc
  text: |
    main.cpp:2:8: error: redefinition of ‘struct Vertex’
        2 | struct Vertex {};
          |        ^~~~~~
    main.cpp:1:8: note: previous definition of ‘struct Vertex’
        1 | struct Vertex {};
          |        ^~~~~~
- topic: out-of-class-definition
  tool: clang
  text: |
    main.cpp:2:6: error: use of class template 'Heap' requires template arguments
        2 | void Heap::sift() {}
          |      ^
    main.cpp:1:27: note: template is declared here
        1 | template <class T> struct Heap { void sift(); };
          | ~~~~~~~~~~~~~~~~~~        ^
    1 error generated.
- topic: out-of-class-definition
  tool: gcc
  text: |
    main.cpp:2:6: error: ‘template<class T> struct Heap’ used without template arguments
        2 | void Heap::sift() {}
          |      ^~~~
- topic: primary-template-syntax
  tool: clang
  text: |
    main.cpp:1:26: error: explicit specialization of undeclared template class 'Deque'
        1 | template <class T> class Deque<T> {};
          |                          ^    ~~~
    1 error generated.
- topic: primary-template-syntax
  tool: gcc
  text: |
    main.cpp:1:26: error: ‘Deque’ is not a class template
        1 | template <class T> class Deque<T> {};
          |                          ^~~~~
- topic: template-disambiguator
  tool: clang
  text: |
    main.cpp:1:50: error: use 'template' keyword to treat 'fetch' as a dependent template name
        1 | template <class S> int port(S& cfg) { return cfg.fetch<int>("port"); }
          |                                                  ^
          |                                                  template
    1 error generated.
- topic: template-disambiguator
  tool: gcc
  text: |
    main.cpp: In function ‘int port(S&)’:
    main.cpp:1:50: warning: expected ‘template’ keyword before dependent template name [-Wmissing-template-keyword]
        1 | template <class S> int port(S& cfg) { return cfg.fetch<int>("port"); }
          |                                                  ^~~~~
    main.cpp:1:56: error: expected primary-expression before ‘int’
        1 | template <class S> int port(S& cfg) { return cfg.fetch<int>("port"); }
          |                                                        ^~~
    main.cpp:1:56: error: expected ‘;’ before ‘int’
        1 | template <class S> int port(S& cfg) { return cfg.fetch<int>("port"); }
          |                                                        ^~~
          |                                                        ;
    main.cpp:1:59: error: expected unqualified-id before ‘>’ token
        1 | template <class S> int port(S& cfg) { return cfg.fetch<int>("port"); }
          |                                                           ^
- topic: template-friends
  tool: clang
  text: |
    ld: main-2ce317.o: in function `main':
    main.cpp:(.text+0x14): undefined reference to `operator<<(std::ostream&, Poly<int> const&)'
    clang++-19: error: linker command failed with exit code 1 (use -v to see invocation)
- topic: template-friends
  tool: gcc
  text: |
    main.cpp:2:95: warning: friend declaration ‘std::ostream& operator<<(std::ostream&, const Poly<T>&)’ declares a non-template function [-Wnon-template-friend]
        2 | template <class T> struct Poly { friend std::ostream& operator<<(std::ostream&, const Poly<T>&); };
          |                                                                                               ^
    main.cpp:2:95: note: (if this is not what you intended, make sure the function template has already been declared and add ‘<>’ after the function name here)
    ld: cczAGyA3.o: in function `main':
    main.cpp:(.text+0x1a): undefined reference to `operator<<(std::ostream&, Poly<int> const&)'
    collect2: error: ld returned 1 exit status
- topic: template-is-not-a-type
  tool: clang
  text: |
    main.cpp:2:16: error: use of class template 'Matrix' requires template arguments; argument deduction not allowed in non-static struct member
        2 | struct Scene { Matrix view; };
          |                ^~~~~~
    main.cpp:1:27: note: template is declared here
        1 | template <class T> struct Matrix {};
          |                           ^
    1 error generated.
- topic: template-is-not-a-type
  tool: gcc
  text: |
    main.cpp:2:16: error: invalid use of template-name ‘Matrix’ without an argument list
        2 | struct Scene { Matrix view; };
          |                ^~~~~~
- topic: template-parameter-shadowing
  tool: clang
  text: |
    main.cpp:1:52: error: declaration of 'Key' shadows template parameter
        1 | template <class Key> struct Trie { template <class Key> struct Leaf {}; };
          |                                                    ^
    main.cpp:1:17: note: template parameter is declared here
        1 | template <class Key> struct Trie { template <class Key> struct Leaf {}; };
          |                 ^
    1 error generated.
- topic: template-parameter-shadowing
  tool: gcc
  text: |
    main.cpp:1:46: error: declaration of template parameter ‘Key’ shadows template parameter
        1 | template <class Key> struct Trie { template <class Key> struct Leaf {}; };
          |                                              ^~~~~
    main.cpp:1:11: note: template parameter ‘Key’ declared here
        1 | template <class Key> struct Trie { template <class Key> struct Leaf {}; };
          |           ^~~~~
- topic: templates-in-headers
  tool: clang
  text: |
    ld: main-ab0d76.o: in function `main':
    main.cpp:(.text+0x15): undefined reference to `Heap<double>::sift(double)'
    clang++-19: error: linker command failed with exit code 1 (use -v to see invocation)
- topic: templates-in-headers
  tool: gcc
  text: |
    ld: ccrsQuOa.o: in function `main':
    main.cpp:(.text+0x1c): undefined reference to `Heap<double>::sift(double)'
    collect2: error: ld returned 1 exit status
- topic: typename-disambiguator
  tool: clang
  text: |
    main.cpp:2:52: error: missing 'typename' prior to dependent type name 'std::map<K, int>::iterator'
        2 | template <class K> void dump(std::map<K,int>& m) { std::map<K,int>::iterator pos = m.begin(); }
          |                                                    ^~~~~~~~~~~~~~~~~~~~~~~~~
          |                                                    typename
    1 error generated.
- topic: typename-disambiguator
  tool: gcc
  text: |
    main.cpp: In function ‘void dump(std::map<K, int>&)’:
    main.cpp:2:52: error: need ‘typename’ before ‘std::map<K, int>::iterator’ because ‘std::map<K, int>’ is a dependent scope
        2 | template <class K> void dump(std::map<K,int>& m) { std::map<K,int>::iterator pos = m.begin(); }
          |                                                    ^~~
    main.cpp:2:77: error: expected ‘;’ before ‘pos’
        2 | template <class K> void dump(std::map<K,int>& m) { std::map<K,int>::iterator pos = m.begin(); }
          |                                                                             ^~~~
          |                                                                             ;
