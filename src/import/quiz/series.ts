/** Finds the columns of a header that are numbered or lettered, such as `Option A` to `Option D`. */
import { plainName } from "../text/names.js";

export interface Series {
  /** `verdict` columns say whether an option is right, and `why` columns explain one. */
  kind: "option" | "wrong" | "verdict" | "why" | "unknown";
  /** The stem is the name without its number or letter. */
  stem: string;
  columns: number[];
  countsFromZero: boolean;
}

const NUMBER_WORDS = ["zero", "one", "two", "three", "four", "five", "six"];
const KINDS: [Series["kind"] | undefined, RegExp][] = [
  [undefined, /image|picture|audio|url|example|tag|hint|field|side|meaning|sentence|question|col|unnamed/],
  ["why", /explanation|feedback|why|rationale/],
  ["wrong", /incorrect|wrong|distract|false|fake|falsch/],
  ["verdict", /correct|right|true/],
  [
    "option",
    /^$|option|choice|answer|alternativ|^(?:opt?|ans|o|a)$|antwort|reponse|choix|opcion|opcao|respuesta|odp|選項|选项|選択肢|вариант/,
  ],
];

function positionOf(word: string): number | undefined {
  if (/^[a-j]$/.test(word)) return word.charCodeAt(0) - "a".charCodeAt(0) + 1;
  if (/^\d{1,2}$/.test(word)) return Number(word);
  return NUMBER_WORDS.includes(word) ? NUMBER_WORDS.indexOf(word) : undefined;
}

export function seriesIn(names: readonly string[]): Series[] {
  const groups = new Map<string, { column: number; position: number }[]>();
  for (const [column, name] of names.entries()) {
    const words = plainName(name.replace(/\)$/, (bracket) => (name.includes("(") ? bracket : "")))
      .replace(/^(option|opt|choice|answer|ans)([a-h])$/, "$1-$2")
      .split("-");
    const at = words.findLastIndex((word) => positionOf(word) !== undefined);
    const position = positionOf(words[at] ?? "");
    if (position === undefined) continue;
    const stem = words.toSpliced(at, 1).join("-");
    if (!groups.has(stem)) groups.set(stem, []);
    groups.get(stem)?.push({ column, position });
  }
  return [...groups].flatMap(([stem, members]) => {
    const [kind] = KINDS.find(([, pattern]) => pattern.test(stem)) ?? ["unknown" as const];
    const sorted = members.toSorted((a, b) => a.position - b.position);
    const first = sorted[0]?.position ?? 1;
    const isRun = first <= 1 && sorted.every(({ position }, index) => position === first + index);
    const isLongEnough = members.length >= (kind === "wrong" ? 1 : kind === "unknown" ? 3 : 2);
    if (kind === undefined || !isLongEnough || (!isRun && kind !== "wrong")) return [];
    return [{ kind, stem, columns: sorted.map(({ column }) => column), countsFromZero: first === 0 }];
  });
}

/** One cell of such a column holds all the options, or all the wrong ones. */
export function listKindOf(name: string): "option" | "wrong" | undefined {
  const plain = plainName(name);
  if (/^(?:(?:incorrect|wrong)(?:-?(?:answers?|options?|choices?))?|distractors?)$/.test(plain)) return "wrong";
  return /^(?:(?:answer-)?(?:options|choices)|alternatives|possible-answers)$/.test(plain) ? "option" : undefined;
}
