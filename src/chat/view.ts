/**
 * What the bot shows, in no platform's markup. Every string here is literal text: a platform escapes whatever its own
 * markup would read into it. Views are plain JSON, so the outbox can store them.
 */

export type Span =
  | { kind: "text"; text: string; bold?: boolean; italic?: boolean }
  | { kind: "code"; text: string }
  | { kind: "link"; text: string; url: string }
  /** Shown as inline code under the name that the command has on this platform: `/quiz daily 09:00`. */
  | { kind: "command"; name: string; words: string }
  /** A person's name. It never notifies them. */
  | { kind: "person"; userId: string }
  /** A time, which is shown in the reader's own zone. */
  | { kind: "time"; epochMs: number };

export type Rich = Span[];

export interface Button {
  label: string;
  /** This comes back in a `press` request. It has at most 100 characters, and is unique within a view. */
  action: string;
  style?: "primary" | "danger";
  /** The terminal's shortcut. */
  key?: string;
}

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
  | { kind: "heading"; text: string }
  | { kind: "paragraph"; spans: Rich }
  | { kind: "list"; items: Rich[]; ordered?: boolean }
  | { kind: "code"; code: string; language: "cpp" | "text" }
  /** Small print. */
  | { kind: "note"; spans: Rich }
  | { kind: "divider" }
  /** Drawn by each platform in its own way. At most one in a view, and only in a reply to one person. */
  | { kind: "chart"; chart: Chart; alt: string }
  /** A download. At most one in a view, and only in a reply to one person. */
  | { kind: "file"; name: string; text: string }
  /** One row; a platform wraps it where it must. */
  | { kind: "buttons"; buttons: Button[] };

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

export type Field =
  | (FieldBase & {
      kind: "text";
      multiline: boolean;
      maxLength: number;
      value?: string;
      placeholder?: string;
      isCode?: boolean;
    })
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
