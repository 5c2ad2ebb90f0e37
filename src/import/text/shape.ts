/** Tells a list of rows, such as `term - definition`, from cards in Markdown, whatever the file's name says. */
import { hasCloze } from "../cloze.js";
import { labelOf } from "../markdown/labels.js";
import { isFilled, share } from "./rows.js";

const MOST = 0.9;
const MOST_WITH_TAB_OR_DASH = 0.75;
const HEADING_OR_RULE = /^#{1,6} |^[-*_=]{3,} *$/;
const TABLE_RULE = /^\| ?:?-{3}/;
/** A fence, a folded answer, a table, a divider, an option or a tag belongs to a card of Markdown. */
const MARKS = [
  /^(?:```|~~~|<details|> ?\[!|[\s|:-]{3,}$|\?\??$)/,
  /^\W{0,6}(?:\[[ x]\]|b[.)]) /i,
  /(?:^| )#(?:flash)?card/,
];
/** An indented line goes on from the one above, and one that ends in a question mark has its answer below. */
const PART_OF_CARD = /^(?: {2}|\t)|[?？]$/;
const TICKED = /^\W{0,6}\[x\] /i;
const TAB_OR_DASH = /\S *\t|\S [-–—] \S/;
/** A comma or a semicolon with a space after it may be punctuation. */
const SEPARATORS = [
  TAB_OR_DASH,
  /\S ?\| ?\S/,
  /\S;\S/,
  /\S,\S/,
  /\S = \S(?!.{0,200};$)/,
  /[^\s|:-]---[^\s|:-]/,
  /[^\s:]: \S/,
];

function labelled(lines: readonly string[], part: "question" | "answer"): string[] {
  return lines.filter((line) => labelOf(line)?.part === part);
}

/** One `front:` and one `back:` among other rows are two of a container's functions. */
function hasLabels(rows: readonly string[]): boolean {
  const [questions, answers] = [labelled(rows, "question"), labelled(rows, "answer")];
  if (answers.length === 0) return questions.some((line) => /[^|] (?:\*\*)?A(?:nswer)?:/.test(line));
  return (
    answers.length > 1 || questions.some((line) => !line.startsWith("front")) || rows.every((line) => labelOf(line))
  );
}

/** Each line but the headings and rules is a card of its own. Markdown's marks would find false cards in such a file. */
export function isListOfRows(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => !HEADING_OR_RULE.test(line));
  const headings = lines.filter((line) => HEADING_OR_RULE.test(line));
  const hasMarks = rows.some((line) => MARKS.some((mark) => mark.test(line)));
  if (hasMarks || hasLabels(rows) || share(rows, (line) => / :: |\?::/.test(line)) > 0.5) return false;
  if (rows.length < Math.max(2, 1.5 * headings.length) || share(headings, (line) => /[?？]/.test(line)) >= 0.4)
    return false;
  if (lines.slice(1).every(hasCloze)) return true;
  const whole = rows.filter((line) => !PART_OF_CARD.test(line));
  return SEPARATORS.some((separator) => {
    const fronts = whole.flatMap((line) => (separator.test(line) ? line.slice(0, line.search(separator) + 1) : []));
    // The same words under each heading, such as "Purpose:", are parts of that heading's answer.
    return new Set(fronts).size >= (separator === TAB_OR_DASH ? MOST_WITH_TAB_OR_DASH : MOST) * rows.length;
  });
}

/** A `.txt` with `Q:` and `A:` lines, or with a table of Markdown, is read as a `.md` is. */
export function hasMarkdownCards(lines: readonly string[]): boolean {
  const answers = labelled(lines, "answer").length;
  const isRows =
    share(lines, (line) => line.includes("\t")) > 0.5 || lines.some((line) => /^#separator:|[,;\t]"/.test(line));
  const hasQuestions = labelled(lines, "question").length > 0 || lines.some((line) => /^\(?b[.)] /i.test(line));
  return (
    !isRows &&
    ((answers > 0 && (hasQuestions || answers > lines.length / 5)) || lines.some((line) => TABLE_RULE.test(line)))
  );
}

/** A `.md` with no cards of Markdown may have rows in a fence, rows that look like prose, or a row to each paragraph. */
export function mayHaveRows(sample: readonly string[]): boolean {
  const isRow = (line: string | undefined): boolean => isFilled(line) && line?.startsWith("#") === false;
  const rows = sample.filter(isRow);
  if (rows.some((line) => TICKED.test(line))) return false;
  const starts = sample.filter((line, at) => isRow(line) && !isRow(sample[at - 1]));
  const isOnMost = (separator: string): boolean => share(rows, (line) => line.includes(separator)) >= MOST;
  return (
    /^```(?:[ct]sv)?$/.test(rows[0] ?? "") ||
    (starts.length > 1 && starts.every((line) => TAB_OR_DASH.test(line))) ||
    ["\t", ";", ",", "|", " - ", " – ", " — ", " = ", ": ", "---"].some(isOnMost)
  );
}
