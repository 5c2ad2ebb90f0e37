/** Checks the tokens and the app's scopes, at a start and for `cppdrill doctor`. */
import { WebClient } from "@slack/web-api";
import { UserError } from "../../common/errors.js";
import { findingsOf, isTokenText } from "../shared/doctor.js";
import type { Finding } from "../shared/platform.js";
import { clientOptions } from "./client.js";
import type { OneWorkspaceConfig, SlackConfig } from "./config.js";
import { TOKEN_REMEDY, toSetupError } from "./errors.js";
import { CHANNEL_SCOPES, EVENTS_PATH, HISTORY_SCOPES, INSTALL_PATH, REQUIRED_SCOPES } from "./registration.js";

interface Identity {
  team: string;
  teamId?: string;
  user: string;
  botId: string;
  botUserId: string;
  /** The scopes are unknown where a proxy has dropped their header. */
  scopes?: string[];
}

export function checkTokenText(variable: string, token: string): void {
  if (isTokenText(token)) return;
  throw new UserError(`${variable} is empty or holds a space or a character that no token has: copy it again.`);
}

async function identify(config: OneWorkspaceConfig): Promise<Identity> {
  checkTokenText("SLACK_BOT_TOKEN", config.botToken);
  const answer = await new WebClient(config.botToken, clientOptions(config)).auth.test().catch((error: unknown) => {
    throw Object.assign(toSetupError(error, config, "SLACK_BOT_TOKEN"), { cause: error });
  });
  const { team = "your workspace", user = "cppdrill", bot_id: botId, user_id: botUserId } = answer;
  if (botId === undefined || botUserId === undefined) {
    throw new UserError(`SLACK_BOT_TOKEN is not a bot's token: ${TOKEN_REMEDY.SLACK_BOT_TOKEN}.`);
  }
  return { team, teamId: answer.team_id, user, botId, botUserId, scopes: answer.response_metadata?.scopes };
}

function missingScopes({ scopes }: Identity, wanted: readonly string[]): string[] {
  return wanted.filter((scope) => scopes !== undefined && !scopes.includes(scope));
}

function requireScopes(identity: Identity, wanted: readonly string[], consequence = ""): void {
  const missing = missingScopes(identity, wanted);
  if (missing.length === 0) return;
  throw new UserError(
    `The Slack app lacks ${missing.join(", ")}${consequence}: add to Bot Token Scopes on its OAuth & Permissions page, then reinstall it.`,
  );
}

/** Rejects with a `UserError` where the bot must not connect. */
export async function checkBeforeStart(config: OneWorkspaceConfig): Promise<Identity> {
  const identity = await identify(config);
  requireScopes(identity, REQUIRED_SCOPES);
  return identity;
}

async function checkTransport(config: SlackConfig): Promise<Finding[]> {
  const { transport } = config;
  if (transport.kind === "http") {
    return [{ ok: true, text: `Slack calls ${EVENTS_PATH}; only a request from Slack can test SLACK_SIGNING_SECRET.` }];
  }
  checkTokenText("SLACK_APP_TOKEN", transport.appToken);
  // This only asks for a socket's address, because connecting would take events from a running bot.
  await new WebClient(transport.appToken, clientOptions(config)).apps.connections.open().catch((error: unknown) => {
    throw toSetupError(error, config, "SLACK_APP_TOKEN");
  });
  return [{ ok: true, text: "Slack accepts SLACK_APP_TOKEN for Socket Mode." }];
}

async function checkBotToken(config: SlackConfig): Promise<Finding[]> {
  if (config.oauth !== undefined) {
    const untested = "only an install can test SLACK_CLIENT_ID and SLACK_CLIENT_SECRET";
    return [{ ok: true, text: `Workspaces install the app at ${INSTALL_PATH}; ${untested}.` }];
  }
  const identity = await identify(config);
  const scopes = await findingsOf(() => {
    requireScopes(identity, REQUIRED_SCOPES);
    requireScopes(identity, CHANNEL_SCOPES, ", so it runs, but may not know a channel's creator as its manager");
    const text = identity.scopes
      ? "The Slack app has every scope that it needs."
      : "Slack did not list the app's scopes, so they are unchecked.";
    const optional = missingScopes(identity, HISTORY_SCOPES).join(", ");
    const advice = ` With ${optional} it could also see whether a channel post arrived before it sends one again.`;
    return [{ ok: true, text: optional === "" ? text : text + advice }];
  });
  return [{ ok: true, text: `Slack accepts SLACK_BOT_TOKEN, as ${identity.user} in ${identity.team}.` }, ...scopes];
}

export async function checkSlack(config: SlackConfig): Promise<Finding[]> {
  const [token, transport] = await Promise.all([
    findingsOf(() => checkBotToken(config)),
    findingsOf(() => checkTransport(config)),
  ]);
  // Without a network, both checks fail in the same words.
  return [...token, ...transport.filter(({ text }) => !token.some((other) => other.text === text))];
}
