import { setTimeout as sleep } from "node:timers/promises";
import { SendError } from "../../chat/platform-api.js";
import type { Block } from "../../chat/view.js";
import { CALL_TIMEOUT_MS } from "./client.js";
import { toSendError } from "./errors.js";
import { RESPONSE_URL_LIFE_MS } from "./limits.js";
import type { SlackMessage } from "./render.js";
import type { Incoming } from "./requests.js";
import { compose, composeHome, type Illustrated, type Services } from "./services.js";

const MAX_RATE_LIMIT_RETRIES = 3;
const MAX_RETRY_WAIT_MS = 60_000;
/** Room for the waits above, so that a retry does not arrive after the address has expired. */
const RESPONSE_URL_MARGIN_MS = (MAX_RATE_LIMIT_RETRIES + 1) * MAX_RETRY_WAIT_MS;

/** One way to show a view. */
export type Route = (view: Illustrated) => Promise<unknown>;

/** Each list holds the route, or nothing where this request has no such way back. */
export interface Routes {
  toDm: Route[];
  toChannel: Route[];
  toEphemeral: Route[];
  update: Route[];
  toHome: Route[];
  byUrl(how: "ephemeral" | "in_channel" | "replace"): Route[];
}

export function retrying(route: Route): Route {
  return async (view) => {
    for (let retries = 0; ; retries++) {
      try {
        return await route(view);
      } catch (error) {
        const waitMs = toSendError(error).retryAfterMs;
        if (waitMs === undefined || waitMs > MAX_RETRY_WAIT_MS || retries === MAX_RATE_LIMIT_RETRIES) throw error;
        await sleep(waitMs);
      }
    }
  };
}

/** Bolt's `respond` is not offered for a modal's submission, whose address comes from the press before it. */
async function postToUrl(url: string, body: object): Promise<void> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
    redirect: "error",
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

/** Slack does not say that a private file shows in an ephemeral message, so the alt text stands below it. */
function captioned(view: Illustrated): Illustrated {
  if (view.pictureId === undefined) return view;
  const blocks = view.blocks.flatMap((block): Block[] =>
    block.kind === "chart" ? [block, { kind: "note", spans: [{ kind: "text", text: block.alt }] }] : [block],
  );
  return { ...view, blocks };
}

export function routesFor(services: Services, { request: { person }, origin }: Incoming): Routes {
  const { place, message, responseUrl } = origin;
  const { chat, views } = services.clientFor(person.realm, place.communityId);
  const channel = place.channelId;
  const here = (view: Illustrated): Promise<SlackMessage> =>
    place.isBotDm ? compose(services, person.realm, view, channel) : compose(services, person.realm, captioned(view));

  return {
    toDm: [
      retrying(async (view) => {
        const dm = place.isBotDm ? channel : await services.directory.botDm(person);
        return chat.postMessage({ ...(await compose(services, person.realm, view, dm)), channel: dm });
      }),
    ],
    toChannel: [retrying(async (view) => chat.postMessage({ ...(await here(view)), channel }))],
    toEphemeral: [
      retrying(async (view) => {
        const { text, blocks } = await here(view);
        return chat.postEphemeral({ text, blocks, channel, user: person.userId });
      }),
    ],
    update:
      message === undefined || message.ephemeral
        ? []
        : [
            retrying(async (view) => {
              const { text, blocks } = await here(view);
              return chat.update({ text, blocks, channel, ts: message.ts, parse: "none" });
            }),
          ],
    toHome: place.isHome
      ? [
          retrying(async (view) =>
            views.publish({ user_id: person.userId, view: await composeHome(services, person.realm, view, channel) }),
          ),
        ]
      : [],
    byUrl(how) {
      if (responseUrl === undefined) return [];
      if (Date.now() - responseUrl.issuedAtMs > RESPONSE_URL_LIFE_MS - RESPONSE_URL_MARGIN_MS) return [];
      // Left out, `replace_original` is taken as true after a press.
      const flags = how === "replace" ? { replace_original: true } : { replace_original: false, response_type: how };
      return [retrying(async (view) => postToUrl(responseUrl.url, { ...(await here(view)), ...flags }))];
    },
  };
}
