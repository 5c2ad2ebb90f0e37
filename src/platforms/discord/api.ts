import {
  DiscordAPIError,
  RateLimitError,
  Routes,
  type APIChannel,
  type APIMessage,
  type APIMessageTopLevelComponent,
  type APIUser,
  type REST,
} from "discord.js";
import { SendError, type PlatformApi } from "../../chat/platform-api.js";
import type { View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import { codeOf, messageOf } from "../../common/errors.js";
import { fetchUpload } from "../shared/fetch-upload.js";
import { sendView } from "./attachments.js";
import type { Component } from "./components.js";
import type { DiscordConfig } from "./config.js";
import { overflow, renderView } from "./render.js";
import { bareToken } from "./rest.js";

const FILE_HOSTS = ["https://cdn.discordapp.com", "https://media.discordapp.net"];
const HISTORY_MESSAGES = 100;
const HISTORY_MS = 24 * 60 * 60 * 1000;
const OPENING_DMS_TOO_FAST = "40003";
const DM_BACKOFF_MS = 60_000;
/** Many refused requests get the address blocked, and a token is not replaced in a moment. */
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

/** These come before a connection is made, so nothing was sent. */
const NOT_CONNECTED = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH|UND_ERR_CONNECT_TIMEOUT)$/;

function sendError(error: unknown, call: "send" | "lookup"): SendError {
  const code = codeOf(error) ?? "";
  if (error instanceof RateLimitError) {
    return new SendError("later", "Discord asked for a pause.", Math.max(error.retryAfter, error.timeToReset));
  }
  if (!(error instanceof DiscordAPIError)) {
    const failure = call === "lookup" || NOT_CONNECTED.test(code) ? "later" : "unknown";
    return new SendError(failure, `The request to Discord failed: ${messageOf(error) || code}`);
  }
  const why = UNREACHABLE[code];
  if (why !== undefined) return new SendError("unreachable", why);
  if (code === OPENING_DMS_TOO_FAST) return new SendError("later", "DMs were opened too quickly.", DM_BACKOFF_MS);
  if (error.status === 401) return new SendError("later", "Discord refused DISCORD_TOKEN.", BAD_TOKEN_BACKOFF_MS);
  // A refusal without one of Discord's codes is from a proxy on the way, and says nothing about this message.
  if (code === "") return new SendError("later", `Discord's address answered with status ${error.status}.`);
  return new SendError("refused", `Discord refused the request (${code}): ${error.message}`);
}

/** With the nonce, a second try within a few minutes returns the first message. */
export async function createMessage(rest: REST, log: Log, channelId: string, view: View, key: string): Promise<string> {
  const message = await sendView(view, log, ({ body, files }) =>
    rest.post(Routes.channelMessages(channelId), { body: { ...body, nonce: key, enforce_nonce: true }, files }),
  );
  return (message as APIMessage).id;
}

/** History has no nonces, so a message is known by its buttons, or by its text when it has none. */
function fingerprint(components: readonly (APIMessageTopLevelComponent | Component)[]): string {
  const actions = components
    .flatMap((part): object[] => ("components" in part ? part.components : []))
    .flatMap((part) => ("custom_id" in part ? [part.custom_id] : []));
  const texts = components.flatMap((part) => ("content" in part ? [part.content] : []));
  return JSON.stringify(actions.length > 0 ? { actions } : { texts });
}

/** DMs are opened when people opt in, which no outbox paces. */
export function createApi(clients: { outbox: REST; optIn: REST }, config: DiscordConfig, log: Log): PlatformApi {
  const rest = clients.outbox;
  let ownId: string | undefined;

  async function attempt<T>(call: "send" | "lookup", work: () => Promise<T>): Promise<T> {
    try {
      // The SDK forgets its token at the first 401, and would then fail in a way that hides the cause.
      for (const client of Object.values(clients)) client.setToken(bareToken(config));
      return await work();
    } catch (error) {
      throw sendError(error, call);
    }
  }

  return {
    openDm: ({ userId }) =>
      attempt("lookup", async () => {
        return ((await clients.optIn.post(Routes.userChannels(), { body: { recipient_id: userId } })) as APIChannel).id;
      }),

    profileZone: () => Promise.resolve(undefined),

    post: ({ channelId }, view, key) => attempt("send", () => createMessage(rest, log, channelId, view, key)),

    edit: ({ channelId }, messageId, view) =>
      attempt("send", async () => {
        await sendView(view, log, (message) => rest.patch(Routes.channelMessage(channelId, messageId), message));
      }),

    // Every interaction says so itself.
    manages: () => Promise.resolve(false),

    fits: (view) => overflow(view) === undefined,

    download: (_person, _place, { url }, maxBytes) =>
      fetchUpload(url, { origins: FILE_HOSTS, apiUrl: config.apiUrl }, maxBytes),

    findPosted: ({ channelId }, view) =>
      attempt("lookup", async () => {
        ownId ??= ((await rest.get("/users/@me")) as APIUser).id;
        const query = new URLSearchParams({ limit: String(HISTORY_MESSAGES) });
        const history = (await rest.get(Routes.channelMessages(channelId), { query })) as APIMessage[];
        const wanted = fingerprint(renderView(view).components);
        return history.find(
          (message) =>
            message.author.id === ownId &&
            message.interaction_metadata === undefined &&
            Date.now() - Date.parse(message.timestamp) < HISTORY_MS &&
            fingerprint(message.components ?? []) === wanted,
        )?.id;
      }),
  };
}
