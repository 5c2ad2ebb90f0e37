/** Recovers what a person typed, or an app shows, from the markup and the blocks that Slack made of it. */
import { z } from "zod";
import { isTextFile, joinLines, type MessageContent } from "../shared/message-content.js";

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
const markup = z.string().catch("").transform(unescapeText);
const flag = z.boolean().optional().catch(undefined);
const files = z
  .array(
    z.object({
      name: z.string().catch(""),
      mimetype: z.string().catch(""),
      size: z.number().catch(0),
      url_private_download: z.string().catch(""),
      preview: z.string().catch(""),
      preview_is_truncated: flag,
    }),
  )
  .catch([]);
/** An attachment is a forwarded or linked message, the preview of another link, or an app's older layout. */
const attachmentSchema = z.object({
  is_share: flag,
  is_msg_unfurl: flag,
  from_url: z.string().catch(""),
  pretext: markup,
  title: markup,
  text: markup,
  fallback: markup,
  fields: z.array(z.object({ title: markup, value: markup })).catch([]),
  blocks,
  message_blocks: z.array(z.object({ message: z.object({ blocks }) })).catch([]),
  files,
});
const messageSchema = z.object({
  text: markup,
  bot_id: z.string().optional().catch(undefined),
  blocks,
  attachments: z.array(attachmentSchema).catch([]),
  files,
});

type Attachment = z.infer<typeof attachmentSchema>;

function fenced(code: string): string {
  return `\`\`\`\n${code}\n\`\`\``;
}

function partText({ type, text, url, elements = [], fields = [] }: Part): string {
  if (type === "actions") return "";
  if (type === "rich_text_preformatted") return fenced(elements.map(partText).join(""));
  if (type === "rich_text_section" || type === "rich_text_quote") return elements.map(partText).join("");
  if (typeof text === "string") return type === "mrkdwn" || type === "plain_text" ? unescapeText(text) : text;
  return url ?? joinLines([...(text ? [text] : []), ...fields, ...elements].map(partText));
}

/** A forwarded message's `text` may be cut short, or be an app's summary, so its blocks come first. */
function attachmentText(attachment: Attachment): string {
  const { pretext, title, text, fields, fallback } = attachment;
  const forwarded = joinLines(attachment.message_blocks.flatMap(({ message }) => message.blocks.map(partText)));
  const inFields = fields.flatMap((field) => [field.title, field.value]);
  const shown = joinLines([pretext, title, forwarded || text, ...inFields, ...attachment.blocks.map(partText)]);
  // The fallback of a forwarded file is only its date and author.
  return shown || (attachment.files.length === 0 ? fallback : "");
}

function isLinkPreview(attachment: Attachment): boolean {
  return attachment.from_url !== "" && !attachment.is_share && !attachment.is_msg_unfurl;
}

/** A person's `text` is their whole message. An app's is a summary: a build's errors are in blocks or attachments. */
export function messageContent(message: unknown): MessageContent {
  const { text, bot_id: botId, blocks, attachments, files } = messageSchema.parse(message);
  const inBlocks = joinLines(blocks.map(partText));
  const textFiles = [files, ...attachments.map((each) => each.files)]
    .flat()
    .filter(({ name, mimetype }) => isTextFile(name, mimetype));
  // A short snippet comes whole with the message, and the bot may not fetch files from a channel that it is not in.
  const whole = textFiles.filter((file) => file.preview_is_truncated === false && file.preview !== "");
  return {
    written: [
      botId === undefined ? text || inBlocks : inBlocks || text,
      ...attachments.filter((each) => !isLinkPreview(each)).map(attachmentText),
      ...whole.map(({ preview }) => fenced(preview)),
    ],
    previews: attachments.filter(isLinkPreview).map(attachmentText).filter(Boolean),
    textFiles: textFiles
      .filter((file) => !whole.includes(file))
      .map(({ name, size, url_private_download: url }) => ({ name, bytes: size, url })),
  };
}
