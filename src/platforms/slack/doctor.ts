import { WebClient } from "@slack/web-api";
import { messageOf } from "../../common/errors.js";
import type { Finding } from "../shared/platform.js";
import { appTokenProblem, checkChannelScopes, checkScopes, checkTokenText, identify } from "./checks.js";
import { clientOptions } from "./client.js";
import type { OneWorkspaceConfig, SlackConfig } from "./config.js";
import { EVENTS_PATH, INSTALL_PATH } from "./manifest.js";

async function finding(check: () => Promise<string> | string): Promise<Finding> {
  try {
    return { ok: true, text: await check() };
  } catch (error) {
    return { ok: false, text: messageOf(error) };
  }
}

/** Asks for a socket's address and does not connect, which would take events from a running bot. */
async function checkAppToken(config: SlackConfig, appToken: string): Promise<string> {
  checkTokenText("SLACK_APP_TOKEN", appToken);
  await new WebClient(appToken, clientOptions(config)).apps.connections.open().catch((error: unknown) => {
    throw appTokenProblem(error, config);
  });
  return "Slack accepts SLACK_APP_TOKEN for Socket Mode.";
}

async function checkBotToken(config: OneWorkspaceConfig): Promise<Finding[]> {
  try {
    const identity = await identify(config);
    const scopes = await finding(() => {
      checkScopes(identity);
      checkChannelScopes(identity);
      return identity.scopes
        ? "The Slack app has every scope that it needs."
        : "Slack did not list the app's scopes, so they are unchecked.";
    });
    return [{ ok: true, text: `Slack accepts SLACK_BOT_TOKEN, as ${identity.user} in ${identity.team}.` }, scopes];
  } catch (error) {
    return [{ ok: false, text: messageOf(error) }];
  }
}

const MANY_WORKSPACES: Finding = {
  ok: true,
  text: `Workspaces install the app at ${INSTALL_PATH}; only an install can test SLACK_CLIENT_ID and SLACK_CLIENT_SECRET.`,
};

export async function checkSlack(config: SlackConfig): Promise<Finding[]> {
  const { transport } = config;
  const [token, reach] = await Promise.all([
    config.oauth === undefined ? checkBotToken(config) : [MANY_WORKSPACES],
    finding(() =>
      transport.kind === "socket"
        ? checkAppToken(config, transport.appToken)
        : `Slack calls ${EVENTS_PATH}; only a request from Slack can test SLACK_SIGNING_SECRET.`,
    ),
  ]);
  return token.some(({ text }) => text === reach.text) ? token : [...token, reach];
}
