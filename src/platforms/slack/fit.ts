import type { Block, Button, Rich } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import { MAX_BODY_TEXT, MAX_BUTTONS_IN_BLOCK } from "./limits.js";
import { spanText, type Wording } from "./spans.js";

/** What a phone shows of a row without folding it. */
const BUTTONS_IN_ROW = 5;
const CUT_MARK = "Cut short: the rest does not fit in Slack.";

function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function spansLength(spans: Rich, wording: Wording): number {
  return sum(spans.map((span) => spanText(span, wording).length));
}

function blockLength(block: Block, wording: Wording): number {
  switch (block.kind) {
    case "heading":
      return block.text.length;
    case "paragraph":
    case "note":
      return spansLength(block.spans, wording);
    case "list":
      return sum(block.items.map((item) => Math.max(1, spansLength(item, wording))));
    case "code":
      return block.code.length;
    case "chart":
      return block.alt.length;
    case "file":
      return block.name.length;
    case "divider":
    case "buttons":
      return 0;
  }
}

export function bodyLength(blocks: Block[], wording: Wording): number {
  return sum(blocks.map((block) => blockLength(block, wording)));
}

function rows(buttons: Button[], width: number): Block[] {
  return Array.from({ length: Math.ceil(buttons.length / width) }, (_, row) => ({
    kind: "buttons",
    buttons: buttons.slice(row * width, (row + 1) * width),
  }));
}

/** One block for each that Slack will get: long rows are wrapped, and empty blocks, which it refuses, are gone. */
export function layOut(blocks: Block[], wording: Wording): Block[] {
  return blocks.flatMap((block) => {
    if (block.kind === "buttons") return rows(block.buttons, BUTTONS_IN_ROW);
    return block.kind === "divider" || blockLength(block, wording) > 0 ? [block] : [];
  });
}

function cutSpans(spans: Rich, room: number, wording: Wording): Rich {
  let left = room;
  return spans.flatMap((span) => {
    const before = left;
    left -= spanText(span, wording).length;
    if (left >= 0) return [span];
    return before > 0 && "text" in span ? [{ ...span, text: truncate(span.text, before) }] : [];
  });
}

function cutBlock(block: Block, room: number, wording: Wording): Block {
  switch (block.kind) {
    case "heading":
      return { ...block, text: truncate(block.text, room) };
    case "paragraph":
    case "note":
      return { ...block, spans: cutSpans(block.spans, room, wording) };
    case "code":
      return { ...block, code: truncate(block.code, room) };
    case "list": {
      let left = room;
      const items = block.items.flatMap((item) => {
        const before = left;
        left -= Math.max(1, spansLength(item, wording));
        return before > 0 ? [cutSpans(item, before, wording)] : [];
      });
      return { ...block, items };
    }
    case "chart":
      return { ...block, alt: truncate(block.alt, room) };
    case "file":
      return { ...block, name: truncate(block.name, room) };
    case "divider":
    case "buttons":
      return block;
  }
}

/** The blocks laid out. If they overflow: as much text as fits, a mark at the cut, and then the buttons. */
export function fit(blocks: Block[], maxBlocks: number, wording: Wording): Block[] {
  const all = layOut(blocks, wording);
  if (all.length <= maxBlocks && bodyLength(all, wording) <= MAX_BODY_TEXT) return all;

  const buttons = all.flatMap((block) => (block.kind === "buttons" ? block.buttons : []));
  const asGiven = all.filter((block) => block.kind === "buttons");
  const controls =
    asGiven.length <= maxBlocks / 2 ? asGiven : rows(buttons, MAX_BUTTONS_IN_BLOCK).slice(0, maxBlocks / 2);
  const kept: Block[] = [];
  let room = MAX_BODY_TEXT - CUT_MARK.length;
  for (const block of all.filter((each) => each.kind !== "buttons").slice(0, maxBlocks - controls.length - 1)) {
    if (room <= 0) break;
    kept.push(cutBlock(block, room, wording));
    room -= blockLength(block, wording);
  }
  return [...layOut(kept, wording), { kind: "note", spans: [{ kind: "text", text: CUT_MARK }] }, ...controls];
}
