import type { types } from "@slack/bolt";
import type { Block, Choice, Field, Form, View } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import { renderBlock, type RenderOptions } from "./blocks.js";
import { bodyLength, fit, layOut } from "./fit.js";
import * as limits from "./limits.js";
import type { Wording } from "./spans.js";
import { escapeText, escapeWithin, plainText } from "./text.js";

export interface SlackMessage {
  text: string;
  blocks: types.KnownBlock[];
  mrkdwn: false;
  unfurl_links: false;
  unfurl_media: false;
}

/** The action id of every input. The field's id is the block's. */
export const INPUT_ACTION = "value";

export function renderMessage(view: View, options: RenderOptions): SlackMessage {
  return {
    text: escapeWithin(view.summary.trim() === "" ? "cppdrill" : view.summary, limits.MAX_SUMMARY),
    blocks: fit(view.blocks, limits.MAX_MESSAGE_BLOCKS, options).map((block) => renderBlock(block, options)),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
  };
}

export function renderHome(view: View, options: RenderOptions): types.HomeView {
  return {
    type: "home",
    blocks: fit(view.blocks, limits.MAX_HOME_BLOCKS, options).map((block) => renderBlock(block, options)),
  };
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
  // A shortened value would come back as another choice, and a long one would cost the whole form.
  const choices = field.choices.filter(({ value }) => value.length <= limits.MAX_OPTION);
  const selected = choices.filter(({ value }) => field.selected.includes(value)).map(option);
  const menu = { action_id: INPUT_ACTION, options: choices.map(option) };
  return field.multiple
    ? { type: "multi_static_select", ...menu, ...(selected.length > 0 && { initial_options: selected }) }
    : { type: "static_select", ...menu, initial_option: selected[0] };
}

export function renderModal(form: Form, privateMetadata: string, wording: Wording): types.ModalView {
  const intro = fit(form.intro, limits.MAX_MODAL_BLOCKS - form.fields.length, wording);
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
    blocks: [...intro.map((block) => renderBlock(block, wording)), ...inputs],
  };
}

type Measure = [what: string, size: number, limit: number, unit: "characters" | "blocks"];

function textMeasure(what: string, text: string, limit: number): Measure {
  return [what, escapeText(text).length, limit, "characters"];
}

function bodyMeasures(what: string, blocks: Block[], maxBlocks: number): Measure[] {
  const wording = { commandNames: {} };
  const laidOut = layOut(blocks, wording);
  return [
    [what, laidOut.length, maxBlocks, "blocks"],
    [what, bodyLength(laidOut, wording), limits.MAX_BODY_TEXT, "characters"],
    ...laidOut
      .flatMap((block) => (block.kind === "buttons" ? block.buttons : []))
      .map(({ label }) => textMeasure("a button's label", label, limits.MAX_BUTTON_LABEL)),
  ];
}

function fieldMeasures(field: Field): Measure[] {
  if (field.kind === "file") return [];
  if (field.kind === "select") {
    return field.choices.flatMap(({ label, value }): Measure[] => [
      textMeasure(`a label in "${field.label}"`, label, limits.MAX_OPTION),
      [`a value in "${field.label}"`, value.length, limits.MAX_OPTION, "characters"],
    ]);
  }
  return [
    [
      `the text in "${field.label}"`,
      field.value?.length ?? 0,
      Math.min(field.maxLength, limits.MAX_INPUT),
      "characters",
    ],
    textMeasure(`the placeholder of "${field.label}"`, field.placeholder ?? "", limits.MAX_PLACEHOLDER),
  ];
}

function firstExcess(measures: Measure[]): string | undefined {
  const excess = measures.find(([, size, limit]) => size > limit);
  if (excess === undefined) return undefined;
  const [what, size, limit, unit] = excess;
  return `${what} has ${size} ${unit}, ${size - limit} over Slack's limit of ${limit}`;
}

/** Which limit the view passes and by how much, if `renderMessage` would have to cut it. */
export function overflow(view: View): string | undefined {
  return firstExcess([
    ...bodyMeasures("the message", view.blocks, limits.MAX_MESSAGE_BLOCKS),
    textMeasure("the summary", view.summary, limits.MAX_SUMMARY),
  ]);
}

export function formOverflow(form: Form): string | undefined {
  return firstExcess([
    textMeasure("the form's title", form.title, limits.MAX_MODAL_TITLE),
    textMeasure("the submit button's label", form.submitLabel, limits.MAX_MODAL_TITLE),
    ...bodyMeasures("the form's intro", form.intro, limits.MAX_MODAL_BLOCKS - form.fields.length),
    ...form.fields.flatMap(fieldMeasures),
  ]);
}
