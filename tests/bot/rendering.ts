/** Shows a view or a form through both platforms' real renderers, and throws where either would refuse or cut it. */
import { deepStrictEqual, strictEqual } from "node:assert";
import { appendFileSync } from "node:fs";
import type { Form, View } from "../../src/chat/view.js";
import * as discordLimits from "../../src/platforms/discord/limits.js";
import * as discord from "../../src/platforms/discord/render.js";
import * as slackLimits from "../../src/platforms/slack/limits.js";
import * as slack from "../../src/platforms/slack/render.js";
import { readMarkdown } from "../support/discord/markdown.js";
import * as discordRules from "../support/discord/message-rules.js";
import { seeForm } from "../support/discord/seen.js";
import type { SeenForm, SeenMessage } from "../support/fake-platform.js";
import * as slackRules from "../support/slack/block-rules.js";
import { readMessage, readModal } from "../support/slack/reader.js";

export type Rendered = Pick<SeenMessage, "text" | "code" | "buttons" | "pings" | "files" | "raw">;

const asJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** CI checks the bodies in this log against Discord's OpenAPI description, with those that the stand-in received. */
function logForDiscord(path: string, body: unknown) {
  const file = process.env.DISCORD_REQUEST_LOG;
  if (file !== undefined) appendFileSync(file, `${JSON.stringify({ method: "POST", path, body })}\n`);
}

export function fits(view: View) {
  return (discordLimits.overflow(view) ?? slackLimits.overflow(view)) === undefined;
}

/** The platforms differ in list markers and spacing, and in how they write a time or a name. */
function comparable(text: string) {
  return text
    .replace(/(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::[\d.]+Z| UTC)/g, "$1 $2")
    .replace(/^[•-] /gm, "")
    .replace(/[\s@]/g, "");
}

/** Gives what a reader on Slack sees, after checking that a reader on Discord sees the same. */
export function renderMessage(view: View, names: ReadonlyMap<string, string>): Rendered {
  strictEqual(discordLimits.overflow(view) ?? slackLimits.overflow(view), undefined);
  // Slack is sent a chart or a file as an upload, which only the contract tests can follow.
  const blocks = view.blocks.filter(({ kind }) => kind !== "chart" && kind !== "file");
  const raw = asJson({
    discord: discord.renderMessage(view),
    slack: slack.renderMessage({ ...view, blocks }, { commandNames: {}, names }),
  });
  logForDiscord("/channels/1/messages", raw.discord);
  const onSlack = readMessage(slackRules.checkMessage(raw.slack));
  const body = discordRules.checkMessage(raw.discord);
  const onDiscord = readMarkdown(discordRules.textsOf(body), (id) => names.get(id) ?? "someone");
  strictEqual(comparable(onDiscord.text), comparable(onSlack.text));
  deepStrictEqual(
    discordRules.controlsOf(body).map((it) => ({ label: "label" in it && it.label, action: it.custom_id })),
    onSlack.buttons,
  );
  deepStrictEqual([onSlack.pings, body.allowed_mentions], [[], { parse: [], users: [], roles: [] }]);
  const files = view.blocks.flatMap((block): Rendered["files"] => {
    if (block.kind === "chart") return [{ name: "chart", alt: block.alt, bytes: Buffer.alloc(0) }];
    return block.kind === "file" ? [{ name: block.name, bytes: Buffer.from(block.text) }] : [];
  });
  return { ...onSlack, files, raw };
}

export function renderForm(form: Form): SeenForm {
  strictEqual(discordLimits.formOverflow(form) ?? slackLimits.formOverflow(form), undefined);
  const raw = asJson({ discord: discord.renderForm(form), slack: slack.renderForm(form, "", { commandNames: {} }) });
  logForDiscord("/interactions/1/token/callback", { type: 9, data: raw.discord });
  const onSlack = readModal(slackRules.checkModal(raw.slack));
  const onDiscord = seeForm(discordRules.checkModal(raw.discord), raw.discord);
  deepStrictEqual([comparable(onDiscord.text), onDiscord.fields], [comparable(onSlack.text), onSlack.fields]);
  return { ...onSlack, raw };
}
