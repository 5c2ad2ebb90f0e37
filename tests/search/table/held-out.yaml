# Queries for /explain. The half that is only measured: never tune on it.
# The labels are model-labelled. Rows with a URL are quoted from there, and the credit is their authors'.
# A message from Microsoft's docs keeps its placeholders and has the page's code put in front.
- query: compiler reads my < as less-than when I call a member template on a T
  kind: question
  topic: template-disambiguator
  source: written
- query: ::template
  kind: question
  topic: template-disambiguator
  source: written
- query: two phase lookup
  kind: question
  topic: dependent-base-lookup
  source: written
- query: Why do I have to access template base class members through the this pointer?
  kind: question
  topic: dependent-base-lookup
  source: https://makemeengr.com/why-do-i-have-to-access-template-base-class-members-through-the-this-pointer/
- query: add typename before dependent type name
  kind: question
  topic: typename-disambiguator
  source: https://github.com/TartanLlama/generator/pull/3
- query: why does T::value_type need a keyword in front of it
  kind: question
  topic: typename-disambiguator
  source: written
- query: is typename still required in C++20
  kind: question
  topic: typename-disambiguator
  source: written
- query: why does the bare name of a class template work in its own body
  kind: question
  topic: injected-class-name
  source: written
- query: CTAD
  kind: question
  topic: template-is-not-a-type
  source: written
- query: my nested struct also says template<typename T> and gcc rejects it
  kind: question
  topic: template-parameter-shadowing
  source: written
- query: can a member template reuse the name T from the enclosing class
  kind: question
  topic: template-parameter-shadowing
  source: written
- query: how to define a member outside the class when it returns a nested type
  kind: question
  topic: out-of-class-definition
  source: written
- query: primary template
  kind: question
  topic: primary-template-syntax
  also:
    - partial-specialization
  source: written
- query: hidden friend
  kind: question
  topic: template-friends
  source: written
- query: For nested templates, when did `>>` become standard C++ (instead of `> >`)?
  kind: question
  topic: closing-angle-brackets
  source: https://newbetuts.com/7087033-for-nested-templates-when-did-become-standard-c-instead-of
- query: ">>"
  kind: question
  topic: closing-angle-brackets
  source: written
- query: explicit instantiation
  kind: question
  topic: templates-in-headers
  source: written
- query: Is it common to define a template class only in a header?
  kind: question
  topic: templates-in-headers
  source: https://www.reddit.com/r/cpp_questions/comments/xiu96b/is_it_common_to_define_a_template_class_only_in_a/
- query: templates, linker, .h and .cpp files
  kind: question
  topic: templates-in-headers
  source: https://cplusplus.com/forum/general/235080/
- query: global variable in a header breaks the link when two files include it
  kind: question
  topic: one-definition-rule
  source: written
- query: Connecting this header file to my project generates error, saying some things are being redefined
  kind: question
  topic: one-definition-rule
  source: https://github.com/adishavit/simple-svg/issues/3
- query: Why aren't my include guards preventing recursive inclusion and multiple symbol definitions?
  kind: question
  topic: one-definition-rule
  source: https://newbe.dev/why-aren-t-my-include-guards-preventing-recursive-inclusion-and-multiple-symbol-definitions
- query: sizeof(Derived) fails in the body of my CRTP base
  kind: question
  topic: crtp-incomplete-derived
  source: written
- query: undefined type error
  kind: question
  topic: incomplete-types
  source: https://github.com/chipsalliance/Surelog/pull/2519
- query: When can I use a forward declaration?
  kind: question
  topic: incomplete-types
  source: https://newbetuts.com/553682-when-can-i-use-a-forward-declaration
- query: traits class for CRTP
  kind: question
  topic: crtp-traits
  source: written
- query: are unused member functions of a class template compiled
  kind: question
  topic: lazy-instantiation
  source: written
- query: the bug in my template method only shows up when somebody calls it
  kind: question
  topic: lazy-instantiation
  source: written
- query: CRTP where the child class has its own template parameters
  kind: question
  topic: crtp-templated-derived
  source: written
- query: mixin chain
  kind: question
  topic: crtp-mixins
  source: written
- query: should I use templates or virtual functions
  kind: question
  topic: static-vs-dynamic-polymorphism
  source: written
- query: can a default template argument refer to the class being declared
  kind: question
  topic: circular-type-dependency
  source: written
- query: two typedefs that each need the other
  kind: question
  topic: circular-type-dependency
  source: written
- query: code bloat
  kind: question
  topic: template-code-bloat
  source: written
- query: templates are making my binary huge
  kind: question
  topic: template-code-bloat
  source: written
- query: Reduce template instantiations
  kind: question
  topic: template-code-bloat
  source: https://github.com/stephenberry/glaze/pull/2200
- query: can one template take both a type and a number
  kind: question
  topic: template-parameter-kinds
  source: written
- query: Why are floating point types invalid template parameter types for template functions?
  kind: question
  topic: non-type-parameters
  source: https://errorhandle.ai/why-are-floating-point-types-invalid-template-parameter-types-for-template-functions
- query: NTTP
  kind: question
  topic: non-type-parameters
  source: written
- query: Template non-type parameter deduction
  kind: question
  topic: non-type-parameters
  source: https://errorhandle.ai/template-non-type-parameter-deduction
- query: template<template<class> class C>
  kind: question
  topic: template-template-parameters
  source: written
- query: get the N out of a template template argument
  kind: question
  topic: template-template-inner-names
  source: written
- query: std::array doesn't fit my template template parameter but vector does
  kind: question
  topic: template-template-matching
  source: written
- query: P0522
  kind: question
  topic: template-template-matching
  source: written
- query: what does (template) rebind<> do?
  kind: question
  topic: alias-templates-and-rebind
  source: https://newbe.dev/what-does-template-rebind-do
- query: must template parameters with defaults come last
  kind: question
  topic: default-template-arguments
  source: written
- query: defualt template args
  kind: question
  topic: default-template-arguments
  source: written
- query: using Types = Ts...; doesn't compile
  kind: question
  topic: storing-parameter-packs
  source: written
- query: member class of a template differs per instantiation
  kind: question
  topic: nested-member-types
  source: written
- query: partial specialisation
  kind: question
  topic: partial-specialization
  source: written
- query: specialize a class template on only one of its two arguments
  kind: question
  topic: partial-specialization
  source: written
- query: Why can I seemingly define a partial specialization for function templates?
  kind: question
  topic: function-template-overloading
  source: https://tarikbilla.com/why-can-i-seemingly-define-a-partial-specialization-for-function-templates
- query: let users choose the locking behaviour through a template argument
  kind: question
  topic: policy-based-design
  source: written
- query: policy class
  kind: question
  topic: policy-based-design
  source: written
- query: T only appears in the return type, why isn't it inferred
  kind: question
  topic: non-deduced-context
  source: written
- query: compiler can't work out T from typename Tree<T>::iterator
  kind: question
  topic: non-deduced-context
  source: written
- query: both arguments are T but I pass an int and a long
  kind: question
  topic: conflicting-deduction
  source: written
- query: deduced conflicting types
  kind: question
  topic: conflicting-deduction
  source: written
- query: convert list of shared_ptr to derived into list of shared_ptr to base
  kind: question
  topic: container-covariance
  source: written
- query: why can't I pass vector<Dog*> to a function taking vector<Animal*>
  kind: question
  topic: container-covariance
  source: written
- query: What are some uses of decltype(auto)?
  kind: question
  topic: return-type-deduction
  source: https://w3toppers.com/what-are-some-uses-of-decltypeauto/
- query: trailing return type
  kind: question
  topic: return-type-deduction
  source: written
- query: What are the main purposes of std::forward and which problems does it solve?
  kind: question
  topic: perfect-forwarding
  source: https://errorhandle.ai/what-are-the-main-purposes-of-std-forward-and-which-problems-does-it-solve
- query: universal refrence
  kind: question
  topic: perfect-forwarding
  source: written
- query: Why should I avoid std::enable_if in function signatures
  kind: question
  topic: sfinae
  source: https://newbetuts.com/14600201-why-should-i-avoid-stdenable-if-in-function-signatures
- query: check if a class defines a nested type
  kind: question
  topic: detection-idiom
  source: written
- query: make my own type trait with true_type and false_type
  kind: question
  topic: custom-type-traits
  source: written
- query: test whether T is some std::map
  kind: question
  topic: custom-type-traits
  source: written
- query: the branch that's never taken still fails to compile in my template
  kind: question
  topic: if-constexpr
  source: written
- query: Difference between "if constexpr()" Vs "if()"
  kind: question
  topic: if-constexpr
  source: https://newbetuts.com/43434491-difference-between-if-constexpr-vs-if
- query: compile-time assertion
  kind: question
  topic: static-assert
  source: written
- query: static_asert
  kind: question
  topic: static-assert
  source: written
- query: requires clause
  kind: question
  topic: concepts
  source: written
- query: only allow subclasses of Widget as the template argument
  kind: question
  topic: base-class-constraints
  source: written
- query: accept anything derived from some instantiation of Matrix
  kind: question
  topic: derived-from-specialization
  source: written
- query: check whether a type inherits from Base<X> for any X
  kind: question
  topic: derived-from-specialization
  source: written
- query: tag dispatching
  kind: question
  topic: tag-dispatch
  source: written
- query: int Foo::*
  kind: question
  topic: pointer-to-member
  source: written
- query: Koenig lookup
  kind: question
  topic: adl-customization
  source: written
- query: try_operation_return_as() customisation point is not ADL discovered
  kind: question
  topic: adl-customization
  source: https://github.com/ned14/outcome/issues/189
- query: Is advance a customization point?
  kind: question
  topic: adl-customization
  source: https://github.com/ericniebler/range-v3/issues/135
- query: std::variant or std::any
  kind: question
  topic: runtime-type-selection
  source: written
- query: can I store a type in a variable
  kind: question
  topic: runtime-type-selection
  source: written
- query: stop a getter from being called on a temporary
  kind: question
  topic: ref-qualifiers
  source: written
- query: C++ – Understanding Rvalue References for *this
  kind: question
  topic: ref-qualifiers
  source: https://utectec.com/note/what-are-rvalue-references-for-this-for
- query: Rule-of-Three becomes Rule-of-Five with C++11?
  kind: question
  topic: rule-of-three
  source: https://stackoverflow.com/questions/4782757/rule-of-three-becomes-rule-of-five-with-c11
- query: rule of zero
  kind: question
  topic: rule-of-three
  source: written
- query: my class frees its buffer twice after I copy it
  kind: question
  topic: rule-of-three
  source: written
- query: how to write operator= that is safe for a = a
  kind: question
  topic: copy-and-swap
  source: written
- query: why does this assignment operator take its argument by value
  kind: question
  topic: copy-and-swap
  source: written
- query: my copied tree shares its nodes with the original
  kind: question
  topic: deep-copy
  source: written
- query: copy constructor for a linked list
  kind: question
  topic: deep-copy
  source: written
- query: struct with a unique_ptr field won't copy
  kind: question
  topic: non-copyable-members
  source: written
- query: does vector::clear delete the objects my pointers point to
  kind: question
  topic: owning-raw-pointers
  source: written
- query: use after move
  kind: question
  topic: use-after-move
  source: written
- query: unique_ptr is null after I passed it with std::move
  kind: question
  topic: use-after-move
  source: written
- query: "thor: CowChain destructor can be called recursively"
  kind: question
  topic: recursive-destruction
  source: https://github.com/managarm/managarm/issues/294
- query: Expression graph destructors cause stack overflow through recursion
  kind: question
  topic: recursive-destruction
  source: https://github.com/SleipnirGroup/Sleipnir/issues/84
- query: destroy a chain of smart pointers without recursion
  kind: question
  topic: recursive-destruction
  source: written
- query: how does an object get a shared_ptr to itself
  kind: question
  topic: shared-from-this
  source: written
- query: bad_weak_ptr
  kind: question
  topic: shared-from-this
  source: written
- query: I put a Circle in a vector<Shape> and it calls the base version
  kind: question
  topic: object-slicing
  source: written
- query: What is object slicing?
  kind: question
  topic: object-slicing
  source: https://errorhandle.ai/what-is-object-slicing
- query: clone()
  kind: question
  topic: virtual-clone
  source: written
- query: why can't I make a vector of my interface type
  kind: question
  topic: abstract-classes
  source: written
- query: Cannot instantiate abstract class
  kind: question
  topic: abstract-classes
  source: https://github.com/linkingvision/rapidonvif/issues/4
- query: declared a virtual method, never call it, and the linker still complains
  kind: question
  topic: undefined-virtual
  source: written
- query: missing vtable
  kind: question
  topic: undefined-virtual
  source: written
- query: lifetime extention
  kind: question
  topic: temporary-lifetime
  source: written
- query: Why can a non-const reference parameter be bound to a temporary object?
  kind: question
  topic: temporary-lifetime
  source: https://errorhandle.ai/why-can-a-non-const-reference-parameter-be-bound-to-a-temporary-object
- query: Avoid accidental reference to a temporary
  kind: question
  topic: temporary-lifetime
  source: https://github.com/CGAL/cgal/pull/9415
- query: how do I zero a variable of generic type T
  kind: question
  topic: value-initialization
  source: written
- query: difference between new int and new int()
  kind: question
  topic: value-initialization
  source: written
- query: in what order are members constructed
  kind: question
  topic: member-initializer-lists
  source: written
- query: exception safe insert
  kind: question
  topic: exception-safe-insertion
  source: written
- query: what if T's copy constructor throws in the middle of my list's push
  kind: question
  topic: exception-safe-insertion
  source: written
- query: C library wants a function pointer and a void*, I have an object
  kind: question
  topic: member-function-callbacks
  source: written
- query: Callback types only accept free functions
  kind: question
  topic: member-function-callbacks
  source: https://github.com/clariusdev/cast/issues/177
- query: use a class method as a GLFW key callback
  kind: question
  topic: member-function-callbacks
  source: written
- query: Cannot use class method as lws_callback_function
  kind: question
  topic: member-function-callbacks
  source: https://github.com/warmcat/libwebsockets/issues/1904
- query: extend vector with my own methods by deriving from it
  kind: question
  topic: inheriting-std-containers
  source: written
- query: Is it okay to inherit implementation from STL containers, rather than delegate?
  kind: question
  topic: inheriting-std-containers
  source: http://www.e-learn.cn/tag/stl?page=72
- query: tail dangles after popping the only node
  kind: question
  topic: empty-list-cases
  source: written
- query: I declared Node* n; and n->data = 5 crashes
  kind: question
  topic: uninitialized-pointers
  source: written
- query: next pointer has garbage in it because I never set it
  kind: question
  topic: uninitialized-pointers
  source: written
- query: sentinal node
  kind: question
  topic: sentinel-nodes
  source: written
- query: what's a dummy head for
  kind: question
  topic: sentinel-nodes
  source: written
- query: walk a list by the address of each next field
  kind: question
  topic: pointer-to-pointer
  source: written
- query: Node**
  kind: question
  topic: pointer-to-pointer
  also:
    - pointer-passed-by-value
  source: written
- query: root is still null after calling insert(root, 5)
  kind: question
  topic: pointer-passed-by-value
  source: written
- query: I assign new to a pointer parameter but the caller doesn't see it
  kind: question
  topic: pointer-passed-by-value
  source: written
- query: which prev and next pointers do I update when unlinking
  kind: question
  topic: relinking-nodes
  source: written
- query: swap two nodes in a doubly linked list without swapping data
  kind: question
  topic: relinking-nodes
  source: written
- query: flip a singly linked list in place
  kind: question
  topic: list-reversal
  source: written
- query: Iterator is invalidated after erase (Possible crash or corruption if reused)
  kind: question
  topic: iterator-invalidation
  source: https://github.com/mohabouje/WinToast/issues/85
- query: is my pointer into a vector still good after push_back
  kind: question
  topic: iterator-invalidation
  source: written
- query: How to make my custom type to work with "range-based for loops"?
  kind: question
  topic: custom-iterators
  source: https://newbe.dev/how-to-make-my-custom-type-to-work-with-range-based-for-loops
- query: How to correctly implement custom iterators and const_iterators?
  kind: question
  topic: custom-iterators
  also:
    - const-iterator-conversion
  source: https://stackoverflow.com/questions/3582608/how-to-correctly-implement-custom-iterators-and-const-iterators
- query: Ensure iterators convert to const iterators
  kind: question
  topic: const-iterator-conversion
  source: https://github.com/microsoft/GSL/pull/1264
- query: cbegin result won't assign to a normal iterator
  kind: question
  topic: const-iterator-conversion
  source: written
- query: Why isn't vector<bool> a STL container?
  kind: question
  topic: proxy-references
  source: https://newbe.dev/why-isn-t-vector-bool-a-stl-container
- query: auto& fails when looping over vector<bool>
  kind: question
  topic: proxy-references
  source: written
- query: depend on abstractions rather than concrete classes
  kind: question
  topic: design-to-interfaces
  source: written
- query: What does "program to interfaces, not implementations" mean?
  kind: question
  topic: design-to-interfaces
  source: https://stackoverflow.com/questions/2697783/what-does-program-to-interfaces-not-implementations-mean
- query: Prefer composition over inheritance?
  kind: question
  topic: composition-over-inheritance
  source: https://tarikbilla.com/tag/aggregation/page/3
- query: I need a subclass for every combination of features
  kind: question
  topic: composition-over-inheritance
  source: written
- query: stratagy pattern
  kind: question
  topic: strategy-pattern
  source: written
- query: add a new feature without touching existing classes
  kind: question
  topic: open-closed-principle
  source: written
- query: single responsibility
  kind: question
  topic: cohesion
  source: written
- query: my class does too many things
  kind: question
  topic: cohesion
  source: written
- query: changing one class always breaks five others
  kind: question
  topic: coupling
  source: written
- query: DRY
  kind: question
  topic: redundancy
  source: written
- query: designing for testability
  kind: question
  topic: testability
  source: written
- query: I can't test this without a real database
  kind: question
  topic: testability
  source: written
- query: programming by intension
  kind: question
  topic: programming-by-intention
  source: written
- query: top-down sergeant methods
  kind: question
  topic: programming-by-intention
  source: written
- query: how do I find the right abstractions from the requirements
  kind: question
  topic: commonality-variability-analysis
  source: written
- query: |-
    src/ecs/system.cpp: In function ‘int health_of(World&)’:
    src/ecs/system.cpp:2:16: warning: expected ‘template’ keyword before dependent template name [-Wmissing-template-keyword]
        2 |   return world.component<int>();
          |                ^~~~~~~~~
    src/ecs/system.cpp:2:26: error: expected primary-expression before ‘int’
        2 |   return world.component<int>();
          |                          ^~~
    src/ecs/system.cpp:2:26: error: expected ‘;’ before ‘int’
        2 |   return world.component<int>();
          |                          ^~~
          |                          ;
  kind: message
  topic: template-disambiguator
  source: g++
- query: "src/ecs/system.cpp:2:16: error: use 'template' keyword to treat 'component' as a dependent template name"
  kind: message
  topic: template-disambiguator
  source: clang++-19
- query: |-
    src/net/channel.cpp:3:18: error: use of undeclared identifier 'flush'
        3 |   void close() { flush(); }
          |                  ^
  kind: message
  topic: dependent-base-lookup
  source: clang++-19
- query: "include/adaptor.cpp:1:47: warning: missing 'typename' prior to dependent type name Seq::size_type; implicit 'typename' is a C++20 extension [-Wc++20-extensions]"
  kind: message
  topic: typename-disambiguator
  source: clang++-19
- query: |-
    stats/mean.cpp: In function 'void scan(const std::vector<Sample>&)':
    stats/mean.cpp:3:3: error: need 'typename' before 'std::vector<Sample>::const_iterator' because 'std::vector<Sample>' is a dependent scope
        3 |   std::vector<Sample>::const_iterator pos = v.begin();
          |   ^~~
    stats/mean.cpp:3:38: error: expected ';' before 'pos'
        3 |   std::vector<Sample>::const_iterator pos = v.begin();
          |                                      ^~~~
          |                                      ;
  kind: message
  topic: typename-disambiguator
  source: g++
- query: |-
    C:\src\xtd\src\xtd.core\include\xtd\collections\generic\params.h(56,38): warning C4346: 'size_type': dependent name is
    not a type [C:\src\xtd\build\src\xtd.core\xtd.core.vcxproj]
  kind: message
  topic: typename-disambiguator
  source: https://github.com/gammasoft71/xtd/issues/263
- query: "C3203: 'type' : unspecialized class template or generic can't be used as a template or generic argument for template or generic parameter 'param', expected a real type"
  kind: message
  topic: template-is-not-a-type
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c3203
- query: |-
    1>g:\tbuild\tdesktop\telegram\sourcefiles\rpl\consumer.h(429): error C2955: 'rpl::details::consumer_base': use of class template requires template argument list
    1>g:\tbuild\tdesktop\telegram\sourcefiles\rpl\consumer.h(270): note: see declaration of 'rpl::details::consumer_base'
  kind: message
  topic: template-is-not-a-type
  source: https://github.com/telegramdesktop/tdesktop/issues/4221
- query: "app/inbox.cpp:3:3: error: use of class template 'RingBuffer' requires template arguments; argument deduction not allowed in non-static struct member"
  kind: message
  topic: template-is-not-a-type
  source: clang++-19
- query: |-
    src/grid.cpp:2:19: error: declaration of 'Cell' shadows template parameter
        2 |   template <class Cell> void fill(Cell c);
          |                   ^
    src/grid.cpp:1:17: note: template parameter is declared here
        1 | template <class Cell> struct Grid {
          |                 ^
  kind: message
  topic: template-parameter-shadowing
  source: clang++-22
- query: "hw4/stack.cpp:3:6: error: 'template<class T> struct Stack' used without template arguments"
  kind: message
  topic: out-of-class-definition
  also:
    - template-is-not-a-type
  source: g++
- query: "math/matrix.cpp:2:7: error: explicit specialization of undeclared template class 'Matrix'"
  kind: message
  topic: primary-template-syntax
  source: clang++-22
- query: |-
    /usr/bin/ld: fraction.o: in function `main':
    fraction.cpp:(.text+0x17): undefined reference to `operator+(Fraction<long> const&, Fraction<long> const&)'
    collect2: error: ld returned 1 exit status
  kind: message
  topic: template-friends
  also:
    - templates-in-headers
  source: GNU ld
- query: "legacy/board.cpp:2:29: error: a space is required between consecutive right angle brackets (use '> >')"
  kind: message
  topic: closing-angle-brackets
  source: clang++-19
- query: |-
    /usr/bin/ld: main.o: in function `main':
    main.cpp:(.text+0x21): undefined reference to `LruCache<int, double>::put(int, double)'
    collect2: error: ld returned 1 exit status
  kind: message
  topic: templates-in-headers
  source: GNU ld
- query: |-
    error LNK2005: "void __cdecl cpuid(int * const,int,int)" (?cpuid@@YAXQEAHHH@Z) already defined in Pch.obj
      fatal error LNK1169: one or more multiply defined symbols found
  kind: message
  topic: one-definition-rule
  source: https://github.com/nmslib/hnswlib/pull/466
- query: |-
    /usr/bin/ld: server.o:(.data+0x0): multiple definition of `log_level'; config.o:(.data+0x0): first defined here
    collect2: error: ld returned 1 exit status
  kind: message
  topic: one-definition-rule
  source: GNU ld
- query: "game/player.cpp:2:8: error: redefinition of ‘struct Vec3’"
  kind: message
  topic: one-definition-rule
  source: g++
- query: |-
    src/sensor.cpp:2:18: error: no type named 'reading_type' in 'Thermometer'
        2 |   typename Impl::reading_type last;
          |   ~~~~~~~~~~~~~~~^~~~~~~~~~~~
    src/sensor.cpp:4:22: note: in instantiation of template class 'SensorBase<Thermometer>' requested here
        4 | struct Thermometer : SensorBase<Thermometer> { using reading_type = float; };
          |                      ^
  kind: message
  topic: crtp-incomplete-derived
  source: clang++-19
- query: "ui/window.cpp:3:12: error: field 'renderer' has incomplete type 'Renderer'"
  kind: message
  topic: incomplete-types
  source: g++
- query: |-
    src/pimpl.cpp:2:24: warning: deleting pointer to incomplete type 'Engine' is incompatible with C++2c and may cause undefined behavior [-Wdelete-incomplete]
        2 | void stop(Engine* e) { delete e; }
          |                        ^      ~
    src/pimpl.cpp:1:7: note: forward declaration of 'Engine'
        1 | class Engine;
          |       ^
  kind: message
  topic: incomplete-types
  source: clang++-22
- query: "error C2027: use of undefined type 'FDamageEvent'"
  kind: message
  topic: incomplete-types
  source: https://github.com/ProjectBorealis/PBCharacterMovement/issues/35
- query: "ui/window.cpp:3:12: error: field has incomplete type 'Renderer'"
  kind: message
  topic: incomplete-types
  source: clang++-19
- query: "db/query.cpp:2:28: error: invalid use of incomplete type ‘class Connection’"
  kind: message
  topic: incomplete-types
  source: g++
- query: "src/fsm.cpp:1:44: fatal error: recursive template instantiation exceeded maximum depth of 1024"
  kind: message
  topic: circular-type-dependency
  source: clang++-19
- query: "src/packet.cpp:2:8: error: template argument for template type parameter must be a type"
  kind: message
  topic: template-parameter-kinds
  source: clang++-22
- query: "C2971: 'class' : template parameter 'param' : 'arg' : a local variable cannot be used as a non-type argument"
  kind: message
  topic: non-type-parameters
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c2971
- query: "C2975: 'argument' : invalid template argument for 'type', expected compile-time constant expression"
  kind: message
  topic: non-type-parameters
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c2975
- query: "src/gain.cpp:1:18: error: a non-type template parameter cannot have type 'double' before C++20"
  kind: message
  topic: non-type-parameters
  source: clang++-19
- query: "C3200: 'template' : invalid template argument for template parameter 'parameter', expected a class template"
  kind: message
  topic: template-template-parameters
  also:
    - template-template-matching
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c3200
- query: |-
    src/series.cpp:3:13: error: template template argument has different template parameters than its corresponding template template parameter
        3 | Series<std::array> prices;
          |             ^
    /usr/lib/gcc/x86_64-linux-gnu/12/../../../../include/c++/12/array:98:38: note: template parameter has a different kind in template argument
       98 |   template<typename _Tp, std::size_t _Nm>
          |                                      ^
    src/series.cpp:2:29: note: previous template template parameter is here
        2 | template <template <class...> class Seq> struct Series {};
          |                             ^
  kind: message
  topic: template-template-matching
  source: clang++-19
- query: "src/series.cpp:3:18: error: type/value mismatch at argument 1 in template parameter list for 'template<template<class ...> class Seq> struct Series'"
  kind: message
  topic: template-template-matching
  source: g++
- query: "src/table.cpp:2:8: error: no default argument for 'Value'"
  kind: message
  topic: default-template-arguments
  source: g++
- query: "events/signal.cpp:2:9: error: declaration type contains unexpanded parameter pack 'Args'"
  kind: message
  topic: storing-parameter-packs
  source: clang++-19
- query: "src/slots.cpp:3:26: error: conversion from ‘Handle<int>’ to non-scalar type ‘Handle<float>’ requested"
  kind: message
  topic: nested-member-types
  source: g++
- query: "C2753: 'template' : partial specialization cannot match argument list for primary template"
  kind: message
  topic: partial-specialization
  also:
    - primary-template-syntax
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c2753
- query: |-
    src/codec.cpp:4:18: error: ambiguous template instantiation for ‘struct Codec<char, int>’
        4 | Codec<char, int> c;
          |                  ^
    src/codec.cpp:2:27: note: candidates are: ‘template<class A> struct Codec<A, int> [with A = char]’
        2 | template <class A> struct Codec<A, int> {};
          |                           ^~~~~~~~~~~~~
    src/codec.cpp:3:27: note:                 ‘template<class B> struct Codec<char, B> [with B = int]’
        3 | template <class B> struct Codec<char, B> {};
          |                           ^~~~~~~~~~~~~~
  kind: message
  topic: partial-specialization
  source: g++
- query: |-
    io/encode.cpp:2:27: error: non-class, non-variable partial specialization ‘encode<bool, Out>’ is not allowed
        2 | template <class Out> void encode<bool, Out>(bool, Out) {}
          |                           ^~~~~~~~~~~~~~~~~
  kind: message
  topic: function-template-overloading
  source: g++
- query: |-
    util/parse.cpp:2:12: error: no matching function for call to 'read_setting'
        2 | int port = read_setting("port");
          |            ^~~~~~~~~~~~
    util/parse.cpp:1:32: note: candidate template ignored: couldn't infer template argument 'Result'
        1 | template <class Result> Result read_setting(const char*);
          |                                ^
  kind: message
  topic: non-deduced-context
  source: clang++-22
- query: |-
    src/graph.cpp: In function ‘void f()’:
    src/graph.cpp:3:17: error: no matching function for call to ‘relax(Graph<int>::Edge)’
        3 | void f() { relax(Graph<int>::Edge{}); }
          |            ~~~~~^~~~~~~~~~~~~~~~~~~~
    src/graph.cpp:2:25: note: candidate: ‘template<class W> void relax(typename Graph<W>::Edge)’
        2 | template <class W> void relax(typename Graph<W>::Edge) {}
          |                         ^~~~~
    src/graph.cpp:2:25: note:   template argument deduction/substitution failed:
  kind: message
  topic: non-deduced-context
  source: g++
- query: |-
    3>c:\projects\pbrt-v3\src\core\rng.h(86): error C2782: 'const _Ty &std::min(const _Ty &,const _Ty &)' : template parameter '_Ty' is ambiguous
    3>          C:\Program Files (x86)\Microsoft Visual Studio 12.0\VC\include\algorithm(4119) : see declaration of 'std::min'
    3>          could be 'uint32_t'
    3>          or       'Float'
  kind: message
  topic: conflicting-deduction
  source: https://github.com/mmp/pbrt-v3/issues/8
- query: |-
    src/price.cpp:2:39: error: no matching function for call to 'larger'
        2 | double floor_price(double p) { return larger(p, 0); }
          |                                       ^~~~~~
    src/price.cpp:1:22: note: candidate template ignored: deduced conflicting types for parameter 'N' ('double' vs. 'int')
        1 | template <class N> N larger(N a, N b) { return a < b ? b : a; }
          |                      ^
  kind: message
  topic: conflicting-deduction
  source: clang++-19
- query: |-
    zoo/feed.cpp:4:38: error: no matching function for call to 'feed'
        4 | void f(std::vector<Otter*> otters) { feed(otters); }
          |                                      ^~~~
    zoo/feed.cpp:3:6: note: candidate function not viable: no known conversion from 'vector<Otter *>' to 'const vector<Animal *>' for 1st argument
        3 | void feed(const std::vector<Animal*>&);
          |      ^    ~~~~~~~~~~~~~~~~~~~~~~~~~~~
  kind: message
  topic: container-covariance
  source: clang++-22
- query: "src/ratio.cpp:3:3: error: 'auto' in return type deduced as 'double' here but deduced as 'int' in earlier return statement"
  kind: message
  topic: return-type-deduction
  source: clang++-19
- query: "src/walk.cpp:1:37: error: use of 'auto depth(int)' before deduction of 'auto'"
  kind: message
  topic: return-type-deduction
  source: g++
- query: |-
    src/bits.cpp:4:17: error: no matching function for call to 'popcount(double)'
        4 | int n = popcount(2.5);
          |         ~~~~~~~~^~~~~
    src/bits.cpp:3:5: note: candidate: 'template<class T, typename std::enable_if<std::is_integral<_Tp>::value, int>::type <anonymous> > int popcount(T)'
        3 | int popcount(T) { return 0; }
          |     ^~~~~~~~
    src/bits.cpp:3:5: note:   template argument deduction/substitution failed:
    src/bits.cpp:2:85: error: no type named 'type' in 'struct std::enable_if<false, int>'
        2 | template <class T, typename std::enable_if<std::is_integral<T>::value, int>::type = 0>
          |                                                                                     ^
  kind: message
  topic: sfinae
  source: g++
- query: |-
    src/wire.cpp:2:17: error: static assertion failed due to requirement 'sizeof(double) <= 4': payload too large
        2 |   static_assert(sizeof(T) <= 4, "payload too large");
          |                 ^~~~~~~~~~~~~~
    src/wire.cpp:4:14: note: in instantiation of template class 'Wire<double>' requested here
        4 | Wire<double> w;
          |              ^
    src/wire.cpp:2:27: note: expression evaluates to '8 <= 4'
        2 |   static_assert(sizeof(T) <= 4, "payload too large");
  kind: message
  topic: static-assert
  source: clang++-19
- query: |-
    src/index.cpp:4:12: error: no matching function for call to 'insert'
        4 | void f() { insert(Sku{}); }
          |            ^~~~~~
    src/index.cpp:2:28: note: candidate template ignored: constraints not satisfied [with K = Sku]
        2 | template <Hashable K> void insert(K) {}
          |                            ^
    src/index.cpp:2:11: note: because 'Sku' does not satisfy 'Hashable'
        2 | template <Hashable K> void insert(K) {}
          |           ^
  kind: message
  topic: concepts
  source: clang++-19
- query: |-
    src/spawn.cpp: In function ‘void f()’:
    src/spawn.cpp:4:23: error: no matching function for call to ‘spawn<Rock>()’
        4 | void f() { spawn<Rock>(); }
          |            ~~~~~~~~~~~^~
    src/spawn.cpp:3:44: note: candidate: ‘template<class A>  requires  derived_from<A, Actor> void spawn()’
        3 | template <std::derived_from<Actor> A> void spawn() {}
          |                                            ^~~~~
    src/spawn.cpp:3:44: note:   template argument deduction/substitution failed:
    src/spawn.cpp:3:44: note: constraints not satisfied
    In file included from src/spawn.cpp:1:
    /usr/include/c++/12/concepts: In substitution of ‘template<class A>  requires  derived_from<A, Actor> void spawn() [with A = Rock]’:
    src/spawn.cpp:4:23:   required from here
  kind: message
  topic: base-class-constraints
  also:
    - concepts
  source: g++
- query: |-
    src/record.cpp:2:24: error: data member 'field' cannot be a member template
        2 |   template <class T> T field;
          |                        ^~~~~
  kind: message
  topic: pointer-to-member
  source: g++
- query: "C3867: 'func': function call missing argument list; use '&func' to create a pointer to member"
  kind: message
  topic: pointer-to-member
  also:
    - member-function-callbacks
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c3867
- query: |-
    src/record.cpp:2:24: error: member 'field' declared as a template
        2 |   template <class T> T field;
          |   ~~~~~~~~~~~~~~~~~~   ^
  kind: message
  topic: pointer-to-member
  source: clang++-19
- query: |-
    ==17574== Invalid free() / delete / delete[] / realloc()
    ==17574==    at 0x484575B: operator delete[](void*) (in /usr/libexec/valgrind/vgpreload_memcheck-amd64-linux.so)
    ==17574==    by 0x1091AA: Image::~Image() (image.cpp:1)
    ==17574==    by 0x10917C: main (image.cpp:2)
    ==17574==  Address 0x4d6cc80 is 0 bytes inside a block of size 64 free'd
    ==17574==    at 0x484575B: operator delete[](void*) (in /usr/libexec/valgrind/vgpreload_memcheck-amd64-linux.so)
    ==17574==    by 0x1091AA: Image::~Image() (image.cpp:1)
    ==17574==    by 0x109170: main (image.cpp:2)
    ==17574==  Block was alloc'd at
  kind: message
  topic: rule-of-three
  source: valgrind
- query: |-
    ==17556==ERROR: AddressSanitizer: attempting double-free on 0x606000000020 in thread T0:
        #0 0x7f697a4ba038 in operator delete[](void*) ../../../../src/libsanitizer/asan/asan_new_delete.cpp:155
        #1 0x55fb2a43033f in Image::~Image() src/image.cpp:1
        #2 0x55fb2a430286 in main src/image.cpp:2
        #3 0x7f697a246249 in __libc_start_call_main ../sysdeps/nptl/libc_start_call_main.h:58
        #4 0x7f697a246304 in __libc_start_main_impl ../csu/libc-start.c:360
        #5 0x55fb2a4300d0 in _start (/home/dev/project/app+0x10d0)
    0x606000000020 is located 0 bytes inside of 64-byte region [0x606000000020,0x606000000060)
    freed by thread T0 here:
        #0 0x7f697a4ba038 in operator delete[](void*) ../../../../src/libsanitizer/asan/asan_new_delete.cpp:155
        #1 0x55fb2a43033f in Image::~Image() src/image.cpp:1
        #2 0x55fb2a43027a in main src/image.cpp:2
  kind: message
  topic: rule-of-three
  source: AddressSanitizer
- query: "src/blob.cpp:2:32: warning: implicitly-declared 'constexpr Blob& Blob::operator=(const Blob&)' is deprecated [-Wdeprecated-copy]"
  kind: message
  topic: rule-of-three
  source: g++
- query: |-
    src/scene.cpp: In function ‘Scene backup(const Scene&)’:
    src/scene.cpp:3:39: error: use of deleted function ‘Scene::Scene(const Scene&)’
        3 | Scene backup(const Scene& s) { return s; }
          |                                       ^
    src/scene.cpp:2:8: note: ‘Scene::Scene(const Scene&)’ is implicitly deleted because the default definition would be ill-formed:
        2 | struct Scene { std::unique_ptr<int> root; };
          |        ^~~~~
    src/scene.cpp:2:8: error: use of deleted function ‘std::unique_ptr<_Tp, _Dp>::unique_ptr(const std::unique_ptr<_Tp, _Dp>&) [with _Tp = int; _Dp = std::default_delete<int>]’
    In file included from /usr/include/c++/12/memory:76,
  kind: message
  topic: non-copyable-members
  source: g++
- query: '4>c:\program files (x86)\microsoft visual studio\2017\community\vc\tools\msvc\14.16.27023\include\xmemory0(881): error C2280: ''std::unique_ptr<char [],std::default_delete<_Ty>>::unique_ptr(const std::unique_ptr<_Ty,std::default_delete<_Ty>> &)'': attempting to reference a deleted function'
  kind: message
  topic: non-copyable-members
  source: https://github.com/ThePhD/sol2/issues/832
- query: |-
    ==17572==ERROR: LeakSanitizer: detected memory leaks
    Direct leak of 4 byte(s) in 1 object(s) allocated from:
        #0 0x7f5f90eb94c8 in operator new(unsigned long) ../../../../src/libsanitizer/asan/asan_new_delete.cpp:95
        #1 0x55f809bbf2cd in main src/level.cpp:3
        #2 0x7f5f90c46249 in __libc_start_call_main ../sysdeps/nptl/libc_start_call_main.h:58
    SUMMARY: AddressSanitizer: 4 byte(s) leaked in 1 allocation(s).
  kind: message
  topic: owning-raw-pointers
  source: AddressSanitizer
- query: |-
    /usr/include/c++/12/bits/unique_ptr.h:445: typename std::add_lvalue_reference<_Tp>::type std::unique_ptr<_Tp, _Dp>::operator*() const [with _Tp = int; _Dp = std::default_delete<int>; typename std::add_lvalue_reference<_Tp>::type = int&]: Assertion 'get() != pointer()' failed.
    Aborted
  kind: message
  topic: use-after-move
  source: libstdc++
- query: |-
    AddressSanitizer:DEADLYSIGNAL
    ==17578==ERROR: AddressSanitizer: stack-overflow on address 0x7fff098faff8 (pc 0x562379b62836 bp 0x7fff098fb000 sp 0x7fff098faff0 T0)
        #0 0x562379b62836 in Step*& std::__get_helper<0ul, Step*, std::default_delete<Step> >(std::_Tuple_impl<0ul, Step*, std::default_delete<Step> >&) /usr/include/c++/12/tuple:1364
        #1 0x562379b62810 in std::tuple_element<0ul, std::tuple<Step*, std::default_delete<Step> > >::type& std::get<0ul, Step*, std::default_delete<Step> >(std::tuple<Step*, std::default_delete<Step> >&) /usr/include/c++/12/tuple:1381
        #2 0x562379b626bb in std::__uniq_ptr_impl<Step, std::default_delete<Step> >::_M_ptr() /usr/include/c++/12/bits/unique_ptr.h:189
        #3 0x562379b623e6 in std::unique_ptr<Step, std::default_delete<Step> >::~unique_ptr() /usr/include/c++/12/bits/unique_ptr.h:394
        #4 0x562379b626fd in Step::~Step() src/history.cpp:2
        #5 0x562379b62723 in std::default_delete<Step>::operator()(Step*) const /usr/include/c++/12/bits/unique_ptr.h:95
        #6 0x562379b62460 in std::unique_ptr<Step, std::default_delete<Step> >::~unique_ptr() /usr/include/c++/12/bits/unique_ptr.h:396
        #7 0x562379b626fd in Step::~Step() src/history.cpp:2
        #8 0x562379b62723 in std::default_delete<Step>::operator()(Step*) const /usr/include/c++/12/bits/unique_ptr.h:95
        #9 0x562379b62460 in std::unique_ptr<Step, std::default_delete<Step> >::~unique_ptr() /usr/include/c++/12/bits/unique_ptr.h:396
  kind: message
  topic: recursive-destruction
  source: AddressSanitizer
- query: |-
    terminate called after throwing an instance of 'std::bad_weak_ptr'
      what():  bad_weak_ptr
    Aborted
  kind: message
  topic: shared-from-this
  source: libstdc++
- query: "src/errors.cpp:3:43: warning: catching polymorphic type 'struct Failure' by value [-Wcatch-value=]"
  kind: message
  topic: object-slicing
  source: g++
- query: "doc/layer.cpp:3:45: error: virtual function 'clone' has a different return type ('unique_ptr<Text>') than the function it overrides (which has return type 'unique_ptr<Layer>')"
  kind: message
  topic: virtual-clone
  source: clang++-22
- query: |-
    src/export.cpp: In function ‘void f()’:
    src/export.cpp:3:24: error: cannot declare variable ‘out’ to be of abstract type ‘CsvExporter’
        3 | void f() { CsvExporter out; }
          |                        ^~~
    src/export.cpp:2:8: note:   because the following virtual functions are pure within ‘CsvExporter’:
        2 | struct CsvExporter : Exporter {};
          |        ^~~~~~~~~~~
    src/export.cpp:1:32: note:     ‘virtual void Exporter::write()’
  kind: message
  topic: abstract-classes
  source: g++
- query: "gfx/draw.cpp:2:28: error: invalid new-expression of abstract class type ‘Brush’"
  kind: message
  topic: abstract-classes
  source: g++
- query: '%SRC_DIR%\test\tests\experimental-core-result-status.cpp(109): error C2259: ''_payload_domain'': cannot instantiate abstract class'
  kind: message
  topic: abstract-classes
  source: https://github.com/ned14/outcome/issues/266
- query: |-
    /usr/bin/ld: effect.o:(.data.rel.ro._ZTI6Reverb[_ZTI6Reverb]+0x10): undefined reference to `typeinfo for Effect'
    collect2: error: ld returned 1 exit status
  kind: message
  topic: undefined-virtual
  source: GNU ld
- query: "src/user.cpp:2:30: warning: returning reference to local temporary object [-Wreturn-stack-address]"
  kind: message
  topic: temporary-lifetime
  source: clang++-22
- query: |-
    ==18000==ERROR: AddressSanitizer: stack-use-after-scope on address 0x7fff964805e0 at pc 0x55d93541a2d0 bp 0x7fff964805a0 sp 0x7fff96480598
    READ of size 4 at 0x7fff964805e0 thread T0
        #0 0x55d93541a2cf in main src/view.cpp:2
        #1 0x7f8d98c46249 in __libc_start_call_main ../sysdeps/nptl/libc_start_call_main.h:58
        #2 0x7f8d98c46304 in __libc_start_main_impl ../csu/libc-start.c:360
        #3 0x55d93541a0d0 in _start (/home/dev/project/app+0x10d0)
    Address 0x7fff964805e0 is located in stack of thread T0 at offset 48 in frame
        #0 0x55d93541a1a8 in main src/view.cpp:2
      This frame has 2 object(s):
        [48, 52) '<unknown>' <== Memory access at offset 48 is inside this variable
        [64, 72) 'v' (line 2)
    HINT: this may be a false positive if your program uses some custom stack unwind mechanism, swapcontext or vfork
  kind: message
  topic: temporary-lifetime
  source: AddressSanitizer
- query: |-
    src/path.cpp:3:19: error: cannot bind non-const lvalue reference of type ‘Path&’ to an rvalue of type ‘Path’
        3 | Path& start = home();
          |               ~~~~^~
  kind: message
  topic: temporary-lifetime
  source: g++
- query: "src/worker.cpp:3:3: error: uninitialized reference member in 'int&' [-fpermissive]"
  kind: message
  topic: member-initializer-lists
  source: g++
- query: "C2758: 'member': a member of reference type must be initialized"
  kind: message
  topic: member-initializer-lists
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-2/compiler-error-c2758
- query: |-
    src/span.cpp:4:25: warning: field 'first' will be initialized after field 'length' [-Wreorder-ctor]
        4 |   Range(int a, int b) : first(a), length(b - a) {}
          |                         ^~~~~~~~  ~~~~~~~~~~~~~
          |                         length(b - a) first(a)
  kind: message
  topic: member-initializer-lists
  source: clang++-19
- query: "src/app.cpp:4:33: error: cannot convert 'void (App::*)(int)' to 'void (*)(int)'"
  kind: message
  topic: member-function-callbacks
  source: g++
- query: "lab/queue.cpp:4:16: warning: ‘fresh’ is used uninitialized [-Wuninitialized]"
  kind: message
  topic: uninitialized-pointers
  source: g++
- query: |-
    lab/bst.cpp: In function 'void plant(Tree*, int)':
    lab/bst.cpp:2:18: warning: parameter 'root' set but not used [-Wunused-but-set-parameter]
        2 | void plant(Tree* root, int key) { root = new Tree{key}; }
          |            ~~~~~~^~~~
  kind: message
  topic: pointer-passed-by-value
  source: g++
- query: "/usr/include/c++/12/debug/safe_iterator.h:332:\nIn function:\n    gnu_debug::_Safe_iterator<_Iterator, _Sequence, _Category>& \n    gnu_debug::_Safe_iterator<_Iterator, _Sequence, _Category>::operator++() \n    [with _Iterator = std::_List_iterator<int>; _Sequence = std::\n    debug::list<int>; _Category = std::forward_iterator_tag]\n\nError: attempt to increment a singular iterator.\n\nObjects involved in the operation:\n    iterator \"this\" @ 0x7ffdd0797fa0 {\n      type = std::_List_iterator<int> (mutable iterator);"
  kind: message
  topic: iterator-invalidation
  source: libstdc++
- query: "src/playlist.cpp:2:38: error: invalid range expression of type 'Playlist'; no viable 'begin' function available"
  kind: message
  topic: custom-iterators
  source: clang++-19
- query: |-
    src/playlist.cpp: In function ‘void play(Playlist&)’:
    src/playlist.cpp:2:40: error: ‘begin’ was not declared in this scope
        2 | void play(Playlist& p) { for (int id : p) (void)id; }
          |                                        ^
    src/playlist.cpp:2:40: error: ‘end’ was not declared in this scope
  kind: message
  topic: custom-iterators
  source: g++
- query: "src/orders.cpp:3:45: error: conversion from ‘std::__cxx11::list<int>::const_iterator’ to non-scalar type ‘std::__cxx11::list<int>::iterator’ requested"
  kind: message
  topic: const-iterator-conversion
  source: g++
- query: |-
    src/flags.cpp:2:50: error: non-const lvalue reference to type 'reference' (aka '_Bit_reference') cannot bind to a temporary of type 'reference' (aka '_Bit_reference')
        2 | void clear(std::vector<bool>& seen) { for (auto& bit : seen) bit = false; }
          |                                                  ^   ~
    /usr/lib/gcc/x86_64-linux-gnu/12/../../../../include/c++/12/bits/stl_bvector.h:944:7: note: selected 'begin' function with iterator type 'iterator' (aka '_Bit_iterator')
      944 |       begin() _GLIBCXX_NOEXCEPT
          |       ^
  kind: message
  topic: proxy-references
  source: clang++-22
- query: "src/sign.cpp:1:36: warning: non-void function does not return a value in all control paths [-Wreturn-type]"
  kind: other
  source: clang++-22
- query: convert enum to string
  kind: other
  source: written
- query: "C4244: 'argument' : conversion from 'type1' to 'type2', possible loss of data"
  kind: other
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-warnings/compiler-warning-level-2-c4244
- query: measure elapsed time with chrono
  kind: other
  source: written
- query: write a generator with coroutines
  kind: other
  source: written
- query: C++20 modules import std
  kind: other
  source: written
- query: "C2181: illegal else without matching if"
  kind: other
  source: https://learn.microsoft.com/en-us/cpp/error-messages/compiler-errors-1/compiler-error-c2181
- query: how do I join a thread
  kind: other
  source: written
- query: "src/load.cpp:1:10: fatal error: 'yaml-cpp/yamll.h' file not found"
  kind: other
  source: clang++-19
- query: django template inheritance
  kind: other
  source: written
- query: go channels and goroutines
  kind: other
  source: written
- query: docker container exits immediately
  kind: other
  source: written
- query: what does volatile mean
  kind: other
  source: written
- query: std::setw
  kind: other
  source: written
- query: CMake target_link_libraries PUBLIC vs PRIVATE
  kind: other
  source: written
- query: getline skips input after cin
  kind: other
  source: written
- query: |-
    src/account.cpp:2:29: error: 'balance' is a private member of 'Account'
        2 | int f(Account a) { return a.balance; }
          |                             ^
    src/account.cpp:1:21: note: implicitly declared private here
        1 | class Account { int balance; };
          |                     ^
  kind: other
  source: clang++-19
- query: "TypeError: Cannot read properties of undefined (reading 'map')"
  kind: other
  source: written
- query: Java NullPointerException in a stream
  kind: other
  source: written
- query: open a TCP socket in C++
  kind: other
  source: written
- query: random number between 1 and 6
  kind: other
  source: written
- query: std::regex match groups
  kind: other
  source: written
- query: memory_order_acquire vs relaxed
  kind: other
  source: written
- query: what is the spaceship operator
  kind: other
  source: written
- query: priority_queue min heap
  kind: other
  source: written
- query: print a double with two decimals using cout
  kind: other
  source: written
- query: best sourdough recipe
  kind: other
  source: written
- query: "src/load.cpp:1:10: fatal error: yaml-cpp/yamll.h: No such file or directory"
  kind: other
  source: g++
- query: what does co_await do
  kind: other
  source: written
- query: C# LINQ group by
  kind: other
  source: written
- query: structured bindings
  kind: other
  source: written
- query: Makefile missing separator
  kind: other
  source: written
- query: "src/account.cpp:2:29: error: ‘int Account::balance’ is private within this context"
  kind: other
  source: g++
- query: who won the world cup in 2018
  kind: other
  source: written
- query: |-
    terminate called after throwing an instance of 'std::invalid_argument'
      what():  stoi
    Aborted
  kind: other
  source: libstdc++
- query: switch fallthrough
  kind: other
  source: written
- query: "src/point.cpp:1:24: error: expected ';' after struct"
  kind: other
  source: clang++-22
- query: fix a flat bike tyre
  kind: other
  source: written
- query: "src/sum.cpp:1:62: runtime error: signed integer overflow: 2147483647 + 1 cannot be represented in type 'int'"
  kind: other
  source: UndefinedBehaviorSanitizer
- query: std::format padding
  kind: other
  source: written
- query: how do I lock two mutexes without deadlock
  kind: other
  source: written
- query: cheap flights to Lisbon
  kind: other
  source: written
- query: rust borrow checker lifetimes
  kind: other
  source: written
- query: split a string on commas
  kind: other
  source: written
