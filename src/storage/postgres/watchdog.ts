/**
 * Keeps any query from waiting silently or for ever. It looks at each connection once a second, so a query costs nothing
 * more. A plain time-out would not do: it could not name the cause, and would end a long migration too.
 */
import { UserError } from "../../common/errors.js";
import { notify } from "../../common/notices.js";
import type { Address } from "./address.js";
import type { Client } from "./client.js";
import { UnavailableError } from "./errors.js";
import { investigate, type StallCause } from "./stall-causes.js";

export const NOTICE_SECONDS = 3;
export const LIMIT_SECONDS = 20;

interface Watched {
  bytesRead: number;
  silentSeconds: number;
  /** The part of the silence since the server was last seen to work on a query of ours. */
  unexplainedSeconds: number;
}

/** All the connections to one address share a watchdog, so that a stall is investigated and reported once. */
const watchdogs = new Map<string, Watchdog>();

class Watchdog {
  private readonly clients = new Map<Client, Watched>();
  private readonly reported = new Set<StallCause["kind"]>();
  private isInvestigating = false;
  private readonly timer = setInterval(() => {
    this.tick();
  }, 1000).unref();

  constructor(private readonly address: Address) {}

  add(client: Client): void {
    this.clients.set(client, { bytesRead: 0, silentSeconds: 0, unexplainedSeconds: 0 });
  }

  private tick(): void {
    for (const [client, watched] of this.clients) {
      const { bytesRead, destroyed, writableEnded } = client.socket;
      const isSilent = (!client.readyForQuery || writableEnded) && bytesRead === watched.bytesRead;
      watched.bytesRead = bytesRead;
      watched.silentSeconds = isSilent ? watched.silentSeconds + 1 : 0;
      watched.unexplainedSeconds = isSilent ? watched.unexplainedSeconds + 1 : 0;
      // A host that has vanished never confirms that a connection is closed, which would keep the process alive.
      if (writableEnded && isSilent) client.socket.destroy();
      if (destroyed || (writableEnded && isSilent)) this.clients.delete(client);
    }
    if (this.clients.size === 0) {
      clearInterval(this.timer);
      watchdogs.delete(this.address.url);
    }
    const stalled = this.stalled();
    if (stalled.length === 0) this.reported.clear();
    if (this.isInvestigating || !stalled.some(([, it]) => it.unexplainedSeconds >= NOTICE_SECONDS)) return;
    this.isInvestigating = true;
    const pids = stalled.map(([client]) => client.processID);
    void investigate(this.address, pids, (cause) => this.decide(cause)).finally(() => (this.isInvestigating = false));
  }

  /** A query may have been answered since the last tick. */
  private stalled(): [Client, Watched][] {
    return [...this.clients].filter(
      ([client, { bytesRead, silentSeconds }]) =>
        silentSeconds >= NOTICE_SECONDS && client.socket.bytesRead === bytesRead,
    );
  }

  private decide({ kind, text }: StallCause): boolean {
    const stalled = this.stalled();
    if (kind === "working") for (const [, watched] of stalled) watched.unexplainedSeconds = 0;
    if (stalled.some(([, it]) => it.unexplainedSeconds >= LIMIT_SECONDS)) {
      const Failure = kind === "lock" ? UserError : UnavailableError;
      for (const [client] of stalled)
        client.socket.destroy(new Failure(`Gave up after ${LIMIT_SECONDS} seconds. ${text}`));
      return true;
    }
    if (stalled.length > 0 && !this.reported.has(kind)) {
      this.reported.add(kind);
      notify(`Waiting for the database. ${text}`);
    }
    return false;
  }
}

/** Watches the client until its connection is closed. */
export function watch(address: Address, client: Client): void {
  const watchdog = watchdogs.get(address.url) ?? new Watchdog(address);
  watchdogs.set(address.url, watchdog);
  watchdog.add(client);
}
