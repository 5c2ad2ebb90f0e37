/** The real Slack platform on the stand-in, with a bot that says what a test tells it to. */
import { onTestFinished } from "vitest";
import type { Bot, CommunityEvent, Placement, Reply, Request } from "../../../src/chat/request.js";
import type { Form, View } from "../../../src/chat/view.js";
import { listen } from "../../../src/server/monitoring/http.js";
import { createLog } from "../../../src/common/log.js";
import { COMMANDS } from "../../../src/bot/registry.js";
import type { SlackConfig } from "../../../src/platforms/slack/config.js";
import type { InstallHost } from "../../../src/platforms/slack/install-host.js";
import { createSlack } from "../../../src/platforms/slack/platform.js";
import { startFakeSlack, type FakeSlack, type FakeSlackOptions } from "./fake-slack.js";

export function view(text: string, ...actions: string[]): View {
  const buttons = actions.map((action) => ({ label: action, action }));
  return {
    summary: text,
    blocks: [
      { kind: "paragraph", spans: [{ kind: "text", text }] },
      { kind: "buttons", buttons },
    ],
  };
}

export const FORM: Form = {
  title: "Answer",
  action: "answer",
  submitLabel: "Check",
  intro: [{ kind: "code", language: "cpp", code: "f<T>(a && b);" }],
  fields: [{ kind: "text", id: "text", label: "Output", required: false, multiline: true, maxLength: 4000 }],
};

export function configOf({ env }: FakeSlack): SlackConfig {
  return {
    botToken: env.SLACK_BOT_TOKEN!,
    apiUrl: env.SLACK_API_URL,
    commandNames: {},
    transport: env.SLACK_APP_TOKEN
      ? { kind: "socket", appToken: env.SLACK_APP_TOKEN }
      : { kind: "http", signingSecret: env.SLACK_SIGNING_SECRET! },
  };
}

export async function fakeSlackForTest(mode: "socket" | "http", options?: FakeSlackOptions): Promise<FakeSlack> {
  const fake = await startFakeSlack(mode, { grid: false, ...options });
  onTestFinished(() => fake.close());
  return fake;
}

export async function runScripted(fake: FakeSlack, changes: Partial<SlackConfig> = {}, host?: InstallHost) {
  const requests: Request[] = [];
  const noted: CommunityEvent[] = [];
  const logged: string[] = [];
  let reply: Reply | undefined;
  const bot: Bot = {
    commands: COMMANDS,
    handle: async (request) => (requests.push(request), reply),
    noteCommunity: async (event) => void noted.push(event),
    opensForm: (action) => action === "form",
    openForm: async () => FORM,
    complete: async () => [],
  };
  const log = createLog("info", [], { write: (line) => void logged.push(line) });
  const platform = createSlack({ ...configOf(fake), ...changes }, log, host);
  const address = { port: Number(fake.env.PORT), host: fake.env.HOST };
  const listener = fake.env.PORT === undefined ? undefined : await listen(address, platform.routes!, log);
  const stopPlatform = platform.stop;
  platform.stop = () => stopPlatform().then(() => listener?.close());
  onTestFinished(() => platform.stop());
  await platform.start(bot);

  /** Has the bot give this reply to the action, and waits until it is shown. */
  async function answer(placement: Placement, shown: View, action: () => Promise<void>): Promise<void> {
    reply = { placement, view: shown };
    await action();
    await platform.idle();
    reply = undefined;
  }
  return { platform, bot, requests, noted, logged, answer };
}
