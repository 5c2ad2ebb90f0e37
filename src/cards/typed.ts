/** What the bot's views ask about an output card or a fill card. */
import type { FillCard } from "./kinds/fill.js";
import type { OutputCard } from "./kinds/output.js";

export { isRight } from "./card.js";
export { firstDifference } from "./kinds/output.js";
export { MAX_ANSWER_LENGTH } from "./typed-text.js";

export type TypedCard = OutputCard | FillCard;

export function modelAnswer(card: TypedCard): string {
  return (card.kind === "output" ? card.output : card.answers[0])?.trimEnd() ?? "";
}
