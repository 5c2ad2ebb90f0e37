/** The learner thinks of the answer, looks at the card's, and grades themselves. */
import { z } from "zod";
import type { CardKind } from "../kind.js";
import { violation } from "../rules.js";
import { cardFields, text } from "../schema.js";

const schema = z.strictObject({
  kind: z.literal("recall"),
  ...cardFields,
  answer: text.optional().describe("The model answer"),
});
export type RecallCard = z.infer<typeof schema>;

export const recall = {
  schema,
  nonTextFields: [],
  grading: { by: "learner", answer: (card) => card.answer },
  *violations({ answer, explanation }) {
    if ((answer ?? explanation) === undefined) yield violation("a recall card needs `answer` or `explanation`");
  },
  houseViolations: () => [],
  proof: () => ({}),
  exported: ({ answer }) => ({ answer }),
} satisfies CardKind<RecallCard>;
