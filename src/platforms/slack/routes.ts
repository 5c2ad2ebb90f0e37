/** The ways in which a reply can reach the person who made a request. */
import { SendError } from "../../chat/platform-api.js";
import type { View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import { note } from "../shared/blocks.js";
import type { LookupCache } from "../shared/lookup-cache.js";
import { CALL_TIMEOUT_MS, post, type ClientFor } from "./client.js";
import type { Directory } from "./directory.js";
import { renderHome, renderMessage, type RenderOptions, type SlackMessage } from "./render.js";
import { LONGEST_WAIT_MS, type ReplyOrder } from "./reply-order.js";
import type { Incoming } from "./requests.js";

/** A response_url lasts 30 minutes. It is given up earlier, so that a retry does not arrive after it has expired. */
const RESPONSE_URL_USABLE_MS = 30 * 60_000 - LONGEST_WAIT_MS;
const RESPONSE_URL_USES = 5;

/** A request, and all that is needed to reply to it. */
export interface ReplyContext extends Incoming {
  clientFor: ClientFor;
  directory: Directory;
  /** The file ids of the charts that have been uploaded. */
  pictureIds: LookupCache;
  order: ReplyOrder;
  log: Log;
}

/** `pictureId` is the uploaded file that shows the view's chart. */
export type Route = (view: View, pictureId?: string) => Promise<unknown>;

/** A route is absent where this request has no such way back. */
export interface Routes {
  toDm: Route;
  toChannel: Route;
  toEphemeral: Route;
  update: Route | undefined;
  toHome: Route | undefined;
  byUrl(how: "ephemeral" | "in_channel" | "replace"): Route | undefined;
}

/** Bolt's `respond` is not offered for a modal's submission, whose address comes from the press before it. */
async function postToUrl(target: { url: string; uses: number }, body: object): Promise<void> {
  if (target.uses >= RESPONSE_URL_USES) throw new SendError("refused", "The response_url is used up.");
  target.uses++;
  const response = await post(target.url, {
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(CALL_TIMEOUT_MS),
  });
  const answer = await response.text();
  if (response.status === 429) {
    target.uses--;
    const seconds = Number(response.headers.get("retry-after")) || 1;
    throw new SendError("later", "Slack's rate limit was reached.", seconds * 1000);
  }
  if (!response.ok || /"ok":\s*false/.test(answer)) {
    const failure = response.status >= 500 ? "unknown" : "refused";
    throw new SendError(failure, `Slack answered HTTP ${response.status}: ${answer.slice(0, 100)}`);
  }
}

/** Slack does not say that a private file shows in an ephemeral message, so the alt text stands below the picture. */
function withCaption(view: View): View {
  const blocks = view.blocks.flatMap((block) => (block.kind === "chart" ? [block, note(block.alt)] : [block]));
  return { ...view, blocks };
}

export function routesFor({ clientFor, directory, request: { person }, origin }: ReplyContext): Routes {
  const { place, message, responseUrl } = origin;
  const { chat, views } = clientFor(person.realm, place.communityId);
  const channel = place.channelId;
  const optionsFor = async (view: View, pictureId?: string, botDmId?: string): Promise<RenderOptions> => ({
    ...(await directory.namesFor(person.realm, view.blocks)),
    pictureId,
    botDmId,
  });
  /** Makes a route that renders the view for the place of the request. */
  function here(send: (rendered: SlackMessage) => Promise<unknown>): Route {
    return async (view, pictureId) => {
      const options = await optionsFor(view, pictureId, place.isBotDm ? channel : undefined);
      return send(renderMessage(place.isBotDm || pictureId === undefined ? view : withCaption(view), options));
    };
  }
  const toHome: Route = async (view, pictureId) =>
    views.publish({ user_id: person.userId, view: renderHome(view, await optionsFor(view, pictureId, channel)) });

  return {
    async toDm(view, pictureId) {
      const dm = place.isBotDm ? channel : await directory.dmAddress(person);
      const rendered = renderMessage(view, await optionsFor(view, pictureId, dm));
      const posted = await chat.postMessage({ ...rendered, channel: dm });
      if (posted.channel !== undefined) directory.rememberBotDm(person, posted.channel);
    },
    toChannel: here((rendered) => chat.postMessage({ ...rendered, channel })),
    toEphemeral: here(({ text, blocks }) => chat.postEphemeral({ text, blocks, channel, user: person.userId })),
    update:
      message === undefined || message.ephemeral
        ? undefined
        : here(({ text, blocks }) => chat.update({ text, blocks, channel, ts: message.ts, parse: "none" })),
    toHome: place.isHome ? toHome : undefined,
    byUrl(how) {
      if (responseUrl === undefined || Date.now() - responseUrl.issuedAtMs > RESPONSE_URL_USABLE_MS) return undefined;
      // After a press, Slack takes a missing `replace_original` as true.
      const flags = how === "replace" ? { replace_original: true } : { replace_original: false, response_type: how };
      return here((rendered) => postToUrl(responseUrl, { ...rendered, ...flags }));
    },
  };
}
