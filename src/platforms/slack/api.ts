import { SendError, type PlatformApi } from "../../chat/platform-api.js";
import { fetchUpload } from "../shared/fetch-upload.js";
import { toSendError } from "./errors.js";
import { overflow } from "./render.js";
import { compose, type Services } from "./services.js";
import type { Workspaces } from "./workspaces.js";

const FILE_HOSTS = ["https://files.slack.com"];
const POST_EVENT = "cppdrill_post";
const HISTORY_DEPTH = 100;

async function sending<T>(call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    throw toSendError(error);
  }
}

/** The only DMs that a bot can post to are its own. */
function isDm(channelId: string): boolean {
  return channelId.startsWith("D");
}

export function createApi(services: Services, workspaces: Workspaces, apiUrl: string | undefined): PlatformApi {
  const { clientFor, directory } = services;
  return {
    openDm: (person) => sending(() => directory.botDm(person)),

    profileZone: (person) => directory.zone(person),

    post: ({ realm, channelId }, view, key) =>
      sending(async () => {
        const { ts } = await clientFor(realm).chat.postMessage({
          ...(await compose(services, realm, view, isDm(channelId) ? channelId : undefined)),
          channel: channelId,
          metadata: { event_type: POST_EVENT, event_payload: { key } },
        });
        if (ts === undefined) throw new SendError("unknown", "Slack took a message but did not name it.");
        return ts;
      }),

    edit: ({ realm, channelId }, ts, view) =>
      sending(async () => {
        const { text, blocks } = await compose(services, realm, view, isDm(channelId) ? channelId : undefined);
        await clientFor(realm).chat.update({ text, blocks, channel: channelId, ts, parse: "none" });
      }),

    manages: async (person, channelId) =>
      (await directory.isAdmin(person)) || (!isDm(channelId) && (await directory.isCreator(person, channelId))),

    fits: (view) => overflow(view) === undefined,

    download: ({ realm }, { communityId }, { url }, maxBytes) =>
      fetchUpload(url, { origins: FILE_HOSTS, apiUrl, token: () => workspaces.tokenFor(realm, communityId) }, maxBytes),

    findPosted: ({ realm, channelId }, _view, key) =>
      sending(async () => {
        // The app has no scope to read what people write in channels.
        if (!isDm(channelId)) return undefined;
        const { messages = [] } = await clientFor(realm).conversations.history({
          channel: channelId,
          include_all_metadata: true,
          limit: HISTORY_DEPTH,
        });
        return messages.find(({ metadata }) => {
          const payload: { key?: unknown } | undefined = metadata?.event_payload;
          return metadata?.event_type === POST_EVENT && payload?.key === key;
        })?.ts;
      }),
  };
}
