/** Makes the cards of a front and a back that were found in Markdown. */
import { paragraphs } from "../../cards/markdown.js";
import { codeSpan } from "../../common/markdown.js";
import { clozeNumbers, hasCloze, hiddenIn, parseCloze, renderCloze, type Cloze } from "../cloze.js";
import { escapeHtml } from "../html/source.js";
import { checkCardLength } from "../limits.js";
import { unusable, UnusableCard, type Draft, type ImportOptions, type Sides } from "../model.js";
import { rightOptions } from "../quiz/answer-key.js";
import { choiceSides } from "../quiz/choice.js";
import { withoutLabels } from "../quiz/option-list.js";
import { sideMarkdown } from "../text/cells.js";
import { withoutBlankEnds, type Line } from "./lines.js";
import { optionListIn, type OptionList } from "./options.js";
import { bareQuestion, withText, type CardLines } from "./sides.js";
import { markdownOf } from "./text.js";

type Parts = Record<"answer" | "explanation" | "hint", Line[]>;

/** Sorts lines by their labels. An explanation with no answer before it is the answer. */
function partsOf(lines: readonly Line[]): Parts {
  const parts: Parts = { answer: [], explanation: [], hint: [] };
  let current = parts.answer;
  for (const line of withoutBlankEnds(lines)) {
    const { part, rest = "" } = line.label ?? {};
    const isFirst = parts.answer.length === 0 && current === parts.answer;
    if (part === "hint" || (part === "explanation" && !isFirst)) current = parts[part];
    const losesLabel =
      part !== undefined && part !== "question" && (isFirst || part === "hint" || part === "explanation");
    current.push(losesLabel ? withText(line, rest) : line);
  }
  // A list of one item is only the way in which an outline holds an answer.
  const [first, ...more] = parts.answer;
  if (first?.kind === "text" && more.every(({ kind }) => kind === "blank"))
    parts.answer = [withText(first, first.text.replace(/^\s*- /, ""))];
  return parts;
}

/** Reads "B", "**B) delete**" or "B. It frees memory." and returns the right options, and whether more was said. */
function keyIn(answer: string, options: readonly string[]): { right: number[]; saysMore: boolean } {
  const [first = "", ...more] = answer.split("\n");
  const key = first
    .replace(/\\$/, "")
    .replace(/^\*\*(.+?)\*\*/, "$1")
    .trim();
  const [byLetter = [], byText = []] = (["letter", "text"] as const).map((it) => rightOptions({ key, options }, it));
  if (byLetter.length > 0 && byText.length > 0 && String(byLetter) !== String(byText))
    return { right: [], saysMore: true };
  if (byLetter.length + byText.length > 0)
    return { right: byLetter.length > 0 ? byLetter : byText, saysMore: more.length > 0 };
  // A second letter further on may be a second right option.
  const letter = /^\(?([A-J])(?:[).:]| [-–—]) (?!.*\b[A-J][).:] )/.exec(key)?.[1] ?? "";
  const right = more.some((it) => /^\W*[A-J][).:]/.test(it)) ? [] : rightOptions({ key: letter, options }, "letter");
  return { right, saysMore: true };
}

function asChoice(
  front: readonly Line[],
  list: OptionList,
  back: Omit<Sides, "prompt">,
  { markup }: ImportOptions,
): Sides | undefined {
  const texts = withoutLabels(list.options.map(({ lines }) => markdownOf(lines, markup)));
  const marked = list.options.flatMap((option, index) => (option.marked ? index : []));
  const key = keyIn(back.answer, texts);
  if (marked.length > 0 && key.right.length > 0 && String(marked) !== String(key.right))
    throw new UnusableCard("its ticked option is not the one that its answer names");
  const right = marked.length > 0 ? marked : key.right;
  if (right.length === 0) return undefined;
  const asked = paragraphs(markdownOf(front.slice(0, list.from), markup), markdownOf(front.slice(list.to), markup));
  const explanation = paragraphs(key.saysMore ? back.answer : "", back.explanation);
  const choices = texts.map((text, index) => ({
    text: sideMarkdown("back", text, "markdown"),
    correct: right.includes(index),
  }));
  return choiceSides({ prompt: sideMarkdown("front", asked, "markdown"), explanation, hint: back.hint }, choices);
}

/** A list of answers below all the questions would otherwise be taken for the answer to the last one. */
function answersSeveral(front: readonly Line[], back: readonly Line[]): boolean {
  const several = (lines: readonly Line[], pattern: RegExp): boolean =>
    lines.filter(({ kind, text }) => kind === "text" && pattern.test(text)).length > 1;
  const start = back
    .slice(0, 6)
    .map(({ text }) => text.slice(0, 60))
    .join("\n");
  return (
    /\b1\W{1,4}[A-E]\)?[*,;\s]{1,6}Q?2\W{1,4}[A-E](?![\w ]{3})/i.test(start) ||
    several(back, /^\W{0,4}A(?:nswer )?\d+[.:)]/) ||
    (several(front, /^\d+[.)] .*[?？]$/) && /answers/i.test(start))
  );
}

function sidesOf(asked: readonly Line[], back: readonly Line[], options: ImportOptions): Sides {
  if (answersSeveral(asked, back))
    throw new UnusableCard("the answers to several questions stand together; put each below its own question");
  const text = (lines: readonly Line[]): string => markdownOf(lines, options.markup);
  const isHint = ({ label }: Line): boolean => label?.part === "hint" && label.rest !== "";
  const front = asked.filter((line) => !isHint(line));
  const parts = partsOf([...back, ...asked.filter(isHint)]);
  const rest = { answer: text(parts.answer), explanation: text(parts.explanation), hint: text(parts.hint) };
  const list = optionListIn(front);
  const choice = list && asChoice(front, list, rest, options);
  const unanswered = optionListIn([...front.slice(0, 1), ...parts.answer]);
  if (
    !list &&
    unanswered?.from === 1 &&
    unanswered.to > withoutBlankEnds(parts.answer).length &&
    unanswered.options.length > 2
  )
    throw new UnusableCard('it has options, and none is marked as right; add a line such as "Answer: B"');
  const sides = choice ?? {
    ...rest,
    prompt: sideMarkdown("front", text(front), "markdown"),
    answer: sideMarkdown("back", rest.answer, "markdown"),
  };
  const onBack = `${sides.answer}${sides.explanation ?? ""}`.includes("[image]");
  return { ...sides, lostMedia: sides.prompt.includes("[image]") ? "front" : onBack ? "back" : undefined };
}

function clozeSides(cloze: Cloze, number: number, extra: string): Sides {
  const { answers, doubt } = hiddenIn(cloze, number);
  // Text that was hidden inside code has no backticks of its own.
  const shown = answers.map((it) => (/[*_<\\]/.test(it) && !/`|^\*\*.+\*\*$/.test(it) ? codeSpan(it) : it));
  return {
    prompt: renderCloze(cloze, number, "front"),
    answer: sideMarkdown("back", shown.join(", "), "markdown"),
    explanation: paragraphs(renderCloze(cloze, NaN, "back"), extra),
    doubtfulHint: doubt,
  };
}

export function draftsOf(card: CardLines, options: ImportOptions): Draft[] {
  const bare = (lines: readonly Line[]): Line[] =>
    withoutBlankEnds(lines).map((it, at) => (at === 0 ? bareQuestion(it) : it));
  const front = withoutBlankEnds(bare(card.front));
  const written = (lines: readonly Line[]): string => lines.map(({ text }) => text).join("\n");
  const question = written(front.slice(0, optionListIn(front)?.from))
    .trim()
    .replace(/\s+/g, " ");
  const location = `line ${(card.front[0] ?? card.back[0])?.number ?? 0}`;
  const draft = (ordinal: number, render: () => Sides): Draft => ({
    key: `${question}/${ordinal}`,
    location: ordinal === 0 ? location : `${location}, card ${ordinal + 1}`,
    excerpt: escapeHtml(question),
    path: [],
    render,
  });
  try {
    if (card.fault !== undefined) throw new UnusableCard(card.fault);
    checkCardLength(written([...front, ...card.back]).length);
    const [asked, extra] = hasCloze(written(front)) ? [front, card.back] : [[...front, ...card.back], []];
    const cloze = hasCloze(written(asked)) ? parseCloze(markdownOf(asked, options.markup), options) : [];
    const clozes = clozeNumbers(cloze).map((it) =>
      draft(it - 1, () => clozeSides(cloze, it, markdownOf(extra, options.markup))),
    );
    if (clozes.length > 0) return clozes;
  } catch (error) {
    if (!(error instanceof UnusableCard)) throw error;
    return [draft(0, unusable(error.message))];
  }
  const reversed = card.reversed ? [draft(1, () => sidesOf(card.back, front, options))] : [];
  return [draft(0, () => sidesOf(front, card.back, options)), ...reversed];
}
