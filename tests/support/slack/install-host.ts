import { vi } from "vitest";
import { Installs } from "../../../src/platforms/slack/oauth/installs.js";
import { APP } from "./state.js";

export const OAUTH = { clientId: APP.clientId, clientSecret: APP.clientSecret, keys: [Buffer.alloc(32, 1)] } as const;

/** Keeps the rows, and the last thing that the bot was told of each community. */
export function createHost() {
  const rows = new Map<string, string>();
  const told: Record<string, string> = {};
  const host = {
    get: async (key) => rows.get(key),
    async swap(key, expected, next) {
      if (rows.get(key) !== expected) return false;
      if (next === undefined) rows.delete(key);
      else rows.set(key, next);
      return true;
    },
    createdAtMs: async () => 0,
    noteCommunity: vi.fn(async ({ kind, communityId }) => void (told[communityId] = kind)),
    clock: () => Date.now(),
  };
  /** Runs `other` after the caller has read the row, and before its next report to the bot takes effect. */
  const beforeNextReport = (other: () => Promise<void>) =>
    host.noteCommunity.mockImplementationOnce(async (event) => {
      await other();
      await host.noteCommunity(event);
    });
  return { rows, told, host, beforeNextReport, installs: new Installs(host, OAUTH) };
}
