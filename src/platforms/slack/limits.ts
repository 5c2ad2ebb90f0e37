/** Slack's limits: whether a view is within them, and how it is cut if not. */
import type { Block, Field, Form, View } from "../../chat/view.js";
import { buttonsOf, linesOf, note } from "../shared/blocks.js";
import { total } from "../shared/chart-layout.js";
import { buttonRows, firstExcess, truncateBlock, type Measure } from "../shared/limits.js";
import { escapeText, spanText, type SpanOptions } from "./markup.js";

export const MAX_MESSAGE_BLOCKS = 50;
export const MAX_MODAL_BLOCKS = 100;
export const MAX_HOME_BLOCKS = 100;
/** Slack names no cap for rich text, yet has `msg_blocks_too_long`. This is the cap that it gives for markdown blocks. */
const MAX_BODY_TEXT = 12_000;
export const MAX_SUMMARY = 4000;
export const MAX_TEXT_OBJECT = 3000;
export const MAX_ALT_TEXT = 2000;
export const MAX_HEADER = 150;
const MAX_BUTTONS_IN_BLOCK = 25;
export const MAX_BUTTON_LABEL = 75;
export const MAX_MODAL_TITLE = 24;
export const MAX_INPUT = 3000;
export const MAX_INPUT_LABEL = 2000;
export const MAX_PLACEHOLDER = 150;
export const MAX_OPTION = 75;

/** A phone shows this many buttons of a row without folding it. */
const BUTTONS_IN_ROW = 5;
const CUT_MARK = "Cut short: the rest does not fit in Slack.";

function blockLength(block: Block, options: SpanOptions): number {
  const lengths = linesOf(block).map((line) => total(line.map((span) => spanText(span, options).length)));
  // An empty item of a list is shown as one character.
  return total(block.kind === "list" ? lengths.map((length) => Math.max(1, length)) : lengths);
}

function bodyLength(blocks: Block[], options: SpanOptions): number {
  return total(blocks.map((block) => blockLength(block, options)));
}

/** Returns one block for each that Slack will get. Long rows are wrapped, and empty blocks, which Slack refuses, go. */
function layOut(blocks: Block[], options: SpanOptions): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (block.kind === "buttons") return buttonRows(block.buttons, BUTTONS_IN_ROW);
    return block.kind === "divider" || blockLength(block, options) > 0 ? [block] : [];
  });
}

/** Lays the blocks out. Past a limit, it keeps as much text as fits, a note on the cut, and then the buttons. */
export function fit(blocks: Block[], maxBlocks: number, options: SpanOptions): Block[] {
  const all = layOut(blocks, options);
  if (all.length <= maxBlocks && bodyLength(all, options) <= MAX_BODY_TEXT) return all;

  const asGiven = all.filter((block) => block.kind === "buttons");
  const controls =
    asGiven.length <= maxBlocks / 2
      ? asGiven
      : buttonRows(buttonsOf(all), MAX_BUTTONS_IN_BLOCK).slice(0, maxBlocks / 2);
  const kept: Block[] = [];
  let room = MAX_BODY_TEXT - CUT_MARK.length - "…".length;
  for (const block of all.filter((each) => each.kind !== "buttons").slice(0, maxBlocks - controls.length - 1)) {
    if (room <= 0) break;
    kept.push(truncateBlock(block, room, (span) => spanText(span, options).length || 1));
    room -= blockLength(block, options);
  }
  return [...layOut(kept, options), note(CUT_MARK), ...controls];
}

function measure(what: string, size: number, limit: number, unit = "characters"): Measure {
  return { size, limit, text: `${what} has ${size} ${unit}` };
}

function textMeasure(what: string, text: string, limit: number): Measure {
  return measure(what, escapeText(text).length, limit);
}

function bodyMeasures(what: string, blocks: Block[], maxBlocks: number): Measure[] {
  const options = { commandNames: {} };
  const laidOut = layOut(blocks, options);
  return [
    measure(what, laidOut.length, maxBlocks, "blocks"),
    measure(what, bodyLength(laidOut, options), MAX_BODY_TEXT),
    ...buttonsOf(laidOut).map(({ label }) => textMeasure("a button's label", label, MAX_BUTTON_LABEL)),
  ];
}

function fieldMeasures(field: Field): Measure[] {
  if (field.kind === "file") return [];
  if (field.kind === "select") {
    return field.choices.flatMap(({ label, value }): Measure[] => [
      textMeasure(`a label in "${field.label}"`, label, MAX_OPTION),
      measure(`a value in "${field.label}"`, value.length, MAX_OPTION),
    ]);
  }
  return [
    measure(`the text in "${field.label}"`, field.value?.length ?? 0, Math.min(field.maxLength, MAX_INPUT)),
    textMeasure(`the placeholder of "${field.label}"`, field.placeholder ?? "", MAX_PLACEHOLDER),
  ];
}

/** Says which limit keeps the view from being sent whole, if any. */
export function overflow(view: View): string | undefined {
  return firstExcess("Slack", [
    ...bodyMeasures("the message", view.blocks, MAX_MESSAGE_BLOCKS),
    textMeasure("the summary", view.summary, MAX_SUMMARY),
  ]);
}

export function formOverflow(form: Form): string | undefined {
  return firstExcess("Slack", [
    textMeasure("the form's title", form.title, MAX_MODAL_TITLE),
    textMeasure("the submit button's label", form.submitLabel, MAX_MODAL_TITLE),
    ...bodyMeasures("the form's intro", form.intro, MAX_MODAL_BLOCKS - form.fields.length),
    ...form.fields.flatMap(fieldMeasures),
  ]);
}
