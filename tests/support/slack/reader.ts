/** Models what Slack's client shows of blocks and sends for typed text. It shares no code with the renderer. */
import type { SeenForm, SeenMessage } from "../fake-platform.js";
import { optionsChosen, type Content, type Inline, type Modal, type SlackBlock } from "./block-rules.js";

type Reading = Pick<SeenMessage, "text" | "code" | "buttons" | "pings">;
type TextObject =
  { type: "plain_text"; text: string; emoji?: boolean } | { type: "mrkdwn"; text: string; verbatim?: boolean };

const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">" };
const decode = (text: string) => text.replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity]!);
const showEmoji = (text: string) => text.replace(/:(?:a|b|m|o|v|x|100|smile|link|key|new):/g, "\uFFFD");

function readControls(text: string, seen: Reading): string {
  return text.replace(/<([^<>|]*)(?:\|([^<>]*))?>/g, (_, target: string, label?: string) => {
    if (!/^(?:@|!(?!date))/.test(target)) return label ?? target;
    seen.pings.push(target.slice(1));
    return `@${target.slice(1)}`;
  });
}

function readMrkdwn(text: string, verbatim: boolean, seen: Reading): string {
  const pieces = readControls(text, seen).split(/(```[^]+?```|(?<![^\s(])`[^`\n]+`(?!\w))/);
  const shown = pieces.map((piece, at) => {
    if (at % 2 === 0) {
      if (!verbatim) seen.pings.push(...(piece.match(/(?<=\B@)(?:here|channel|everyone)\b/g) ?? []));
      return showEmoji(piece.replace(/(?<![^\s(])([*_~])(\S(?:.*?\S)?)\1(?!\w)/g, "$2"));
    }
    if (!piece.startsWith("```")) return piece.slice(1, -1);
    seen.code.push({ language: "", code: decode(piece.slice(3, -3)) });
    return piece.slice(3, -3);
  });
  return decode(shown.join(""));
}

function readPlain({ text, emoji }: { text: string; emoji?: boolean }): string {
  return decode(emoji === false ? text : showEmoji(text));
}

function readText(object: TextObject, seen: Reading): string {
  return object.type === "mrkdwn" ? readMrkdwn(object.text, object.verbatim === true, seen) : readPlain(object);
}

function readInline(element: Inline, seen: Reading): string {
  const ping = (whom: string) => (seen.pings.push(whom), `@${whom}`);
  switch (element.type) {
    case "text":
      return element.text;
    case "link":
      return element.text ?? element.url;
    case "date":
      return element.fallback ?? new Date(element.timestamp * 1000).toISOString();
    case "user":
      return ping(element.user_id);
    case "usergroup":
      return ping(element.usergroup_id);
    case "broadcast":
      return ping(element.range);
    case "channel":
      return `#${element.channel_id}`;
    case "emoji":
      return "\uFFFD";
  }
}

function readBlock(block: SlackBlock, seen: Reading): string[] {
  const line = (elements: Inline[]) => elements.map((element) => readInline(element, seen)).join("");
  switch (block.type) {
    case "header":
      return [readPlain(block.text)];
    case "section":
      return [...(block.text ? [block.text] : []), ...(block.fields ?? [])].map((each) => readText(each, seen));
    case "context":
      return [block.elements.map((each) => readText(each, seen)).join(" ")];
    case "markdown":
      return [readMrkdwn(block.text, false, seen)];
    case "rich_text":
      return block.elements.flatMap((part) => {
        if (part.type === "rich_text_list") {
          return part.elements.map(
            (item, at) => `${part.style === "ordered" ? `${at + 1}.` : "•"} ${line(item.elements)}`,
          );
        }
        const text = line(part.elements);
        if (part.type === "rich_text_preformatted") seen.code.push({ language: part.language ?? "", code: text });
        return [text];
      });
    case "actions":
      seen.buttons.push(...block.elements.map((each) => ({ label: readPlain(each.text), action: each.action_id })));
      return [];
    case "divider":
    case "image":
    case "input":
      return [];
  }
}

export function readMessage({ text, blocks }: Content): Reading {
  const seen: Reading = { text: "", code: [], buttons: [], pings: [] };
  if (blocks.length === 0) blocks = [{ type: "section", text: { type: "mrkdwn", text, verbatim: true } }];
  // Beside blocks the text is not shown, but a mention in it still notifies.
  readControls(text, seen);
  seen.text = blocks.flatMap((block) => readBlock(block, seen)).join("\n");
  return { ...seen, pings: [...new Set(seen.pings)] };
}

export function readModal(modal: Modal): SeenForm {
  const { text, code } = readMessage({ text: "", blocks: modal.blocks });
  const fields = modal.blocks.flatMap((block): SeenForm["fields"] => {
    if (block.type !== "input") return [];
    const { element } = block;
    const field = { id: block.block_id ?? "", label: readPlain(block.label) };
    if (element.type === "plain_text_input") return [{ ...field, value: element.initial_value ?? "" }];
    if (element.type === "file_input") return [{ ...field, value: [] }];
    const choices = element.options.map((option) => ({ label: readPlain(option.text), value: option.value }));
    return [{ ...field, value: optionsChosen(element).map(({ value }) => value), choices }];
  });
  return { title: readPlain(modal.title), text, code, fields, raw: modal };
}

/** Slack escapes three characters, and links whatever looks like an address: `main.cc` does. */
export function asSent(typed: string): string {
  return typed
    .replace(/[&<>]/g, (character) => Object.keys(ENTITIES).find((entity) => ENTITIES[entity] === character)!)
    .replace(/https?:\/\/[^\s|&`]+|\b[\w.]+@\w+\.com\b|\b[a-z\d]+\.(?:cc|com|org|io|sh|at|id)\b/gi, (address) => {
      if (address.includes("://")) return `<${address}>`;
      return `<${address.includes("@") ? "mailto:" : "http://"}${address}|${address}>`;
    })
    .replace(/\B@(here|channel|everyone)\b/g, "<!$1>");
}
