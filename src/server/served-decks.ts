/** A database holds one version of the operator's decks, and no process may replace it while a bot is serving it. */
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../common/errors.js";
import type { Log } from "../common/log.js";
import type { DeckFolder } from "../decks/folders.js";
import type { Deck } from "../decks/model.js";
import { BotLock } from "../storage/bot-lock.js";
import type { Release } from "../storage/lock-attempts.js";
import type { Store } from "../storage/store.js";
import type { Config } from "./config.js";
import { readDecks, stampOf, storeDecks } from "./database.js";

const LOOK_EVERY_MS = 1000;
/** After a restart of PostgreSQL, the other bots need a moment to show again that they run. */
const LOOKS_BEFORE_TAKING_OVER = 3;

/** One process's deck files, and how they stand to the decks in the database. */
export class OwnDecks {
  private readonly stamp: string;

  constructor(
    private readonly config: Config,
    private readonly store: Store,
    private readonly folders: readonly DeckFolder[],
  ) {
    this.stamp = stampOf(folders);
  }

  async areStored(): Promise<boolean> {
    return (await this.store.read.sync.fingerprint()) === this.stamp;
  }

  /** Returns the decks if a running bot has kept them from being stored. */
  async storeUnlessServed(): Promise<Deck[] | undefined> {
    if (await this.areStored()) return undefined;
    const decks = await readDecks(this.folders);
    await (await BotLock.of(this.config)).unlessRunning(() => this.storeIfChanged(decks));
    return (await this.areStored()) ? undefined : decks;
  }

  /** Makes this process a running bot, until it calls the result. */
  async serve(log: Log): Promise<Release> {
    const lock = await BotLock.of(this.config);
    for (;;) {
      const heldBack = await this.storeUnlessServed();
      if (heldBack !== undefined && this.config.databaseUrl === undefined) {
        throw new UserError(
          `A bot with other decks is running on the data folder ${this.config.home}. Stop it first, give this one a CPPDRILL_HOME of its own, or try a deck with \`cppdrill deck preview DIR\`.`,
        );
      }
      const release = await lock.share(this.stamp);
      if (heldBack !== undefined) return this.takeOverLater(lock, heldBack, release, log);
      const areStored = await this.areStored().catch(async (error: unknown) => {
        await release();
        throw error;
      });
      if (areStored) return release;
      // Another process has stored its decks just before the lock was taken.
      await release();
    }
  }

  private async storeIfChanged(decks: readonly Deck[]): Promise<void> {
    if (!(await this.areStored())) await storeDecks(this.store, decks, this.stamp);
  }

  /** A rolling deploy cannot be told from a start by mistake, except that it goes on to stop the old processes. */
  private takeOverLater(lock: BotLock, decks: readonly Deck[], release: Release, log: Log): Release {
    log.warn(
      "A running bot has other decks. This process serves those too, and its own once every such bot has stopped",
    );
    const stopping = new AbortController();
    const takeOver = async (): Promise<void> => {
      let freeLooks = 0;
      while (await sleep(LOOK_EVERY_MS, true, { signal: stopping.signal }).catch(() => false)) {
        try {
          const stored = (await this.store.read.sync.fingerprint()) ?? "none";
          if (stored === this.stamp) {
            log.info("This process's decks are now served");
            return;
          }
          const isDue = freeLooks >= LOOKS_BEFORE_TAKING_OVER - 1;
          const replace = async (): Promise<void> => {
            if (isDue && ((await this.store.read.sync.fingerprint()) ?? "none") === stored)
              await storeDecks(this.store, decks, this.stamp);
          };
          freeLooks = (await lock.unlessRunning(replace, stored)) ? freeLooks + 1 : 0;
        } catch (error) {
          freeLooks = 0;
          log.warn({ err: error }, "This process's decks are not served yet; trying again");
        }
      }
    };
    const takingOver = takeOver();
    return async () => {
      stopping.abort();
      await takingOver;
      await release();
    };
  }
}
