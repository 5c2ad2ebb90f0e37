/** The rules that the bundled decks keep beyond the format. `deck check --strict` applies them to any deck. */
import { KINDS, repairOf, type Card } from "../cards/card.js";
import { FAULT_MARK, listings, shownListings } from "../cards/program.js";
import { under, type Path, type RuleViolation } from "../cards/rules.js";
import type { Outcome, Program } from "../cards/schema.js";
import { located, type Deck, type DeckError, type LoadedTopic } from "./model.js";

const MIN_CARDS = 3;
/** A phone shows 60 columns and 20 lines, and these limits allow a little more. */
const MAX_COLUMNS = 62;
const MAX_LINES = 24;
const NEEDS_FIX: readonly (Outcome | undefined)[] = ["compile-error", "link-error", "throws", "leaks", "undefined"];

function* programViolations(program: Program, path: Path, hasChecks = false): Generator<RuleViolation> {
  const lines = shownListings(program).flatMap(({ code }) => code.split("\n"));
  if (lines.length === 0) return;
  const wide = lines.find((line) => line.length > MAX_COLUMNS);
  if (wide !== undefined) yield { path, message: `a line of code is over ${MAX_COLUMNS} columns: ${wide.trim()}` };
  if (lines.length > MAX_LINES) yield { path, message: `the code has ${lines.length} lines; the most is ${MAX_LINES}` };
  if (lines.some((line) => line.includes("```")))
    yield { path, message: "Discord cannot show three backticks in code" };
  if (program.expect === undefined && !hasChecks) yield { path, message: "code needs `expect`, so that it is proven" };
  if (NEEDS_FIX.includes(program.expect) && program.fix === undefined)
    yield { path, message: "a fault needs its `fix`" };
  if (program.expect === "compile-error" && !listings(program).some(({ code }) => FAULT_MARK.test(code))) {
    yield { path, message: "mark the line at fault with `// here`, or unseen with `// @here`" };
  }
}

function* cardViolations(card: Card, path: Path): Generator<RuleViolation> {
  yield* programViolations(card, path, repairOf(card) !== undefined);
  for (const field of ["hint", "explanation"] as const) {
    if (card[field] === undefined) yield { path, message: `\`${field}\` is missing` };
  }
  if (`${card.prompt}${card.explanation ?? ""}`.includes("```")) {
    yield { path, message: "a fenced block is not proven; use `code` or `fix`" };
  }
  yield* under(path, KINDS[card.kind].houseViolations(card));
}

function* topicViolations(topic: LoadedTopic): Generator<RuleViolation> {
  for (const field of ["summary", "article"] as const) {
    if (topic[field] === undefined) yield { path: [], message: `\`${field}\` is missing` };
  }
  if (topic.article?.includes("```"))
    yield { path: ["article"], message: "a fenced block is not proven; use `examples`" };
  if (topic.cards.length < MIN_CARDS) yield { path: ["cards"], message: `a topic needs at least ${MIN_CARDS} cards` };
  for (const [index, example] of topic.examples.entries()) yield* programViolations(example, ["examples", index]);
  for (const [index, card] of topic.cards.entries()) {
    yield* cardViolations(card, ["cards", index]);
    if (card.level < (topic.cards[index - 1]?.level ?? 1)) {
      yield { path: ["cards", index, "level"], message: "a topic's cards must not fall in level" };
    }
  }
}

export function houseErrors(decks: readonly Deck[]): DeckError[] {
  return decks.flatMap((deck) => deck.topics).flatMap((topic) => located(topicViolations(topic), topic.locate));
}
