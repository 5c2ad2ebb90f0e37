import {
  DiscordAPIError,
  HTTPError,
  RateLimitError,
  Routes,
  type APIApplication,
  type APIGatewayBotInfo,
  type REST,
} from "discord.js";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import type { DiscordConfig } from "./config.js";
import { bareToken, closeRest, impatientRest } from "./rest.js";

const TIMEOUT_MS = 10_000;
/** Discord resets the token of a bot that uses up its day's connections, as a restart loop would. */
const SPARE_CONNECTIONS = 20;

export const BAD_TOKEN =
  "Discord refused DISCORD_TOKEN: reset the token on your application's Bot page at https://discord.com/developers/applications and set the new one.";

const NOT_DISCORD = "What answered is not Discord's API: check the network and DISCORD_API_URL.";

function problemOf(error: unknown, config: DiscordConfig): UserError {
  if (error instanceof RateLimitError) {
    return new UserError(
      `Discord is limiting this bot's requests: try again in ${Math.ceil(error.retryAfter / 1000)} s.`,
    );
  }
  if (error instanceof HTTPError) {
    return new UserError(`Discord answered with status ${error.status}: try again in a few minutes.`);
  }
  const check = config.apiUrl === undefined ? "the network" : "the network and DISCORD_API_URL";
  if (error instanceof DiscordAPIError) {
    if (error.status === 401) return new UserError(BAD_TOKEN);
    const reason = error.message.replace(/\s+/g, " ");
    return new UserError(`Discord refused a request (${error.status}, ${reason}): check the application and ${check}.`);
  }
  const timedOut = error instanceof Error && error.name === "AbortError";
  const cause = timedOut ? `no answer in ${TIMEOUT_MS / 1000} s` : (codeOf(error) ?? messageOf(error));
  return new UserError(`Could not reach Discord (${cause}): check ${check}.`);
}

/** Makes set-up calls, each tried once. Rejects with a `Problem`. */
export async function askDiscord<T>(config: DiscordConfig, calls: (rest: REST) => Promise<T>): Promise<T> {
  if (!/^[!-~]+$/.test(bareToken(config))) {
    throw new UserError("DISCORD_TOKEN is empty or holds a space or stray character: copy it again from the Bot page.");
  }
  const rest = impatientRest(config, TIMEOUT_MS);
  try {
    return await calls(rest);
  } catch (error) {
    throw error instanceof UserError ? error : problemOf(error, config);
  } finally {
    closeRest(rest);
  }
}

export async function fetchApplication(rest: REST): Promise<APIApplication> {
  const answer = await rest.get(Routes.currentApplication());
  if (typeof answer === "object" && answer !== null && "id" in answer) return answer as APIApplication;
  throw new UserError(NOT_DISCORD);
}

/** What stands in the way of a start, each with its remedy. */
export async function obstacles(rest: REST, application: APIApplication | undefined): Promise<string[]> {
  const found: string[] = [];
  if (application?.interactions_endpoint_url) {
    found.push(
      "Discord sends this application's commands to its Interactions Endpoint URL, so the bot would get none: clear that field on the General Information page.",
    );
  }
  const api = (await rest.get(Routes.gatewayBot())) as Partial<APIGatewayBotInfo>;
  const { shards = 1, session_start_limit: limit } = api;
  if (limit === undefined) throw new UserError(NOT_DISCORD);
  if (limit.remaining < shards + SPARE_CONNECTIONS) {
    const minutes = Math.ceil(limit.reset_after / 60_000);
    found.push(
      `This bot has ${limit.remaining} of its ${limit.total} daily connections left, and Discord resets the token at none: stop whatever keeps restarting it, and wait ${minutes} min.`,
    );
  }
  return found;
}
