import { WebClient } from "@slack/web-api";
import { codeOf, UserError } from "../../common/errors.js";
import { clientOptions } from "./client.js";
import type { OneWorkspaceConfig, SlackConfig } from "./config.js";
import { isPassing, rootCause, slackCode, toSendError } from "./errors.js";
import { CHANNEL_SCOPES, REQUIRED_SCOPES } from "./manifest.js";

const BOT_TOKEN_FIX = "copy the Bot User OAuth Token (xoxb-…) from the app's OAuth & Permissions page";
const APP_TOKEN_FIX =
  "turn Socket Mode on, and create an app-level token (xapp-…) with connections:write on the app's Basic Information page";

export interface Identity {
  team: string;
  teamId?: string;
  user: string;
  botId: string;
  botUserId: string;
  /** Absent where a proxy has dropped the header. */
  scopes?: string[];
}

function startProblem(error: unknown, config: SlackConfig, variable: string, fix: string): UserError {
  const code = slackCode(error);
  const { retryAfterMs } = toSendError(error);
  if (retryAfterMs !== undefined) {
    return new UserError(`Slack is limiting this app's requests: try again in ${retryAfterMs / 1000} s.`);
  }
  if (code !== undefined) {
    return isPassing(code)
      ? new UserError(`Slack is having trouble (${code}): try again in a few minutes.`)
      : new UserError(`Slack refused ${variable} (${code}): ${fix}.`);
  }
  const cause = rootCause(error);
  const said = cause instanceof Error ? cause.message.replace(/\s+/g, " ").slice(0, 100) : "";
  const check =
    config.apiUrl === undefined ? "the network, and any proxy or firewall" : "SLACK_API_URL and the network";
  return new UserError(
    `Slack cannot be reached (${said || (codeOf(cause) ?? "the connection closed")}): check ${check}.`,
  );
}

export function appTokenProblem(error: unknown, config: SlackConfig): UserError {
  return startProblem(error, config, "SLACK_APP_TOKEN", APP_TOKEN_FIX);
}

/** Such a character cannot go into a header, and the error that says so quotes the token. */
export function checkTokenText(variable: string, token: string): void {
  if (/^[!-~]+$/.test(token)) return;
  throw new UserError(`${variable} is empty or holds a space or a character that no token has: copy it again.`);
}

export async function identify(config: OneWorkspaceConfig): Promise<Identity> {
  checkTokenText("SLACK_BOT_TOKEN", config.botToken);
  const answer = await new WebClient(config.botToken, clientOptions(config)).auth.test().catch((error: unknown) => {
    throw startProblem(error, config, "SLACK_BOT_TOKEN", BOT_TOKEN_FIX);
  });
  const { team = "your workspace", user = "cppdrill", bot_id: botId, user_id: botUserId } = answer;
  if (botId === undefined || botUserId === undefined) {
    throw new UserError(`SLACK_BOT_TOKEN is not a bot's token: ${BOT_TOKEN_FIX}.`);
  }
  return { team, teamId: answer.team_id, user, botId, botUserId, scopes: answer.response_metadata?.scopes };
}

function requireScopes({ scopes }: Identity, wanted: readonly string[], consequence = ""): void {
  const missing = wanted.filter((scope) => scopes !== undefined && !scopes.includes(scope));
  if (missing.length === 0) return;
  throw new UserError(
    `The Slack app lacks ${missing.join(", ")}${consequence}: add to Bot Token Scopes on its OAuth & Permissions page, then reinstall it.`,
  );
}

export function checkScopes(identity: Identity): void {
  requireScopes(identity, REQUIRED_SCOPES);
}

export function checkChannelScopes(identity: Identity): void {
  requireScopes(identity, CHANNEL_SCOPES, ", so it runs, but may not know a channel's creator as its manager");
}
