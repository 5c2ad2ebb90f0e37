import { Routes } from "discord.js";
import type { APIChannel, APIMessage, APIMessageTopLevelComponent, APIUser, REST } from "discord.js";
import type { LimitScope, PlatformApi } from "../../chat/platform-api.js";
import type { View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import { fetchUpload } from "../shared/http.js";
import { sendView } from "./attachments.js";
import { bareToken } from "./client.js";
import type { DiscordConfig } from "./config.js";
import { toSendError } from "./errors.js";
import { overflow } from "./limits.js";
import { renderMessage } from "./render.js";

const FILE_HOSTS = ["https://cdn.discordapp.com", "https://media.discordapp.net"];
const HISTORY_MESSAGES = 100;
const HISTORY_MS = 24 * 60 * 60 * 1000;

/** With the nonce, a second try within a few minutes returns the first message. */
export async function createMessage(rest: REST, log: Log, channelId: string, view: View, key: string): Promise<string> {
  const message = await sendView(view, log, ({ body, files }) =>
    rest.post(Routes.channelMessages(channelId), { body: { ...body, nonce: key, enforce_nonce: true }, files }),
  );
  return (message as APIMessage).id;
}

/** History has no nonces, so a message is known by its buttons, or by its text when it has none. */
function fingerprint(components: readonly APIMessageTopLevelComponent[]): string {
  const actions = components
    .flatMap((part): object[] => ("components" in part ? part.components : []))
    .flatMap((part) => ("custom_id" in part ? [part.custom_id] : []));
  const texts = components.flatMap((part) => ("content" in part ? [part.content] : []));
  return JSON.stringify(actions.length > 0 ? { actions } : { texts });
}

export function createApi(clients: { outbox: REST; optIn: REST }, config: DiscordConfig, log: Log): PlatformApi {
  const rest = clients.outbox;
  let ownId: string | undefined;

  async function attempt<T>(route: LimitScope, work: () => Promise<T>): Promise<T> {
    try {
      // The SDK forgets its token at the first 401, and would then fail in a way that hides the cause.
      for (const client of Object.values(clients)) client.setToken(bareToken(config));
      return await work();
    } catch (error) {
      throw toSendError(error, route);
    }
  }

  return {
    openDm: ({ userId }) =>
      attempt({ call: "openDm" }, async () => {
        return ((await clients.optIn.post(Routes.userChannels(), { body: { recipient_id: userId } })) as APIChannel).id;
      }),

    profileZone: () => Promise.resolve(undefined),

    post: ({ channelId }, view, key) =>
      attempt({ call: "post", channelId }, () => createMessage(rest, log, channelId, view, key)),

    edit: ({ channelId }, messageId, view) =>
      attempt({ call: "edit", channelId }, async () => {
        await sendView(view, log, (message) => rest.patch(Routes.channelMessage(channelId, messageId), message));
      }),

    // Every interaction carries the member's permissions, so the bot never has to ask.
    manages: () => Promise.resolve(false),

    fits: (view) => overflow(view) === undefined,

    download: (_person, _place, { url }, maxBytes) =>
      fetchUpload(url, { origins: FILE_HOSTS, apiUrl: config.apiUrl }, maxBytes),

    findPosted: ({ channelId }, view) =>
      attempt({ call: "findPosted", channelId }, async () => {
        ownId ??= ((await rest.get("/users/@me")) as APIUser).id;
        const query = new URLSearchParams({ limit: String(HISTORY_MESSAGES) });
        const history = (await rest.get(Routes.channelMessages(channelId), { query })) as APIMessage[];
        const wanted = fingerprint(renderMessage(view).components);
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
