import { ButtonStyle, ComponentType, MessageFlags, TextInputStyle } from "discord.js";
import type * as discord from "discord.js";
import type { Button, Choice, Field, Form, View } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import * as limits from "./limits.js";
import { isText } from "./markup.js";

const BUTTON_STYLE = { primary: ButtonStyle.Primary, danger: ButtonStyle.Danger } as const;

export interface MessageBody {
  flags: number;
  components: discord.APIMessageTopLevelComponent[];
  allowed_mentions: { parse: [] };
}

/** Discord rewrites other characters, after which the component would name no attachment. */
export function fileName(block: limits.Attachment): string {
  return block.kind === "chart" ? "progress.png" : block.name.replace(/[^\w.-]/g, "_");
}

function renderButton({ label, action, style }: Button): discord.APIButtonComponent {
  return {
    type: ComponentType.Button,
    style: style === undefined ? ButtonStyle.Secondary : BUTTON_STYLE[style],
    label: truncate(label, limits.MAX_BUTTON_LABEL),
    custom_id: action,
  };
}

function renderPart(part: limits.Part): discord.APIMessageTopLevelComponent {
  if (typeof part === "string") return { type: ComponentType.TextDisplay, content: part };
  if (part.kind === "divider") return { type: ComponentType.Separator };
  if (part.kind === "buttons") return { type: ComponentType.ActionRow, components: part.buttons.map(renderButton) };
  const media = { url: `attachment://${fileName(part)}` };
  if (part.kind === "file") return { type: ComponentType.File, file: media };
  const description = truncate(part.alt, limits.MAX_ALT) || undefined;
  return { type: ComponentType.MediaGallery, items: [{ media, description }] };
}

export function renderMessage(view: View): MessageBody {
  return {
    flags: MessageFlags.IsComponentsV2,
    components: limits.fit(view).map(renderPart),
    allowed_mentions: { parse: [] },
  };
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

function control(field: Field): discord.APIComponentInLabel {
  const common = { custom_id: field.id, required: field.required };
  if (field.kind === "file") return { ...common, type: ComponentType.FileUpload, max_values: 1 };
  if (field.kind === "text") {
    const maxLength = Math.min(field.maxLength, limits.MAX_INPUT);
    return {
      ...common,
      type: ComponentType.TextInput,
      style: field.multiline ? TextInputStyle.Paragraph : TextInputStyle.Short,
      max_length: maxLength,
      value: field.value ? truncate(field.value, maxLength) : undefined,
      placeholder: field.placeholder ? truncate(field.placeholder, limits.MAX_PLACEHOLDER) : undefined,
    };
  }
  const choices = sendableChoices(field.choices);
  const selected = field.multiple ? field.selected : field.selected.slice(0, 1);
  return {
    ...common,
    type: ComponentType.StringSelect,
    min_values: field.required ? 1 : 0,
    max_values: field.multiple ? choices.length : 1,
    options: choices.map((choice) => ({ ...choice, default: selected.includes(choice.value) })),
  };
}

/** Discord words the submit button itself, so `submitLabel` is not used. */
export function renderForm(form: Form): { custom_id: string; title: string; components: object[] } {
  const intro = limits.fitText(form.intro.filter(isText)).map(renderPart);
  const fields = form.fields.slice(0, limits.MAX_MODAL_COMPONENTS).map((field): discord.APILabelComponent => ({
    type: ComponentType.Label,
    label: truncate(field.label, limits.MAX_FIELD_LABEL),
    component: control(field),
  }));
  return {
    custom_id: form.action,
    title: truncate(form.title, limits.MAX_MODAL_TITLE),
    components: fields.length < limits.MAX_MODAL_COMPONENTS ? [...intro, ...fields] : fields,
  };
}
