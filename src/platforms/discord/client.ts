/** The clients for Discord's HTTP API. They differ in who retries, and who keeps to the rate limits. */
import { DefaultRestOptions, REST, type RESTOptions } from "discord.js";
import type { DiscordConfig } from "./config.js";
import { withLimitHeaders } from "./rate-limits.js";

/** The SDK keeps to 50 requests a second by pausing for up to this long. */
const SDK_PAUSE_MS = 1100;
const UNPACED = { globalRequestsPerSecond: Infinity };
const POST_TIMEOUT_MS = 15_000;

/** A token is often pasted with the prefix of its header, which the SDK adds again. */
export function bareToken(config: DiscordConfig): string {
  return config.token.trim().replace(/^Bot\s+/i, "");
}

/**
 * Sends a form as bytes. discord.js, Slack's SDK and Node each bring a version of undici, and the first to load makes the
 * connections of all. Version 7 cannot send a form that version 6 hands it.
 */
const makeRequest: RESTOptions["makeRequest"] = async (url, init) => {
  if (!(init.body instanceof FormData)) return DefaultRestOptions.makeRequest(url, init);
  const form = new Response(init.body);
  const headers = { ...(init.headers as Record<string, string>), ...Object.fromEntries(form.headers) };
  return DefaultRestOptions.makeRequest(url, { ...init, headers, body: new Uint8Array(await form.arrayBuffer()) });
};

export function restOptions(config: DiscordConfig): Partial<RESTOptions> {
  return { makeRequest, ...(config.apiUrl !== undefined && { api: config.apiUrl.replace(/(?<!\/)\/+$/, "") }) };
}

/** Tries once and waits out no rate limit of Discord's, for callers that decide for themselves when to try again. */
export function singleTryClient(config: DiscordConfig, timeoutMs: number, options?: Partial<RESTOptions>): REST {
  return new REST({
    ...restOptions(config),
    makeRequest: async (url, init) => withLimitHeaders(await makeRequest(url, init)),
    timeout: timeoutMs,
    retries: 0,
    rejectOnRateLimit: (limit) => !limit.global || limit.retryAfter > SDK_PAUSE_MS,
    ...options,
  }).setToken(bareToken(config));
}

export function createClients(config: DiscordConfig): Record<"outbox" | "optIn" | "interactions", REST> {
  return {
    // The outbox keeps the pace of all processes. The SDK would hold each to 50 requests a second whatever Discord has
    // granted, and after a 429 would release all waiting requests at once, into the next 429.
    outbox: singleTryClient(config, POST_TIMEOUT_MS, { ...UNPACED, rejectOnRateLimit: () => true }),
    // A DM is opened when a person opts in, which the outbox does not pace.
    optIn: singleTryClient(config, POST_TIMEOUT_MS),
    // Discord exempts all calls with an interaction's token from its limit of 50 requests a second, but the SDK exempts
    // only the first. This client retries, since no outbox stands behind a reply.
    interactions: new REST({ ...restOptions(config), ...UNPACED }),
  };
}

export function closeClient(rest: REST): void {
  rest.clearHashSweeper();
  rest.clearHandlerSweeper();
}
