/** Short ways to build a view. A plain string is literal text, never markup. */
import type { Block, Button, Rich, Span, View } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import { encodeAction, type Action } from "../actions.js";

export type Part = string | Span | Rich;

export function rich(...parts: Part[]): Rich {
  return parts
    .flat()
    .flatMap((part): Rich => (part === "" ? [] : [typeof part === "string" ? { kind: "text", text: part } : part]));
}

export function bold(text: string): Span {
  return { kind: "text", text, bold: true };
}

export function code(text: string): Span {
  return { kind: "code", text };
}

export function command(name: string, words = ""): Span {
  return { kind: "command", name, words };
}

export function paragraph(...parts: Part[]): Block {
  return { kind: "paragraph", spans: rich(...parts) };
}

/** Makes a line of small print, with dots between the items that are not empty. */
export function note(...items: Part[]): Block {
  const kept = items.map((item) => rich(item)).filter((spans) => spans.length > 0);
  return { kind: "note", spans: kept.flatMap((spans, index) => rich(index === 0 ? "" : " · ", spans)) };
}

export function button(label: string, action: Action, extra: Pick<Button, "style" | "key"> = {}): Button {
  return { label, action: encodeAction(action), ...extra };
}

/** Leaves out each `false`, and gives no block if no button remains. */
export function row(...candidates: (Button | false)[]): Block[] {
  const buttons = candidates.filter((it) => it !== false);
  return buttons.length === 0 ? [] : [{ kind: "buttons", buttons }];
}

export function plain(spans: Rich): string {
  return spans
    .map((span) => ("text" in span ? span.text : span.kind === "command" ? `/${span.name} ${span.words}`.trim() : ""))
    .join("");
}

export function clip(text: string, max: number): string {
  return truncate(
    text
      .slice(0, 4 * max)
      .replace(/\s+/g, " ")
      .trim(),
    max,
  );
}

/** Quotes what a person typed as code, so that none of it is read as markup. */
export function quoted(text: string): Span {
  return code(clip(text, 60) || " ");
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function percent(part: number, whole: number): string {
  return `${Math.round((100 * part) / Math.max(1, whole))}%`;
}

export function message(parts: Part[], ...buttons: (Button | false)[]): View {
  const spans = rich(...parts);
  return { summary: clip(plain(spans), 150), blocks: [{ kind: "paragraph", spans }, ...row(...buttons)] };
}

export function privately<V>(view: V): { placement: "private"; view: V } {
  return { placement: "private", view };
}

export function inPlace<V>(view: V): { placement: "replace"; view: V } {
  return { placement: "replace", view };
}

export function withLead(view: View, ...lead: Block[]): View {
  return { ...view, blocks: [...lead, ...view.blocks] };
}
