/** The standard library's better-known names by header, for a snippet that leaves out its includes or its `std::`. */

/** A name with a `*` is one that people seldom use for anything else, so on its own it shows a missing `std::`. */
const NAMES: Record<string, string> = {
  algorithm: `*sort *stable_sort *find_if *count_if *remove_if *for_each *max_element *min_element *lower_bound
    *upper_bound *all_of *any_of *none_of *copy_if find count copy fill transform reverse unique remove min max clamp`,
  any: "any *any_cast",
  array: "*array",
  atomic: "*atomic atomic_flag atomic_int atomic_bool atomic_ref memory_order memory_order_relaxed",
  barrier: "barrier",
  bit: "bit_cast popcount endian bit_width bit_ceil has_single_bit countl_zero countr_zero rotl rotr byteswap",
  bitset: "*bitset",
  cassert: "assert",
  cctype: "isalpha isdigit isspace isalnum toupper tolower",
  cerrno: "errno",
  cfloat: "DBL_MAX DBL_MIN DBL_EPSILON FLT_MAX FLT_MIN FLT_EPSILON",
  charconv: "from_chars to_chars",
  chrono: "*chrono chrono_literals",
  climits: "INT_MAX INT_MIN UINT_MAX LONG_MAX LLONG_MAX CHAR_BIT",
  cmath: "sqrt pow fabs floor ceil round sin cos tan exp log isnan",
  compare: "*strong_ordering *weak_ordering *partial_ordering",
  complex: "*complex",
  concepts: "*same_as *convertible_to *derived_from integral floating_point invocable",
  condition_variable: "*condition_variable condition_variable_any",
  coroutine: "*coroutine_handle *suspend_always *suspend_never",
  csetjmp: "jmp_buf setjmp longjmp",
  csignal: "sig_atomic_t SIGINT SIGTERM",
  cstdarg: "va_list va_start",
  cstddef: "size_t ptrdiff_t nullptr_t byte NULL offsetof",
  cstdint: "int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t intptr_t uintptr_t",
  cstdio: "printf fprintf snprintf sprintf scanf puts putchar FILE fopen",
  cstdlib: "malloc calloc realloc free exit abort abs atoi rand",
  cstring: "strlen strcmp strcpy memcpy memset memcmp",
  ctime: "time_t time clock tm",
  deque: "*deque",
  exception: "*exception exception_ptr terminate",
  execution: "execution",
  expected: "expected unexpected",
  filesystem: "*filesystem",
  flat_map: "*flat_map",
  flat_set: "*flat_set",
  format: "format formatter vformat format_to",
  forward_list: "*forward_list",
  fstream: "*ifstream *ofstream *fstream",
  functional: "*function bind invoke ref cref hash less greater *reference_wrapper",
  future: "*future *promise async *packaged_task shared_future",
  initializer_list: "*initializer_list",
  iomanip: "*setw *setprecision *setfill quoted put_time",
  iostream: "*cout *cin *cerr *clog *endl *ostream *istream *boolalpha",
  iterator: "*back_inserter *iterator_traits begin end size next prev advance distance",
  latch: "latch",
  limits: "*numeric_limits",
  list: "*list",
  locale: "locale",
  map: "*map *multimap",
  mdspan: "mdspan",
  memory: "*unique_ptr *shared_ptr *weak_ptr *make_unique *make_shared *enable_shared_from_this allocator addressof",
  memory_resource: "pmr",
  mutex: "*mutex *lock_guard *unique_lock *scoped_lock recursive_mutex once_flag call_once",
  new: "bad_alloc nothrow launder",
  numbers: "numbers",
  numeric: "*accumulate *iota reduce gcd lcm",
  optional: "*optional *nullopt",
  print: "print println",
  queue: "*queue *priority_queue",
  random: `*mt19937 mt19937_64 *random_device *uniform_int_distribution uniform_real_distribution normal_distribution
    default_random_engine`,
  ranges: "*ranges *views",
  ratio: "ratio",
  regex: "*regex smatch regex_match regex_search regex_replace",
  semaphore: "counting_semaphore binary_semaphore",
  set: "*set *multiset",
  shared_mutex: "*shared_mutex *shared_lock",
  source_location: "*source_location",
  span: "*span",
  sstream: "*stringstream *istringstream *ostringstream",
  stack: "*stack",
  stdexcept: "*runtime_error *logic_error *out_of_range *invalid_argument",
  stop_token: "stop_token stop_source",
  string: "*string *wstring *to_string *stoi *getline",
  string_view: "*string_view",
  syncstream: "osyncstream",
  system_error: "error_code errc system_error",
  thread: "*thread *jthread *this_thread",
  tuple: "*tuple *make_tuple tie apply get",
  type_traits: `*enable_if *enable_if_t *is_same *is_same_v *is_integral *is_integral_v *is_base_of_v *conditional_t
    *decay_t *void_t *true_type *false_type *remove_reference_t`,
  typeindex: "type_index",
  typeinfo: "type_info",
  unordered_map: "*unordered_map *unordered_multimap",
  unordered_set: "*unordered_set *unordered_multiset",
  utility: "*pair *make_pair *declval move forward swap exchange *index_sequence",
  valarray: "*valarray",
  variant: "*variant *monostate *holds_alternative visit",
  vector: "*vector",
};

export interface LibraryName {
  header: string;
  distinctive: boolean;
  /** C's names need no `std::`, and its macros allow none. */
  global: boolean;
}

const C_HEADER = /^c(assert|ctype|errno|float|limits|math|setjmp|signal|std\w+|string|time)$/;

export const LIBRARY_NAMES = new Map(
  Object.entries(NAMES).flatMap(([header, names]) =>
    names.split(/\s+/).map((name): [string, LibraryName] => {
      const global = C_HEADER.test(header) && name !== "byte";
      return [name.replace("*", ""), { header, distinctive: name.startsWith("*"), global }];
    }),
  ),
);

export const NAMESPACES = new Set(
  "chrono chrono_literals execution filesystem numbers pmr ranges this_thread views".split(" "),
);
