/** Makes a card of a question and its options. */
import { letter, MAX_OPTIONS } from "../../cards/kinds/choice.js";
import { paragraphs } from "../../cards/markdown.js";
import { digest } from "../../decks/folders.js";
import { UnusableCard, type Sides } from "../model.js";

/** The texts are Markdown. An empty text keeps the place of an option that the question does not have. */
export interface Choice {
  text: string;
  correct: boolean;
  why?: string;
}

type Question = Omit<Sides, "answer">;

export const MAX_LETTERS = 26;
const POINTS_AT_OTHERS =
  /\b(?:above|below|preceding|previous|foregoing|former|latter|(?:all|none|both|neither|any|either) of (?:these|them|those)|oben|obigen?|genannten|ci-dessus|anteriores|acima|precedenti|powy[zż]sz\w+)\b|^(?:all|both|neither|none)\b|以上|上記|上述|выше|перечисленн/i;
const TWO_LABELS =
  /(?<![a-z\d])\(?[a-e1-5]\)? ?(?:[,&+/和与與とи]|and|n?or|und|oder|et|ou|[yeoi] ) ?(?:and )?\(?[a-e1-5](?![a-z\d])/i;
const ONE_LABEL =
  /\b(?:options?|choices?|answers?|only|both)(?: is)?:? \(?(?:[b-e1-5]\b|a(?:[).,]|$| is\b| and\b))|\b(?:first|second|third|fourth|last) (?:two |three )?(?:option|choice|answer)|^[a-e] only\b/i;
/** An explanation may say "B is right", or go through "A) …, B) …". */
const CAPITAL_LABEL =
  /(?<![\w+#'`])(?:[A-E](?:\)|\*{0,2} (?:is|are|and)\b|[:.] )|(?:[oO]ption|[cC]hoice|[aA]nswer) [A-E]\b)/;

function namesLabel(text: string): boolean {
  return TWO_LABELS.test(text) || ONE_LABEL.test(text);
}

function dependsOnOrder({ prompt, explanation = "", hint = "" }: Question, choices: readonly Choice[]): boolean {
  const remarks = [explanation, hint, ...choices.map(({ why = "" }) => why)];
  return (
    choices.some(({ text }) => POINTS_AT_OTHERS.test(text) || namesLabel(text)) ||
    // Options such as "A", "B" and "C" stand for parts of the question.
    choices.every(({ text }) => /^(?:(?:option )?[a-j])?$/i.test(text)) ||
    ONE_LABEL.test(prompt) ||
    remarks.some((text) => ONE_LABEL.test(text) || CAPITAL_LABEL.test(text))
  );
}

/** A choice card has one right option and few options, so any other question is asked with its options in the prompt. */
function asRecall(question: Question, choices: readonly Choice[]): Sides {
  const lines = choices
    .map((choice, index) => ({ ...choice, label: `**${letter(index)})**` }))
    .filter(({ text }) => text !== "")
    .map((it) => ({ ...it, line: `${it.label}${it.text.includes("```") ? "\n\n" : " "}${it.text}` }));
  const right = lines.filter(({ correct }) => correct);
  return {
    ...question,
    prompt: paragraphs(question.prompt, ...lines.map(({ line }) => line), right.length > 1 ? "Several are right." : ""),
    answer: paragraphs(...right.map(({ line }) => line)),
    explanation: paragraphs(question.explanation, ...lines.map(({ label, why }) => why && `${label} ${why}`)),
  };
}

export function choiceSides(question: Question, all: readonly Choice[]): Sides {
  const rightTexts = new Set(all.flatMap(({ text, correct }) => (correct && text !== "" ? text : [])));
  const [answer] = rightTexts;
  if (answer === undefined) throw new UnusableCard("none of its options is marked as right");
  const placed = all
    .slice(0, all.findLastIndex(({ text }) => text !== "") + 1)
    .map((choice) => ({ ...choice, correct: rightTexts.has(choice.text) }));
  if (placed.length > MAX_LETTERS) throw new UnusableCard(`it has over ${MAX_LETTERS} options`);
  const distinct = placed.filter(({ text }, at) => text !== "" && placed.findIndex((it) => it.text === text) === at);
  if (distinct.length === 1) return { ...question, answer };
  const keepsOrder = dependsOnOrder(question, placed);
  const lettersWouldShift = keepsOrder && distinct.length < placed.length;
  if (rightTexts.size > 1 || distinct.length > MAX_OPTIONS || lettersWouldShift) return asRecall(question, placed);
  const options = distinct.map(({ text, correct, why }) => ({ text, correct, ...(why && !correct && { why }) }));
  const explanation = paragraphs(distinct.find(({ correct }) => correct)?.why, question.explanation);
  return { ...question, answer, explanation, options, keepsOrder };
}

/** Orders options that came as the right one and then the wrong ones, where that order would give the answer away. */
export function inNeutralOrder(choices: readonly Choice[]): Choice[] {
  if (
    choices.some(
      ({ text }) =>
        /^(?:both |only |neither )?\(?[a-e]\)?(?:,| and| n?or| &) \(?[a-e]\b/i.test(text) && /[A-E]\b/.test(text),
    )
  )
    throw new UnusableCard("an option names others by letter, and the file does not give their order");
  const rankOf = ({ text }: Choice): string =>
    `${POINTS_AT_OTHERS.test(text) ? (/^n/i.test(text) ? 2 : 1) : 0}${digest(text, 8)}`;
  return choices.filter(({ text }) => text !== "").sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
}
