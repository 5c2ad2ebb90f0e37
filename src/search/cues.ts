/** Adds the words that a deck would use for the patterns in a query's code. */

const CUES: [form: RegExp, words: string][] = [
  [/\b(\w{1,40})(?:<[\w, ]{1,40}>)? ?(?:final )?: ?(?:public )?[\w:]{1,60}<\1\b/, "CRTP"],
  [/\b(\w{1,40})(?:<[\w, ]{1,40}>)? ?(?:final )?: ?(?:public )?[\w:]{1,60}<\1</, "templated CRTP"],
  // The class is incomplete while a template is being instantiated with that same class.
  [
    /(?:incomplete type|no (?:type|member) named '\w{1,40}' in) '(?:struct |class )?(\w{1,40})\b[^]{0,600}instantiation of template class '\w{1,40}<\1\b/,
    "CRTP incomplete",
  ],
  [
    /instantiation of '(?:struct|class) \w{1,40}<(\w{1,40})\b[^]{0,600}incomplete type '(?:struct|class) \1\b/,
    "CRTP incomplete",
  ],
  [/template ?<(?:[\w ]{1,30}, ?){0,3} ?template ?</, "template template parameter"],
  [
    /\| +(?:template ?<[^>\n]{1,80}> )?(?:[\w&*]{1,40} )?\w{1,40}(?:<[\w, ]{1,40}>)?::~?\w{1,40}\([^;\n]{0,80}\{/,
    "out-of-class definition",
  ],
  [/\|.{0,120}\w(?:\.|->)\w{1,40}<[\w:, ]{1,40}>\(/, ".template disambiguator"],
  [/template ?<[^>\n]{1,80}>\s[^;{]{0,80}: ?(?:public )?\w{1,40}<[A-Z]>/, "dependent base"],
  [
    /In (?:member function|constructor) '[^'\n]{0,80}<[\w, ]{1,40}>::.{0,200}\n.{0,200}not declared in this/,
    "dependent base",
  ],
  [/\|.{0,120}\bfor ?\([^;\n]{1,60} : /, "range-based for"],
  [/\|.{0,120}\bif ?\(.{0,20}(?:is_\w|sizeof)/, "if constexpr"],
  [/(?:::~\w{1,40}\(\)[^]{1,700}?){4}/, "recursive destructor"],
  [/>::(?:erase|_M_erase|_M_realloc_\w{1,10})\b/, "iterator invalidation"],
];

/** This length covers the first error with its notes, or the top of a stack trace. */
const MAX_READ_LENGTH = 4000;

export function cuesOf(text: string): string {
  const opening = text.slice(0, MAX_READ_LENGTH);
  return CUES.flatMap(([form, words]) => (form.test(opening) ? words : [])).join("\n");
}
