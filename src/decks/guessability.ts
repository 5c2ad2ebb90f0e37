import { optionsOf } from "../cards/card.js";
import type { Option } from "../cards/schema.js";
import type { Deck } from "./model.js";

export interface Guessability {
  choiceCards: number;
  /** The share of choice cards that always picking the longest option gets right. A tie is broken at random. */
  longest: number;
  shortest: number;
}

function chanceOfPicking(options: readonly Option[], extreme: (...lengths: number[]) => number): number {
  const length = (option: Option): number => (option.text ?? option.code ?? "").trim().length;
  const tied = options.filter((option) => length(option) === extreme(...options.map(length)));
  return tied.some((option) => option.correct) ? 1 / tied.length : 0;
}

export function guessability(decks: readonly Deck[]): Guessability {
  const cards = decks.flatMap((deck) => deck.topics).flatMap((topic) => topic.cards);
  const choices = cards.map(optionsOf).filter((options) => options.length > 0);
  const share = (extreme: (...lengths: number[]) => number): number =>
    choices.reduce((sum, options) => sum + chanceOfPicking(options, extreme), 0) / Math.max(1, choices.length);
  return { choiceCards: choices.length, longest: share(Math.max), shortest: share(Math.min) };
}
