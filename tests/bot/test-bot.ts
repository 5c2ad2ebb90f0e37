/**
 * The real bot, ticker, outbox and database on the fixture decks, with a platform in memory and a clock that the test
 * moves. A feature's rules are tested here, and tests/contract has what differs by platform.
 */
import { createBot } from "../../src/bot/bot.js";
import type { Services } from "../../src/bot/core/context.js";
import { localTaskRunner } from "../../src/delivery/tasks.js";
import { Ticker } from "../../src/delivery/ticker.js";
import { readConfig } from "../../src/server/config.js";
import { openSyncedStore } from "../support/synced-store.js";
import { createServices } from "../../src/server/services.js";
import { Harness, type HarnessOptions } from "./harness.js";
import { MemoryPlatform } from "./memory-platform.js";

export { DAY, HOUR, MINUTE } from "./harness.js";

export class TestBot extends Harness<MemoryPlatform> {
  services!: Services;
  private ticker!: Ticker;

  async start() {
    const config = readConfig(this.variables);
    const store = await openSyncedStore(config, this.deckFolders());
    const apis = new Map([[this.fake.name, this.fake.api]]);
    this.services = createServices(config, { ...this.overrides, store, apis });
    this.fake.bot = createBot(this.services);
    this.ticker = new Ticker(this.services, localTaskRunner(this.services));
  }

  async stop() {
    await this.idle();
    await this.ticker.stop();
    await this.services.sandbox?.close();
    await this.services.store.close();
  }

  tick() {
    return this.ticker.tick();
  }

  idle() {
    return this.fake.idle();
  }
}

export function openTestBot({
  platform = "discord",
  ...options
}: HarnessOptions & { platform?: "discord" | "slack" } = {}) {
  return new TestBot(new MemoryPlatform(platform)).open(options);
}
