import { z } from "zod";
import { idsOf, Queries } from "./db.js";
import { tryParseRow } from "./json.js";
import { columnsOf, select, upsert, type Row } from "./raw.js";

const gradeSchema = z.literal([0, 1, 2, 3, 4, 5]);
const plannedSchema = z.object({ cardId: z.number(), topicId: z.number() });

const answerSchema = z.object({
  reviewNumber: z.number(),
  grade: gradeSchema,
  /** The grade that a regrade replaced. */
  firstGrade: gradeSchema.optional(),
  /** The index, in the card, of the option that was picked. */
  pick: z.number().optional(),
});

/** The learner's work on a fix card. */
const repairSchema = z.object({
  /** The code as it was last sent, whether or not it was graded. */
  code: z.string(),
  tries: z.number(),
  /** Why the last graded try failed. `that` is the check that did not hold. */
  failure: z
    .object({
      code: z.string(),
      text: z.string(),
      compileError: z.boolean().optional(),
      line: z.number().optional(),
      that: z.string().optional(),
    })
    .optional(),
});

/** One showing of a card. */
const questionSchema = plannedSchema.extend({
  revision: z.string(),
  /** The card's option indexes in the order shown. */
  order: z.array(z.number()),
  /** `article`: the topic's article is shown first. `revealed`: a recall card shows its answer. `withdrawn`: the card changed. */
  stage: z.enum(["article", "question", "revealed", "answered", "withdrawn"]),
  isNew: z.boolean(),
  hinted: z.boolean(),
  typed: z.string().optional(),
  repair: repairSchema.optional(),
  answer: answerSchema.optional(),
});
const sessionColumns = z.object({ plan: z.array(plannedSchema), asks: z.array(questionSchema) });

export type Answer = z.infer<typeof answerSchema>;
export type Repair = z.infer<typeof repairSchema>;
export type SessionQuestion = z.infer<typeof questionSchema>;
export type Session = Omit<Row<"Session">, "plan" | "asks"> & z.infer<typeof sessionColumns>;

const SESSIONS = `${columnsOf("Session")} FROM "Session"`;

export class Sessions extends Queries {
  /** Another learner's session is not found. Nor is a damaged one, so that its learner can start the next. */
  async find(id: string, learnerId: number): Promise<Session | undefined> {
    const row = await this.first<Row<"Session">>(select("Session", { id, learnerId }, SESSIONS));
    return row && tryParseRow("Session", id, row, sessionColumns);
  }

  async exists(id: string): Promise<boolean> {
    return (await this.db.session.count({ where: { id } })) > 0;
  }

  async idsBefore(studyDay: number, take: number): Promise<string[]> {
    const where = { studyDay: { lt: studyDay } };
    return idsOf(await this.db.session.findMany({ where, orderBy: { studyDay: "asc" }, take, select: { id: true } }));
  }

  async remove(id: string): Promise<void> {
    await this.db.session.deleteMany({ where: { id } });
  }

  async save(session: Session): Promise<void> {
    await this.access.run(upsert("Session", [session], ["id"], ["learnerId"]));
  }
}
