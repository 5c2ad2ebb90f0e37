/** Messages and modals as a person sees them. */
import type { SeenForm, SeenMessage } from "../fake-platform.js";
import { readMarkdown, type Reading } from "./markdown.js";
import { controlsOf, mediaOf, textsOf, type Modal } from "./message-rules.js";
import type { Message, DiscordState } from "./state.js";

/** Left to its default, a message pings everything, and an answer to an interaction pings users. */
function pings({ body, answers }: Message, mentions: Reading["mentions"]): string[] {
  const parse = answers ? ["users"] : ["users", "roles", "everyone"];
  const allowed = body.allowed_mentions ?? { parse, users: [] as string[], roles: [] as string[] };
  return mentions
    .filter(({ kind, id }) => allowed.parse.includes(kind) || (kind !== "everyone" && allowed[kind].includes(id)))
    .map(({ id }) => id);
}

/** A long test looks at the same messages thousands of times. */
const seenBefore = new WeakMap<Message, SeenMessage>();

export function seeMessage(state: DiscordState, message: Message): SeenMessage {
  const known = seenBefore.get(message);
  if (known?.revision === message.revision) return known;
  const nameOf = (id: string) => state.members.get(id)?.account.username ?? "unknown-user";
  const { text, code, mentions } = readMarkdown(textsOf(message.body), nameOf);
  const seen: SeenMessage = {
    id: message.id,
    channelId: message.channel.id,
    where: message.channel.recipient ? "dm" : "channel",
    ephemeral: message.ephemeral,
    text,
    code,
    buttons: controlsOf(message.body).flatMap((it) =>
      it.type === 2 && it.custom_id ? [{ label: it.label, action: it.custom_id }] : [],
    ),
    pings: pings(message, mentions),
    files: mediaOf(message.body).map((shown) => ({
      ...shown,
      bytes: message.files.find(({ name }) => name === shown.name)!.bytes,
    })),
    revision: message.revision,
    raw: message.raw,
  };
  seenBefore.set(message, seen);
  return seen;
}

export function seeForm(modal: Modal, raw: unknown): SeenForm {
  const { text, code } = readMarkdown(modal.components.flatMap((part) => (part.type === 10 ? part.content : [])));
  const fields = modal.components.flatMap((part): SeenForm["fields"] => {
    if (part.type !== 18) return [];
    const { label, component } = part;
    if (component.type === 4) return [{ id: component.custom_id, label, value: component.value }];
    if (component.type === 19) return [{ id: component.custom_id, label, value: [] }];
    const value = component.options.filter((option) => option.default).map((option) => option.value);
    const choices = component.options.map((option) => ({ label: option.label, value: option.value }));
    return [{ id: component.custom_id, label, value, choices }];
  });
  return { title: modal.title, text, code, fields, raw };
}
