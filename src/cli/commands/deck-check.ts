import { resolve, sep } from "node:path";
import { largestArticleView, largestCardViews } from "../../bot/largest-views.js";
import type { Form, View } from "../../chat/view.js";
import { BUNDLED_DECKS, findDecks, idOf } from "../../decks/folders.js";
import { guessability } from "../../decks/guessability.js";
import { houseErrors } from "../../decks/house-rules.js";
import { describeDeckError, type DeckError, type LoadedTopic } from "../../decks/model.js";
import type { Path } from "../../cards/rules.js";
import * as discord from "../../platforms/discord/limits.js";
import * as slack from "../../platforms/slack/limits.js";
import { print, printJson, type JsonOption } from "../output.js";
import { decksIn, withoutImported } from "./deck-common.js";

function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

function overflowErrors(
  topic: LoadedTopic,
  path: Path,
  what: string,
  views: readonly View[],
  forms: readonly Form[],
): DeckError[] {
  return Object.entries({ Discord: discord, Slack: slack }).flatMap(([name, platform]) => {
    const reason = [...views.map(platform.overflow), ...forms.map(platform.formOverflow)].find(
      (it) => it !== undefined,
    );
    return reason === undefined
      ? []
      : { where: topic.locate(path), message: `${what} does not fit one ${name} message: ${reason}` };
  });
}

function sizeErrors(topic: LoadedTopic): DeckError[] {
  // The bot shows a long imported card in pages.
  const cards = (topic.imported ? [] : topic.cards).flatMap((card, index) => {
    const { views, forms } = largestCardViews(topic, card);
    return overflowErrors(topic, ["cards", index], "the card", views, forms);
  });
  return [...overflowErrors(topic, ["article"], "the article", [largestArticleView(topic)], []), ...cards];
}

function linkErrors(topic: LoadedTopic, known: ReadonlySet<string>): DeckError[] {
  return topic.related.flatMap((id, index) =>
    known.has(id) ? [] : { where: topic.locate(["related", index]), message: `there is no topic "${id}"` },
  );
}

export function deckCheck(dir: string | undefined, options: JsonOption & { strict?: boolean }): number {
  const { root, folders, ...loaded } = decksIn(dir);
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
  if (options.json) {
    printJson({
      ok: errors.length === 0,
      decks: loaded.decks.length,
      topics: topics.length,
      cards: cards.length,
      ...guessScores,
      faults: errors,
      warnings,
    });
  } else {
    const kinds = [...new Set(cards.map((card) => card.kind))]
      .sort()
      .map((kind) => `${cards.filter((card) => card.kind === kind).length} ${kind}`);
    print(
      ...errors.map(describeDeckError),
      ...warnings.map(({ where, message }) => `${where}: warning: ${message}`),
      `Decks: ${loaded.decks.length}. Topics: ${topics.length}. Cards: ${cards.length}${kinds.length > 0 ? ` (${kinds.join(", ")})` : ""}.`,
      ...(guessScores.choiceCards === 0
        ? []
        : [
            `Always picking the longest option scores ${percent(guessScores.longest)}, the shortest ${percent(guessScores.shortest)}.`,
          ]),
      errors.length === 0 ? "No faults." : `Faults: ${errors.length}.`,
    );
  }
  return errors.length === 0 ? 0 : 1;
}
