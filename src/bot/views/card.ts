/** The parts of a card that look the same for every kind. */
import { gradedBy, type Card } from "../../cards/card.js";
import { MAX_ANSWER_LENGTH } from "../../cards/typed-text.js";
import type { Block, Rich } from "../../chat/view.js";
import { cpp, fixBlocks, programBlocks } from "./listing.js";
import { markdown, oneLine } from "./markdown.js";
import { paragraph } from "./parts.js";
import { code, rich, shorten } from "./text.js";

/** Longer code gets a block of its own, since inline code wraps badly. */
const MAX_INLINE_CODE = 36;
const MAX_TYPED_SHOWN = 200;

export const ANSWER_FIELD = "answer";
/** Every imported card says this, since no compiler has checked it. */
export const NOT_PROVEN = "imported, not proven";

export function promptBlocks(card: Card): Block[] {
  return [...markdown(card.prompt), ...programBlocks(card)];
}

export function promptSummary(card: Card): string {
  return shorten(oneLine(card.prompt), 120);
}

export function labelledCode(label: Rich, text: string, language: "cpp" | "text"): Block[] {
  if (!text.includes("\n") && text.length <= MAX_INLINE_CODE) return [paragraph(label, " ", code(text))];
  return [paragraph(label), language === "cpp" ? cpp(text) : { kind: "code", code: text, language }];
}

export function typedBlocks(typed: string | undefined): Block[] {
  if (typed === undefined) return [];
  const isLong = typed.length > MAX_TYPED_SHOWN || typed.split("\n").length > 10;
  return labelledCode(rich("You typed:"), isLong ? shorten(typed, MAX_TYPED_SHOWN) : typed, "text");
}

export function explanationBlocks(card: Card): Block[] {
  return [...markdown(card.explanation), ...fixBlocks(card, gradedBy(card) === "repair" ? "Our repair:" : "Fixed:")];
}

export function whyUngradable(text: string): string | undefined {
  if (text.trim() === "") return "That was empty, so it was not graded.";
  if (text.length > MAX_ANSWER_LENGTH) return `That is over ${MAX_ANSWER_LENGTH} characters, so it was not graded.`;
  return undefined;
}
