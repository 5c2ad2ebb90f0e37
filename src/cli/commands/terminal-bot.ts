/** Runs the bot in this terminal, for `chat` and `deck preview`. */
import { userInfo } from "node:os";
import { IANAZone } from "luxon";
import { createBot } from "../../bot/bot.js";
import type { Services } from "../../bot/core/context.js";
import type { Bot } from "../../chat/request.js";
import { createLog } from "../../common/log.js";
import { localTaskRunner } from "../../delivery/tasks.js";
import { Ticker } from "../../delivery/ticker.js";
import { Terminal } from "../../platforms/terminal/platform.js";
import type { Config } from "../../server/config.js";
import { createServices } from "../../server/services.js";
import { print } from "../output.js";

export function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return "learner";
  }
}

function systemZone(): string | undefined {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return IANAZone.isValidZone(timeZone) ? timeZone : undefined;
}

/** `prepare` runs before the first question, and may give another bot to talk to. */
export async function converse(
  config: Config,
  parts: Pick<Services, "store"> & Partial<Pick<Services, "sandbox" | "asksSiblings">>,
  prepare: (bot: Bot, services: Services) => Bot | Promise<Bot>,
): Promise<void> {
  print("Type /quiz help for the commands, and /quit to leave.");
  const terminal = new Terminal(
    { input: process.stdin, output: process.stdout },
    { name: userName(), zone: systemZone() },
  );
  const log = createLog(config.logLevel ?? "error", config.secrets);
  const services = createServices(config, { ...parts, apis: new Map([["terminal", terminal.api]]), log });
  const ticker = new Ticker(services, localTaskRunner(services));
  try {
    const bot = await prepare(createBot(services), services);
    await ticker.tick();
    ticker.start();
    await terminal.converse(bot);
  } finally {
    terminal.close();
    await ticker.stop();
    await services.sandbox?.close();
  }
}
