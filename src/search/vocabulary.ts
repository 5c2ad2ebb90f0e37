/** These lists are the lookup's English and C++. All that it knows of a topic comes from the decks. */

export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

export const KEYWORDS = words(`
  alignas alignof auto bool catch char class concept const const_cast consteval constexpr constinit decltype default
  delete double dynamic_cast enum explicit extern final float friend if inline int long mutable namespace new noexcept
  nullptr operator override private protected public reinterpret_cast requires return short signed sizeof static
  static_assert static_cast struct template this throw typedef typeid typename union unsigned using virtual void volatile
`);

/** In a message, these types vary with the user's program as much as names do. */
export const PLAIN_TYPES = words("bool char double float int long short signed unsigned class struct");

export const STOP_WORDS = words(`
  a about actually again also am an and any anybody anyone anything are as at be because been being best between but by c can
  could did difference do does doing done else even ever exactly explain explanation for from get gets getting give gives go going
  good got had happen happens has have having hello help here hey hi how i if in into is it its just keep keeps know
  let lets like look make makes me mean meaning means might must my need needed needs no not now of ok on or our please
  possible properly really say saying says seem seems shall should so some someone something somehow still such tell
  tells than thank thanks that the their them then there these they thing things this those though to too tried try
  trying understand up us use used uses using very vs versus want was way we were what whats when where whether which
  while who why will with work works would yet you your cant cannot dont doesnt wont isnt im
  advice anyway apparently basically beginner cpp confused confusing doubt etc example examples guys idea issue kinda newbie
  noob obviously question questions quick regarding simply sorry strange stupid supposed versa vice weird wonder wondering
`);

const SAME_MEANING: Record<string, string> = {
  alias: "typedef typedefs",
  allow: "permit permits permitted legal",
  ambiguous: "ambiguity",
  call: "invoke invokes invoked invoking invocation",
  check: "verify determine",
  choose: "pick picks picking picked select selects selecting selected selection chosen choice decide",
  container: "collection collections",
  convert: "conversion conversions",
  copy: "copyable",
  destroy: "destruction destruct destructed teardown",
  duplicate: "duplication",
  element: "item items entry entries",
  forbid: "disallow disallowed prohibit prevent prevents",
  hierarchy: "hierarchies",
  inherit: "inheritance",
  integer: "integral ints",
  large: "big huge giant enormous massive",
  lose: "lost vanish vanishes vanished disappear disappears disappeared",
  member: "field fields attribute attributes",
  multiple: "several",
  polymorphic: "polymorphism",
  recursive: "recursion recursively recurse recurses",
  remove: "removal",
  restrict: "limit limits",
  reverse: "reversal",
  shrink: "reduce reducing",
  store: "save saving",
  template: "templatized templatize tmpl",
  write: "wrote written",
  argument: "arg args",
  base: "parent superclass",
  class: "struct structs",
  compile: "compiler compilers compilation",
  constructor: "ctor ctors",
  crash: "segfault segfaults segfaulting sigsegv segv segmentation",
  deduce: "deduction deducible deductible infer infers inferred inference",
  define: "definition definitions",
  derived: "child subclass subclasses",
  destructor: "dtor dtors",
  function: "method methods func fn",
  header: "hpp",
  initialize: "init",
  link: "linker",
  null: "nullptr",
  parameter: "param params",
  pointer: "ptr ptrs",
  reference: "ref refs",
  variable: "var vars",
};

/** Rewrites phrases, and words too short to be searched, into searchable words. */
export const PHRASES: readonly [RegExp, string][] = [
  [/\brun[- ]time\b/gi, "runtime"],
  [/-W(?=[a-z]{4})/g, " "],
  [/\b(has|is)-a\b/gi, "$1a"],
  [/\b(non|sub|super|un)-(?=[a-z]{3})/gi, "$1"],
  [/(?<=rule of )[035]\b/gi, "three five zero"],
  [/\b(?:seg(?:mentation)? fault|access violation|core dump(?:ed)?)/gi, "crash"],
];

export const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries(SAME_MEANING).flatMap(([word, others]) => [...words(others)].map((other) => [other, word] as const)),
);
