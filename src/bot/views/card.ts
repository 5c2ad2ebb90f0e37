/** The parts of a card that look the same wherever it is asked. */
import type { Card } from "../../cards/card.js";
import { BLANK, occurrences } from "../../cards/program.js";
import type { Option } from "../../cards/schema.js";
import { MAX_ANSWER_LENGTH } from "../../cards/typed-text.js";
import { modelAnswer, type TypedCard } from "../../cards/typed.js";
import type { Block, Field, Rich } from "../../chat/view.js";
import { cpp, fixBlocks, programBlocks } from "./listing.js";
import { inlineMarkdown, markdown } from "./markdown.js";
import { opening } from "./pages.js";
import { bold, code, paragraph, rich } from "./parts.js";

/** Longer code gets a block of its own, since inline code wraps badly. */
const MAX_INLINE_CODE = 36;

export function letter(slot: number): string {
  return String.fromCharCode("A".charCodeAt(0) + slot);
}

export function isTyped(card: Card): card is TypedCard {
  return card.kind === "output" || card.kind === "fill";
}

export function promptBlocks(card: Card): Block[] {
  return [...markdown(card.prompt), ...programBlocks(card)];
}

export function labelledCode(label: Rich, text: string, language: "cpp" | "text"): Block[] {
  if (!text.includes("\n") && text.length <= MAX_INLINE_CODE) return [paragraph(label, " ", code(text))];
  return [paragraph(label), language === "cpp" ? cpp(text) : { kind: "code", code: text, language }];
}

export function optionBlocks(label: Rich, option: Option): Block[] {
  if (option.code !== undefined) return labelledCode(label, option.code.trim(), "cpp");
  return [paragraph(label, " ", inlineMarkdown(option.text ?? ""))];
}

/** A choice card's options in the order shown; none for another kind. */
export function shownOptions(card: Card, order: readonly number[]): Option[] {
  return card.kind === "choice" ? order.flatMap((index) => card.options[index] ?? []) : [];
}

export function questionBlocks(card: Card, order: readonly number[]): Block[] {
  const options = shownOptions(card, order).flatMap((option, slot) => optionBlocks([bold(`${letter(slot)})`)], option));
  return [...promptBlocks(card), ...options];
}

/** Said of every imported card, which no compiler has checked. */
export const NOT_PROVEN = "imported, not proven";

export function answerBlocks(card: Card, order: readonly number[]): Block[] {
  if (card.kind === "recall")
    return card.answer === undefined ? [] : [opening(paragraph(bold("Answer:"))), ...markdown(card.answer)];
  if (isTyped(card))
    return labelledCode(rich(bold("Answer:")), modelAnswer(card), card.kind === "fill" ? "cpp" : "text");
  return shownOptions(card, order).flatMap((option, slot) =>
    option.correct ? optionBlocks([bold(`Answer: ${letter(slot)})`)], option) : [],
  );
}

export function explanationBlocks(card: Card): Block[] {
  return [...markdown(card.explanation), ...fixBlocks(card, card.kind === "fix" ? "Our repair:" : "Fixed:")];
}

export const ANSWER_FIELD = "answer";

export function answerField(card: TypedCard, value: string | undefined): Field {
  const hasBlank = card.prompt.includes(BLANK) || occurrences(card, BLANK) > 0;
  const label = card.kind === "output" ? "What it prints" : hasBlank ? "What goes in the blank" : "Your answer";
  return {
    kind: "text",
    id: ANSWER_FIELD,
    label,
    required: true,
    multiline: card.kind === "output",
    maxLength: MAX_ANSWER_LENGTH,
    value,
  };
}

/** Why a typed answer cannot be graded. */
export function whyUngradable(text: string): string | undefined {
  if (text.trim() === "") return "That was empty, so it was not graded.";
  return text.length > MAX_ANSWER_LENGTH
    ? `That is over ${MAX_ANSWER_LENGTH} characters, so it was not graded.`
    : undefined;
}
