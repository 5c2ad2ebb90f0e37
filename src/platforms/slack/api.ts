import { WebAPIRateLimitedError } from "@slack/web-api";
import { CANNOT_SEARCH, SendError, type ApiCall, type LimitScope, type PlatformApi } from "../../chat/platform-api.js";
import type { View } from "../../chat/view.js";
import { fetchUpload } from "../shared/http.js";
import type { Workspaces } from "./communities.js";
import { isDm, isUser, type Directory } from "./directory.js";
import { slackCode, toSendError } from "./errors.js";
import { overflow } from "./limits.js";
import { renderMessage, type SlackMessage } from "./render.js";

const FILE_HOSTS = ["https://files.slack.com"];
const POST_EVENT = "cppdrill_post";
const HISTORY_MESSAGES = 100;

/** The scopes for a channel's history are optional, and an app can be allowed to post where it is no member. */
function mayNotRead(error: unknown): boolean {
  return toSendError(error).failure === "refused" || slackCode(error) === "not_in_channel";
}

/** Slack counts each method's calls apart, for a whole workspace. */
async function withSendError<T>(call: ApiCall, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw toSendError(error, { call });
  }
}

export function createApi({ clientFor, tokenFor }: Workspaces, directory: Directory, apiUrl?: string): PlatformApi {
  /** By realm, the channel of the latest post, if that met a 429. */
  const limitedChannels = new Map<string, string>();

  /**
   * Posts have one limit for a channel and one for the workspace, and a 429 does not say which it is. It is taken for
   * the workspace's once two channels in a row have met one.
   */
  function scopeOfPostLimit(realm: string, channelId: string): LimitScope {
    const previous = limitedChannels.get(realm) ?? channelId;
    limitedChannels.set(realm, channelId);
    return previous === channelId ? { call: "post", channelId } : { call: "post" };
  }

  async function render(realm: string, channelId: string, view: View): Promise<SlackMessage> {
    // The only DMs that a bot can post to are its own.
    const botDmId = isDm(channelId) ? channelId : undefined;
    return renderMessage(view, { ...(await directory.namesFor(realm, view.blocks)), botDmId });
  }

  return {
    openDm: (person) => withSendError("openDm", () => directory.dmAddress(person)),

    profileZone: (person) => directory.zone(person),

    post: ({ realm, channelId }, view, key) =>
      withSendError("post", async () => {
        const message = await render(realm, channelId, view);
        const metadata = { event_type: POST_EVENT, event_payload: { key } };
        const { ts } = await clientFor(realm)
          .chat.postMessage({ ...message, channel: channelId, metadata })
          .catch((error: unknown) => {
            throw error instanceof WebAPIRateLimitedError
              ? toSendError(error, scopeOfPostLimit(realm, channelId))
              : error;
          });
        limitedChannels.delete(realm);
        if (ts === undefined) throw new SendError("unknown", "Slack took a message but did not name it.");
        return ts;
      }),

    edit: ({ realm, channelId }, ts, view) =>
      withSendError("edit", async () => {
        const { text, blocks } = await render(realm, channelId, view);
        await clientFor(realm).chat.update({ text, blocks, channel: channelId, ts, parse: "none" });
      }),

    manages: async (person, channelId) =>
      (await directory.isAdmin(person)) || (!isDm(channelId) && (await directory.isCreator(person, channelId))),

    fits: (view) => overflow(view) === undefined,

    download: ({ realm }, { communityId }, { url }, maxBytes) =>
      fetchUpload(url, { origins: FILE_HOSTS, apiUrl, token: () => tokenFor(realm, communityId) }, maxBytes),

    findPosted: ({ realm, channelId: address }, _view, key) =>
      withSendError("findPosted", async () => {
        const channelId = isUser(address)
          ? await directory.botDm({ platform: "slack", realm, userId: address })
          : address;
        const query = { channel: channelId, include_all_metadata: true, limit: HISTORY_MESSAGES };
        const history = await clientFor(realm)
          .conversations.history(query)
          .catch((error: unknown) => {
            if (isDm(channelId) || !mayNotRead(error)) throw error;
          });
        if (history === undefined) return CANNOT_SEARCH;
        return history.messages?.find(({ metadata }) => {
          const payload: { key?: unknown } | undefined = metadata?.event_payload;
          return metadata?.event_type === POST_EVENT && payload?.key === key;
        })?.ts;
      }),
  };
}
