/**
 * Every running bot shares this lock, and whatever would change what it serves needs the lock alone. It ends with its
 * process, so a bot that was killed leaves nothing to clear up.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { notify } from "../common/notices.js";
import type { DatabaseLocation } from "./location.js";
import type { LockAttempts, Release } from "./lock-attempts.js";

const RETRY_MS = 50;
const TRIES_ALONE = 3;
const TRIES_BEFORE_NOTICE = 60;

export class BotLock {
  private constructor(private readonly attempts: LockAttempts) {}

  static async of({ home, databaseUrl }: DatabaseLocation): Promise<BotLock> {
    if (databaseUrl === undefined) return new BotLock((await import("./sqlite/bot-lock.js")).sqliteBotLock(home));
    return new BotLock((await import("./postgres/bot-lock.js")).postgresBotLock(databaseUrl));
  }

  /** With `decks`, this process counts as a running bot until it calls the result. */
  async share(decks?: string): Promise<Release> {
    for (let tries = 1; ; tries++) {
      const release = await this.attempts.tryShare(decks);
      if (release !== undefined) return release;
      if (tries === TRIES_BEFORE_NOTICE)
        notify("Waiting for another cppdrill process, which is restoring the database or storing its decks.");
      await sleep(RETRY_MS);
    }
  }

  /** Runs `work` unless a bot is running, and says whether it did. No bot can start meanwhile. */
  async unlessRunning(work: () => Promise<unknown>, decks?: string): Promise<boolean> {
    for (let tries = 1; ; tries++) {
      if (await this.attempts.tryAlone(work, decks)) return true;
      if (tries === TRIES_ALONE) return false;
      // What was in the way may be no bot, but another process that is doing the same as this one.
      const release = await this.share();
      await release();
      await sleep(RETRY_MS * Math.random());
    }
  }

  async isRunning(decks?: string): Promise<boolean> {
    return !(await this.unlessRunning(() => Promise.resolve(), decks));
  }
}
