/** Slack's rate limits, which count for each method in each workspace, and for chat.postMessage in each channel too. */
import type { Args } from "./call.js";

export interface Limits {
  /** Calls a minute, by method. A method that is left out has no limit. */
  perMinute?: Record<string, number>;
  /** Calls of chat.postMessage a second in one channel. */
  postsPerSecond?: number;
  /** The most messages that one call of conversations.history returns. */
  historyMessages?: number;
  /** Give this where the test moves the bot's own clock. */
  clock?: () => number;
}

/** The least that Slack promises an app that is internal or in the Marketplace. */
export const PROMISED_LIMITS = {
  perMinute: {
    "chat.postMessage": 300,
    "chat.postEphemeral": 100,
    "chat.update": 50,
    "chat.delete": 50,
    "conversations.open": 50,
    "conversations.info": 50,
    "conversations.history": 50,
    "users.info": 100,
    "views.open": 100,
    "views.publish": 100,
  },
  postsPerSecond: 1,
} satisfies Limits;

/** What it allows an app that is distributed outside the Marketplace. */
export const OUTSIDE_MARKETPLACE = {
  ...PROMISED_LIMITS,
  perMinute: { ...PROMISED_LIMITS.perMinute, "conversations.history": 1 },
  historyMessages: 15,
} satisfies Limits;

export class RateLimiter {
  /** The methods of the calls that got a 429, in order. */
  readonly refused: string[] = [];
  private readonly callTimesMs = new Map<string, number[]>();

  constructor(public limits: Limits = {}) {}

  /** Counts the call, or returns the seconds for its Retry-After. A call that is refused does not count. */
  admit(workspaceId: string, method: string, args: Args): number | undefined {
    const { perMinute = {}, postsPerSecond = Infinity, clock = Date.now } = this.limits;
    const nowMs = clock();
    const windows = [
      { key: `${workspaceId} ${method}`, lengthMs: 60_000, allowed: perMinute[method] ?? Infinity },
      ...(method === "chat.postMessage" ? [{ key: `${args.channel}`, lengthMs: 1000, allowed: postsPerSecond }] : []),
    ]
      .filter(({ allowed }) => allowed < Infinity)
      .map((window) => {
        const recent = (this.callTimesMs.get(window.key) ?? []).filter((atMs) => nowMs - atMs < window.lengthMs);
        return { ...window, recent };
      });
    const full = windows.find(({ recent, allowed }) => recent.length >= allowed);
    if (full === undefined) {
      for (const { key, recent } of windows) this.callTimesMs.set(key, [...recent, nowMs]);
      return undefined;
    }
    this.refused.push(method);
    return Math.ceil(((full.recent[0] ?? nowMs) + full.lengthMs - nowMs) / 1000);
  }
}
