/** What the bundled decks promise beyond the format. `deck check --strict` holds any deck to it. */
import type { Deck, DeckError, LoadedTopic, Path } from "./model.js";
import { FAULT_MARK, fixed, listings, shownListings } from "../cards/program.js";
import type { RuleViolation } from "./rules.js";
import type { Card, Edit, FixCard, Outcome, Program } from "./schema.js";

const MIN_CARDS = 3;
/** The aim is 60 columns and 20 lines, which a phone shows; these leave a little slack. */
const MAX_COLUMNS = 62;
const MAX_LINES = 24;
const NEEDS_FIX: readonly (Outcome | undefined)[] = ["compile-error", "link-error", "throws", "leaks", "undefined"];

function* programViolations(program: Program | Card, path: Path): Generator<RuleViolation> {
  const lines = shownListings(program).flatMap(({ code }) => code.split("\n"));
  if (lines.length === 0) return;
  const wide = lines.find((line) => line.length > MAX_COLUMNS);
  if (wide !== undefined) yield { path, message: `a line of code is over ${MAX_COLUMNS} columns: ${wide.trim()}` };
  if (lines.length > MAX_LINES) yield { path, message: `the code has ${lines.length} lines; the most is ${MAX_LINES}` };
  if (lines.some((line) => line.includes("```")))
    yield { path, message: "Discord cannot show three backticks in code" };
  const checked = "kind" in program && program.kind === "fix";
  if (program.expect === undefined && !checked) yield { path, message: "code needs `expect`, so that it is proven" };
  if (NEEDS_FIX.includes(program.expect) && program.fix === undefined)
    yield { path, message: "a fault needs its `fix`" };
  if (program.expect === "compile-error" && !listings(program).some(({ code }) => FAULT_MARK.test(code))) {
    yield { path, message: "mark the line at fault with `// here`, or unseen with `// @here`" };
  }
}

function* fixViolations(card: FixCard, path: Path): Generator<RuleViolation> {
  const bare = (edits: readonly Edit[] | undefined): string | undefined =>
    fixed(card, edits).code?.replace(/\/\/.*|\/\*[^]*?\*\/|\s+/g, "");
  if (card.fix === undefined) yield { path, message: "a fix card needs its model `fix`" };
  if (!card.alternatives.some((edits) => bare(edits) !== bare(card.fix))) {
    yield { path, message: "give one of `alternatives` that differs from `fix`" };
  }
  if (!card.mistakes.some((edits) => bare(edits) !== bare([]))) {
    yield { path, message: "give one of `mistakes` that changes the code" };
  }
}

function* cardViolations(card: Card, path: Path): Generator<RuleViolation> {
  yield* programViolations(card, path);
  for (const field of ["hint", "explanation"] as const) {
    if (card[field] === undefined) yield { path, message: `\`${field}\` is missing` };
  }
  if (`${card.prompt}${card.explanation ?? ""}`.includes("```")) {
    yield { path, message: "a fenced block is not proven; use `code` or `fix`" };
  }
  if (card.kind === "fix") yield* fixViolations(card, path);
  if (card.kind !== "choice") return;
  if (card.options.length < 3) yield { path: [...path, "options"], message: "give at least three options" };
  for (const [index, option] of card.options.entries()) {
    if (!option.correct && option.why === undefined) {
      yield { path: [...path, "options", index], message: "a wrong option needs `why`" };
    }
  }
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

export function houseFaults(decks: readonly Deck[]): DeckError[] {
  return decks
    .flatMap((deck) => deck.topics)
    .flatMap((topic) =>
      [...topicViolations(topic)].map(({ path, message }) => ({ where: topic.locate(path), message })),
    );
}
