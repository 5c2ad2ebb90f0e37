import pRetry from "p-retry";
import { InFlight } from "../../common/in-flight.js";
import type { Log } from "../../common/log.js";

const RETRY = { retries: Infinity, minTimeout: 250, maxTimeout: 60_000 };

/** The events that an adapter has received and not yet finished with. */
export class PendingEvents extends InFlight {
  private readonly stopping = new AbortController();

  constructor(private readonly log: Log) {
    super();
  }

  /**
   * Stores that the bot was added or removed. No platform sends such an event again once it has arrived, so a failed
   * write is repeated until the adapter stops. Never rejects.
   */
  async storeMembership(write: () => Promise<void>): Promise<void> {
    const attempt = (): Promise<void> =>
      write().catch((err: unknown) => {
        this.log.error({ err }, "could not store that the bot was added or removed, and will try again");
        throw err;
      });
    // The first try takes no notice of a stop, so that a clean stop stores every event that is queued.
    const retry = (): Promise<void> => pRetry(attempt, { ...RETRY, signal: this.stopping.signal });
    await this.track(attempt().catch(retry)).catch(() => undefined);
  }

  stop(): Promise<void> {
    this.stopping.abort();
    return this.idle();
  }
}
