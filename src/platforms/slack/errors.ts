/** Turns the SDK's errors into a `SendError` for the bot, or a `UserError` for the operator. */
import { WebAPIHTTPError, WebAPIPlatformError, WebAPIRateLimitedError } from "@slack/web-api";
import { SendError, type LimitScope } from "../../chat/platform-api.js";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { neverConnected } from "../shared/http.js";
import type { SlackConfig } from "./config.js";

const HIDDEN_ACCOUNT = "Slack does not show me that account. Ask an admin to add cppdrill to its workspace.";
const UNREACHABLE: Partial<Record<string, string>> = {
  channel_not_found:
    "Slack does not let me see that conversation. Invite me to the channel with /invite @cppdrill, or open cppdrill under Apps.",
  not_in_channel: "I am not in that channel. Invite me with /invite @cppdrill there, then try again.",
  is_archived: "That channel is archived. Unarchive it, or choose another.",
  is_inactive: "That channel is archived or was deleted. Choose another.",
  message_not_found: "My message in that channel was deleted, so I can't update it.",
  cant_update_message: "Slack no longer lets me update my message in that channel.",
  edit_window_closed: "A workspace setting stops me from updating a message that old. Ask an admin to allow it.",
  file_uploads_disabled: "File uploads are off in this workspace. Ask an admin to allow them.",
  file_uploads_except_images_disabled: "Only images can be uploaded in this workspace. Ask an admin to allow files.",
  file_type_not_allowed: "This workspace does not allow that type of file. Ask an admin to allow it.",
  file_upload_size_restricted: "This workspace does not allow a file that large. Ask an admin to allow it.",
  restricted_action: "A workspace setting stops me from posting there. Ask an admin to allow it.",
  messages_tab_disabled: "My Messages tab is off. Ask whoever installed me to turn it on under App Home.",
  user_disabled: "That Slack account is deactivated. An admin can reactivate it.",
  user_not_found: HIDDEN_ACCOUNT,
  user_not_visible: HIDDEN_ACCOUNT,
};
const TOKEN_REFUSED = new Set(["account_inactive", "token_revoked", "token_expired", "invalid_auth", "not_authed"]);
const BUSY = new Set(["ratelimited", "rate_limited", "service_unavailable", "team_added_to_org"]);
const MAYBE_DELIVERED = new Set(["internal_error", "fatal_error", "request_timeout"]);

export const TOKEN_REMEDY = {
  SLACK_BOT_TOKEN: "copy the Bot User OAuth Token (xoxb-…) from the app's OAuth & Permissions page",
  SLACK_APP_TOKEN:
    "turn Socket Mode on, and create an app-level token (xapp-…) with connections:write on the app's Basic Information page",
};

/** The `error` of an `ok: false` answer. The SDK puts a body that is not JSON there too, such as a proxy's page. */
export function slackCode(error: unknown): string | undefined {
  return error instanceof WebAPIPlatformError && /^\w+$/.test(error.data.error) ? error.data.error : undefined;
}

export function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause !== undefined ? rootCause(error.cause) : error;
}

function fromCode(code: string): SendError {
  const reason = UNREACHABLE[code];
  if (typeof reason === "string") return new SendError("unreachable", reason);
  const remedy = "replace SLACK_BOT_TOKEN, or install the app again";
  if (TOKEN_REFUSED.has(code)) return new SendError("later", `Slack refused the token (${code}): ${remedy}.`);
  if (BUSY.has(code)) return new SendError("later", `Slack is busy (${code}).`);
  return new SendError(MAYBE_DELIVERED.has(code) ? "unknown" : "refused", `Slack answered ${code}.`);
}

/** `scope` is what a 429 of this call covers. */
export function toSendError(error: unknown, scope?: LimitScope): SendError {
  if (error instanceof SendError) return error;
  if (error instanceof WebAPIRateLimitedError) {
    return new SendError("later", "Slack's rate limit was reached.", error.retryAfter * 1000, scope);
  }
  const code = slackCode(error);
  if (code !== undefined) return fromCode(code);
  if (error instanceof WebAPIHTTPError) {
    // Slack refuses with a 200, so any other status below 500 is from something on the way to it.
    return new SendError(error.statusCode >= 500 ? "unknown" : "later", `Slack answered HTTP ${error.statusCode}.`);
  }
  const cause = rootCause(error);
  const causeCode = codeOf(cause) ?? "";
  if (neverConnected(causeCode)) return new SendError("later", `Slack cannot be reached (${causeCode}).`);
  return new SendError("unknown", `Slack gave no clear answer (${messageOf(cause)}).`);
}

export function toSetupError(error: unknown, { apiUrl }: SlackConfig, variable: keyof typeof TOKEN_REMEDY): UserError {
  const code = slackCode(error);
  const { retryAfterMs } = toSendError(error);
  if (retryAfterMs !== undefined) {
    return new UserError(`Slack is limiting this app's requests: try again in ${retryAfterMs / 1000} s.`);
  }
  if (code !== undefined) {
    return BUSY.has(code) || MAYBE_DELIVERED.has(code)
      ? new UserError(`Slack is having trouble (${code}): try again in a few minutes.`)
      : new UserError(`Slack refused ${variable} (${code}): ${TOKEN_REMEDY[variable]}.`);
  }
  const cause = rootCause(error);
  const said = cause instanceof Error ? cause.message.replace(/\s+/g, " ").slice(0, 100) : "";
  const why = said || (codeOf(cause) ?? "the connection closed");
  const check = apiUrl === undefined ? "the network, and any proxy or firewall" : "SLACK_API_URL and the network";
  return new UserError(`Slack cannot be reached (${why}): check ${check}.`);
}
