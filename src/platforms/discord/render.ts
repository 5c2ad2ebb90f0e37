import type { Block, Button, Choice, Field, Form, View } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import { BUTTON_STYLE, COMPONENTS_V2, INPUT_STYLE, TYPE } from "./components.js";
import type { ButtonComponent, Component, Label, MessageBody, ModalBody, Row, TextDisplay } from "./components.js";
import * as limits from "./limits.js";
import { isText, toMarkdown, type TextBlock } from "./markdown.js";
import { CUT_NOTE, shorten } from "./shorten.js";

export type Attached = Extract<Block, { kind: "chart" | "file" }>;

export function isAttached(block: Block): block is Attached {
  return block.kind === "chart" || block.kind === "file";
}

/** Discord rewrites other characters, after which the component would name no attachment. */
export function fileName(block: Attached): string {
  return block.kind === "chart" ? "progress.png" : block.name.replace(/[^\w.-]/g, "_");
}

function attachment(block: Attached): Component {
  const media = { url: `attachment://${fileName(block)}` };
  if (block.kind === "file") return { type: TYPE.file, file: media };
  return { type: TYPE.gallery, items: [{ media, description: truncate(block.alt, limits.MAX_ALT) || undefined }] };
}

function rows(buttons: readonly Button[]): Row[] {
  const all = buttons.map(({ label, action, style }): ButtonComponent => ({
    type: TYPE.button,
    style: BUTTON_STYLE[style ?? "plain"],
    label: truncate(label, limits.MAX_BUTTON_LABEL),
    custom_id: action,
  }));
  return Array.from({ length: Math.ceil(all.length / limits.ROW_BUTTONS) }, (_, row) => ({
    type: TYPE.row,
    components: all.slice(row * limits.ROW_BUTTONS, (row + 1) * limits.ROW_BUTTONS),
  }));
}

function textDisplay(blocks: readonly TextBlock[]): TextDisplay[] {
  const content = toMarkdown(blocks);
  return content === "" ? [] : [{ type: TYPE.text, content }];
}

function layOut(blocks: readonly Block[]): Component[] {
  const components: Component[] = [];
  const run: TextBlock[] = [];
  for (const block of blocks) {
    if (isText(block)) {
      run.push(block);
      continue;
    }
    components.push(...textDisplay(run.splice(0)));
    if (block.kind === "divider") components.push({ type: TYPE.separator });
    else if (isAttached(block)) components.push(attachment(block));
    else components.push(...rows(block.buttons));
  }
  return [...components, ...textDisplay(run)];
}

function textLength(blocks: readonly Block[]): number {
  return layOut(blocks).reduce((sum, part) => sum + ("content" in part ? part.content.length : 0), 0);
}

function componentCount(blocks: readonly Block[]): number {
  return layOut(blocks).reduce((sum, part) => sum + 1 + ("components" in part ? part.components.length : 0), 0);
}

function buttonsOf(blocks: readonly Block[]): Button[] {
  return blocks.flatMap((block) => (block.kind === "buttons" ? block.buttons : []));
}

/** One repeated or overlong custom id has the whole message refused, and a cut one would be another action. */
function withSendableButtons(blocks: Block[]): Block[] {
  const seen = new Set<string>();
  const isSendable = ({ action }: Button): boolean => {
    const isNew = !seen.has(action);
    seen.add(action);
    return isNew && action.length <= limits.MAX_CUSTOM_ID;
  };
  const kept = blocks.map((block) =>
    block.kind === "buttons" ? { ...block, buttons: block.buttons.filter(isSendable) } : block,
  );
  return buttonsOf(kept).length < buttonsOf(blocks).length ? [...kept, CUT_NOTE] : kept;
}

/** All the text in one display, above full rows of buttons. */
function packed(blocks: Block[]): Block[] {
  const buttons = buttonsOf(blocks);
  const attached = blocks.filter(isAttached);
  const room = limits.MAX_BUTTONS - attached.length;
  const note = buttons.length > room ? [CUT_NOTE] : [];
  return [...blocks.filter(isText), ...note, ...attached, { kind: "buttons", buttons: buttons.slice(0, room) }];
}

/** Always within Discord's limits: a view that passes them is cut, and says so. */
export function renderView(view: View): MessageBody {
  const fit = (blocks: Block[]): Block[] => shorten(blocks, limits.MAX_TEXT, textLength);
  const summary: Block = { kind: "paragraph", spans: [{ kind: "text", text: view.summary.trim() || "…" }] };
  const whole = withSendableButtons(componentCount(view.blocks) === 0 ? [summary] : view.blocks);
  const fitted = fit(whole);
  const blocks = componentCount(fitted) > limits.MAX_COMPONENTS ? fit(packed(whole)) : fitted;
  return { flags: COMPONENTS_V2, components: layOut(blocks), allowed_mentions: { parse: [] } };
}

function sendableChoices(choices: readonly Choice[]): Choice[] {
  return choices
    .filter(({ value }) => value !== "" && value.length <= limits.MAX_CHOICE_TEXT)
    .slice(0, limits.MAX_CHOICES)
    .map(({ label, value }) => ({ label: truncate(label || value, limits.MAX_CHOICE_TEXT), value }));
}

export function renderChoices(choices: readonly Choice[]): { name: string; value: string }[] {
  return sendableChoices(choices).map(({ label, value }) => ({ name: label, value }));
}

function control(field: Field): Label["component"] {
  const common = { custom_id: field.id, required: field.required };
  if (field.kind === "file") return { ...common, type: TYPE.upload, max_values: 1 };
  if (field.kind === "text") {
    const maxLength = Math.min(field.maxLength, limits.MAX_INPUT);
    return {
      ...common,
      type: TYPE.input,
      style: INPUT_STYLE[field.multiline ? "paragraph" : "short"],
      max_length: maxLength,
      value: field.value ? truncate(field.value, maxLength) : undefined,
      placeholder: field.placeholder ? truncate(field.placeholder, limits.MAX_PLACEHOLDER) : undefined,
    };
  }
  const choices = sendableChoices(field.choices);
  const selected = field.multiple ? field.selected : field.selected.slice(0, 1);
  return {
    ...common,
    type: TYPE.select,
    min_values: field.required ? 1 : 0,
    max_values: field.multiple ? choices.length : 1,
    options: choices.map((choice) => ({ ...choice, default: selected.includes(choice.value) })),
  };
}

/** Discord words the submit button itself, so `submitLabel` is not used. */
export function renderForm(form: Form): ModalBody {
  const intro = textDisplay(shorten(form.intro.filter(isText), limits.MAX_TEXT, textLength).filter(isText));
  const fields = form.fields.slice(0, limits.MAX_MODAL_COMPONENTS).map((field): Label => ({
    type: TYPE.label,
    label: truncate(field.label, limits.MAX_FIELD_LABEL),
    component: control(field),
  }));
  return {
    custom_id: form.action,
    title: truncate(form.title, limits.MAX_MODAL_TITLE),
    components: fields.length < limits.MAX_MODAL_COMPONENTS ? [...intro, ...fields] : fields,
  };
}

type Measure = [what: string, size: number, limit: number];

function firstExcess(measures: readonly Measure[]): string | undefined {
  const excess = measures.find(([, size, limit]) => size > limit);
  if (excess === undefined) return undefined;
  const [what, size, limit] = excess;
  return `${size} ${what}, ${size - limit} over Discord's limit of ${limit}`;
}

/** The limit that keeps the view from being sent whole, and by how much it is passed. */
export function overflow(view: View): string | undefined {
  const buttons = buttonsOf(view.blocks);
  return firstExcess([
    ["characters of text and markup", textLength(view.blocks), limits.MAX_TEXT],
    ["components", componentCount(view.blocks), limits.MAX_COMPONENTS],
    ...buttons.flatMap(({ label, action }): Measure[] => [
      [`characters in the button label "${truncate(label, 20)}"`, label.length, limits.MAX_BUTTON_LABEL],
      [`characters in the action of the button "${label}"`, action.length, limits.MAX_CUSTOM_ID],
      [`buttons with the action "${action}"`, buttons.filter((other) => other.action === action).length, 1],
    ]),
  ]);
}

function fieldMeasures(field: Field): Measure[] {
  const of = `of the field "${field.id}"`;
  const common: Measure[] = [
    [`characters in the label ${of}`, field.label.length, limits.MAX_FIELD_LABEL],
    [`characters in the id ${of}`, field.id.length, limits.MAX_CUSTOM_ID],
  ];
  if (field.kind === "file") return common;
  if (field.kind === "text") {
    return [
      ...common,
      [`characters as the longest input ${of}`, field.maxLength, limits.MAX_INPUT],
      [`characters in the value ${of}`, field.value?.length ?? 0, field.maxLength],
      [`characters in the placeholder ${of}`, field.placeholder?.length ?? 0, limits.MAX_PLACEHOLDER],
    ];
  }
  const longest = Math.max(...field.choices.flatMap(({ label, value }) => [label.length, value.length]));
  return [
    ...common,
    [`choices ${of}`, field.choices.length, limits.MAX_CHOICES],
    [`characters in a choice ${of}`, longest, limits.MAX_CHOICE_TEXT],
  ];
}

export function formOverflow(form: Form): string | undefined {
  const introLength = textLength(form.intro.filter(isText));
  return firstExcess([
    ["characters of text and markup in the form", introLength, limits.MAX_TEXT],
    ["parts in the form", form.fields.length + (introLength > 0 ? 1 : 0), limits.MAX_MODAL_COMPONENTS],
    ["characters in the form's title", form.title.length, limits.MAX_MODAL_TITLE],
    ["characters in the form's action", form.action.length, limits.MAX_CUSTOM_ID],
    ...form.fields.flatMap(fieldMeasures),
  ]);
}
