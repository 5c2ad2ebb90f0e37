/** Rules of the format that span several fields. A topic that breaks one is not loaded. */
import { KINDS } from "../cards/card.js";
import { listings } from "../cards/program.js";
import { editViolations, under, violation, type RuleViolation } from "../cards/rules.js";
import type { Program } from "../cards/schema.js";
import type { TopicFile } from "./schema.js";

export const EXAMPLE_SLOT = /^\{\{example (\d+)\}\}$/gm;

function* programViolations(program: Program): Generator<RuleViolation> {
  if (program.files !== undefined && (program.code ?? program.before ?? program.after) !== undefined) {
    yield violation("`files` stands in place of `code`, `before` and `after`; remove those", "files");
  }
  if (listings(program).length === 0 && program.expect !== undefined)
    yield violation("`expect` needs `code`", "expect");
  if (program.expect === "prints" && program.output === undefined) yield violation("`prints` needs `output`", "expect");
  if (program.exception !== undefined && program.expect !== "throws") {
    yield violation("`exception` goes with `expect: throws`", "exception");
  }
  if (program.output !== undefined && (program.expect ?? "prints") !== "prints") {
    yield violation("`output` goes with `expect: prints`", "output");
  }
  yield* under(["fix"], editViolations(program, program.fix ?? []));
}

export function* violations(topic: TopicFile): Generator<RuleViolation> {
  for (const [index, example] of topic.examples.entries()) {
    if (listings(example).length === 0) yield violation("an example needs `code`", "examples", index);
    yield* under(["examples", index], programViolations(example));
  }
  for (const [slot, number] of (topic.article ?? "").matchAll(EXAMPLE_SLOT)) {
    if (topic.examples[Number(number) - 1] === undefined) yield violation(`${slot} names no example`, "article");
  }
  const ids = new Set<string>();
  for (const [index, card] of topic.cards.entries()) {
    if (ids.has(card.id)) yield violation(`the card id "${card.id}" is used twice`, "cards", index, "id");
    ids.add(card.id);
    yield* under(["cards", index], [...programViolations(card), ...KINDS[card.kind].violations(card)]);
  }
}
