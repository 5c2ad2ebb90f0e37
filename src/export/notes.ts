/** Every kind of card as a front and a back, in Markdown. */
import { digest } from "../decks/folders.js";
import type { Deck, Topic } from "../decks/model.js";
import { fixed, shownListings } from "../cards/program.js";
import type { Card, Option, Program } from "../decks/schema.js";
import { codeSpan, fence } from "../common/markdown.js";

export interface Note {
  /** The same in every export. */
  id: string;
  /** The titles of its deck and its topic. */
  path: string[];
  question: string;
  answer: string;
  explanation: string;
  hint: string;
}

function joined(...blocks: (string | undefined)[]): string {
  return blocks.filter((block) => block !== undefined && block !== "").join("\n\n");
}

function listed(program: Program): string {
  return joined(...shownListings(program).flatMap(({ file, code }) => [file && codeSpan(file), fence(code, "cpp")]));
}

function codeOf(text: string): string {
  return text.trim().includes("\n") ? fence(text, "cpp") : codeSpan(text.trim());
}

/** Decks often list the right option first, and the bot shuffles them. */
function lettered(id: string, options: readonly Option[]): (Option & { letter: string; line: string })[] {
  const rank = ({ text, code }: Option): string => digest(`${id} ${text ?? code ?? ""}`, 8);
  return options
    .toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1))
    .map((option, slot) => {
      const letter = `**${String.fromCharCode("A".charCodeAt(0) + slot)})**`;
      const shown = option.text ?? codeOf(option.code ?? "");
      return { ...option, letter, line: `${letter}${/^```.*\n/.test(shown) ? "\n\n" : " "}${shown}` };
    });
}

interface Parts {
  options?: string;
  answer?: string;
  remarks?: string;
}

function partsOf(card: Card, id: string): Parts {
  switch (card.kind) {
    case "choice": {
      const options = lettered(id, card.options);
      return {
        options: joined(...options.map(({ line }) => line)),
        answer: options.find(({ correct }) => correct)?.line,
        remarks: joined(
          ...options.map(({ letter, why, correct }) => (why === undefined || correct ? why : `Not ${letter} ${why}`)),
        ),
      };
    }
    case "output":
      return { answer: fence(card.output ?? "", "text") };
    case "fill": {
      const [first, ...others] = card.answers.map(codeOf);
      const gap = others.some((other) => other.includes("\n")) ? "\n\n" : " ";
      return { answer: first, remarks: others.length === 0 ? "" : `Also right:${gap}${others.join(`${gap}or${gap}`)}` };
    }
    case "fix": {
      const demands = joined("A repair must meet these:", card.checks.map(({ that }) => `- ${that}`).join("\n"));
      return card.fix === undefined ? { answer: demands } : { answer: listed(fixed(card)), remarks: demands };
    }
    case "recall":
      return { answer: card.answer };
  }
}

function noteOf(card: Card, id: string, path: string[]): Note {
  const { options, answer, remarks } = partsOf(card, id);
  const code = listed(card);
  const repair = card.fix === undefined || card.kind === "fix" ? "" : joined("**Fixed:**", listed(fixed(card)));
  const explanation = joined(card.explanation, remarks, repair);
  return {
    id,
    path,
    question: joined(card.prompt, code, code && `(${card.std.toUpperCase()})`, options),
    answer: answer ?? explanation,
    explanation: answer === undefined ? "" : explanation,
    hint: card.hint ?? "",
  };
}

export function notesOf(decks: readonly Deck[]): Note[] {
  const taken = new Set<string>();
  // An imported card may move to another topic of its deck.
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
