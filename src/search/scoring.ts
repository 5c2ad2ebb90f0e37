/** Weighs a query both as a question and as a message, since people mix the two. */
import type { Topic } from "../decks/model.js";
import { clean } from "./clean.js";
import { cuesOf } from "./cues.js";
import { OTHER_MESSAGES } from "./elsewhere.js";
import { createMessageIndex } from "./message-index.js";
import { readPaste, type Paste } from "./paste.js";
import { createProseScoring, indexProse, type ProseIndex } from "./prose-index.js";
import type { Scores } from "./samples.js";
import { shapeOf, wordsOf, type Shape } from "./shape.js";

const MAX_PROSE_LENGTH = 1500;
/** What the words of a paste count beside its shape: enough to find a topic that lacks the message. */
const WORDS_OF_A_PASTE = 0.6;
const CONTEXT_OF_A_PASTE = 0.45;
const CUES_OF_A_PASTE = 0.4;
const SHAPE_OF_A_QUESTION = 1;
/** A query of fewer words is a term, however like a message it is. */
const MIN_MESSAGE_WORDS = 3;
/** Topics with this share of a line's best score all have that line. */
const SHARED_LINE = 0.7;
/** How fast a note loses weight with the number of topics that have it. */
const SHARED_NOTE_DECAY = 0.3;
/** How fast the notes gain weight with the number of topics that have the error above them. */
const SHARED_ERROR_GAIN = 0.3;
/** A message this like an everyday one, and less like any in the decks, is on another subject. */
const ELSEWHERE_LIKENESS = 0.5;
/** More than a second near sample can add, so that a deck with the very message keeps it. */
const ELSEWHERE_LEAD = 1.12;

function shapesOf(messages: readonly string[]): Shape[] {
  return messages.flatMap((message) => {
    const text = clean(message);
    const { diagnostics } = readPaste(text);
    const lines = diagnostics.length > 0 ? diagnostics.map((line) => line.text) : [text];
    return lines.map(shapeOf);
  });
}

function add(total: Scores, part: Scores, weight: number): Scores {
  return total.map((sum, topic) => sum + weight * (part[topic] ?? 0));
}

function either(best: Scores, other: Scores, weight: number): Scores {
  return best.map((value, topic) => Math.max(value, weight * (other[topic] ?? 0)));
}

function highest(scores: Scores): number {
  return scores.reduce((best, value) => Math.max(best, value), 0);
}

/** How many topics have a line. "Declared here" follows errors of every kind; "conflicting types" names one. */
function sharers(scores: Scores): number {
  const bar = highest(scores) * SHARED_LINE;
  return Math.max(1, scores.filter((value) => value >= bar).length);
}

/** All that is slow to work out from the topics, as plain data. */
export interface Index {
  shapes: Shape[][];
  prose: ProseIndex;
}

export function buildIndex(topics: readonly Topic[]): Index {
  const shapes = topics.map((topic) => shapesOf(topic.messages));
  return { shapes, prose: indexProse(topics, shapes) };
}

/** The result takes cleaned text. A score of about 1 is a full match. */
export function createScoring(topics: readonly Topic[], { shapes, prose }: Index): (text: string) => Scores {
  const byProse = createProseScoring(topics, prose);
  const nothing: Scores = new Float64Array(topics.length);
  let likeness: ((shape: Shape) => Scores) | undefined;

  function byShape(shape: Shape): { scores: Scores; isElsewhere: boolean } {
    likeness ??= createMessageIndex([...shapes, shapesOf(OTHER_MESSAGES)]);
    const all = likeness(shape);
    const scores = all.subarray(0, topics.length);
    return { scores, isElsewhere: (all.at(-1) ?? 0) > Math.max(ELSEWHERE_LIKENESS, highest(scores) * ELSEWHERE_LEAD) };
  }

  function scoreQuestion(text: string): Scores {
    const shape = shapeOf(text);
    const worded = byProse(`${text}\n${cuesOf(text)}`);
    if (shape.wording.length < MIN_MESSAGE_WORDS) return worded;
    const { scores, isElsewhere } = byShape(shape);
    return isElsewhere ? nothing : add(worded, scores, SHAPE_OF_A_QUESTION);
  }

  function scorePaste({ diagnostics, context }: Paste, cues: string): Scores {
    const [first, ...others] = diagnostics.map(({ text, weight }) => {
      const shape = shapeOf(text);
      return { words: wordsOf(shape), weight, ...byShape(shape) };
    });
    if (first === undefined) return nothing;
    // Only the best of the other lines counts, so that a cascade cannot outvote the first error.
    let support = nothing;
    for (const { scores, weight, isElsewhere } of others) {
      if (!isElsewhere) support = either(support, scores, weight / sharers(scores) ** SHARED_NOTE_DECAY);
    }
    if (first.isElsewhere) return support;
    // "No matching function" says little, and leaves the choice to its notes.
    const shaped = add(first.scores, support, sharers(first.scores) ** SHARED_ERROR_GAIN);
    const worded = add(shaped, byProse(first.words), WORDS_OF_A_PASTE);
    const around = [context, ...others.map(({ words }) => words)].join("\n").slice(0, MAX_PROSE_LENGTH);
    return add(add(worded, byProse(around), CONTEXT_OF_A_PASTE), byProse(cues), CUES_OF_A_PASTE);
  }

  return (text) => {
    const paste = readPaste(text);
    const opening = text.slice(0, MAX_PROSE_LENGTH);
    if (paste.diagnostics.length === 0) return scoreQuestion(opening);
    const pasted = scorePaste(paste, cuesOf(text));
    return paste.inSentence ? either(pasted, scoreQuestion(opening), 1) : pasted;
  };
}
