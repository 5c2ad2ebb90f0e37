/** The rules that the bundled decks keep beyond the format. `deck check --strict` applies them to any deck. */
import { KINDS, repairOf, type Card } from "../cards/card.js";
import { FAULT_MARK, listings, shownListings } from "../cards/program.js";
import { under, violation, type RuleViolation } from "../cards/rules.js";
import type { Outcome, Program } from "../cards/schema.js";
import { located, type Deck, type DeckError, type LoadedTopic } from "./model.js";

const MIN_CARDS = 3;
/** A phone shows 60 columns and 20 lines, and these limits allow a little more. */
const MAX_COLUMNS = 62;
const MAX_LINES = 24;
const NEEDS_FIX: readonly (Outcome | undefined)[] = ["compile-error", "link-error", "throws", "leaks", "undefined"];

function missingFields<T>(owner: T, fields: (keyof T & string)[]): RuleViolation[] {
  return fields.filter((field) => owner[field] === undefined).map((field) => violation(`\`${field}\` is missing`));
}

function* programViolations(program: Program, hasChecks = false): Generator<RuleViolation> {
  const lines = shownListings(program).flatMap(({ code }) => code.split("\n"));
  if (lines.length === 0) return;
  const wide = lines.find((line) => line.length > MAX_COLUMNS);
  if (wide !== undefined) yield violation(`a line of code is over ${MAX_COLUMNS} columns: ${wide.trim()}`);
  if (lines.length > MAX_LINES) yield violation(`the code has ${lines.length} lines; the most is ${MAX_LINES}`);
  if (lines.some((line) => line.includes("```"))) yield violation("Discord cannot show three backticks in code");
  if (program.expect === undefined && !hasChecks) yield violation("code needs `expect`, so that it is proven");
  if (NEEDS_FIX.includes(program.expect) && program.fix === undefined) yield violation("a fault needs its `fix`");
  if (program.expect === "compile-error" && !listings(program).some(({ code }) => FAULT_MARK.test(code))) {
    yield violation("mark the line at fault with `// here`, or unseen with `// @here`");
  }
}

function* cardViolations(card: Card): Generator<RuleViolation> {
  yield* programViolations(card, repairOf(card) !== undefined);
  yield* missingFields(card, ["hint", "explanation"]);
  if (`${card.prompt}${card.explanation ?? ""}`.includes("```")) {
    yield violation("a fenced block is not proven; use `code` or `fix`");
  }
  yield* KINDS[card.kind].houseViolations(card);
}

function* topicViolations(topic: LoadedTopic): Generator<RuleViolation> {
  yield* missingFields(topic, ["summary", "article"]);
  if (topic.article?.includes("```")) yield violation("a fenced block is not proven; use `examples`", "article");
  if (topic.cards.length < MIN_CARDS) yield violation(`a topic needs at least ${MIN_CARDS} cards`, "cards");
  for (const [index, example] of topic.examples.entries())
    yield* under(["examples", index], programViolations(example));
  for (const [index, card] of topic.cards.entries()) {
    yield* under(["cards", index], cardViolations(card));
    if (card.level < (topic.cards[index - 1]?.level ?? 1)) {
      yield violation("a topic's cards must not fall in level", "cards", index, "level");
    }
  }
}

export function houseErrors(decks: readonly Deck[]): DeckError[] {
  return decks.flatMap((deck) => deck.topics).flatMap((topic) => located(topicViolations(topic), topic.locate));
}
