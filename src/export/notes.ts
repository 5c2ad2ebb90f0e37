/** A card of any kind as a front and a back, in Markdown. */
import { KINDS, type Card } from "../cards/card.js";
import { paragraphs, programMarkdown } from "../cards/markdown.js";
import { fixed } from "../cards/program.js";
import { digest } from "../decks/folders.js";
import type { Deck, Topic } from "../decks/model.js";

export interface Note {
  /** A card has the same id in every export, so that importing it again updates it. */
  id: string;
  /** The titles of its deck and its topic. */
  path: string[];
  question: string;
  answer: string;
  explanation: string;
  hint: string;
}

function noteOf(card: Card, id: string, path: string[]): Note {
  const { options, answer, remarks, showsFix } = KINDS[card.kind].exported(card, (text) => digest(`${id} ${text}`, 8));
  const code = programMarkdown(card);
  const repair = card.fix === undefined || showsFix ? "" : paragraphs("**Fixed:**", programMarkdown(fixed(card)));
  const explanation = paragraphs(card.explanation, remarks, repair);
  return {
    id,
    path,
    question: paragraphs(card.prompt, code, code && `(${card.std.toUpperCase()})`, options),
    answer: answer ?? explanation,
    explanation: answer === undefined ? "" : explanation,
    hint: card.hint ?? "",
  };
}

export function notesOf(decks: readonly Deck[]): Note[] {
  const taken = new Set<string>();
  // An imported card may move to another topic of its deck, so its note's id names the deck.
  const idOf = (deck: Deck, topic: Topic, card: Card): string => {
    const inDeck = `${deck.id}:${card.id}`;
    const id = topic.imported && !taken.has(inDeck) ? inDeck : `${topic.id}/${card.id}`;
    taken.add(id);
    return id;
  };
  return decks.flatMap((deck) =>
    deck.topics.flatMap((topic) => {
      const path = topic.title === deck.title ? [deck.title] : [deck.title, topic.title];
      return topic.cards.map((card) => noteOf(card, idOf(deck, topic, card), path));
    }),
  );
}
