/** Checks the token and the application's settings, at a start and for `cppdrill doctor`. */
import { DiscordAPIError, OAuth2Scopes, PermissionFlagsBits, Routes } from "discord.js";
import type { APIApplication, APIGatewayBotInfo, REST } from "discord.js";
import { UserError } from "../../common/errors.js";
import { findingsOf, isTokenText } from "../shared/doctor.js";
import type { Finding } from "../shared/platform.js";
import { bareToken, closeClient, singleTryClient } from "./client.js";
import type { DiscordConfig } from "./config.js";
import { SETUP_TIMEOUT_MS, setupFailure } from "./errors.js";

/** Discord resets the token of a bot that uses up its day's connections, as a restart loop would. */
const SPARE_CONNECTIONS = 20;
const NOT_DISCORD = "What answered is not Discord's API: check the network and DISCORD_API_URL.";
const HAS_ENDPOINT =
  "Discord sends this application's commands to its Interactions Endpoint URL, so the bot would get none: clear that field on the General Information page.";

const PERMISSIONS =
  PermissionFlagsBits.ViewChannel |
  PermissionFlagsBits.SendMessages |
  PermissionFlagsBits.SendMessagesInThreads |
  PermissionFlagsBits.ReadMessageHistory |
  PermissionFlagsBits.AttachFiles;

/** Makes set-up calls, each tried once. Rejects with a `UserError`. */
export async function withSetupClient<T>(config: DiscordConfig, calls: (rest: REST) => Promise<T>): Promise<T> {
  if (!isTokenText(bareToken(config))) {
    throw new UserError("DISCORD_TOKEN is empty or holds a space or stray character: copy it again from the Bot page.");
  }
  const rest = singleTryClient(config, SETUP_TIMEOUT_MS);
  try {
    return await calls(rest);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(setupFailure(error, config));
  } finally {
    closeClient(rest);
  }
}

async function fetchApplication(rest: REST): Promise<APIApplication> {
  const answer = await rest.get(Routes.currentApplication());
  if (typeof answer === "object" && answer !== null && "id" in answer) return answer as APIApplication;
  throw new UserError(NOT_DISCORD);
}

/** Lists what prevents a start, with the remedy for each. */
async function setupProblems(rest: REST, application: APIApplication | undefined): Promise<string[]> {
  const found: string[] = [];
  if (application?.interactions_endpoint_url) found.push(HAS_ENDPOINT);
  const gateway = (await rest.get(Routes.gatewayBot())) as Partial<APIGatewayBotInfo>;
  const { shards = 1, session_start_limit: limit } = gateway;
  if (limit === undefined) throw new UserError(NOT_DISCORD);
  if (limit.remaining < shards + SPARE_CONNECTIONS) {
    const minutes = Math.ceil(limit.reset_after / 60_000);
    found.push(
      `This bot has ${limit.remaining} of its ${limit.total} daily connections left, and Discord resets the token at none: stop whatever keeps restarting it, and wait ${minutes} min.`,
    );
  }
  return found;
}

/** Rejects with a `UserError` where the bot must not connect. */
export function checkBeforeStart(config: DiscordConfig): Promise<void> {
  return withSetupClient(config, async (rest) => {
    // A proxy need not pass this route on, since the running bot never uses it.
    const application = await fetchApplication(rest).catch((error: unknown) => {
      if (error instanceof UserError || (error instanceof DiscordAPIError && error.status === 404)) return undefined;
      throw error;
    });
    const [problem] = await setupProblems(rest, application);
    if (problem !== undefined) throw new UserError(problem);
  });
}

function inviteUrl(application: APIApplication): string {
  const query = new URLSearchParams({
    client_id: application.id,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(PERMISSIONS),
  });
  return `https://discord.com/oauth2/authorize?${query.toString()}`;
}

/** The link that adds the token's bot to a server. Rejects with a `UserError`. */
export async function discordInviteUrl(config: DiscordConfig): Promise<string> {
  return inviteUrl(await withSetupClient(config, fetchApplication));
}

function installFindings(application: APIApplication): Finding[] {
  const findings: Finding[] = [];
  const servers = application.approximate_guild_count;
  if (application.bot_require_code_grant) {
    const text = "The invite link cannot work: turn off Requires OAuth2 Code Grant on the Bot page.";
    findings.push({ ok: false, text });
  }
  if (servers === 0) {
    findings.push({ ok: false, text: `The Discord bot is in no server yet: add it with ${inviteUrl(application)}` });
  } else if (servers !== undefined) {
    findings.push({ ok: true, text: `The Discord bot is in ${servers} ${servers === 1 ? "server" : "servers"}.` });
  }
  return findings;
}

/** These checks only read, so they are safe while the bot runs. */
export function checkDiscord(config: DiscordConfig): Promise<Finding[]> {
  return findingsOf(() =>
    withSetupClient(config, async (rest) => {
      const application = await fetchApplication(rest);
      return [
        { ok: true, text: `Discord accepts the token, for the application "${application.name}".` },
        ...(await setupProblems(rest, application)).map((text) => ({ ok: false, text })),
        ...installFindings(application),
      ];
    }),
  );
}
