/** Keeps a conversation's replies in order, and has those wait that no route takes because of a rate limit. */
import { setTimeout as sleep } from "node:timers/promises";
import pRetry from "p-retry";
import { toSendError } from "./errors.js";

const MAX_RATE_LIMIT_RETRIES = 3;
const MAX_RETRY_WAIT_MS = 60_000;
/** All of a reply's tries fall within this time. */
export const LONGEST_WAIT_MS = (MAX_RATE_LIMIT_RETRIES + 1) * MAX_RETRY_WAIT_MS;

/** Repeats a call that met a rate limit, after the wait that Slack asked for. */
export function retryRateLimited<T>(call: () => Promise<T>): Promise<T> {
  return pRetry(call, {
    retries: MAX_RATE_LIMIT_RETRIES,
    minTimeout: 0,
    shouldRetry({ error }) {
      const waitMs = toSendError(error).retryAfterMs;
      return waitMs !== undefined && waitMs <= MAX_RETRY_WAIT_MS && sleep(waitMs, true);
    },
  });
}

export class ReplyOrder {
  private readonly lastTries = new Map<string, Promise<unknown>>();
  private readonly latestReplacements = new Map<string, unknown>();

  /** Sends a new message. While it waits for a rate limit, later ones go ahead, since they may have other routes. */
  append(conversation: string, send: () => Promise<void>): Promise<void> {
    return retryRateLimited(() => this.inTurn(conversation, send));
  }

  /** Replaces a message or a page. A replacement that is still waiting when a later one comes is dropped. */
  async replace(target: string, send: () => Promise<void>): Promise<void> {
    this.latestReplacements.set(target, send);
    const isLatest = (): boolean => this.latestReplacements.get(target) === send;
    try {
      await this.append(target, () => (isLatest() ? send() : Promise.resolve()));
    } finally {
      if (isLatest()) this.latestReplacements.delete(target);
    }
  }

  private async inTurn(key: string, send: () => Promise<void>): Promise<void> {
    const sent = this.lastTries.get(key)?.then(send, send) ?? send();
    this.lastTries.set(key, sent);
    try {
      await sent;
    } finally {
      if (this.lastTries.get(key) === sent) this.lastTries.delete(key);
    }
  }
}
