/** Splits a view that is too long for one message into pages, each of which ends with the view's last buttons. */
import type { Block, Rich, Span, View } from "../../chat/view.js";
import type { Action } from "../actions.js";
import { button, note, row } from "./parts.js";

/** A piece of this size fits any page, however much of it a platform must escape. */
const PIECE_CHARACTERS = 600;
const PIECE_SPANS = 20;
const MAX_PIECES_IN_PAGE = 200;

interface Paging {
  fits: (view: View) => boolean;
  /** Pages count from 1. The default is the first page with a `focused` block, or else page 1. */
  page: number | undefined;
  actionFor: (page: number) => Action;
}

const focusedBlocks = new WeakSet<Block>();

/** Marks what the reader has just asked for, such as a hint, so that a long view opens there. */
export function focused(block: Block): Block {
  focusedBlocks.add(block);
  return block;
}

/** A part of a block. Parts of one block that share a page are put together again. */
interface Piece {
  of: Block;
  part: Block;
  /** In a list, the item's number and whether this piece continues an earlier piece of that item. */
  item?: { number: number; continues: boolean };
}

/** Cuts at a line's end where there is one, else at a space, and never inside a character. */
function splitText(text: string): string[] {
  const parts: string[] = [];
  let rest = text;
  while (rest.length > PIECE_CHARACTERS) {
    const head = rest.slice(0, PIECE_CHARACTERS).replace(/[\ud800-\udbff]$/, "");
    const end = head.lastIndexOf("\n") + 1 || head.lastIndexOf(" ") + 1 || head.length;
    parts.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  return [...parts, rest];
}

function sizeOf(span: Span): number {
  return ("text" in span ? span.text.length : 0) + (span.kind === "link" ? span.url.length : 0);
}

function spanGroups(spans: Rich): Rich[] {
  const groups: Rich[] = [];
  let size = Infinity;
  const short = spans.flatMap((it): Rich =>
    "text" in it ? splitText(it.text).map((text) => ({ ...it, text })) : [it],
  );
  for (const span of short) {
    size += sizeOf(span);
    if (size > PIECE_CHARACTERS || groups.at(-1)?.length === PIECE_SPANS) {
      groups.push([]);
      size = sizeOf(span);
    }
    groups.at(-1)?.push(span);
  }
  return groups;
}

function piecesOf(block: Block): Piece[] {
  switch (block.kind) {
    case "code":
      return splitText(block.code).map((code) => ({ of: block, part: { ...block, code } }));
    case "paragraph":
      return spanGroups(block.spans).map((spans) => ({ of: block, part: { ...block, spans } }));
    case "list":
      return block.items.flatMap((item, index) =>
        spanGroups(item).map((spans, group) => ({
          of: block,
          part: { kind: "paragraph", spans },
          item: { number: index + 1, continues: group > 0 },
        })),
      );
    default:
      return [{ of: block, part: block }];
  }
}

/** A platform would number each page's part of a list from 1, so bullets and numbers are written as text. */
function withListMark({ of, part, item }: Piece, isFirst: boolean): Block {
  if (item === undefined || item.continues || part.kind !== "paragraph") return part;
  const mark = of.kind === "list" && of.ordered ? `${item.number}.` : "•";
  return { ...part, spans: [{ kind: "text", text: `${isFirst ? "" : "\n"}${mark} ` }, ...part.spans] };
}

function joinPieces(pieces: readonly Piece[]): Block[] {
  const blocks: Block[] = [];
  for (const [index, piece] of pieces.entries()) {
    const last = pieces[index - 1]?.of === piece.of ? blocks.pop() : undefined;
    const part = withListMark(piece, last === undefined);
    if (last?.kind === "code" && part.kind === "code") blocks.push({ ...last, code: last.code + part.code });
    else if (last?.kind === "paragraph" && part.kind === "paragraph")
      blocks.push({ ...last, spans: [...last.spans, ...part.spans] });
    else blocks.push(part);
  }
  return blocks.map((block) => (block.kind === "code" ? { ...block, code: block.code.replace(/\n$/, "") } : block));
}

function intoPages(pieces: readonly Piece[], fit: (pieces: readonly Piece[]) => boolean): Piece[][] {
  const pages: Piece[][] = [];
  for (let start = 0; start < pieces.length;) {
    let [low, high] = [1, Math.min(MAX_PIECES_IN_PAGE, pieces.length - start)];
    // The search doubles before it bisects, since most pages hold few pieces and a longer page is slower to try.
    while (2 * low <= high && fit(pieces.slice(start, start + 2 * low))) low *= 2;
    high = Math.min(high, 2 * low - 1);
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (fit(pieces.slice(start, start + middle))) low = middle;
      else high = middle - 1;
    }
    pages.push(pieces.slice(start, (start += low)));
  }
  return pages;
}

export function paged(view: View, { fits, page, actionFor }: Paging): View {
  if (fits(view)) return view;
  const end = view.blocks.findLastIndex((block) => block.kind !== "buttons" && block.kind !== "note") + 1;
  const pageView = (pieces: readonly Piece[], number: number, total: number): View => ({
    ...view,
    blocks: [
      ...joinPieces(pieces),
      note(`Page ${number} of ${total}`),
      ...row(
        number > 1 && button("Previous page", actionFor(number - 1)),
        number < total && button("Next page", actionFor(number + 1)),
      ),
      ...view.blocks.slice(end),
    ],
  });
  const pages = intoPages(view.blocks.slice(0, end).flatMap(piecesOf), (pieces) => fits(pageView(pieces, 998, 999)));
  const opensAt = pages.findIndex((pieces) => pieces.some(({ of }) => focusedBlocks.has(of))) + 1;
  const number = Math.min(pages.length, Math.max(1, page ?? opensAt));
  return pageView(pages[number - 1] ?? [], number, pages.length);
}
