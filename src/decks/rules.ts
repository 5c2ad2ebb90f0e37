/** Rules of the format that span several fields. Every deck must keep them. */
import type { Path } from "./model.js";
import { BLANK, fixed, listings, occurrences } from "../cards/program.js";
import { STANDARDS } from "./schema.js";
import type { Card, Edit, FillCard, FixCard, Program, TopicFile } from "./schema.js";

export interface RuleViolation {
  path: Path;
  message: string;
}

export const EXAMPLE_SLOT = /^\{\{example (\d+)\}\}$/gm;

/** A Slack modal's text input holds no more. */
const MAX_FIX_CODE_LENGTH = 3000;
const OLDEST_JUDGED = "c++17";

function* editViolations(program: Program, edits: readonly Edit[], at: Path): Generator<RuleViolation> {
  for (const [index, edit] of edits.entries()) {
    const count = occurrences(fixed(program, edits.slice(0, index)), edit.replace);
    if (count !== 1) {
      yield { path: [...at, index], message: `\`replace\` must match the code once, and matches ${count} times` };
    }
  }
}

function* programViolations(program: Program, at: Path): Generator<RuleViolation> {
  const violation = (key: string, message: string): RuleViolation => ({ path: [...at, key], message });
  if (program.files !== undefined && (program.code ?? program.before ?? program.after) !== undefined) {
    yield violation("files", "`files` stands in place of `code`, `before` and `after`; remove those");
  }
  if (listings(program).length === 0 && program.expect !== undefined)
    yield violation("expect", "`expect` needs `code`");
  if (program.expect === "prints" && program.output === undefined) yield violation("expect", "`prints` needs `output`");
  if (program.exception !== undefined && program.expect !== "throws") {
    yield violation("exception", "`exception` goes with `expect: throws`");
  }
  if (program.output !== undefined && (program.expect ?? "prints") !== "prints") {
    yield violation("output", "`output` goes with `expect: prints`");
  }
  yield* editViolations(program, program.fix ?? [], [...at, "fix"]);
}

function* judgedViolations(card: FixCard | FillCard, at: Path): Generator<RuleViolation> {
  const noun = card.kind === "fix" ? "a fix card" : "a `judged` card";
  if (card.files !== undefined) yield { path: [...at, "files"], message: `${noun} has \`code\`, not \`files\`` };
  else if (card.code === undefined) yield { path: at, message: `${noun} needs \`code\`` };
  if (STANDARDS.indexOf(card.std) < STANDARDS.indexOf(OLDEST_JUDGED)) {
    yield { path: [...at, "std"], message: `${noun} needs ${OLDEST_JUDGED} or later` };
  }
}

function* fixViolations(card: FixCard, at: Path): Generator<RuleViolation> {
  yield* judgedViolations(card, at);
  for (const key of ["expect", "output"] as const) {
    if (card[key] !== undefined) {
      yield { path: [...at, key], message: `a fix card has no \`${key}\`: its \`checks\` decide` };
    }
  }
  const length = card.code?.length ?? 0;
  if (length > MAX_FIX_CODE_LENGTH) {
    const message = `a fix card's code has ${length} characters; the most is ${MAX_FIX_CODE_LENGTH}`;
    yield { path: [...at, "code"], message };
  }
  for (const key of ["alternatives", "mistakes"] as const) {
    for (const [index, edits] of card[key].entries()) yield* editViolations(card, edits, [...at, key, index]);
  }
}

function* fillViolations(card: FillCard, at: Path): Generator<RuleViolation> {
  if (occurrences(card, BLANK) + (listings(card).length === 0 ? card.prompt.split(BLANK).length - 1 : 0) !== 1) {
    yield { path: [...at, "code"], message: `a fill card needs one blank \`${BLANK}\`` };
  }
  if (card.judged !== true) {
    if (card.checks !== undefined) yield { path: [...at, "checks"], message: "`checks` need `judged: true`" };
    return;
  }
  yield* judgedViolations(card, at);
  if (card.checks?.length && card.expect !== "compiles") {
    yield { path: [...at, "checks"], message: "`checks` run in place of a `main`, so they go with `expect: compiles`" };
  } else if (card.expect !== "compiles" && card.expect !== "prints") {
    yield { path: [...at, "judged"], message: "`judged` goes with `expect: compiles` or `expect: prints`" };
  }
}

function* optionViolations(card: Card & { kind: "choice" }, at: Path): Generator<RuleViolation> {
  const path = [...at, "options"];
  const correct = card.options.filter((option) => option.correct).length;
  if (correct === 0) yield { path, message: "no option is marked correct" };
  if (correct > 1) yield { path, message: `${correct} options are marked correct; mark one` };
  const seen = new Set<string | undefined>();
  for (const [index, option] of card.options.entries()) {
    if ((option.text === undefined) === (option.code === undefined)) {
      yield { path: [...path, index], message: "an option has either `text` or `code`" };
    } else if (seen.has(option.text ?? option.code)) {
      yield { path: [...path, index], message: "this option repeats an earlier one" };
    }
    seen.add(option.text ?? option.code);
  }
  const coded = card.options.filter((option) => option.code !== undefined).length;
  if (coded > 0 && coded < card.options.length) yield { path, message: "give `code` for all options or for none" };
  if (coded > 0 && occurrences(card, BLANK) !== 1) {
    yield { path, message: `options that are \`code\` need one blank \`${BLANK}\` in the card's code` };
  }
}

function* cardViolations(card: Card, at: Path): Generator<RuleViolation> {
  yield* programViolations(card, at);
  switch (card.kind) {
    case "choice":
      yield* optionViolations(card, at);
      break;
    case "output":
      if (card.output === undefined || card.output.trim() === "") {
        yield { path: at, message: "an output card needs `output`, with something to type" };
      }
      break;
    case "fill":
      yield* fillViolations(card, at);
      break;
    case "fix":
      yield* fixViolations(card, at);
      break;
    case "recall":
      if ((card.answer ?? card.explanation) === undefined) {
        yield { path: at, message: "a recall card needs `answer` or `explanation`" };
      }
  }
}

export function* violations(topic: TopicFile): Generator<RuleViolation> {
  for (const [index, example] of topic.examples.entries()) {
    if (listings(example).length === 0) yield { path: ["examples", index], message: "an example needs `code`" };
    yield* programViolations(example, ["examples", index]);
  }
  for (const [slot, number] of (topic.article ?? "").matchAll(EXAMPLE_SLOT)) {
    if (topic.examples[Number(number) - 1] === undefined)
      yield { path: ["article"], message: `${slot} names no example` };
  }
  const ids = new Set<string>();
  for (const [index, card] of topic.cards.entries()) {
    if (ids.has(card.id)) yield { path: ["cards", index, "id"], message: `the card id "${card.id}" is used twice` };
    ids.add(card.id);
    yield* cardViolations(card, ["cards", index]);
  }
}
