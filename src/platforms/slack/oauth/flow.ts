/** The two pages of an install: the one that sends a browser to Slack, and the one that it comes back to. */
import { createHmac } from "node:crypto";
import type { ServerResponse } from "node:http";
import type { Installation } from "@slack/bolt";
import type { Log } from "../../../common/log.js";
import { codeOf } from "../../../common/errors.js";
import type { HttpRoutes } from "../../shared/platform.js";
import { HTTPReceiver } from "../bolt.js";
import { clientOptions, sdkLogger } from "../client.js";
import { slashName, type ManyWorkspacesConfig } from "../config.js";
import { slackCode } from "../errors.js";
import { BOT_SCOPES, INSTALL_PATH, REDIRECT_PATH } from "../registration.js";
import { newRenewal, type Installs } from "./installs.js";

const START_AGAIN = `Start again at ${INSTALL_PATH}.`;

function sendPage(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8", "cache-control": "no-store" });
  response.end(`${text}\n`);
}

function failurePage(error: unknown): [status: number, text: string] {
  switch (codeOf(error)) {
    case "slack_oauth_installer_authorization_error":
      return [400, "The install was cancelled, and nothing was stored."];
    case "slack_oauth_invalid_state":
    case "slack_oauth_missing_state":
    case "slack_oauth_missing_code":
      return [400, `This link is over 10 minutes old, or was not opened in the browser that began it. ${START_AGAIN}`];
    default:
      return [502, `The install did not finish (${slackCode(error) ?? "the bot's log says why"}). ${START_AGAIN}`];
  }
}

async function store(installs: Installs, nowMs: number, { bot, team, enterprise }: Installation): Promise<void> {
  const realm = enterprise?.id ?? team?.id;
  if (bot === undefined || realm === undefined) throw new Error("Slack gave no bot token");
  const { token, refreshToken, expiresAt } = bot;
  await installs.add(realm, {
    isOrgWide: team === undefined,
    teamIds: team === undefined ? [] : [team.id],
    installedAtMs: Date.now(),
    token,
    rotation:
      refreshToken === undefined || expiresAt === undefined
        ? undefined
        : newRenewal(refreshToken, nowMs + (expiresAt * 1000 - Date.now())),
  });
}

export function installRoutes(
  config: ManyWorkspacesConfig,
  installs: Installs,
  clock: () => number,
  log: Log,
): HttpRoutes {
  const { clientId, clientSecret } = config.oauth;
  const stateSecret = config.oauth.stateSecret ?? createHmac("sha256", clientSecret).update("state").digest("hex");
  // Bolt gives out its InstallProvider only as part of a receiver. This receiver is never handed a request.
  const { installer } = new HTTPReceiver({
    signingSecret: stateSecret,
    clientId,
    clientSecret,
    stateSecret,
    // A failure is logged below, where a stale link can be told from a fault.
    logger: { ...sdkLogger(log), error: () => undefined },
    installerOptions: { directInstall: true, clientOptions: clientOptions(config, log) },
    installationStore: {
      storeInstallation: (installation) => store(installs, clock(), installation),
      fetchInstallation: () => Promise.reject(new Error("Tokens are read where they are used.")),
    },
  });
  if (installer === undefined) throw new Error("Bolt made no InstallProvider.");
  return {
    [`GET ${INSTALL_PATH}`]: (request, response) =>
      installer.handleInstallPath(request, response, {}, { scopes: [...BOT_SCOPES] }),
    [`GET ${REDIRECT_PATH}`]: (request, response) =>
      installer.handleCallback(request, response, {
        success({ team, enterprise }) {
          log.info({ team: team?.id, enterprise: enterprise?.id }, "installed in Slack");
          const quiz = slashName(config.commandNames, "quiz");
          sendPage(response, 200, `cppdrill is installed. Go back to Slack and type ${quiz}.`);
        },
        failure(err) {
          const [status, text] = failurePage(err);
          log[status === 400 ? "info" : "warn"]({ err }, "a Slack install did not finish");
          sendPage(response, status, text);
        },
      }),
  };
}
