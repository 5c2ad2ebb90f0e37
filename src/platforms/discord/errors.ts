/** Turns the SDK's errors into a `SendError` for the bot, or a sentence for the operator. */
import { DiscordAPIError, HTTPError, RateLimitError } from "discord.js";
import { SendError, type LimitScope } from "../../chat/platform-api.js";
import { codeOf, messageOf } from "../../common/errors.js";
import { neverConnected } from "../shared/http.js";
import type { DiscordConfig } from "./config.js";

export const SETUP_TIMEOUT_MS = 10_000;
export const ALREADY_ACKNOWLEDGED = "40060";
const OPENING_DMS_TOO_FAST = "40003";
const DM_BACKOFF_MS = 60_000;
/** Many refused requests get the IP address blocked, and replacing a token takes the operator some time. */
const BAD_TOKEN_BACKOFF_MS = 10 * 60_000;

const NO_ACCESS =
  "I can't post in that channel. Give me View Channel and Send Messages there (in a thread, Send Messages in Threads).";
const CLOSED_THREAD = "That thread is archived or locked. Reopen it, or start again in another channel.";
const UNREACHABLE: Partial<Record<string, string>> = {
  10003: "That channel no longer exists.",
  10008: "My message in that channel was deleted, so nobody can answer it. Start again when you're ready.",
  10013: "Discord no longer knows that account.",
  50001: NO_ACCESS,
  50013: NO_ACCESS,
  50083: CLOSED_THREAD,
  160005: CLOSED_THREAD,
  50007:
    "Discord won't let me DM you. Turn on Direct Messages in the privacy settings of a server that we share, and check that I'm not blocked.",
  50278: "Discord won't let me DM you, since we no longer share a server. Join one that I'm in.",
};

const BAD_TOKEN =
  "Discord refused DISCORD_TOKEN: reset the token on your application's Bot page at https://discord.com/developers/applications and set the new one.";

/** `route` is the call that failed, with its channel. Discord counts a route's requests for each channel apart. */
export function toSendError(error: unknown, route: LimitScope): SendError {
  const code = codeOf(error) ?? "";
  if (error instanceof RateLimitError) {
    // While the global limit lasts, the SDK calls every 429 global, and `retryAfter` may still be that of a route.
    return error.global
      ? new SendError("later", "Discord asked for a pause in all requests.", error.timeToReset)
      : new SendError("later", "Discord asked for a pause in such requests.", error.retryAfter, route);
  }
  if (!(error instanceof DiscordAPIError)) {
    const failure =
      route.call === "openDm" || route.call === "findPosted" || neverConnected(code) ? "later" : "unknown";
    return new SendError(failure, `The request to Discord failed: ${messageOf(error) || code}`);
  }
  const why = UNREACHABLE[code];
  if (why !== undefined) return new SendError("unreachable", why);
  if (code === OPENING_DMS_TOO_FAST)
    return new SendError("later", "DMs were opened too quickly.", DM_BACKOFF_MS, route);
  if (error.status === 401) return new SendError("later", "Discord refused DISCORD_TOKEN.", BAD_TOKEN_BACKOFF_MS);
  // A refusal without one of Discord's codes is from a proxy on the way, and says nothing about this message.
  if (code === "") return new SendError("later", `Discord's address answered with status ${error.status}.`);
  return new SendError("refused", `Discord refused the request (${code}): ${error.message}`);
}

/** Says why a set-up call failed, and what the operator can do. */
export function setupFailure(error: unknown, config: DiscordConfig): string {
  if (error instanceof RateLimitError) {
    return `Discord is limiting this bot's requests: try again in ${Math.ceil(error.retryAfter / 1000)} s.`;
  }
  if (error instanceof HTTPError) return `Discord answered with status ${error.status}: try again in a few minutes.`;
  const check = config.apiUrl === undefined ? "the network" : "the network and DISCORD_API_URL";
  if (error instanceof DiscordAPIError) {
    if (error.status === 401) return BAD_TOKEN;
    const reason = error.message.replace(/\s+/g, " ");
    return `Discord refused a request (${error.status}, ${reason}): check the application and ${check}.`;
  }
  const timedOut = error instanceof Error && error.name === "AbortError";
  const cause = timedOut ? `no answer in ${SETUP_TIMEOUT_MS / 1000} s` : (codeOf(error) ?? messageOf(error));
  return `Could not reach Discord (${cause}): check ${check}.`;
}

/** Says why the WebSocket did not open, and what the operator can do. */
export function connectFailure(error: unknown): string {
  const reason = messageOf(error);
  if (/Authentication failed|invalid token/i.test(reason)) return BAD_TOKEN;
  return /Sharding is required|Invalid shard/i.test(reason)
    ? `Discord refused the shards (${reason}): check the total in DISCORD_SHARDS.`
    : `Could not connect to Discord's gateway (${reason}): check that the network allows WebSockets.`;
}
