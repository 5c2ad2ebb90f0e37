import type { types } from "@slack/bolt";
import { truncate } from "../../common/truncate.js";

export function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Slack counts an entity's whole length against a limit. */
export function escapeWithin(text: string, max: number): string {
  return truncate(escapeText(text), max).replace(/&[a-z]*…$/, "…");
}

/** Slack refuses an empty text object. With `emoji` on, `a::b::c` would show a picture. */
export function plainText(text: string, max: number): types.PlainTextElement {
  return { type: "plain_text", text: escapeWithin(text === "" ? " " : text, max), emoji: false };
}

/** Only what Slack itself writes between angle brackets, so that a bare `<std::string>` would pass through. */
const MARKUP = /<((?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:|[@#!])[^<>|]*)(?:\|([^<>]*))?>/gi;

function asTyped(_markup: string, target: string, label: string | undefined): string {
  if (target.startsWith("!")) return label ?? `@${target.slice(1)}`;
  if (label === undefined || label === "") return target;
  return /^[@#]/.test(target) ? target.charAt(0) + label : label;
}

/** What a person typed, from what Slack made of it. */
export function unescapeText(text: string): string {
  return text.replace(MARKUP, asTyped).replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
}
