/** Rules of the format that span several fields. A topic that breaks one is not loaded. */
import { KINDS } from "../cards/card.js";
import { listings } from "../cards/program.js";
import { editViolations, under, type RuleViolation } from "../cards/rules.js";
import type { Program } from "../cards/schema.js";
import type { TopicFile } from "./schema.js";

export const EXAMPLE_SLOT = /^\{\{example (\d+)\}\}$/gm;

function* programViolations(program: Program): Generator<RuleViolation> {
  const violation = (key: string, message: string): RuleViolation => ({ path: [key], message });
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
  yield* under(["fix"], editViolations(program, program.fix ?? []));
}

export function* violations(topic: TopicFile): Generator<RuleViolation> {
  for (const [index, example] of topic.examples.entries()) {
    if (listings(example).length === 0) yield { path: ["examples", index], message: "an example needs `code`" };
    yield* under(["examples", index], programViolations(example));
  }
  for (const [slot, number] of (topic.article ?? "").matchAll(EXAMPLE_SLOT)) {
    if (topic.examples[Number(number) - 1] === undefined)
      yield { path: ["article"], message: `${slot} names no example` };
  }
  const ids = new Set<string>();
  for (const [index, card] of topic.cards.entries()) {
    if (ids.has(card.id)) yield { path: ["cards", index, "id"], message: `the card id "${card.id}" is used twice` };
    ids.add(card.id);
    yield* under(["cards", index], [...programViolations(card), ...KINDS[card.kind].violations(card)]);
  }
}
