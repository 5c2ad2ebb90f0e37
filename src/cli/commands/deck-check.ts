import { resolve, sep } from "node:path";
import { largestArticleView, largestCardViews } from "../../bot/largest-views.js";
import type { Form, View } from "../../chat/view.js";
import { BUNDLED_DECKS, findDecks, idOf } from "../../decks/folders.js";
import { guessability } from "../../decks/guessability.js";
import { houseErrors } from "../../decks/house-rules.js";
import { describeDeckError, type DeckError, type LoadedTopic } from "../../decks/model.js";
import * as discord from "../../platforms/discord/limits.js";
import * as slack from "../../platforms/slack/limits.js";
import { printResult, type JsonOption } from "../output.js";
import { decksIn, withoutImported } from "./deck-common.js";

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

/** Gives the first reason for each platform on which the views or the forms do not fit. */
function overflows({ views, forms = [] }: { views: View[]; forms?: Form[] }): string[] {
  return Object.entries({ Discord: discord, Slack: slack }).flatMap(([name, { overflow, formOverflow }]) => {
    const reason = [...views.map(overflow), ...forms.map(formOverflow)].find((it) => it !== undefined);
    return reason === undefined ? [] : `does not fit one ${name} message: ${reason}`;
  });
}

function sizeErrors(topic: LoadedTopic): DeckError[] {
  const article = { what: "the article", path: ["article"], views: [largestArticleView(topic)] };
  // The bot shows a long imported card in pages.
  const cards = topic.imported ? [] : topic.cards;
  const parts = cards.map((card, at) => ({ what: "the card", path: ["cards", at], ...largestCardViews(topic, card) }));
  return [article, ...parts].flatMap((part) =>
    overflows(part).map((reason) => ({ where: topic.locate(part.path), message: `${part.what} ${reason}` })),
  );
}

function linkErrors(topic: LoadedTopic, known: ReadonlySet<string>): DeckError[] {
  return topic.related.flatMap((id, index) =>
    known.has(id) ? [] : { where: topic.locate(["related", index]), message: `there is no topic "${id}"` },
  );
}

type CheckOptions = JsonOption & { strict?: boolean };

export function deckCheck(dir: string | undefined, options: CheckOptions): number {
  return checkDecks(decksIn(dir), options);
}

/** Prints the findings, and returns the exit code. */
export function checkDecks({ root, folders, ...loaded }: ReturnType<typeof decksIn>, options: CheckOptions): number {
  const bundled = `${resolve(root)}${sep}`.startsWith(`${BUNDLED_DECKS}${sep}`);
  const strict = bundled || options.strict === true;
  const topics = loaded.decks.flatMap((deck) => deck.topics);
  const cards = topics.flatMap((topic) => topic.cards);
  const bundledIds = new Set(findDecks(BUNDLED_DECKS).flatMap((deck) => deck.topicFiles.map(idOf)));
  const known = new Set([...bundledIds, ...folders.flatMap((deck) => deck.topicFiles.map(idOf))]);
  const strictErrors = topics.flatMap((topic) => [...sizeErrors(topic), ...linkErrors(topic, known)]);
  const idClashes = topics
    .filter((topic) => !bundled && bundledIds.has(topic.id))
    .map((topic) => ({
      where: topic.locate([]),
      message: "a bundled topic has this id, so the bot will not load both",
    }));
  const errors = strict
    ? [...loaded.errors, ...houseErrors(bundled ? loaded.decks : withoutImported(loaded.decks)), ...strictErrors]
    : loaded.errors;
  const warnings = strict ? idClashes : [...strictErrors, ...idClashes];
  const guessScores = guessability(loaded.decks);
  const { choiceCards, longest, shortest } = guessScores;
  const guessing = `Always picking the longest option scores ${percent(longest)}, the shortest ${percent(shortest)}.`;
  const kinds = [...new Set(cards.map((card) => card.kind))]
    .sort()
    .map((kind) => `${cards.filter((card) => card.kind === kind).length} ${kind}`);
  const byKind = kinds.length > 0 ? ` (${kinds.join(", ")})` : "";
  const counts = { decks: loaded.decks.length, topics: topics.length, cards: cards.length };
  const ok = errors.length === 0;
  printResult(options, { ok, ...counts, ...guessScores, faults: errors, warnings }, [
    ...errors.map(describeDeckError),
    ...warnings.map(({ where, message }) => `${where}: warning: ${message}`),
    `Decks: ${counts.decks}. Topics: ${counts.topics}. Cards: ${counts.cards}${byKind}.`,
    ...(choiceCards === 0 ? [] : [guessing]),
    ok ? "No faults." : `Faults: ${errors.length}.`,
  ]);
  return ok ? 0 : 1;
}
