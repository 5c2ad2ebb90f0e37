/** Short ways to build a view's blocks and buttons, and to place it as a reply. */
import type { Reply } from "../../chat/request.js";
import type { Block, Button, Rich, View } from "../../chat/view.js";
import { encodeAction, type Action } from "../actions.js";
import { plain, rich, shorten, type Part } from "./text.js";

export function heading(text: string): Block {
  return { kind: "heading", text };
}

export function list(items: Rich[], options: { ordered?: boolean } = {}): Block {
  return { kind: "list", items, ...options };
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

/** Gives no block, not even the label, where there is no button. */
export function labelledRow(label: string, buttons: readonly Button[]): Block[] {
  return buttons.length === 0 ? [] : [note(label), ...row(...buttons)];
}

/** Flattens the lists among the blocks, and leaves out each `false` or `undefined`. */
export function viewOf(summary: string, blocks: (Block | readonly Block[] | false | undefined)[]): View {
  return { summary, blocks: blocks.flat().filter((block) => block !== false && block !== undefined) };
}

/** Makes a view of one paragraph and its buttons. */
export function message(text: string | Part[], ...buttons: (Button | false)[]): View {
  const spans = typeof text === "string" ? rich(text) : rich(...text);
  return viewOf(shorten(plain(spans), 150), [{ kind: "paragraph", spans }, row(...buttons)]);
}

/** The reply to a value that a command cannot use. The router adds the near miss and the command's usage to it. */
export interface Refusal extends View {
  refused: string;
}

export function refusal(refused: string, text: Part[], ...buttons: (Button | false)[]): Refusal {
  return { ...message(text, ...buttons), refused };
}

export function isRefusal(view: object): view is Refusal {
  return "refused" in view;
}

export function privately<V>(view: V): { placement: "private"; view: V } {
  return { placement: "private", view };
}

export function privateMessage(text: string | Part[], ...buttons: (Button | false)[]): Reply {
  return privately(message(text, ...buttons));
}

export function inPlace<V>(view: V): { placement: "replace"; view: V } {
  return { placement: "replace", view };
}

export function prepend(view: View, ...blocks: Block[]): View {
  return { ...view, blocks: [...blocks, ...view.blocks] };
}
