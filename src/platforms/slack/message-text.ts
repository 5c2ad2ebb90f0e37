/** Recovers what a person typed from the markup and the blocks that Slack made of it. */
import { z } from "zod";

/** This matches only what Slack itself writes between angle brackets, so a bare `<std::string>` passes through. */
const MARKUP = /<((?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:|[@#!])[^<>|]*)(?:\|([^<>]*))?>/gi;

function asTyped(_markup: string, target: string, label: string | undefined): string {
  if (target.startsWith("!")) return label ?? `@${target.slice(1)}`;
  if (label === undefined || label === "") return target;
  return /^[@#]/.test(target) ? target.charAt(0) + label : label;
}

export function unescapeText(text: string): string {
  return text.replace(MARKUP, asTyped).replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
}

interface Part {
  type?: string;
  text?: string | Part;
  url?: string;
  elements?: Part[];
  fields?: Part[];
}

const part: z.ZodType<Part> = z.lazy(() =>
  z.object({
    type: z.string().optional(),
    text: z.union([z.string(), part]).optional(),
    url: z.string().optional(),
    elements: z.array(part).optional(),
    fields: z.array(part).optional(),
  }),
);
const blocks = z.array(part).catch([]);
const messageSchema = z.object({
  text: z.string().catch(""),
  bot_id: z.string().optional().catch(undefined),
  blocks,
  attachments: z.array(z.object({ text: z.string().catch(""), blocks })).catch([]),
});

function lines(texts: string[]): string {
  return texts.filter((text) => text !== "").join("\n");
}

function partText({ type, text, url, elements = [], fields = [] }: Part): string {
  if (type === "actions") return "";
  if (type === "rich_text_preformatted") return `\`\`\`\n${elements.map(partText).join("")}\n\`\`\``;
  if (type === "rich_text_section" || type === "rich_text_quote") return elements.map(partText).join("");
  if (typeof text === "string") return type === "mrkdwn" || type === "plain_text" ? unescapeText(text) : text;
  return url ?? lines([...(text ? [text] : []), ...fields, ...elements].map(partText));
}

/** A person's `text` is their whole message. An app's is a summary: a build's errors are in blocks or attachments. */
export function messageText(message: unknown): string {
  const { text, bot_id: botId, blocks, attachments } = messageSchema.parse(message);
  const typed = unescapeText(text);
  const inBlocks = lines(blocks.map(partText));
  const attached = attachments.flatMap((each) => [unescapeText(each.text), ...each.blocks.map(partText)]);
  if (botId === undefined) return typed || lines([inBlocks, ...attached]);
  return lines([inBlocks || typed, ...attached]);
}
