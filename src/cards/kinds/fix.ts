/** The learner repairs the code, and the compiler runs hidden checks on it. */
import { z } from "zod";
import type { CardKind, SampleAnswer } from "../kind.js";
import { paragraphs, programMarkdown } from "../markdown.js";
import { fixed } from "../program.js";
import { editViolations, judgedViolations, under, violation, type Path } from "../rules.js";
import { cardFields, checkSchema, editsSchema, type Edit } from "../schema.js";

/** The text input of a Slack modal holds no more. */
export const MAX_REPAIR_LENGTH = 3000;

const schema = z.strictObject({
  kind: z.literal("fix"),
  ...cardFields,
  checks: z.array(checkSchema).min(1).describe("Hidden; the learner's repair must pass them all"),
  alternatives: z.array(editsSchema).default([]).describe("Right repairs besides `fix`, proven to pass"),
  mistakes: z.array(editsSchema).default([]).describe("Plausible wrong repairs, proven to fail"),
});
export type FixCard = z.infer<typeof schema>;

export const fix = {
  schema,
  nonTextFields: [],
  grading: { by: "repair", task: (card) => card },

  *violations(card) {
    yield* judgedViolations(card, "a fix card");
    for (const key of ["expect", "output"] as const) {
      if (card[key] !== undefined) yield violation(`a fix card has no \`${key}\`: its \`checks\` decide`, key);
    }
    const length = card.code?.length ?? 0;
    if (length > MAX_REPAIR_LENGTH) {
      yield violation(`a fix card's code has ${length} characters; the most is ${MAX_REPAIR_LENGTH}`, "code");
    }
    for (const key of ["alternatives", "mistakes"] as const) {
      for (const [index, edits] of card[key].entries()) yield* under([key, index], editViolations(card, edits));
    }
  },

  *houseViolations(card) {
    const bareCode = (edits: readonly Edit[] | undefined): string | undefined =>
      fixed(card, edits).code?.replace(/\/\/.*|\/\*[^]*?\*\/|\s+/g, "");
    if (card.fix === undefined) yield violation("a fix card needs its model `fix`");
    if (!card.alternatives.some((edits) => bareCode(edits) !== bareCode(card.fix))) {
      yield violation("give one of `alternatives` that differs from `fix`");
    }
    if (!card.mistakes.some((edits) => bareCode(edits) !== bareCode([]))) {
      yield violation("give one of `mistakes` that changes the code");
    }
  },

  proof(card) {
    const repair = (about: string, path: Path, edits: readonly Edit[], right: boolean): SampleAnswer => ({
      about,
      path,
      text: fixed(card, edits).code ?? "",
      right,
    });
    const judged = [
      repair("the starting code", ["code"], [], false),
      { about: "empty code", path: ["checks"], text: "", right: false },
      ...(card.fix === undefined ? [] : [repair("the fixed code", ["fix"], card.fix, true)]),
      ...card.alternatives.map((edits, at) => repair(`alternative ${at + 1}`, ["alternatives", at], edits, true)),
      ...card.mistakes.map((edits, at) => repair(`mistake ${at + 1}`, ["mistakes", at], edits, false)),
    ];
    return { judged };
  },

  exported(card) {
    const checks = paragraphs("A repair must meet these:", card.checks.map(({ that }) => `- ${that}`).join("\n"));
    if (card.fix === undefined) return { answer: checks };
    return { answer: programMarkdown(fixed(card)), remarks: checks, showsFix: true };
  },
} satisfies CardKind<FixCard>;
