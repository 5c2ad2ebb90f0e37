/**
 * What the bot shows, in no platform's markup. Every string here is literal text: a platform escapes whatever its own
 * markup would read into it. Views are plain JSON, so the outbox can store them.
 */
import { z } from "zod";

const text = z.string();
const flag = z.boolean().optional();

const span = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("text"), text, bold: flag, italic: flag }),
  z.object({ kind: z.literal("code"), text }),
  z.object({ kind: z.literal("link"), text, url: text }),
  /** Shown as inline code under the name that the command has on this platform: `/quiz daily 09:00`. */
  z.object({ kind: z.literal("command"), name: text, words: text }),
  /** A person's name. It never notifies them. */
  z.object({ kind: z.literal("person"), userId: text }),
  /** A time, which is shown in the reader's own zone. */
  z.object({ kind: z.literal("time"), epochMs: z.number() }),
]);
export const richSchema = z.array(span);

const button = z.object({
  label: text,
  /** This comes back in a `press` request. It has at most 100 characters, and is unique within a view. */
  action: text,
  style: z.enum(["primary", "danger"]).optional(),
  /** The terminal's shortcut. */
  key: text.optional(),
});

const storedBlock = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("heading"), text }),
  z.object({ kind: z.literal("paragraph"), spans: richSchema }),
  z.object({ kind: z.literal("list"), items: z.array(richSchema), ordered: flag }),
  z.object({ kind: z.literal("code"), code: text, language: z.enum(["cpp", "text"]) }),
  /** Small print. */
  z.object({ kind: z.literal("note"), spans: richSchema }),
  z.object({ kind: z.literal("divider") }),
  /** One row; a platform wraps it where it must. */
  z.object({ kind: z.literal("buttons"), buttons: z.array(button) }),
]);

/** Parses a view that was stored. A file or a chart is only ever part of a reply, so none is stored. */
export const viewSchema: z.ZodType<View> = z.object({ summary: text, blocks: z.array(storedBlock), awaitsText: flag });

export type Span = z.infer<typeof span>;
export type Rich = Span[];
export type Button = z.infer<typeof button>;

/** A learner's activity calendar and coming reviews. Days are whole numbers since 1970-01-01. */
export interface Chart {
  /** A Monday. */
  firstDay: number;
  /** Answers on each day from `firstDay` to today, which is the last: 17 weeks at most. */
  activity: number[];
  /** Cards due on each of 14 days, today first. */
  forecast: number[];
}

export type Block =
  | z.infer<typeof storedBlock>
  /** Drawn by each platform in its own way. At most one in a view, and only in a reply to one person. */
  | { kind: "chart"; chart: Chart; alt: string }
  /** A download. At most one in a view, and only in a reply to one person. */
  | { kind: "file"; name: string; text: string };

export interface View {
  /** One line for notifications and screen readers. */
  summary: string;
  blocks: Block[];
  /** The view asks a question that is answered by typing, so the terminal must not read a short answer as a shortcut. */
  awaitsText?: boolean;
}

export interface Choice {
  label: string;
  value: string;
}

interface FieldBase {
  id: string;
  /** At most 45 characters. */
  label: string;
  required: boolean;
}

export interface TextField extends FieldBase {
  kind: "text";
  multiline: boolean;
  maxLength: number;
  value?: string;
  placeholder?: string;
  isCode?: boolean;
}

export type Field =
  | TextField
  /** One file, which comes back in the request's `uploads`. */
  | (FieldBase & { kind: "file" })
  /** 1 to 25 choices. */
  | (FieldBase & { kind: "select"; multiple: boolean; choices: Choice[]; selected: string[] });

/** A modal. It has at most five fields, or four with an intro. */
export interface Form {
  /** At most 24 characters. */
  title: string;
  /** Comes back in a `submit` request. */
  action: string;
  /** Stands above the fields, since a modal covers the message. It has no buttons. */
  intro: Block[];
  fields: Field[];
  submitLabel: string;
}

/** Makes a view of one sentence, for the few things that an adapter must say by itself. */
export function notice(text: string): View {
  return { summary: text, blocks: [{ kind: "paragraph", spans: [{ kind: "text", text }] }] };
}
