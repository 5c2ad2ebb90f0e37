/** Builds a deck from the cards that were read from another program's file. */
import { digest } from "../decks/folders.js";
import type { Topic } from "../decks/model.js";
import type { Card } from "../cards/card.js";
import { shortened } from "./clean.js";
import { textOf } from "./html/convert.js";
import { checkCardLength, checkCount, formatCount } from "./limits.js";
import { UnusableCard, type Draft, type ImportContext, type Imported, type Sides, type SourceDeck } from "./model.js";
import { bareTopic, deckHeading, splitTopic, topicId } from "./topics.js";

const CARD_ID_LENGTH = 12;
const MAX_DESCRIPTION = 200;
const MAX_EXCERPT = 60;
const PROGRESS_EVERY = 100;

interface RenderedCard extends Sides {
  id: string;
  draft: Draft;
  note?: string;
}

type Skip = (draft: Draft, reason: string) => void;

function label({ location, excerpt }: Draft): string {
  const words = shortened(textOf(excerpt.slice(0, 2000)), MAX_EXCERPT);
  return words === "" ? location : `${location}: ${words}`;
}

function lengthOf({ prompt, answer, explanation = "", hint = "", options = [] }: Sides): number {
  const ofOptions = options.reduce((sum, { text = "", why = "" }) => sum + text.length + why.length, 0);
  return prompt.length + (ofOptions || answer.length) + explanation.length + hint.length;
}

function renderAll(drafts: readonly Draft[], { fileName, onProgress }: ImportContext, skip: Skip): RenderedCard[] {
  const kept = new Map<string, RenderedCard>();
  let length = 0;
  for (const [index, draft] of drafts.entries()) {
    if (index % PROGRESS_EVERY === 0) onProgress?.(index, drafts.length);
    try {
      const sides = draft.render();
      length += lengthOf(sides);
      checkCount(fileName, "characters of text", length);
      checkCardLength(lengthOf(sides));
      // Two cards may have the same key and different content, and both are kept.
      const content = (it: Sides): string => JSON.stringify([it.prompt, it.answer, it.explanation]);
      let id = digest(draft.key, CARD_ID_LENGTH);
      const first = kept.get(id);
      if (first !== undefined && content(first) !== content(sides))
        id = digest(draft.key + content(sides), CARD_ID_LENGTH);
      const duplicate = kept.get(id);
      if (duplicate !== undefined) throw new UnusableCard(`it repeats ${duplicate.draft.location}`);
      kept.set(id, { ...sides, id, draft });
    } catch (error) {
      if (!(error instanceof UnusableCard)) throw error;
      skip(draft, error.message);
    }
  }
  onProgress?.(drafts.length, drafts.length);
  return [...kept.values()];
}

/** Drops cards such as "Which bird is this?", whose questions differ only in a lost picture or sound. */
function dropAmbiguous(cards: readonly RenderedCard[], skip: Skip): RenderedCard[] {
  const answers = new Map<string, Set<string>>();
  for (const { prompt, answer, lostMedia } of cards) {
    if (lostMedia === "front") answers.set(prompt, (answers.get(prompt) ?? new Set<string>()).add(answer));
  }
  return cards.filter(({ draft, prompt }) => {
    if ((answers.get(prompt)?.size ?? 0) <= 1) return true;
    skip(draft, "only an image or a sound tells its question from another card's");
    return false;
  });
}

function warningsAbout(cards: readonly RenderedCard[]): string[] {
  const lost = cards.filter((card) => card.lostMedia !== undefined);
  const doubts = cards.flatMap((card) => card.doubtfulHint ?? []);
  const warnings: string[] = [];
  if (lost[0] !== undefined) {
    warnings.push(
      `Images and sounds are not imported, and a mark such as [image] stands for each. Cards with a mark: ${formatCount(lost.length)}, the first at ${label(lost[0].draft)}`,
    );
  }
  if (doubts[0] !== undefined) {
    warnings.push(
      `In a cloze, "${shortened(doubts[0], MAX_EXCERPT)}" was read as an answer and its hint. Cards like it: ${formatCount(doubts.length)}. If these are C++ names, add --double-colon scope.`,
    );
  }
  return warnings;
}

/** A draft's key is its note's, a slash and the card's number. Only a note with several cards is named in them. */
function withNotes(cards: readonly RenderedCard[]): RenderedCard[] {
  const noteOf = ({ draft: { key } }: RenderedCard): string => key.slice(0, key.lastIndexOf("/"));
  const lastKeys = new Map(cards.map((card) => [noteOf(card), card.draft.key]));
  const shared = new Set(cards.filter((card) => lastKeys.get(noteOf(card)) !== card.draft.key).map(noteOf));
  return cards.map((card) =>
    shared.has(noteOf(card)) ? { ...card, note: digest(noteOf(card), CARD_ID_LENGTH) } : card,
  );
}

function cardOf({ id, prompt, answer, explanation, hint, options, keepsOrder, note }: RenderedCard): Card {
  const extras = { ...(hint ? { hint } : {}), ...(explanation ? { explanation } : {}) };
  if (options !== undefined)
    return {
      id,
      kind: "choice",
      level: 1,
      std: "c++17",
      prompt,
      options,
      ...(keepsOrder && { shuffle: false }),
      ...extras,
    };
  return { id, kind: "recall", level: 1, std: "c++17", prompt, answer, ...extras, ...(note && { note }) };
}

/** Returns the top-level deck if all the cards share one. */
export function rootOf(drafts: readonly Draft[]): string | undefined {
  const root = drafts[0]?.path[0];
  return drafts.every(({ path }) => path[0] === root) ? root : undefined;
}

function topicsOf(cards: readonly RenderedCard[], deckId: string, title: string, depth: number): Topic[] {
  const groups = new Map<string, Card[]>();
  for (const card of cards) {
    const name = shortened(card.draft.path.slice(depth).join(" / "), 1000);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(cardOf(card));
  }
  return [...groups].flatMap(([name, group]) => splitTopic(bareTopic(topicId(deckId, name), name || title, group)));
}

export function assemble(source: SourceDeck, context: ImportContext): Imported {
  const { drafts } = source;
  checkCount(context.fileName, "cards", drafts.length);
  checkCount(context.fileName, "topics", new Set(drafts.map(({ path }) => path.join("\n"))).size);
  const reasons = new Map<Draft, string>();
  const skip: Skip = (draft, reason) => reasons.set(draft, shortened(reason, 300));
  const cards = dropAmbiguous(renderAll(drafts, context, skip), skip);
  const root = source.title === undefined ? rootOf(drafts) : undefined;
  const description = shortened(source.description ?? "", MAX_DESCRIPTION);
  const heading = deckHeading({ title: source.title ?? root, description }, context);
  return {
    deck: { ...heading, topics: topicsOf(withNotes(cards), heading.id, heading.title, root === undefined ? 0 : 1) },
    cards: cards.length,
    columns: source.columns,
    layout: source.layout,
    skipped: [...reasons].map(([draft, reason]) => ({ card: label(draft), reason })),
    warnings: [...source.warnings, ...warningsAbout(cards)].map((warning) => shortened(warning, 500)),
  };
}
