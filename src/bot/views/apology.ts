/** What the bot says when it has failed. */
import type { View } from "../../chat/view.js";
import { typedBlocks } from "./card.js";
import { message } from "./parts.js";

export const APOLOGY = "Something went wrong on my side";
export const TRY_AGAIN = `${APOLOGY}. Please try again.`;
export const NOT_SAVED = `${APOLOGY}, and that was not saved. Please try again.`;
export const PERHAPS_SAVED = `${APOLOGY}, and I cannot tell whether that was saved. Please try again: an answer counts only once.`;

/** What was typed into a form is gone from the screen by now, so it is shown again. */
export function apologyView(sentence: string, typed: string): View {
  const view = message(sentence);
  return { ...view, blocks: [...view.blocks, ...typedBlocks(typed || undefined)] };
}
