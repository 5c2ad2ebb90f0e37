/** Discord's limits: whether a view is within them, and how it is cut if not. `deck check` uses this without the SDK. */
import type { Block, Button, Field, Form, Span, View } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import { buttonsOf, note, paragraph } from "../shared/blocks.js";
import { buttonRows, firstExcess, truncateBlock, type Measure } from "../shared/limits.js";
import { isText, toMarkdown, type TextBlock } from "./markup.js";

const MAX_TEXT = 4000;
const MAX_COMPONENTS = 40;
const ROW_BUTTONS = 5;
/** What is left of the 40 components after one text display and seven rows. */
const MAX_BUTTONS = 32;
export const MAX_ALT = 1024;
export const MAX_BUTTON_LABEL = 80;
const MAX_CUSTOM_ID = 100;
export const MAX_MODAL_TITLE = 45;
export const MAX_MODAL_COMPONENTS = 5;
export const MAX_FIELD_LABEL = 45;
export const MAX_INPUT = 4000;
export const MAX_PLACEHOLDER = 100;
export const MAX_CHOICES = 25;
export const MAX_CHOICE_TEXT = 100;

/** A block that is cut shorter than this says nothing, so whole blocks are dropped from the end instead. */
const MIN_BLOCK_CHARS = 300;
const MENTION_CHARS = 24;
const CUT_NOTE = note("Cut short to fit Discord's limits.");

export type Attachment = Extract<Block, { kind: "chart" | "file" }>;

/** One top-level component. A string is the Markdown of a run of text blocks. */
export type Part = string | Exclude<Block, TextBlock>;

export function isAttachment(block: Block): block is Attachment {
  return block.kind === "chart" || block.kind === "file";
}

function layOut(blocks: readonly Block[]): Part[] {
  const parts: Part[] = [];
  const run: TextBlock[] = [];
  for (const block of blocks) {
    if (isText(block)) run.push(block);
    else if (block.kind === "buttons") parts.push(toMarkdown(run.splice(0)), ...buttonRows(block.buttons, ROW_BUTTONS));
    else parts.push(toMarkdown(run.splice(0)), block);
  }
  return [...parts, toMarkdown(run)].filter((part) => part !== "");
}

function textLength(parts: readonly Part[]): number {
  return parts.reduce((sum, part) => sum + (typeof part === "string" ? part.length : 0), 0);
}

function componentCount(parts: readonly Part[]): number {
  return parts.length + buttonsOf(parts.filter((part) => typeof part !== "string")).length;
}

function spanLength(span: Span): number {
  return "text" in span ? span.text.length : MENTION_CHARS;
}

/** The largest number from `low` to `high` that passes, or `low` if none does. */
function largest(low: number, high: number, passes: (candidate: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Lays the blocks out, with their text cut to the limit. The longest blocks are cut first, so that the options under a
 * long listing stay. Cutting blocks, and not their Markdown, leaves no fence open.
 */
export function fitText(blocks: Block[]): Part[] {
  const whole = layOut(blocks);
  if (textLength(whole) <= MAX_TEXT) return whole;
  const cut = (chars: number, count: number): Part[] => {
    const kept = blocks.filter((block, index) => index < count || !isText(block));
    const shortened = kept.map((block) => (isText(block) ? truncateBlock(block, chars, spanLength) : block));
    return layOut(shortened.toSpliced(kept.findLastIndex(isText) + 1, 0, CUT_NOTE));
  };
  const chars = largest(MIN_BLOCK_CHARS, MAX_TEXT, (it) => textLength(cut(it, blocks.length)) <= MAX_TEXT);
  const count = largest(0, blocks.length, (it) => textLength(cut(chars, it)) <= MAX_TEXT);
  return cut(chars, count);
}

/** Discord refuses a whole message for one repeated or overlong custom id, and a cut id would be another action. */
function withSendableButtons(blocks: Block[]): Block[] {
  const seen = new Set<string>();
  const isSendable = ({ action }: Button): boolean => {
    const isNew = !seen.has(action);
    seen.add(action);
    return isNew && action.length <= MAX_CUSTOM_ID;
  };
  const kept = blocks.map((block) =>
    block.kind === "buttons" ? { ...block, buttons: block.buttons.filter(isSendable) } : block,
  );
  return buttonsOf(kept).length < buttonsOf(blocks).length ? [...kept, CUT_NOTE] : kept;
}

/** Saves components by putting all the text in one display, above full rows of buttons. */
function packed(blocks: Block[]): Block[] {
  const buttons = buttonsOf(blocks);
  const attached = blocks.filter(isAttachment);
  const room = MAX_BUTTONS - attached.length;
  const cutNote = buttons.length > room ? [CUT_NOTE] : [];
  return [...blocks.filter(isText), ...cutNote, ...attached, { kind: "buttons", buttons: buttons.slice(0, room) }];
}

/** Lays the view out within Discord's limits. A view that passes them is cut, and says so. */
export function fit(view: View): Part[] {
  const blocks = withSendableButtons(view.blocks);
  const parts = fitText(blocks);
  if (parts.length === 0) return fitText([paragraph(view.summary.trim() || "…")]);
  return componentCount(parts) > MAX_COMPONENTS ? fitText(packed(blocks)) : parts;
}

function measure(what: string, size: number, limit: number): Measure {
  return { size, limit, text: `${size} ${what}` };
}

/** Says which limit keeps the view from being sent whole, if any. */
export function overflow(view: View): string | undefined {
  const [parts, buttons] = [layOut(view.blocks), buttonsOf(view.blocks)];
  return firstExcess("Discord", [
    measure("characters of text and markup", textLength(parts), MAX_TEXT),
    measure("components", componentCount(parts), MAX_COMPONENTS),
    ...buttons.flatMap(({ label, action }): Measure[] => [
      measure(`characters in the button label "${truncate(label, 20)}"`, label.length, MAX_BUTTON_LABEL),
      measure(`characters in the action of the button "${label}"`, action.length, MAX_CUSTOM_ID),
      measure(`buttons with the action "${action}"`, buttons.filter((other) => other.action === action).length, 1),
    ]),
  ]);
}

function fieldMeasures(field: Field): Measure[] {
  const of = `of the field "${field.id}"`;
  const common: Measure[] = [
    measure(`characters in the label ${of}`, field.label.length, MAX_FIELD_LABEL),
    measure(`characters in the id ${of}`, field.id.length, MAX_CUSTOM_ID),
  ];
  if (field.kind === "file") return common;
  if (field.kind === "text") {
    return [
      ...common,
      measure(`characters as the longest input ${of}`, field.maxLength, MAX_INPUT),
      measure(`characters in the value ${of}`, field.value?.length ?? 0, field.maxLength),
      measure(`characters in the placeholder ${of}`, field.placeholder?.length ?? 0, MAX_PLACEHOLDER),
    ];
  }
  const longest = Math.max(...field.choices.flatMap(({ label, value }) => [label.length, value.length]));
  return [
    ...common,
    measure(`choices ${of}`, field.choices.length, MAX_CHOICES),
    measure(`characters in a choice ${of}`, longest, MAX_CHOICE_TEXT),
  ];
}

export function formOverflow(form: Form): string | undefined {
  const introLength = toMarkdown(form.intro.filter(isText)).length;
  return firstExcess("Discord", [
    measure("characters of text and markup in the form", introLength, MAX_TEXT),
    measure("parts in the form", form.fields.length + (introLength > 0 ? 1 : 0), MAX_MODAL_COMPONENTS),
    measure("characters in the form's title", form.title.length, MAX_MODAL_TITLE),
    measure("characters in the form's action", form.action.length, MAX_CUSTOM_ID),
    ...form.fields.flatMap(fieldMeasures),
  ]);
}
