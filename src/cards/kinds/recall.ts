/** The learner thinks of the answer, looks at the card's, and grades themselves. */
import { z } from "zod";
import type { CardKind } from "../kind.js";
import { violation } from "../rules.js";
import { cardFields, idSchema, text } from "../schema.js";

const schema = z.strictObject({
  kind: z.literal("recall"),
  ...cardFields,
  answer: text.optional().describe("The model answer"),
  note: idSchema
    .optional()
    .describe("Imported cards that were made from one note share this, and come on different days"),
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
