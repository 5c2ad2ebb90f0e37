/** Weighs a query both as a question and as a message, since people mix the two. */
import type { Topic } from "../decks/model.js";
import { clean } from "./clean.js";
import { cuesOf } from "./cues.js";
import { OFF_TOPIC_MESSAGES } from "./off-topic.js";
import { createMessageIndex } from "./message-index.js";
import { readPaste, type Paste } from "./paste.js";
import { createProseScoring, indexProse, type ProseIndex } from "./prose-index.js";
import type { Scores } from "./samples.js";
import { signatureOf, wordsOf, type Signature } from "./signature.js";

const MAX_PROSE_LENGTH = 1500;
/** The words of a paste count enough to find a topic that lacks the message itself. */
const PASTE_WORDS_WEIGHT = 0.6;
const PASTE_CONTEXT_WEIGHT = 0.45;
const PASTE_CUES_WEIGHT = 0.4;
/** A query of fewer words is a term, however much it resembles a message. */
const MIN_MESSAGE_WORDS = 3;
/** Topics with this share of a line's best score all have that line. */
const SHARED_LINE = 0.7;
/** A note loses weight at this rate with the number of topics that have it. */
const SHARED_NOTE_DECAY = 0.3;
/** The notes gain weight at this rate with the number of topics that have the error above them. */
const SHARED_ERROR_GAIN = 0.3;
/** A message is off topic if it is this similar to an everyday one, and less similar to any in the decks. */
const OFF_TOPIC_SIMILARITY = 0.5;
/** The lead is more than a second near sample can add, so a deck that has the same message still wins. */
const OFF_TOPIC_LEAD = 1.12;

function signaturesOf(messages: readonly string[]): Signature[] {
  return messages.flatMap((message) => {
    const text = clean(message);
    const { diagnostics } = readPaste(text);
    const lines = diagnostics.length > 0 ? diagnostics.map((line) => line.text) : [text];
    return lines.map(signatureOf);
  });
}

function add(total: Scores, part: Scores, weight: number): Scores {
  return total.map((sum, topic) => sum + weight * (part[topic] ?? 0));
}

function maxOf(best: Scores, other: Scores, weight: number): Scores {
  return best.map((value, topic) => Math.max(value, weight * (other[topic] ?? 0)));
}

function highest(scores: Scores): number {
  return scores.reduce((best, value) => Math.max(best, value), 0);
}

/** "Declared here" follows errors of every kind, so many topics share it. "Conflicting types" points to one. */
function countSharing(scores: Scores): number {
  const bar = highest(scores) * SHARED_LINE;
  return Math.max(1, scores.filter((value) => value >= bar).length);
}

/** Holds all that is slow to compute from the topics, as plain data. */
export interface Index {
  signatures: Signature[][];
  prose: ProseIndex;
}

export function buildIndex(topics: readonly Topic[]): Index {
  const signatures = topics.map((topic) => signaturesOf(topic.messages));
  return { signatures, prose: indexProse(topics, signatures) };
}

/** The returned function takes cleaned text. A score of about 1 is a full match. */
export function createScoring(topics: readonly Topic[], { signatures, prose }: Index): (text: string) => Scores {
  const byProse = createProseScoring(topics, prose);
  const noScores: Scores = new Float64Array(topics.length);
  let similarity: ((signature: Signature) => Scores) | undefined;

  function bySignature(signature: Signature): { scores: Scores; isOffTopic: boolean } {
    similarity ??= createMessageIndex([...signatures, signaturesOf(OFF_TOPIC_MESSAGES)]);
    const all = similarity(signature);
    const scores = all.subarray(0, topics.length);
    return { scores, isOffTopic: (all.at(-1) ?? 0) > Math.max(OFF_TOPIC_SIMILARITY, highest(scores) * OFF_TOPIC_LEAD) };
  }

  function scoreQuestion(text: string): Scores {
    const signature = signatureOf(text);
    const worded = byProse(`${text}\n${cuesOf(text)}`);
    if (signature.wording.length < MIN_MESSAGE_WORDS) return worded;
    const { scores, isOffTopic } = bySignature(signature);
    return isOffTopic ? noScores : add(worded, scores, 1);
  }

  function scorePaste({ diagnostics, context }: Paste, cues: string): Scores {
    const [first, ...others] = diagnostics.map(({ text, weight }) => {
      const signature = signatureOf(text);
      return { words: wordsOf(signature), weight, ...bySignature(signature) };
    });
    if (first === undefined) return noScores;
    // Only the best of the other lines counts, so that a cascade cannot outvote the first error.
    let support = noScores;
    for (const { scores, weight, isOffTopic } of others) {
      if (!isOffTopic) support = maxOf(support, scores, weight / countSharing(scores) ** SHARED_NOTE_DECAY);
    }
    if (first.isOffTopic) return support;
    // "No matching function" says little, and leaves the choice to its notes.
    const withNotes = add(first.scores, support, countSharing(first.scores) ** SHARED_ERROR_GAIN);
    const worded = add(withNotes, byProse(first.words), PASTE_WORDS_WEIGHT);
    const around = [context, ...others.map(({ words }) => words)].join("\n").slice(0, MAX_PROSE_LENGTH);
    return add(add(worded, byProse(around), PASTE_CONTEXT_WEIGHT), byProse(cues), PASTE_CUES_WEIGHT);
  }

  return (text) => {
    const paste = readPaste(text);
    const opening = text.slice(0, MAX_PROSE_LENGTH);
    if (paste.diagnostics.length === 0) return scoreQuestion(opening);
    const pasted = scorePaste(paste, cuesOf(text));
    return paste.inSentence ? maxOf(pasted, scoreQuestion(opening), 1) : pasted;
  };
}
