/** Tells from Slack's answers whether the app is still installed. */
import { WebClient } from "@slack/web-api";
import { clientOptions } from "./client.js";
import type { SlackConfig } from "./config.js";
import { slackCode } from "./errors.js";

const UNINSTALLED = new Set(["account_inactive", "token_revoked"]);
/** Slack also answers `invalid_auth` to an IP address that the app does not allow, so these prove no uninstall. */
const REFUSED = new Set(["invalid_auth", "token_expired"]);

export type TokenStatus = "works" | "uninstalled" | "refused" | "unknown";

/** Whether Slack's answer says that the app is gone from there. */
export function saysUninstalled(error: unknown): boolean {
  return UNINSTALLED.has(slackCode(error) ?? "");
}

export async function tokenStatus(config: SlackConfig, token: string): Promise<TokenStatus> {
  try {
    await new WebClient(token, clientOptions(config)).auth.test();
    return "works";
  } catch (error) {
    if (saysUninstalled(error)) return "uninstalled";
    return REFUSED.has(slackCode(error) ?? "") ? "refused" : "unknown";
  }
}
