/** Finds the topics that a piece of code uses, from its text alone. The more specific constructs come first. */

export const CONSTRUCTS: readonly [topic: string, pattern: RegExp][] = [
  ["shared-from-this", /shared_from_this\b/],
  ["crtp-templated-derived", /\b(?:struct|class) (\w+) ?: ?(?:public )?[\w:]+ ?< ?\1 ?</],
  [
    "crtp-incomplete-derived",
    /\b(?:struct|class) (\w+)(?: final)? ?: ?(?:public )?(?!(?:std::)?enable_shared)[\w:]+ ?< ?\1 ?[,>]/,
  ],
  ["template-disambiguator", /(?:\.|->|::) ?template\b/],
  ["template-template-parameters", /[<,] ?template ?</],
  ["detection-idiom", /\bvoid_t\b/],
  ["sfinae", /\benable_if(?:_t)?\b/],
  ["concepts", /\b(?:concept|requires)\b/],
  ["if-constexpr", /\bif constexpr\b/],
  ["perfect-forwarding", /\bforward ?</],
  ["return-type-deduction", /\bdecltype ?\( ?auto ?\)|\) ?-> ?decltype\b/],
  ["alias-templates-and-rebind", /\brebind\w*\b|> ?using \w+ ?=/],
  ["base-class-constraints", /\b(?:is_base_of(?:_v)?|derived_from)\b/],
  ["custom-type-traits", /: ?(?:public )?(?:std::)?(?:true|false)_type\b/],
  ["partial-specialization", /> ?(?:struct|class) \w+ ?</],
  ["template-friends", /\bfriend\b[^;{]{0,100}\boperator\b[^;{]{0,20}<>|> ?friend\b/],
  ["out-of-class-definition", /\btemplate ?<[^;{}]{0,160}\w+ ?<[^;{}<>]{1,40}> ?:: ?~?\w+ ?\([^;{}]{0,160}\{/],
  ["typename-disambiguator", /\btypename [\w:]+(?: ?<[^;{}]{0,80}>)? ?::/],
  [
    "dependent-base-lookup",
    /\btemplate ?<[^{};]{0,120}: ?(?:public )?[\w:]+(?: ?<[^{};]{0,80}>)? ?\{.{0,2000}?\bthis ?->/,
  ],
  ["storing-parameter-packs", /\btuple ?< ?\w+ ?\.\.\./],
  ["pointer-to-member", /\w ?::\*|->\*|\w\.\*\w/],
  ["ref-qualifiers", /\) ?(?:const ?)?&&? ?(?:noexcept ?)?(?:[{;]|= ?delete)/],
  ["runtime-type-selection", /\bstd::(?:variant|any)\b/],
  ["virtual-clone", /\bclone ?\( ?\)/],
  ["copy-and-swap", /\boperator ?= ?\([^{}]{0,80}\{[^{}]{0,120}\bswap\b/],
  ["rule-of-three", /~\w+ ?\( ?\)[^{};]{0,20}\{[^{}]{0,200}\bdelete\b/],
  ["recursive-destruction", /\b(?:struct|class) (\w+) ?\{[^{}]{0,300}\bunique_ptr ?< ?\1 ?>/],
  ["inheriting-std-containers", /: ?public std::(?:vector|list|map|string|deque|set)\b/],
  ["abstract-classes", /\bvirtual\b[^;{}]{0,120}= ?0 ?;/],
  ["custom-iterators", /\boperator ?\+\+/],
  ["pointer-to-pointer", /\bNode(?:<\w+>)? ?\* ?\*/],
  ["iterator-invalidation", /\. ?erase ?\(/],
  ["owning-raw-pointers", /\b(?:vector|list) ?< ?\w+ ?\* ?>/],
  ["static-assert", /\bstatic_assert\b/],
  ["use-after-move", /\bstd::move ?\(/],
  ["non-type-parameters", /\btemplate ?<(?:[^<>;]{0,80}, ?)?(?:int|bool|auto|unsigned|(?:std::)?size_t)\b/],
  ["default-template-arguments", /[<,] ?(?:class|typename) \w+ ?= ?/],
  ["member-initializer-lists", /\) ?: ?\w+ ?[({]/],
];

export function topicsUsedBy(code: string): string[] {
  const text = code.replace(/(?<!\\)"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, " ").replace(/\s+/g, " ");
  return CONSTRUCTS.filter(([, pattern]) => pattern.test(text)).map(([topic]) => topic);
}
