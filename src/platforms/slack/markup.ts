/** Writes spans and plain text in Slack's three forms of text: rich text, mrkdwn and plain text objects. */
import type { types } from "@slack/bolt";
import type { Rich, Span } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import { slashName, type CommandNames } from "./config.js";

export interface SpanOptions {
  commandNames: CommandNames;
  /** The names by user id. Slack has no silent mention, so a person is shown by name, as plain text. */
  names?: ReadonlyMap<string, string>;
}

const DATE_FORMAT = "{date_short_pretty} at {time}";

export function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Slack counts an entity's whole length against a limit. */
export function escapeWithin(text: string, max: number): string {
  return truncate(escapeText(text), max).replace(/&[a-z]*…$/, "…");
}

/** Slack refuses an empty text object. With `emoji` on, `a::b::c` would show a picture. */
export function plainText(text: string, max: number): types.PlainTextElement {
  return { type: "plain_text", text: escapeWithin(text === "" ? " " : text, max), emoji: false };
}

/** The span with no styling. A time is in UTC, for clients that cannot show the reader's own. */
export function spanText(span: Span, options: SpanOptions): string {
  switch (span.kind) {
    case "text":
    case "code":
      return span.text;
    case "link":
      return span.text === "" ? span.url : span.text;
    case "command":
      return `${slashName(options.commandNames, span.name)} ${span.words}`.trim();
    case "person":
      return options.names?.get(span.userId) ?? "someone";
    case "time":
      return `${new Date(span.epochMs).toISOString().slice(0, 16).replace("T", " ")} UTC`;
  }
}

function richElement(span: Span, text: string): types.RichTextElement {
  switch (span.kind) {
    case "text": {
      const style = { ...(span.bold && { bold: true }), ...(span.italic && { italic: true }) };
      return { type: "text", text, ...(Object.keys(style).length > 0 && { style }) };
    }
    case "code":
    case "command":
      return { type: "text", text, style: { code: true } };
    case "link":
      return { type: "link", text, url: span.url };
    case "person":
      return { type: "text", text };
    case "time":
      return { type: "date", timestamp: Math.floor(span.epochMs / 1000), format: DATE_FORMAT, fallback: text };
  }
}

export function richSection(spans: Rich, options: SpanOptions): types.RichTextSection {
  const elements = spans.flatMap((span) => {
    const text = spanText(span, options);
    return text === "" ? [] : [richElement(span, text)];
  });
  return { type: "rich_text_section", elements: elements.length > 0 ? elements : [{ type: "text", text: " " }] };
}

/** mrkdwn has no escape for styling marks, for a quote or for an emoji's name. */
const READ_AS_MARKUP = /[*_~`]|^>|:\S+:/m;

function spanMrkdwn(span: Span, text: string, before: string, after: string): string | undefined {
  // A mark takes effect only between words.
  const standsApart = /(?:^|[\s(])$/.test(before) && /^(?:$|[\s.,;:!?)])/.test(after) && /^\S(?:.*\S)?$/.test(text);
  if (span.kind === "time") return `<!date^${Math.floor(span.epochMs / 1000)}^${DATE_FORMAT}|${text}>`;
  if (span.kind === "code" || span.kind === "command") {
    return standsApart && !text.includes("`") ? `\`${escapeText(text)}\`` : undefined;
  }
  if (READ_AS_MARKUP.test(text)) return undefined;
  if (span.kind === "link") {
    return /^https?:\/\/[^\s|]+$/.test(span.url) ? `<${escapeText(span.url)}|${escapeText(text)}>` : undefined;
  }
  if (span.kind === "person" || !(span.bold || span.italic)) return escapeText(text);
  const mark = span.bold ? "*" : "_";
  return standsApart && !(span.bold && span.italic) ? mark + escapeText(text) + mark : undefined;
}

/** Returns nothing where mrkdwn could show the text otherwise than as written. */
export function toMrkdwn(spans: Rich, options: SpanOptions): string | undefined {
  const shown = spans.filter((span) => spanText(span, options) !== "");
  const texts = shown.map((span) => spanText(span, options));
  const parts = shown.map((span, at) => spanMrkdwn(span, texts[at] ?? "", texts[at - 1] ?? "", texts[at + 1] ?? ""));
  return parts.includes(undefined) ? undefined : parts.join("");
}
