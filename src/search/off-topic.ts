/** People ask about these subjects, but the bundled decks do not cover them. A deck that does cover one still wins. */
import { words } from "./vocabulary.js";

/** Each word names a subject by itself, so a topic that lacks the word is unlikely to be the answer. */
export const OFF_TOPIC_WORDS = words(`
  python javascript typescript rust golang kotlin swift ruby php perl haskell lua matlab sql html css json xml yaml
  react angular vue django flask jinja numpy pandas npm pip cargo docker kubernetes helm terraform aws excel powerpoint
  cmake makefile bazel meson ninja conan vcpkg git github gitlab jenkins gdb lldb vim emacs vscode xcode ide bash shell
  ubuntu linux macos android install download doxygen profiler precompiled
  mutex thread multithreading deadlock atomic semaphore concurrency coroutine co_await async future promise lock_guard
  socket tcp udp http server database regex chrono timestamp timezone filesystem directory unicode utf locale csv
  printf scanf cin getline stdin macro preprocessor simd cuda opengl vulkan qt gui endian bitwise padding alignment
  cout cerr iostream ifstream quicksort dijkstra fibonacci prime rounding precision uppercase lowercase substring rand delimiter hex decimal
  parse serialize encrypt compress logging goto tab indent benchmark
  recipe cook bake oven food weather movie song music football travel salary resume email tax
`);

/** These everyday diagnostics would otherwise be mistaken for the nearest message in a deck. */
export const OFF_TOPIC_MESSAGES = `
  expected ';' before 'return'
  expected ';' before '}' token
  expected ';' after expression
  expected ';' at end of declaration
  expected ';' after class definition
  expected ',' or ';' before 'int'
  expected '}' at end of input
  expected ')'
  'else' without a previous 'if'
  missing terminating " character
  stray '#' in program
  No such file or directory
  'zlib.h' file not found
  'string' is not a member of 'std'
  no member named 'format' in namespace 'std'
  'string' in namespace 'std' does not name a type
  use of undeclared identifier 'std'
  'std' has not been declared
  expected ';' after struct
  unused variable 'count'
  unused parameter 'count'
  variable 'count' set but not used
  control reaches end of non-void function
  no return statement in function returning non-void
  non-void function does not return a value
  comparison of integers of different signs: 'int' and 'size_t'
  implicit conversion loses integer precision: 'long' to 'int'
  invalid conversion from 'const char*' to 'int'
  ISO C++ forbids converting a string constant to 'char*'
  ISO C++ forbids comparison between pointer and integer
  format '%d' expects argument of type 'int', but argument 2 has type 'long int'
  suggest parentheses around assignment used as truth value
  too few arguments to function 'void draw(int)'
  too many arguments to function call, expected 1, have 2
  lvalue required as left operand of assignment
  assignment of read-only variable 'limit'
  jump to case label
  division by zero
  signed integer overflow: 2147483647 + 1 cannot be represented in type 'int'
  index 4 out of bounds for type 'int [4]'
  ThreadSanitizer: data race
  AddressSanitizer: stack-buffer-overflow on address
  AddressSanitizer: heap-buffer-overflow on address
  terminate called after throwing an instance of 'std::out_of_range'
  terminate called after throwing an instance of 'std::invalid_argument'
  terminate called after throwing an instance of 'std::system_error'
  terminate called without an active exception
  undefined reference to 'pthread_create'
  undefined reference to 'WinMain'
  cannot find -lssl: No such file or directory
  unrecognized command-line option '-std=c++29'
  C1083: Cannot open include file: 'file': No such file or directory
  C2143: syntax error: missing ';' before '}'
  C4244: 'argument': conversion from 'double' to 'int', possible loss of data
  LNK1104: cannot open file 'file'
`
  .trim()
  .split(/\n\s*/);
