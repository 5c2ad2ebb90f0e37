import type { types } from "@slack/bolt";
import type { Block, Button, Choice, Field, Form, Rich, View } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import * as limits from "./limits.js";
import { escapeText, escapeWithin, plainText, richSection, spanText, toMrkdwn, type SpanOptions } from "./markup.js";

export type SlackMessage = { text: string; blocks: types.KnownBlock[] } & typeof LITERAL;

/** These keep Slack from reading markup into the summary, and from adding previews of links. */
const LITERAL = { mrkdwn: false, unfurl_links: false, unfurl_media: false } as const;

/** Every input has this action id, and its block has the field's id. */
export const INPUT_ACTION = "value";

export interface RenderOptions extends SpanOptions {
  /** The bot's DM, if the message goes there. Buttons carry it back, which saves asking Slack where a press was made. */
  botDmId?: string;
  /** The uploaded picture of the chart. Without one, its alt text is shown. */
  pictureId?: string;
}

/** Each part gets a block of its own, because Slack puts a margin between blocks, but none between the parts of one. */
function richText(part: types.RichTextBlockElement): types.RichTextBlock {
  return { type: "rich_text", elements: [part] };
}

/** Only a context block has small print, and it takes no rich text. Exact text counts for more than its size. */
function note(spans: Rich, options: SpanOptions): types.KnownBlock {
  const literal = spans.map((span) => spanText(span, options)).join("");
  const isPlain = spans.every((span) => span.kind === "person" || (span.kind === "text" && !span.bold && !span.italic));
  const text = isPlain ? escapeText(literal) : toMrkdwn(spans, options);
  if (text === undefined || text.length > limits.MAX_TEXT_OBJECT) return richText(richSection(spans, options));
  return {
    type: "context",
    elements: [isPlain ? plainText(literal, limits.MAX_TEXT_OBJECT) : { type: "mrkdwn", text, verbatim: true }],
  };
}

function button({ label, action, style }: Button, { botDmId }: RenderOptions): types.Button {
  return { type: "button", text: plainText(label, limits.MAX_BUTTON_LABEL), action_id: action, style, value: botDmId };
}

/** No block has an id, so Slack gives it a fresh one on every update. */
function renderBlock(block: Block, options: RenderOptions): types.KnownBlock {
  switch (block.kind) {
    case "heading":
      return escapeText(block.text).length <= limits.MAX_HEADER
        ? { type: "header", text: plainText(block.text, limits.MAX_HEADER) }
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
        : { type: "image", slack_file: { id: options.pictureId }, alt_text: truncate(block.alt, limits.MAX_ALT_TEXT) };
    case "file":
      return richText(richSection([{ kind: "code", text: block.name }], options));
    case "divider":
      return { type: "divider" };
    case "buttons":
      return { type: "actions", elements: block.buttons.map((each) => button(each, options)) };
  }
}

function renderBlocks(blocks: Block[], maxBlocks: number, options: RenderOptions): types.KnownBlock[] {
  return limits.fit(blocks, maxBlocks, options).map((block) => renderBlock(block, options));
}

export function renderMessage(view: View, options: RenderOptions): SlackMessage {
  return {
    text: escapeWithin(view.summary.trim() === "" ? "cppdrill" : view.summary, limits.MAX_SUMMARY),
    blocks: renderBlocks(view.blocks, limits.MAX_MESSAGE_BLOCKS, options),
    ...LITERAL,
  };
}

export function renderHome(view: View, options: RenderOptions): types.HomeView {
  return { type: "home", blocks: renderBlocks(view.blocks, limits.MAX_HOME_BLOCKS, options) };
}

function option({ label, value }: Choice): types.PlainTextOption {
  return { text: plainText(label, limits.MAX_OPTION), value };
}

function inputElement(field: Field): types.InputBlockElement {
  if (field.kind === "file") return { type: "file_input", action_id: INPUT_ACTION, max_files: 1 };
  if (field.kind === "text") {
    const maxLength = Math.min(field.maxLength, limits.MAX_INPUT);
    return {
      type: "plain_text_input",
      action_id: INPUT_ACTION,
      multiline: field.multiline,
      max_length: maxLength,
      ...(field.value && { initial_value: truncate(field.value, maxLength) }),
      ...(field.placeholder && { placeholder: plainText(field.placeholder, limits.MAX_PLACEHOLDER) }),
    };
  }
  // A shortened value would come back as another choice, and Slack refuses a whole form for a long one.
  const choices = field.choices.filter(({ value }) => value.length <= limits.MAX_OPTION);
  const selected = choices.filter(({ value }) => field.selected.includes(value)).map(option);
  const menu = { action_id: INPUT_ACTION, options: choices.map(option) };
  return field.multiple
    ? { type: "multi_static_select", ...menu, ...(selected.length > 0 && { initial_options: selected }) }
    : { type: "static_select", ...menu, initial_option: selected[0] };
}

export function renderForm(form: Form, privateMetadata: string, options: SpanOptions): types.ModalView {
  const inputs = form.fields.map((field): types.InputBlock => ({
    type: "input",
    block_id: field.id,
    label: plainText(field.label, limits.MAX_INPUT_LABEL),
    optional: !field.required,
    element: inputElement(field),
  }));
  return {
    type: "modal",
    callback_id: form.action,
    private_metadata: privateMetadata,
    title: plainText(form.title, limits.MAX_MODAL_TITLE),
    submit: plainText(form.submitLabel, limits.MAX_MODAL_TITLE),
    blocks: [...renderBlocks(form.intro, limits.MAX_MODAL_BLOCKS - inputs.length, options), ...inputs],
  };
}
