/** What every import shows, so that its user can see whether the file was read rightly. */
import { KINDS, optionsOf, type Card } from "../cards/card.js";
import { shortened } from "./clean.js";
import type { ImportedDeck, Reading } from "./model.js";

const CARDS_SHOWN = 3;
const MAX_SIDE = 120;
const MAX_OPTION = 40;
const MAX_COLUMNS_LINE = 400;

export interface CardPreview {
  question: string;
  answer: string;
  /** Only a choice card has wrong options. */
  wrong: string[];
}

/** Code keeps its text, and prose loses the backslashes and the bold marks of its Markdown. */
function oneLine(markdown: string, length: number): string {
  const pieces = markdown
    .slice(0, 10 * length)
    .replace(/```[\w+#-]*/g, "`")
    .split(/(?<!\\)`/);
  const prose = (text: string): string =>
    text.replace(/\\([\n!-/:-@[-`{-~])|(?<!\S)\*\*(?=\S)|(?<=\S)\*\*(?!\w)/g, "$1");
  return shortened(pieces.map((piece, index) => (index % 2 === 0 ? prose(piece) : piece)).join(""), length);
}

function previewOf(card: Card): CardPreview {
  const options = optionsOf(card).map(({ text, code, correct }) => ({ text: text ?? `\`${code ?? ""}\``, correct }));
  const answer = options.find(({ correct }) => correct)?.text ?? KINDS[card.kind].exported(card, String).answer;
  return {
    question: oneLine(card.prompt, MAX_SIDE),
    answer: oneLine(answer ?? card.explanation ?? "", MAX_SIDE),
    wrong: options.flatMap(({ text, correct }) => (correct ? [] : oneLine(text, MAX_OPTION))),
  };
}

export function firstCards({ topics }: ImportedDeck): CardPreview[] {
  return topics
    .flatMap(({ cards }) => cards.slice(0, CARDS_SHOWN))
    .slice(0, CARDS_SHOWN)
    .map(previewOf);
}

/** Returns the sentences that stand above the first cards. */
export function readingOf({ columns = {}, layout }: Reading): string[] {
  const uses = Object.entries(columns).map(([use, names]) => `${use} from ${names.map((it) => `"${it}"`).join(", ")}`);
  return [
    ...(uses.length > 0 ? [`Columns: ${shortened(uses.join("; "), MAX_COLUMNS_LINE)}.`] : []),
    ...(layout === undefined ? [] : [`${layout}.`]),
    "The first cards:",
  ];
}
