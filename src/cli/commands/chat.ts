import { userInfo } from "node:os";
import { IANAZone } from "luxon";
import { createBot } from "../../bot/bot.js";
import { createLog } from "../../common/log.js";
import { localTaskRunner } from "../../delivery/tasks.js";
import { Ticker } from "../../delivery/ticker.js";
import { Terminal } from "../../platforms/terminal/platform.js";
import { readConfig } from "../../server/config.js";
import { openSyncedStore, withStore } from "../../server/database.js";
import { createServices } from "../../server/services.js";
import { print } from "../output.js";

function userName(): string {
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

export function chat(): Promise<void> {
  const config = readConfig();
  return withStore(openSyncedStore(config), async (store) => {
    print("Type /quiz help for the commands, and /quit to leave.");
    const terminal = new Terminal(
      { input: process.stdin, output: process.stdout },
      { name: userName(), zone: systemZone() },
    );
    const log = createLog(config.logLevel ?? "error", config.secrets);
    const services = createServices(config, { store, apis: new Map([["terminal", terminal.api]]), log });
    const ticker = new Ticker(services, localTaskRunner(services));
    try {
      await ticker.tick();
      ticker.start();
      await terminal.converse(createBot(services));
    } finally {
      terminal.close();
      await ticker.stop();
      await services.sandbox?.close();
    }
  });
}
