# Queries for /explain. The half that the lookup may be tuned on.
# The labels are model-labelled. Rows with a URL are quoted from there, and the credit is their authors'.
# A message from Microsoft's docs keeps its placeholders and has the page's code put in front.
- query: Add `template` before nested-name-specifier that name dependent type
  kind: question
  topic: template-disambiguator
  source: https://github.com/NVIDIA/cudf/pull/21395
- query: why do I have to write obj.template get<0>() inside a template
  kind: question
  topic: template-disambiguator
  source: written
- query: Why doesn’t a derived template class have access to a base template class’ identifiers?
  kind: question
  topic: dependent-base-lookup
  source: https://makemeengr.com/why-doesnt-a-derived-template-class-have-access-to-a-base-template-class-identifiers/
- query: dependant type name
  kind: question
  topic: typename-disambiguator
  source: written
- query: missing typename in TRY_OK/TRY_SOME
  kind: question
  topic: typename-disambiguator
  source: https://github.com/lamarrr/STX/issues/15
- query: Where and why do I have to put the "template" and "typename" keywords?
  kind: question
  topic: typename-disambiguator
  also:
    - template-disambiguator
  source: https://localcoder.net/where-and-why-do-i-have-to-put-the-template-and-typename-keywords
- query: can I write just Node* instead of Node<T>* inside the class
  kind: question
  topic: injected-class-name
  source: written
- query: injected classname
  kind: question
  topic: injected-class-name
  source: written
- query: why can't I declare a member as plain std::vector with no angle brackets
  kind: question
  topic: template-is-not-a-type
  source: written
- query: when can I leave off the template arguments when declaring a variable
  kind: question
  topic: template-is-not-a-type
  source: written
- query: shadowed template paramter
  kind: question
  topic: template-parameter-shadowing
  source: written
- query: syntax for writing a template class's method below the class body
  kind: question
  topic: out-of-class-definition
  source: written
- query: do I repeat template<class T> before every member function definition
  kind: question
  topic: out-of-class-definition
  source: written
- query: why is template<class T> class Stack<T> { } wrong
  kind: question
  topic: primary-template-syntax
  source: written
- query: should the class name have <T> after it when I first declare the template
  kind: question
  topic: primary-template-syntax
  source: written
- query: friend operator== of my class template gives a linker error
  kind: question
  topic: template-friends
  source: written
- query: Overloading operator<< for a templated class
  kind: question
  topic: template-friends
  source: https://newbetuts.com/1810753-overloading-operator-for-a-templated-class
- query: 'Template within template: why "`>>'' should be `> >'' within a nested template argument list"'
  kind: question
  topic: closing-angle-brackets
  source: https://newbedev.com/template-within-template-why-should-be-within-a-nested-template-argument-list
- query: Why can templates only be implemented in the header file?
  kind: question
  topic: templates-in-headers
  source: https://stackoverflow.com/questions/495021/why-can-templates-only-be-implemented-in-the-header-file
- query: moved my template's methods to a cpp file and now it won't link
  kind: question
  topic: templates-in-headers
  source: written
- query: Storing C++ template function definitions in a .CPP file
  kind: question
  topic: templates-in-headers
  source: https://stackoverflow.com/questions/115703/storing-c-template-function-definitions-in-a-cpp-file
- query: Mark header functions inline to avoid linker error
  kind: question
  topic: one-definition-rule
  source: https://github.com/acts-project/traccc/pull/98
- query: One definition rule (inline function)
  kind: question
  topic: one-definition-rule
  source: https://github.com/PatWie/CppNumericalSolvers/pull/75
- query: ODR
  kind: question
  topic: one-definition-rule
  source: written
- query: Subject to multiple definition errors.
  kind: question
  topic: one-definition-rule
  source: https://github.com/metayeti/mINI/issues/1
- query: derived class is incomplete in curiously recurring base
  kind: question
  topic: crtp-incomplete-derived
  source: written
- query: why can a CRTP base call Derived's methods but not see its typedefs
  kind: question
  topic: crtp-incomplete-derived
  source: written
- query: incomplete tpye
  kind: question
  topic: incomplete-types
  source: written
- query: can I have a member of a class that is only declared so far
  kind: question
  topic: incomplete-types
  source: written
- query: how do I get the child's value_type into a CRTP base
  kind: question
  topic: crtp-traits
  also:
    - crtp-incomplete-derived
  source: written
- query: C++ static polymorphism (CRTP) and using typedefs from derived classes
  kind: question
  topic: crtp-traits
  also:
    - crtp-incomplete-derived
  source: https://newbetuts.com/6006614-c-static-polymorphism-crtp-and-using-typedefs-from-derived-classes
- query: implicit instantiation
  kind: question
  topic: lazy-instantiation
  source: written
- query: curiously recurring pattern with a templated subclass
  kind: question
  topic: crtp-templated-derived
  source: written
- query: "how to write class Foo<T> : Base<Foo<T>>"
  kind: question
  topic: crtp-templated-derived
  source: written
- query: What is C++ Mixin-Style?
  kind: question
  topic: crtp-mixins
  source: https://newbetuts.com/7085265-what-is-c-mixin-style
- query: stacking several CRTP helpers between base and derived
  kind: question
  topic: crtp-mixins
  source: written
- query: compile time polymorphysm
  kind: question
  topic: static-vs-dynamic-polymorphism
  source: written
- query: is CRTP really faster than a vtable call
  kind: question
  topic: static-vs-dynamic-polymorphism
  source: written
- query: A takes B as a template argument and B takes A, how do I break the cycle
  kind: question
  topic: circular-type-dependency
  source: written
- query: Add explicit template instantiation to reduce build time and library sizes
  kind: question
  topic: template-code-bloat
  also:
    - templates-in-headers
  source: https://github.com/casacore/casacore/pull/213
- query: does each instantiation get its own copy of the machine code
  kind: question
  topic: template-code-bloat
  source: written
- query: reduce code bloat
  kind: question
  topic: template-code-bloat
  source: https://github.com/cppden/med/issues/10
- query: what sorts of things can go in a template parameter list
  kind: question
  topic: template-parameter-kinds
  source: written
- query: template with multiple type parameters
  kind: question
  topic: template-parameter-kinds
  source: written
- query: is Buffer<8> the same type as Buffer<16>
  kind: question
  topic: non-type-parameters
  source: written
- query: why can't I pass a runtime int as the size of std::array
  kind: question
  topic: non-type-parameters
  source: written
- query: pass std::vector itself, without an element type, to my template
  kind: question
  topic: template-template-parameters
  source: written
- query: why can't I use the inner T of template<template<class T> class C>
  kind: question
  topic: template-template-inner-names
  source: written
- query: name of a template template parameter's own parameter is undeclared
  kind: question
  topic: template-template-inner-names
  source: written
- query: does a template with a defaulted allocator match template<class> class
  kind: question
  topic: template-template-matching
  source: written
- query: turn Container<int> into Container<float> generically
  kind: question
  topic: alias-templates-and-rebind
  source: written
- query: templated typedef with using
  kind: question
  topic: alias-templates-and-rebind
  source: written
- query: skip the second template argument and only set the third
  kind: question
  topic: default-template-arguments
  source: written
- query: Is it possible to "store" a template parameter pack without expanding it?
  kind: question
  topic: storing-parameter-packs
  source: https://newbetuts.com/4691657-is-it-possible-to-store-a-template-parameter-pack-without-expanding-it
- query: keep a list of variadic types around for later
  kind: question
  topic: storing-parameter-packs
  source: written
- query: is Outer<int>::Inner the same type as Outer<long>::Inner
  kind: question
  topic: nested-member-types
  source: written
- query: can't assign one instantiation's nested struct to another's though they look identical
  kind: question
  topic: nested-member-types
  source: written
- query: different class implementation when T is a pointer
  kind: question
  topic: partial-specialization
  source: written
- query: should I overload or specialise a function template
  kind: question
  topic: function-template-overloading
  source: written
- query: Why does the C++ standard not allow function template partial specialization?
  kind: question
  topic: function-template-overloading
  source: https://stackoverflow.com/questions/40652694/why-does-the-c-standard-not-allow-function-template-partial-specialization
- query: Alexandrescu style policies
  kind: question
  topic: policy-based-design
  source: written
- query: What is a nondeduced context?
  kind: question
  topic: non-deduced-context
  source: https://stackoverflow.com/questions/25245453/what-is-a-nondeduced-context
- query: std::max(1, 2.5) won't compile
  kind: question
  topic: conflicting-deduction
  source: written
- query: a list of Cars is not a list of Vehicles
  kind: question
  topic: container-covariance
  source: https://m.everything2.com/title/a+list+of+Cars+is+not+a+list+of+Vehicles
- query: are C++ containers covariant
  kind: question
  topic: container-covariance
  source: written
- query: can an auto function return an int in one branch and a string in another
  kind: question
  topic: return-type-deduction
  source: written
- query: decltype(auto)
  kind: question
  topic: return-type-deduction
  source: written
- query: std::forward<Args>(args)...
  kind: question
  topic: perfect-forwarding
  source: written
- query: sfiane
  kind: question
  topic: sfinae
  source: written
- query: make an overload disappear unless T is an integer
  kind: question
  topic: sfinae
  source: written
- query: void_t
  kind: question
  topic: detection-idiom
  source: written
- query: how can I tell at compile time whether T has a size() method
  kind: question
  topic: detection-idiom
  source: written
- query: how do I write is_vector
  kind: question
  topic: custom-type-traits
  source: written
- query: constexpr if
  kind: question
  topic: if-constexpr
  source: written
- query: stop the build with my own message if someone uses the wrong type
  kind: question
  topic: static-assert
  source: written
- query: C++20 conecpts
  kind: question
  topic: concepts
  source: written
- query: how do I say T must support operator< in C++20
  kind: question
  topic: concepts
  source: written
- query: C++ equivalent of Java's T extends Shape
  kind: question
  topic: base-class-constraints
  source: written
- query: is_base_of
  kind: question
  topic: base-class-constraints
  source: written
- query: is_base_of when the base is a template and I don't know its arguments
  kind: question
  topic: derived-from-specialization
  source: written
- query: why pass an empty struct as an argument just to pick an overload
  kind: question
  topic: tag-dispatch
  source: written
- query: what are things like std::in_place_t and random_access_iterator_tag for
  kind: question
  topic: tag-dispatch
  source: written
- query: pass which field to sort by as a parameter
  kind: question
  topic: pointer-to-member
  source: written
- query: ->*
  kind: question
  topic: pointer-to-member
  source: written
- query: let users of my library hook in their own free function for their types
  kind: question
  topic: adl-customization
  source: written
- query: why write using std::swap; and then call swap unqualified
  kind: question
  topic: adl-customization
  source: written
- query: On customization points and `niebloids`
  kind: question
  topic: adl-customization
  source: https://github.com/Ekumen-OS/beluga/issues/11
- query: Instantiate class from name?
  kind: question
  topic: runtime-type-selection
  source: https://w3toppers.com/instantiate-class-from-name/
- query: choose the template argument from a config value read at run time
  kind: question
  topic: runtime-type-selection
  source: written
- query: what does && after a method's parentheses mean
  kind: question
  topic: ref-qualifiers
  source: written
- query: Most C++ types in msquic.hpp are not respecting the rule of 5
  kind: question
  topic: rule-of-three
  source: https://github.com/microsoft/msquic/issues/5124
- query: InterleaveInfo breaks rule of 3 (5)
  kind: question
  topic: rule-of-three
  source: https://github.com/BlueBrain/CoreNeuron/issues/3
- query: Retriever SEGFAULTs if copied or assigned
  kind: question
  topic: rule-of-three
  source: https://github.com/ros/resource_retriever/issues/1
- query: What is the Rule of Four (and a half)?
  kind: question
  topic: rule-of-three
  also:
    - copy-and-swap
  source: http://www.e-learn.cn/tag/copy-and-swap?page=1
- query: copy and swap idom
  kind: question
  topic: copy-and-swap
  source: written
- query: shallow vs deep copy
  kind: question
  topic: deep-copy
  also:
    - rule-of-three
  source: written
- query: added a mutex member and now my class can't be copied
  kind: question
  topic: non-copyable-members
  source: written
- query: why is my copy constructor implicitly deleted
  kind: question
  topic: non-copyable-members
  source: written
- query: container of new'd objects leaks
  kind: question
  topic: owning-raw-pointers
  source: written
- query: who is supposed to free the items in a list<Foo*>
  kind: question
  topic: owning-raw-pointers
  source: written
- query: What can I do with a moved-from object?
  kind: question
  topic: use-after-move
  source: https://stackoverflow.com/questions/7027523/what-can-i-do-with-a-moved-from-object
- query: destructor crashes only when the list has a million nodes
  kind: question
  topic: recursive-destruction
  source: written
- query: Deletion of `Stream`s with many `Chunk`s can trigger stack overflow
  kind: question
  topic: recursive-destruction
  source: https://github.com/zeek/spicy/issues/1550
- query: stack overflow when a long unique_ptr list goes out of scope
  kind: question
  topic: recursive-destruction
  source: written
- query: can I call shared_from_this in a constructor
  kind: question
  topic: shared-from-this
  source: written
- query: SharedPV::post() throws bad_weak_ptr
  kind: question
  topic: shared-from-this
  source: https://github.com/epics-base/pvAccessCPP/issues/166
- query: "UB: shared_from_this from ctor/stack"
  kind: question
  topic: shared-from-this
  source: https://github.com/Nekrolm/ubbook/issues/10
- query: derived fields vanish when I pass by value
  kind: question
  topic: object-slicing
  source: written
- query: objet slicing
  kind: question
  topic: object-slicing
  source: written
- query: virtual copy constructor
  kind: question
  topic: virtual-clone
  source: written
- query: copy an object when all I have is a Base*
  kind: question
  topic: virtual-clone
  source: written
- query: pure virtual = 0
  kind: question
  topic: abstract-classes
  source: written
- query: virtual function is abstract
  kind: question
  topic: abstract-classes
  source: https://www.gamedev.net/forums/topic/417303-virtual-function-is-abstract/
- query: Undefined reference to vtable
  kind: question
  topic: undefined-virtual
  source: https://stackoverflow.com/questions/3065154/undefined-reference-to-vtable
- query: Dangling References
  kind: question
  topic: temporary-lifetime
  source: https://github.com/CLIUtils/CLI11/issues/1334
- query: Discuss about const refs to temporaries
  kind: question
  topic: temporary-lifetime
  source: https://github.com/node-dot-cpp/memory-safe-cpp/issues/27
- query: does const& keep a temporary alive
  kind: question
  topic: temporary-lifetime
  source: written
- query: T x; vs T x{};
  kind: question
  topic: value-initialization
  source: written
- query: 'What is this weird colon-member (" : ") syntax in the constructor?'
  kind: question
  topic: member-initializer-lists
  source: https://syntaxfix.com/question/51240/what-is-this-weird-colon-member-syntax-in-the-constructor
- query: is it better to assign in the constructor body or after the colon
  kind: question
  topic: member-initializer-lists
  source: written
- query: should I build the node before or after linking it in
  kind: question
  topic: exception-safe-insertion
  source: written
- query: "Question: how to pass class member as a callback?"
  kind: question
  topic: member-function-callbacks
  source: https://github.com/embeddedmz/ftpclient-cpp/issues/27
- query: make c++ class function to c pointer
  kind: question
  topic: member-function-callbacks
  source: https://github.com/Dobiasd/FunctionalPlus/issues/254
- query: pass a method to pthread_create
  kind: question
  topic: member-function-callbacks
  source: written
- query: is it ok to subclass std::map
  kind: question
  topic: inheriting-std-containers
  source: written
- query: Is there any real risk to deriving from the C++ STL containers?
  kind: question
  topic: inheriting-std-containers
  source: https://w3toppers.com/is-there-any-real-risk-to-deriving-from-the-c-stl-containers/
- query: handling head == nullptr
  kind: question
  topic: empty-list-cases
  source: written
- query: push_back segfaults on the very first element of my linked list
  kind: question
  topic: empty-list-cases
  source: written
- query: wild pointer
  kind: question
  topic: uninitialized-pointers
  source: written
- query: How does a sentinel node offer benefits over NULL?
  kind: question
  topic: sentinel-nodes
  source: https://newbetuts.com/5384358-how-does-a-sentinel-node-offer-benefits-over-null
- query: Linus's good taste way to remove from a list
  kind: question
  topic: pointer-to-pointer
  source: written
- query: when do I need Node*&
  kind: question
  topic: pointer-passed-by-value
  also:
    - pointer-to-pointer
  source: written
- query: delete a node from the middle of a list
  kind: question
  topic: relinking-nodes
  source: written
- query: reverse a linked list recursively
  kind: question
  topic: list-reversal
  source: written
- query: How to reverse a singly linked list using only two pointers?
  kind: question
  topic: list-reversal
  source: https://errorhandle.ai/how-to-reverse-a-singly-linked-list-using-only-two-pointers
- query: crash when I erase inside a for loop
  kind: question
  topic: iterator-invalidation
  source: written
- query: Erase used on iterator
  kind: question
  topic: iterator-invalidation
  source: https://github.com/cmbi/hssp/issues/73
- query: "C++ deque: when iterators are invalidated"
  kind: question
  topic: iterator-invalidation
  source: https://tarikbilla.com/tag/deque
- query: what does my iterator need for std::sort to accept it
  kind: question
  topic: custom-iterators
  source: written
- query: get an iterator from a const_iterator
  kind: question
  topic: const-iterator-conversion
  source: written
- query: Why can an iterator be used in any routine that requires a const iterator, but not vice versa?
  kind: question
  topic: const-iterator-conversion
  source: https://github.com/Seneca-BTP500/btp500-f16/issues/50
- query: make my iterator convert implicitly to the const version
  kind: question
  topic: const-iterator-conversion
  source: written
- query: can operator* of an iterator return by value
  kind: question
  topic: proxy-references
  source: written
- query: code to an interface
  kind: question
  topic: design-to-interfaces
  source: written
- query: has-a vs is-a
  kind: question
  topic: composition-over-inheritance
  source: written
- query: swap out an algorithm at run time
  kind: question
  topic: strategy-pattern
  source: written
- query: encapsulate what varies
  kind: question
  topic: strategy-pattern
  also:
    - commonality-variability-analysis
  source: written
- query: OCP
  kind: question
  topic: open-closed-principle
  source: written
- query: What is the meaning and reasoning behind the Open/Closed Principle?
  kind: question
  topic: open-closed-principle
  source: https://newbetuts.com/59016-what-is-the-meaning-and-reasoning-behind-the-openclosed-principle
- query: cohesian
  kind: question
  topic: cohesion
  source: written
- query: What is the difference between loose coupling and tight coupling in the object oriented paradigm?
  kind: question
  topic: coupling
  source: https://syntaxfix.com/question/46726/what-is-the-difference-between-loose-coupling-and-tight-coupling-in-the-object-oriented-paradigm
- query: kinds of coupling
  kind: question
  topic: coupling
  source: written
- query: the same business rule is copy-pasted in three places
  kind: question
  topic: redundancy
  source: written
- query: is duplicated code always bad
  kind: question
  topic: redundancy
  source: written
- query: why is this class so hard to unit test
  kind: question
  topic: testability
  source: written
- query: write the calling code first and pretend the helpers exist
  kind: question
  topic: programming-by-intention
  source: written
- query: work out what is common and what varies in a domain
  kind: question
  topic: commonality-variability-analysis
  source: written
- query: CVA
  kind: question
  topic: commonality-variability-analysis
  source: written
- query: "C7510: 'type-name': use of dependent template name must be prefixed with 'template'"
  kind: message
  topic: template-disambiguator
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c7510
- query: "lib/pool.cpp:2:33: error: use 'template' keyword to treat 'rebind' as a dependent template name"
  kind: message
  topic: template-disambiguator
  source: clang++-22
- query: |-
    core/logger.cpp:2:64: error: explicit qualification required to use member 'emit' from dependent base class
        2 | template <class T> struct FileSink : Sink<T> { void log(T t) { emit(t); } };
          |                                                                ^
    core/logger.cpp:3:28: note: in instantiation of member function 'FileSink<int>::log' requested here
        3 | void f() { FileSink<int>().log(1); }
          |                            ^
    core/logger.cpp:1:39: note: member is declared here
        1 | template <class T> struct Sink { void emit(T) {} };
          |                                       ^
  kind: message
  topic: dependent-base-lookup
  source: clang++-22
- query: "src/net/channel.cpp:3:18: error: there are no arguments to 'flush' that depend on a template parameter, so a declaration of 'flush' must be available [-fpermissive]"
  kind: message
  topic: dependent-base-lookup
  source: g++
- query: |-
    stats/mean.cpp:3:3: error: missing 'typename' prior to dependent type name 'std::vector<Sample>::const_iterator'
        3 |   std::vector<Sample>::const_iterator pos = v.begin();
          |   ^~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
          |   typename
  kind: message
  topic: typename-disambiguator
  source: clang++-19
- query: "include/adaptor.cpp:1:47: error: need 'typename' before 'Seq::size_type' because 'Seq' is a dependent scope"
  kind: message
  topic: typename-disambiguator
  source: g++
- query: "error C7510: 'value_type': use of dependent type name must be prefixed with 'typename'"
  kind: message
  topic: typename-disambiguator
  source: https://github.com/lamarrr/STX/issues/15
- query: "app/inbox.cpp:3:3: error: invalid use of template-name 'RingBuffer' without an argument list"
  kind: message
  topic: template-is-not-a-type
  source: g++
- query: "error C2955: 'gsl::czstring': use of alias template requires template argument list"
  kind: message
  topic: template-is-not-a-type
  source: https://github.com/microsoft/GSL/issues/282
- query: |-
    src/grid.cpp:2:13: error: declaration of template parameter ‘Cell’ shadows template parameter
        2 |   template <class Cell> void fill(Cell c);
          |             ^~~~~
    src/grid.cpp:1:11: note: template parameter ‘Cell’ declared here
        1 | template <class Cell> struct Grid {
          |           ^~~~~
  kind: message
  topic: template-parameter-shadowing
  source: g++
- query: "hw4/stack.cpp:3:6: error: use of class template 'Stack' requires template arguments"
  kind: message
  topic: out-of-class-definition
  also:
    - template-is-not-a-type
  source: clang++-19
- query: "C2244: 'identifier' : unable to match function definition to an existing declaration"
  kind: message
  topic: out-of-class-definition
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-1/compiler-error-c2244
- query: |-
    math/matrix.cpp:2:7: error: ‘Matrix’ is not a class template
        2 | class Matrix<Scalar> { Scalar cells[4]; };
          |       ^~~~~~
  kind: message
  topic: primary-template-syntax
  source: g++
- query: "src/fraction.cpp:2:61: warning: friend declaration 'Fraction<T> operator+(const Fraction<T>&, const Fraction<T>&)' declares a non-template function [-Wnon-template-friend]"
  kind: message
  topic: template-friends
  source: g++
- query: |-
    legacy/board.cpp:2:29: error: ‘>>’ should be ‘> >’ within a nested template argument list
        2 | std::vector<std::vector<char>> board;
          |                             ^~
          |                             > >
  kind: message
  topic: closing-angle-brackets
  source: g++
- query: |-
    /usr/bin/ld: report.o: in function `main':
    report.cpp:(.text+0xf): undefined reference to `int clamp_to<int>(int, int)'
    collect2: error: ld returned 1 exit status
  kind: message
  topic: templates-in-headers
  source: GNU ld
- query: "C2084: function 'function' already has a body"
  kind: message
  topic: one-definition-rule
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-1/compiler-error-c2084
- query: "game/player.cpp:2:8: error: redefinition of 'Vec3'"
  kind: message
  topic: one-definition-rule
  source: clang++-22
- query: "C2011: 'identifier' : 'type' type redefinition"
  kind: message
  topic: one-definition-rule
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-1/compiler-error-c2011
- query: |-
    src/sensor.cpp: In instantiation of 'struct SensorBase<Thermometer>':
    src/sensor.cpp:4:22:   required from here
    src/sensor.cpp:2:31: error: invalid use of incomplete type 'struct Thermometer'
        2 |   typename Impl::reading_type last;
          |                               ^~~~
    src/sensor.cpp:4:8: note: forward declaration of 'struct Thermometer'
        4 | struct Thermometer : SensorBase<Thermometer> { using reading_type = float; };
          |        ^~~~~~~~~~~
  kind: message
  topic: crtp-incomplete-derived
  source: g++
- query: |-
    src/pimpl.cpp: In function ‘void stop(Engine*)’:
    src/pimpl.cpp:2:24: warning: possible problem detected in invocation of ‘operator delete’ [-Wdelete-incomplete]
        2 | void stop(Engine* e) { delete e; }
          |                        ^~~~~~~~
    src/pimpl.cpp:2:19: warning: ‘e’ has incomplete type
        2 | void stop(Engine* e) { delete e; }
          |           ~~~~~~~~^
    src/pimpl.cpp:1:7: note: forward declaration of ‘class Engine’
  kind: message
  topic: incomplete-types
  source: g++
- query: "C4150: deletion of pointer to incomplete type 'type'; no destructor called"
  kind: message
  topic: incomplete-types
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-warnings/compiler-warning-level-2-c4150
- query: "error C2079: 'CDataView::ml_DataParamsList' uses undefined class 'CDataParamsList'"
  kind: message
  topic: incomplete-types
  source: https://github.com/MicrosoftDocs/cpp-docs/issues/4760
- query: "db/query.cpp:2:28: error: member access into incomplete type 'Connection'"
  kind: message
  topic: incomplete-types
  source: clang++-22
- query: "C2139: 'type' : an undefined class is not allowed as an argument to compiler intrinsic type trait 'trait'"
  kind: message
  topic: incomplete-types
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-1/compiler-error-c2139
- query: |-
    src/fsm.cpp: In instantiation of 'struct State<int***********************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************************>':
    src/fsm.cpp:1:60:   recursively required from 'struct State<int*>'
    src/fsm.cpp:1:60:   required from 'struct State<int>'
    src/fsm.cpp:2:12:   required from here
    src/fsm.cpp:1:60: fatal error: template instantiation depth exceeds maximum of 900 (use '-ftemplate-depth=' to increase the maximum)
        1 | template <class T> struct State { typename State<T*>::next n; };
          |                                                            ^
    compilation terminated.
  kind: message
  topic: circular-type-dependency
  source: g++
- query: "src/packet.cpp:2:16: error: type/value mismatch at argument 1 in template parameter list for 'template<class T, int N> struct Packet'"
  kind: message
  topic: template-parameter-kinds
  source: g++
- query: |-
    dsp/fir.cpp: In function ‘void make(int)’:
    dsp/fir.cpp:3:11: error: ‘taps’ is not a constant expression
        3 |   Fir<taps> filter;
          |           ^
    dsp/fir.cpp:3:11: note: in template argument for type ‘int’
  kind: message
  topic: non-type-parameters
  source: g++
- query: "src/gain.cpp:1:18: error: ‘double’ is not a valid type for a template non-type parameter"
  kind: message
  topic: non-type-parameters
  source: g++
- query: "dsp/fir.cpp:3:7: error: non-type template argument is not a constant expression"
  kind: message
  topic: non-type-parameters
  source: clang++-19
- query: |-
    src/store.cpp:3:7: error: template argument for template template parameter must be a class template or type alias template
        3 | Store<Bag<int>> s;
          |       ^
  kind: message
  topic: template-template-parameters
  source: clang++-19
- query: |-
    src/store.cpp:3:14: error: type/value mismatch at argument 1 in template parameter list for 'template<template<class> class Holder> struct Store'
        3 | Store<Bag<int>> s;
          |              ^~
    src/store.cpp:3:14: note:   expected a class template, got 'Bag<int>'
  kind: message
  topic: template-template-parameters
  source: g++
- query: "C3201: the template parameter list for class template 'template' does not match the template parameter list for template parameter 'template'"
  kind: message
  topic: template-template-matching
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c3201
- query: |-
    src/table.cpp:1:34: error: template parameter missing a default argument
        1 | template <class Key = int, class Value>
          |                                  ^
    src/table.cpp:1:23: note: previous default template argument defined here
        1 | template <class Key = int, class Value>
          |                       ^
  kind: message
  topic: default-template-arguments
  source: clang++-22
- query: "events/signal.cpp:2:25: error: parameter packs not expanded with '...':"
  kind: message
  topic: storing-parameter-packs
  source: g++
- query: |-
    src/slots.cpp:3:22: error: no viable conversion from 'Arena<int>::Handle' to 'Arena<float>::Handle'
        3 | Arena<float>::Handle b = a;
          |                      ^   ~
    src/slots.cpp:1:42: note: candidate constructor (the implicit copy constructor) not viable: no known conversion from 'Arena<int>::Handle' to 'const Handle &' for 1st argument
        1 | template <class T> struct Arena { struct Handle {}; };
          |                                          ^~~~~~
    src/slots.cpp:1:42: note: candidate constructor (the implicit move constructor) not viable: no known conversion from 'Arena<int>::Handle' to 'Handle &&' for 1st argument
        1 | template <class T> struct Arena { struct Handle {}; };
          |                                          ^~~~~~
  kind: message
  topic: nested-member-types
  source: clang++-22
- query: |-
    src/codec.cpp:4:18: error: ambiguous partial specializations of 'Codec<char, int>'
        4 | Codec<char, int> c;
          |                  ^
    src/codec.cpp:2:27: note: partial specialization matches [with A = char]
        2 | template <class A> struct Codec<A, int> {};
          |                           ^
    src/codec.cpp:3:27: note: partial specialization matches [with B = int]
        3 | template <class B> struct Codec<char, B> {};
          |                           ^
  kind: message
  topic: partial-specialization
  source: clang++-22
- query: "C2752: 'template' : more than one partial specialization matches the template argument list"
  kind: message
  topic: partial-specialization
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c2752
- query: |-
    io/encode.cpp:2:27: error: function template partial specialization is not allowed
        2 | template <class Out> void encode<bool, Out>(bool, Out) {}
          |                           ^     ~~~~~~~~~~~
  kind: message
  topic: function-template-overloading
  source: clang++-19
- query: "C2768: 'function': illegal use of explicit template arguments"
  kind: message
  topic: function-template-overloading
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c2768
- query: |-
    src/graph.cpp:3:12: error: no matching function for call to 'relax'
        3 | void f() { relax(Graph<int>::Edge{}); }
          |            ^~~~~
    src/graph.cpp:2:25: note: candidate template ignored: couldn't infer template argument 'W'
        2 | template <class W> void relax(typename Graph<W>::Edge) {}
          |                         ^
  kind: message
  topic: non-deduced-context
  source: clang++-19
- query: "C2783: 'declaration' : could not deduce template argument for 'identifier'"
  kind: message
  topic: non-deduced-context
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c2783
- query: |-
    util/parse.cpp:2:24: error: no matching function for call to 'read_setting(const char [5])'
        2 | int port = read_setting("port");
          |            ~~~~~~~~~~~~^~~~~~~~
    util/parse.cpp:1:32: note: candidate: 'template<class Result> Result read_setting(const char*)'
        1 | template <class Result> Result read_setting(const char*);
          |                                ^~~~~~~~~~~~
    util/parse.cpp:1:32: note:   template argument deduction/substitution failed:
    util/parse.cpp:2:24: note:   couldn't deduce template parameter 'Result'
        2 | int port = read_setting("port");
          |            ~~~~~~~~~~~~^~~~~~~~
  kind: message
  topic: non-deduced-context
  source: g++
- query: "error C2782: '_FwdIt std::lower_bound(_FwdIt,const _FwdIt,const _Ty &,_Pr)': template parameter '_FwdIt' is ambiguous"
  kind: message
  topic: conflicting-deduction
  source: https://github.com/danielkrupinski/Osiris/issues/3461
- query: |-
    src/price.cpp: In function 'double floor_price(double)':
    src/price.cpp:2:45: error: no matching function for call to 'larger(double&, int)'
        2 | double floor_price(double p) { return larger(p, 0); }
          |                                       ~~~~~~^~~~~~
    src/price.cpp:1:22: note: candidate: 'template<class N> N larger(N, N)'
        1 | template <class N> N larger(N a, N b) { return a < b ? b : a; }
          |                      ^~~~~~
    src/price.cpp:1:22: note:   template argument deduction/substitution failed:
    src/price.cpp:2:45: note:   deduced conflicting types for parameter 'N' ('double' and 'int')
        2 | double floor_price(double p) { return larger(p, 0); }
          |                                       ~~~~~~^~~~~~
  kind: message
  topic: conflicting-deduction
  source: g++
- query: |-
    zoo/feed.cpp: In function ‘void f(std::vector<Otter*>)’:
    zoo/feed.cpp:4:43: error: invalid initialization of reference of type ‘const std::vector<Animal*>&’ from expression of type ‘std::vector<Otter*>’
        4 | void f(std::vector<Otter*> otters) { feed(otters); }
          |                                           ^~~~~~
    zoo/feed.cpp:3:11: note: in passing argument 1 of ‘void feed(const std::vector<Animal*>&)’
        3 | void feed(const std::vector<Animal*>&);
          |           ^~~~~~~~~~~~~~~~~~~~~~~~~~~
  kind: message
  topic: container-covariance
  source: g++
- query: |-
    src/ratio.cpp: In function 'auto ratio(int, int)':
    src/ratio.cpp:3:18: error: inconsistent deduction for auto return type: 'int' and then 'double'
        3 |   return 1.0 * a / b;
          |          ~~~~~~~~^~~
  kind: message
  topic: return-type-deduction
  source: g++
- query: "C3487: 'return type': all return expressions must deduce to the same type: previously it was 'return type'"
  kind: message
  topic: return-type-deduction
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c3487
- query: "src/walk.cpp:1:32: error: function 'depth' with deduced return type cannot be used before it is defined"
  kind: message
  topic: return-type-deduction
  source: clang++-22
- query: |-
    src/bits.cpp:4:9: error: no matching function for call to 'popcount'
        4 | int n = popcount(2.5);
          |         ^~~~~~~~
    src/bits.cpp:3:5: note: candidate template ignored: requirement 'std::is_integral<double>::value' was not satisfied [with T = double]
        3 | int popcount(T) { return 0; }
          |     ^
  kind: message
  topic: sfinae
  source: clang++-22
- query: |-
    src/show.cpp: In instantiation of 'int width(T) [with T = int]':
    src/show.cpp:6:14:   required from here
    src/show.cpp:3:41: error: request for member 'size' in 'v', which is of non-class type 'int'
        3 |   if (std::is_class<T>::value) return v.size();
          |                                       ~~^~~~
  kind: message
  topic: if-constexpr
  source: g++
- query: |-
    src/wire.cpp: In instantiation of ‘struct Wire<double>’:
    src/wire.cpp:4:14:   required from here
    src/wire.cpp:2:27: error: static assertion failed: payload too large
        2 |   static_assert(sizeof(T) <= 4, "payload too large");
          |                 ~~~~~~~~~~^~~~
    src/wire.cpp:2:27: note: the comparison reduces to ‘(8 <= 4)’
  kind: message
  topic: static-assert
  source: g++
- query: |-
    src/index.cpp: In function 'void f()':
    src/index.cpp:4:18: error: no matching function for call to 'insert(Sku)'
        4 | void f() { insert(Sku{}); }
          |            ~~~~~~^~~~~~~
    src/index.cpp:2:28: note: candidate: 'template<class K>  requires  Hashable<K> void insert(K)'
        2 | template <Hashable K> void insert(K) {}
          |                            ^~~~~~
    src/index.cpp:2:28: note:   template argument deduction/substitution failed:
    src/index.cpp:2:28: note: constraints not satisfied
    src/index.cpp: In substitution of 'template<class K>  requires  Hashable<K> void insert(K) [with K = Sku]':
    src/index.cpp:4:18:   required from here
  kind: message
  topic: concepts
  source: g++
- query: |-
    src/spawn.cpp:4:12: error: no matching function for call to 'spawn'
        4 | void f() { spawn<Rock>(); }
          |            ^~~~~~~~~~~
    src/spawn.cpp:3:44: note: candidate template ignored: constraints not satisfied [with A = Rock]
        3 | template <std::derived_from<Actor> A> void spawn() {}
          |                                            ^
    src/spawn.cpp:3:11: note: because 'std::derived_from<Rock, Actor>' evaluated to false
        3 | template <std::derived_from<Actor> A> void spawn() {}
          |           ^
    /usr/lib/gcc/x86_64-linux-gnu/12/../../../../include/c++/12/concepts:67:28: note: because '__is_base_of(Actor, Rock)' evaluated to false
       67 |     concept derived_from = __is_base_of(_Base, _Derived)
          |                            ^
  kind: message
  topic: base-class-constraints
  also:
    - concepts
  source: clang++-22
- query: |-
    src/menu.cpp:2:43: error: called object type 'void (Menu::*)()' is not a function or function pointer
        2 | void fire(void (Menu::*action)()) { action(); }
          |                                     ~~~~~~^
  kind: message
  topic: pointer-to-member
  source: clang++-22
- query: |-
    src/menu.cpp: In function 'void fire(void (Menu::*)())':
    src/menu.cpp:2:43: error: must use '.*' or '->*' to call pointer-to-member function in 'action (...)', e.g. '(... ->* action) (...)'
        2 | void fire(void (Menu::*action)()) { action(); }
          |                                     ~~~~~~^~
  kind: message
  topic: pointer-to-member
  source: g++
- query: |-
    http/request.cpp:2:27: error: 'this' argument to member function 'build' is an lvalue, but function has rvalue ref-qualifier
        2 | int f(Builder b) { return b.build(); }
          |                           ^
    http/request.cpp:1:22: note: 'build' declared here
        1 | struct Builder { int build() &&; };
          |                      ^
  kind: message
  topic: ref-qualifiers
  source: clang++-19
- query: "src/blob.cpp:1:25: warning: definition of implicit copy assignment operator for 'Blob' is deprecated because it has a user-provided copy constructor [-Wdeprecated-copy-with-user-provided-copy]"
  kind: message
  topic: rule-of-three
  source: clang++-22
- query: |-
    free(): double free detected in tcache 2
    Aborted
  kind: message
  topic: rule-of-three
  source: glibc
- query: |-
    1>d:\c++\entityx-master\entityx-master\entityx\entity.h(645): error C2280: 'Renderable::Renderable(const Renderable &)': attempting to reference a deleted function
    1>  d:\c++\entityx-master\entityx-master\examples\example.cc(56): note: compiler has generated 'Renderable::Renderable' here
  kind: message
  topic: non-copyable-members
  source: https://github.com/alecthomas/entityx/issues/162
- query: |-
    src/scene.cpp:3:39: error: call to implicitly-deleted copy constructor of 'Scene'
        3 | Scene backup(const Scene& s) { return s; }
          |                                       ^
    src/scene.cpp:2:37: note: copy constructor of 'Scene' is implicitly deleted because field 'root' has a deleted copy constructor
        2 | struct Scene { std::unique_ptr<int> root; };
          |                                     ^
    /usr/lib/gcc/x86_64-linux-gnu/12/../../../../include/c++/12/bits/unique_ptr.h:514:7: note: 'unique_ptr' has been explicitly marked deleted here
      514 |       unique_ptr(const unique_ptr&) = delete;
          |       ^
  kind: message
  topic: non-copyable-members
  source: clang++-19
- query: |-
    ==17767== 4 bytes in 1 blocks are definitely lost in loss record 1 of 1
    ==17767==    at 0x4841F2F: operator new(unsigned long) (in /usr/libexec/valgrind/vgpreload_memcheck-amd64-linux.so)
    ==17767==    by 0x1091B7: main (level.cpp:3)
    ==17767==
  kind: message
  topic: owning-raw-pointers
  source: valgrind
- query: "doc/layer.cpp:3:45: error: invalid covariant return type for ‘virtual std::unique_ptr<Text> Text::clone() const’"
  kind: message
  topic: virtual-clone
  source: g++
- query: |-
    src/export.cpp:3:24: error: variable type 'CsvExporter' is an abstract class
        3 | void f() { CsvExporter out; }
          |                        ^
    src/export.cpp:1:32: note: unimplemented pure virtual method 'write' in 'CsvExporter'
        1 | struct Exporter { virtual void write() = 0; };
          |                                ^
  kind: message
  topic: abstract-classes
  source: clang++-19
- query: "gfx/draw.cpp:2:28: error: allocating an object of abstract class type 'Brush'"
  kind: message
  topic: abstract-classes
  source: clang++-19
- query: |-
    1>c:\devsoap\onvifcpplib\example\client\onvifclientwin32\onvifclient.cpp(69): error C2259: 'OnvifClientEventNotify': cannot instantiate abstract class
    1>  c:\devsoap\onvifcpplib\example\client\onvifclientwin32\onvifclient.cpp(69): note: due to following members:
  kind: message
  topic: abstract-classes
  source: https://github.com/linkingvision/rapidonvif/issues/4
- query: |-
    /usr/bin/ld: plugin.o: warning: relocation against `_ZTV6Plugin' in read-only section `.text'
    /usr/bin/ld: plugin.o: in function `main':
    plugin.cpp:(.text+0x7): undefined reference to `vtable for Plugin'
    /usr/bin/ld: warning: creating DT_TEXTREL in a PIE
    collect2: error: ld returned 1 exit status
  kind: message
  topic: undefined-virtual
  source: GNU ld
- query: "C4172: returning address of local variable or temporary : optional_context"
  kind: message
  topic: temporary-lifetime
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-warnings/compiler-warning-level-1-c4172
- query: "src/user.cpp:2:30: warning: returning reference to temporary [-Wreturn-local-addr]"
  kind: message
  topic: temporary-lifetime
  source: g++
- query: "src/path.cpp:3:7: error: non-const lvalue reference to type 'Path' cannot bind to a temporary of type 'Path'"
  kind: message
  topic: temporary-lifetime
  source: clang++-19
- query: "C5038: data member 'member1' will be initialized after data member 'member2'"
  kind: message
  topic: member-initializer-lists
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-warnings/c5038
- query: |-
    src/span.cpp: In constructor ‘Range::Range(int, int)’:
    src/span.cpp:3:7: warning: ‘Range::first’ will be initialized after [-Wreorder]
        3 |   int first;
          |       ^~~~~
    src/span.cpp:2:7: warning:   ‘int Range::length’ [-Wreorder]
        2 |   int length;
          |       ^~~~~~
    src/span.cpp:4:3: warning:   when initialized here [-Wreorder]
        4 |   Range(int a, int b) : first(a), length(b - a) {}
          |   ^~~~~
  kind: message
  topic: member-initializer-lists
  source: g++
- query: "src/worker.cpp:3:3: error: constructor for 'Worker' must explicitly initialize the reference member 'jobs'"
  kind: message
  topic: member-initializer-lists
  source: clang++-22
- query: |-
    src/app.cpp:4:17: error: no matching function for call to 'set_key_handler'
        4 |   void init() { set_key_handler(&App::on_key); }
          |                 ^~~~~~~~~~~~~~~
    src/app.cpp:1:17: note: candidate function not viable: no known conversion from 'void (App::*)(int)' to 'void (*)(int)' for 1st argument
        1 | extern "C" void set_key_handler(void (*)(int));
          |                 ^               ~~~~~~~~~~~~~
  kind: message
  topic: member-function-callbacks
  source: clang++-22
- query: |-
    ==26316==ERROR: AddressSanitizer: new-delete-type-mismatch on 0x603000000040 in thread T0:
      object passed to delete has wrong type:
      size of the allocated type:   32 bytes;
      size of the deallocated type: 24 bytes.
        #0 0x7fa89b8ba3c8 in operator delete(void*, unsigned long) ../../../../src/libsanitizer/asan/asan_new_delete.cpp:164
        #1 0x564c90f931c8 in main src/roster.cpp:3
        #2 0x7fa89b646249 in __libc_start_call_main ../sysdeps/nptl/libc_start_call_main.h:58
        #3 0x7fa89b646304 in __libc_start_main_impl ../csu/libc-start.c:360
        #4 0x564c90f930c0 in _start (/home/dev/project/app+0x10c0)
    0x603000000040 is located 0 bytes inside of 32-byte region [0x603000000040,0x603000000060)
    allocated by thread T0 here:
        #0 0x7fa89b8b94c8 in operator new(unsigned long) ../../../../src/libsanitizer/asan/asan_new_delete.cpp:95
  kind: message
  topic: inheriting-std-containers
  source: AddressSanitizer
- query: "lab/list.cpp:2:65: runtime error: member access within null pointer of type 'struct ListNode'"
  kind: message
  topic: empty-list-cases
  also:
    - uninitialized-pointers
  source: UndefinedBehaviorSanitizer
- query: "==17528== Use of uninitialised value of size 8\n==17528==    at 0x109131: main (queue.cpp:4)\n==17528== \n==17528== Invalid write of size 4\n==17528==    at 0x109131: main (queue.cpp:4)\n==17528==  Address 0x0 is not stack'd, malloc'd or (recently) free'd\n==17528== \n==17528== \n==17528== Process terminating with default action of signal 11 (SIGSEGV)"
  kind: message
  topic: uninitialized-pointers
  source: valgrind
- query: |-
    lab/queue.cpp:4:3: warning: variable 'fresh' is uninitialized when used here [-Wuninitialized]
        4 |   fresh->value = 7;
          |   ^~~~~
    lab/queue.cpp:3:14: note: initialize the variable 'fresh' to silence this warning
        3 |   Link* fresh;
          |              ^
          |               = nullptr
  kind: message
  topic: uninitialized-pointers
  source: clang++-19
- query: "src/cursor.cpp:3:29: error: invalid operands to binary expression ('Cursor' and 'Cursor')"
  kind: message
  topic: custom-iterators
  source: clang++-22
- query: "src/cursor.cpp:3:31: error: no match for ‘operator!=’ (operand types are ‘Cursor’ and ‘Cursor’)"
  kind: message
  topic: custom-iterators
  source: g++
- query: "src/orders.cpp:3:28: error: no viable conversion from 'const_iterator' (aka '_List_const_iterator<int>') to 'std::list<int>::iterator' (aka '_List_iterator<int>')"
  kind: message
  topic: const-iterator-conversion
  source: clang++-19
- query: "src/flags.cpp:2:56: error: cannot bind non-const lvalue reference of type 'std::_Bit_reference&' to an rvalue of type 'std::_Bit_iterator::reference'"
  kind: message
  topic: proxy-references
  source: g++
- query: tell me a joke
  kind: other
  source: written
- query: git rebase vs merge
  kind: other
  source: written
- query: clang-format indent width
  kind: other
  source: written
- query: list files in a directory with std::filesystem
  kind: other
  source: written
- query: cmake can't find Boost
  kind: other
  source: written
- query: how often should I water a cactus
  kind: other
  source: written
- query: install a package with vcpkg
  kind: other
  source: written
- query: center a div in CSS
  kind: other
  source: written
- query: hello
  kind: other
  source: written
- query: inheritance tax on a house
  kind: other
  source: written
- query: python list comprehension
  kind: other
  source: written
- query: how to quit vim
  kind: other
  source: written
- query: condition_variable spurious wakeup
  kind: other
  source: written
- query: "C2146: syntax error : missing 'token' before identifier 'identifier'"
  kind: other
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-1/compiler-error-c2146
- query: "src/hello.cpp:1:19: error: ‘cout’ is not a member of ‘std’"
  kind: other
  source: g++
- query: slicing onions without crying
  kind: other
  source: written
- query: SQL left join vs inner join
  kind: other
  source: written
- query: std::async vs std::thread
  kind: other
  source: written
- query: undo my last git commit
  kind: other
  source: written
- query: "ModuleNotFoundError: No module named 'numpy'"
  kind: other
  source: written
- query: shopping list for a barbecue
  kind: other
  source: written
- query: set up ccache in CI
  kind: other
  source: written
- query: how long to boil an egg
  kind: other
  source: written
- query: convert time_point to a date string
  kind: other
  source: written
- query: what can I substitute for buttermilk
  kind: other
  source: written
- query: "src/loop.cpp:1:38: warning: comparison of integer expressions of different signedness: 'int' and 'unsigned int' [-Wsign-compare]"
  kind: other
  source: g++
- query: |-
    /usr/bin/ld: /usr/lib/gcc/x86_64-linux-gnu/12/../../../x86_64-linux-gnu/Scrt1.o: in function `_start':
    (.text+0x17): undefined reference to `main'
    collect2: error: ld returned 1 exit status
  kind: other
  source: GNU ld
- query: wedding invitation template
  kind: other
  source: written
- query: weather tomorrow in Oslo
  kind: other
  source: written
- query: "src/point.cpp:1:24: error: expected ';' after struct definition"
  kind: other
  source: g++
- query: set a conditional breakpoint in gdb
  kind: other
  source: written
- query: using namespace std bad practice
  kind: other
  source: written
- query: variadic macro __VA_ARGS__
  kind: other
  source: written
- query: asdfgh
  kind: other
  source: written
- query: thanks, that helped
  kind: other
  source: written
- query: why is 0.1 + 0.2 not 0.3
  kind: other
  source: written
- query: bash loop over files
  kind: other
  source: written
- query: big endian to little endian
  kind: other
  source: written
- query: utf-8 to wstring
  kind: other
  source: written
- query: how do I count set bits
  kind: other
  source: written
- query: struct padding and alignment
  kind: other
  source: written
- query: read a file line by line
  kind: other
  source: written
- query: javascript promise vs async await
  kind: other
  source: written
- query: "src/hello.cpp:1:14: error: use of undeclared identifier 'std'"
  kind: other
  source: clang++-22
