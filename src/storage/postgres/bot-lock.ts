/** Keeps a connection with which a bot shows that it runs, and opens another whenever that is lost. */
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import pTimeout from "p-timeout";
import type { LockAttempts, Release } from "../lock-attempts.js";
import type { Client } from "./client.js";
import { withClient, type Database } from "./database.js";
import { deleteBotRow, lockOutBots, renewBotRow, tryShareLocks } from "./running-bots.js";

const RENEW_MS = 1000;
const RECONNECT_MS = 250;
const RELEASE_WITHIN_MS = 2000;
/** With this the server ends the session, and so the locks, of a bot whose machine has vanished. */
const END_WHEN_SILENT = "SET idle_session_timeout = '30s'";

class Share {
  private readonly id = randomUUID();
  private readonly stopping = new AbortController();

  constructor(
    private readonly url: string,
    private readonly decks: string | undefined,
  ) {}

  /** Gives nothing if the lock is taken. */
  start(): Promise<Release | undefined> {
    return new Promise((resolve, reject) => {
      let wasHeld = false;
      const onHeld = (): void => {
        wasHeld = true;
        resolve(() => {
          this.stopping.abort();
          return pTimeout(holding, { milliseconds: RELEASE_WITHIN_MS, message: false });
        });
      };
      const keepHolding = async (): Promise<void> => {
        // Only the first try can fail the start. Later, the bot's own queries report an outage.
        do await withClient(this.url, (client, database) => this.hold(client, database, onHeld)).catch(reject);
        while (wasHeld && (await this.goesOnAfter(RECONNECT_MS)));
        resolve(undefined);
      };
      const holding = keepHolding();
    });
  }

  private async hold(client: Client, { isPooled, schema }: Database, onHeld: () => void): Promise<void> {
    if (!(await (isPooled ? this.renew(client, schema) : tryShareLocks(client, "lock_shared", schema, this.decks))))
      return;
    if (!isPooled) await client.query(END_WHEN_SILENT);
    onHeld();
    while (await this.goesOnAfter(RENEW_MS)) await (isPooled ? this.renew(client, schema) : client.query("SELECT"));
    // A lock would outlast the closing of its connection by a moment.
    await (isPooled ? this.deleteRow(client) : client.query("SELECT pg_advisory_unlock_all()"));
  }

  private async renew(client: Client, schema: string): Promise<boolean> {
    await client.query("BEGIN");
    const isShared = await tryShareLocks(client, "xact_lock_shared", schema, this.decks);
    if (isShared && this.decks !== undefined) await renewBotRow(client, this.id, this.decks);
    await client.query("COMMIT");
    return isShared;
  }

  private async deleteRow(client: Client): Promise<void> {
    if (this.decks !== undefined) await deleteBotRow(client, this.id);
  }

  private goesOnAfter(ms: number): Promise<boolean> {
    return sleep(ms, true, { signal: this.stopping.signal }).catch(() => false);
  }
}

export function postgresBotLock(url: string): LockAttempts {
  return {
    tryShare: (decks) => new Share(url, decks).start(),
    tryAlone: (work, decks) =>
      withClient(url, async (client, { schema }) => {
        await client.query("BEGIN");
        const isAlone = await lockOutBots(client, schema, decks);
        if (isAlone) await work();
        await client.query("COMMIT");
        return isAlone;
      }),
  };
}
