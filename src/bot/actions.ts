/**
 * What a button or a form sends back: `verb|field|field`. This is a stored format: buttons stay in chat for years, so a
 * verb keeps its fields and their order for good. No field says which answer is right. A feature offers another's
 * button by naming its verb.
 */
import { z } from "zod";

const SEPARATOR = "|";
const count = z
  .string()
  .regex(/^\d{1,9}$/)
  .transform(Number);
const id = z.string().regex(/^[\w-]{1,60}$/);
const question = { session: id, question: count };

const rating = z.enum(["again", "hard", "good", "easy"]);
const period = z.enum(["week", "month", "all", "lastweek", "lastmonth"]);

const FIELDS = {
  /** `slot` is the place of the option as shown. */
  pick: { ...question, slot: count },
  type: question,
  reveal: question,
  rate: { ...question, rating },
  pass: question,
  hint: question,
  begin: question,
  next: question,
  finish: question,
  regrade: { ...question, to: z.enum(["guessed", "easy", "right"]) },
  "undo-regrade": question,
  rerate: { ...question, rating },
  suspend: question,
  unsuspend: question,
  report: question,
  page: { ...question, page: count },
  card: { card: count, page: count },
  quiz: {},
  ahead: {},
  drill: { topic: id },
  article: { topic: id },
  "article-page": { topic: id, page: count },
  share: { topic: id },
  /** The first is on the channel's message and opens a private copy. The second turns that copy's pages. */
  "shared-open": { topic: id, page: count },
  "shared-page": { topic: id, page: count },
  lookup: {},
  "daily-form": {},
  daily: { minute: count, zone: z.string().max(64) },
  "daily-on": { minute: count, zone: z.string().max(64), weekdays: count.pipe(z.number().min(1).max(127)) },
  resume: {},
  "settings-form": {},
  "decks-form": {},
  "scheduler-form": {},
  "upload-form": {},
  "remove-deck-form": {},
  restore: {},
  /** `askedAt` is in minutes since the epoch. */
  forget: { askedAt: count },
  keep: {},
  "round-pick": { round: id, slot: count },
  "round-type": { round: id },
  "round-pass": { round: id },
  "round-result": { round: id },
  /** These are to a long reveal what `shared-open` and `shared-page` are to an article. */
  "round-open": { round: id, page: count },
  "round-page": { round: id, page: count },
  enrol: {},
  /** The id only tells one closing message from another. */
  "board-after": { challenge: count },
  board: { period },
  "board-presence": { period, presence: z.enum(["on", "off"]) },
  unschedule: { schedule: count },
} satisfies Record<string, z.ZodRawShape>;

export type Verb = keyof typeof FIELDS;
type Fields<V extends Verb> = { [K in keyof (typeof FIELDS)[V]]: z.output<(typeof FIELDS)[V][K]> };

export type Action = { [V in Verb]: { verb: V } & Fields<V> }[Verb];
export type ActionOf<V extends Verb> = Extract<Action, { verb: V }>;

/** A session's id, and the index of one of its questions. */
export interface QuestionRef {
  session: string;
  question: number;
}

export function encodeAction(action: Action): string {
  const values: Record<string, string | number> = action;
  return [action.verb, ...Object.keys(FIELDS[action.verb]).map((field) => values[field])].join(SEPARATOR);
}

export function decodeAction(text: string): Action | undefined {
  const [verb = "", ...values] = text.split(SEPARATOR);
  if (!Object.hasOwn(FIELDS, verb)) return undefined;
  const fields = Object.entries<z.ZodType>(FIELDS[verb as Verb]);
  if (fields.length !== values.length) return undefined;
  const action: Record<string, unknown> = { verb };
  for (const [index, [field, schema]] of fields.entries()) {
    const parsed = schema.safeParse(values[index]);
    if (!parsed.success) return undefined;
    action[field] = parsed.data;
  }
  return action as Action;
}
