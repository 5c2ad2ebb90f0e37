/** The ways in which a reply can reach the person who made a request. */
import { setTimeout as sleep } from "node:timers/promises";
import pRetry from "p-retry";
import { SendError } from "../../chat/platform-api.js";
import { note } from "../shared/blocks.js";
import { CALL_TIMEOUT_MS, post } from "./client.js";
import { toSendError } from "./errors.js";
import { renderHome, renderMessage, type SlackMessage } from "./render.js";
import type { Incoming } from "./requests.js";
import { renderOptions, type Services, type ViewWithPicture } from "./services.js";

const MAX_RATE_LIMIT_RETRIES = 3;
const MAX_RETRY_WAIT_MS = 60_000;
/** A response_url lasts 30 minutes. It is given up earlier, so that a retry does not arrive after it has expired. */
const RESPONSE_URL_USABLE_MS = 30 * 60_000 - (MAX_RATE_LIMIT_RETRIES + 1) * MAX_RETRY_WAIT_MS;

export type Route = (view: ViewWithPicture) => Promise<unknown>;

/** A route is absent where this request has no such way back. */
export interface Routes {
  toDm: Route;
  toChannel: Route;
  toEphemeral: Route;
  update: Route | undefined;
  toHome: Route | undefined;
  byUrl(how: "ephemeral" | "in_channel" | "replace"): Route | undefined;
}

/** Repeats a call that met a rate limit, after the wait that Slack asked for. */
export function retryRateLimited<T>(call: () => Promise<T>): Promise<T> {
  return pRetry(call, {
    retries: MAX_RATE_LIMIT_RETRIES,
    minTimeout: 0,
    shouldRetry({ error }) {
      const waitMs = toSendError(error).retryAfterMs;
      return waitMs !== undefined && waitMs <= MAX_RETRY_WAIT_MS && sleep(waitMs, true);
    },
  });
}

/** Bolt's `respond` is not offered for a modal's submission, whose address comes from the press before it. */
async function postToUrl(url: string, body: object): Promise<void> {
  const response = await post(url, {
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(CALL_TIMEOUT_MS),
  });
  const answer = await response.text();
  if (response.status === 429) {
    const seconds = Number(response.headers.get("retry-after")) || 1;
    throw new SendError("later", "Slack's rate limit was reached.", seconds * 1000);
  }
  if (!response.ok || /"ok":\s*false/.test(answer)) {
    const failure = response.status >= 500 ? "unknown" : "refused";
    throw new SendError(failure, `Slack answered HTTP ${response.status}: ${answer.slice(0, 100)}`);
  }
}

/** Slack does not say that a private file shows in an ephemeral message, so the alt text stands below the picture. */
function withCaption(view: ViewWithPicture): ViewWithPicture {
  if (view.pictureId === undefined) return view;
  const blocks = view.blocks.flatMap((block) => (block.kind === "chart" ? [block, note(block.alt)] : [block]));
  return { ...view, blocks };
}

export function routesFor(services: Services, { request: { person }, origin }: Incoming): Routes {
  const { place, message, responseUrl } = origin;
  const { chat, views } = services.clientFor(person.realm, place.communityId);
  const channel = place.channelId;
  const render = async (view: ViewWithPicture, botDmId?: string): Promise<SlackMessage> =>
    renderMessage(view, await renderOptions(services, person.realm, view, botDmId));
  const renderHere = (view: ViewWithPicture): Promise<SlackMessage> =>
    place.isBotDm ? render(view, channel) : render(withCaption(view));
  const toHome: Route = async (view) => {
    const options = await renderOptions(services, person.realm, view, channel);
    return views.publish({ user_id: person.userId, view: renderHome(view, options) });
  };

  return {
    async toDm(view) {
      const dm = place.isBotDm ? channel : await services.directory.botDm(person);
      return chat.postMessage({ ...(await render(view, dm)), channel: dm });
    },
    toChannel: async (view) => chat.postMessage({ ...(await renderHere(view)), channel }),
    async toEphemeral(view) {
      const { text, blocks } = await renderHere(view);
      return chat.postEphemeral({ text, blocks, channel, user: person.userId });
    },
    update:
      message === undefined || message.ephemeral
        ? undefined
        : async (view) => {
            const { text, blocks } = await renderHere(view);
            return chat.update({ text, blocks, channel, ts: message.ts, parse: "none" });
          },
    toHome: place.isHome ? toHome : undefined,
    byUrl(how) {
      if (responseUrl === undefined || Date.now() - responseUrl.issuedAtMs > RESPONSE_URL_USABLE_MS) return undefined;
      // After a press, Slack takes a missing `replace_original` as true.
      const flags = how === "replace" ? { replace_original: true } : { replace_original: false, response_type: how };
      return async (view) => postToUrl(responseUrl.url, { ...(await renderHere(view)), ...flags });
    },
  };
}
