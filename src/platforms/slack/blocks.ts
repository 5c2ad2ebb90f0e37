import type { types } from "@slack/bolt";
import type { Block, Button, Rich } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import { MAX_ALT_TEXT, MAX_BUTTON_LABEL, MAX_HEADER, MAX_TEXT_OBJECT } from "./limits.js";
import { richSection, spanText, toMrkdwn, type Wording } from "./spans.js";
import { escapeText, plainText } from "./text.js";

export interface RenderOptions extends Wording {
  /** The bot's DM, if the message goes there. Buttons carry it back, which saves asking Slack where a press was made. */
  botDmId?: string;
  /** The uploaded picture of the chart. Without one, its alt text is shown. */
  pictureId?: string;
}

/** A block to itself for each part: Slack puts a margin between blocks, but none between the parts of one. */
function richText(part: types.RichTextBlockElement): types.RichTextBlock {
  return { type: "rich_text", elements: [part] };
}

/** Only a context block has small print, and it takes no rich text. Exact text counts for more than its size. */
function note(spans: Rich, wording: Wording): types.KnownBlock {
  const literal = spans.map((span) => spanText(span, wording)).join("");
  const isPlain = spans.every((span) => span.kind === "person" || (span.kind === "text" && !span.bold && !span.italic));
  const text = isPlain ? escapeText(literal) : toMrkdwn(spans, wording);
  if (text === undefined || text.length > MAX_TEXT_OBJECT) return richText(richSection(spans, wording));
  return {
    type: "context",
    elements: [isPlain ? plainText(literal, MAX_TEXT_OBJECT) : { type: "mrkdwn", text, verbatim: true }],
  };
}

function button({ label, action, style }: Button, { botDmId }: RenderOptions): types.Button {
  return { type: "button", text: plainText(label, MAX_BUTTON_LABEL), action_id: action, style, value: botDmId };
}

/** No block has an id, so Slack gives it a fresh one on every update. */
export function renderBlock(block: Block, options: RenderOptions): types.KnownBlock {
  switch (block.kind) {
    case "heading":
      return escapeText(block.text).length <= MAX_HEADER
        ? { type: "header", text: plainText(block.text, MAX_HEADER) }
        : richText(richSection([{ kind: "text", text: block.text, bold: true }], options));
    case "paragraph":
      return richText(richSection(block.spans, options));
    case "list":
      return richText({
        type: "rich_text_list",
        style: block.ordered ? "ordered" : "bullet",
        elements: block.items.map((item) => richSection(item, options)),
      });
    case "code":
      return richText({
        type: "rich_text_preformatted",
        elements: [{ type: "text", text: block.code }],
        ...(block.language === "cpp" && { language: "cpp" }),
      });
    case "note":
      return note(block.spans, options);
    case "chart":
      return options.pictureId === undefined
        ? richText(richSection([{ kind: "text", text: block.alt }], options))
        : { type: "image", slack_file: { id: options.pictureId }, alt_text: truncate(block.alt, MAX_ALT_TEXT) };
    case "file":
      return richText(richSection([{ kind: "code", text: block.name }], options));
    case "divider":
      return { type: "divider" };
    case "buttons":
      return { type: "actions", elements: block.buttons.map((each) => button(each, options)) };
  }
}
