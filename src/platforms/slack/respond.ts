/** Shows a reply by the first route that takes it, or opens a form. */
import type { SendError } from "../../chat/platform-api.js";
import type { Placement, Reply } from "../../chat/request.js";
import { notice, type Form, type View } from "../../chat/view.js";
import { privateNotice } from "../shared/respond.js";
import { sendFile, sendWithPicture } from "./attachments.js";
import { toSendError } from "./errors.js";
import { renderForm } from "./render.js";
import { routesFor, type ReplyContext, type Route } from "./routes.js";

/** A trigger lasts 3 s, of which the network takes some. */
const TRIGGER_USABLE_MS = 2700;

const DM_POINTER = notice("I've sent it to your DM with me: look for cppdrill under Apps.");

/** Slack's permission to open a form, which comes with a press. Its time is measured by `performance.now()`. */
export interface Trigger {
  id: string;
  receivedAtMs: number;
}

function failureNotice(what: string, { failure, message }: SendError): View {
  return notice(`I couldn't send you ${what}. ${message}${failure === "unreachable" ? "" : " Try again in a moment."}`);
}

/**
 * Returns a function that tries each route once, until one takes the view. A rare second copy is better than an answer
 * with no result. If none does, it rejects with the rate limit that ends soonest, or else with the last failure. When it
 * is called again, it tries only the routes that were rate-limited.
 */
function firstThatWorks({ log }: ReplyContext, routes: Route[], view: View): () => Promise<void> {
  let untried = routes;
  return async () => {
    const failures = new Map<Route, SendError>();
    for (const route of untried) {
      try {
        await route(view);
        return;
      } catch (error) {
        const err = toSendError(error);
        failures.set(route, err);
        log[err.retryAfterMs === undefined ? "warn" : "info"]({ err }, "Slack did not take a reply by one route");
      }
    }
    untried = untried.filter((route) => failures.get(route)?.retryAfterMs !== undefined);
    const errors = [...failures.values()];
    const soonestMs = Math.min(...errors.map(({ retryAfterMs }) => retryAfterMs ?? Infinity));
    const error = errors.find(({ retryAfterMs }) => retryAfterMs === soonestMs) ?? errors.at(-1);
    throw error ?? new Error("The reply has no route.");
  };
}

/** Where the file cannot be sent, a notice replaces the whole reply, whose words would be untrue without the file. */
async function withFileSent(context: ReplyContext, reply: Reply): Promise<Reply> {
  try {
    return { ...reply, view: await sendFile(context, reply.view) };
  } catch (error) {
    const err = toSendError(error);
    context.log.warn({ err }, "could not upload a file to Slack");
    return { placement: "private", view: failureNotice("the file", err) };
  }
}

/** The routes for a reply, the best first. */
function planFor(context: ReplyContext, placement: Placement): Route[] {
  const { directory, request, origin } = context;
  const { place, message } = origin;
  const routes = routesFor(context);
  const plan = (...steps: (Route | undefined)[]): Route[] =>
    steps.filter((route) => route !== undefined).map((route) => (shown) => sendWithPicture(context, route, shown));
  const home = plan(routes.toHome);
  // Someone who only opened the Home tab must not get a DM when it cannot be drawn.
  if (request.kind === "home") return home;

  // A response_url works where the bot is not a member, and counts towards no method's rate limit.
  const ephemeral = plan(routes.byUrl("ephemeral"), routes.toEphemeral);
  const inPlace = message ? plan(routes.byUrl("replace"), routes.update) : [];
  if (place.isBotDm) {
    const asNewMessage = [...plan(routes.toDm, routes.byUrl("in_channel")), ...ephemeral];
    return placement === "replace" ? [...home, ...inPlace, ...asNewMessage] : asNewMessage;
  }

  const dmWithPointer: Route = async (shown) => {
    try {
      await sendWithPicture(context, routes.toDm, shown);
    } catch (error) {
      const failure = toSendError(error);
      // Past a rate limit, the next route shows the reply itself where it was asked for.
      if (failure.retryAfterMs !== undefined) throw failure;
      return firstThatWorks(context, ephemeral, failureNotice("a DM", failure))();
    }
    // Slack's answer can show that the request came from the bot's DM after all.
    if (directory.knownBotDm(request.person) === place.channelId) return;
    await firstThatWorks(context, ephemeral, DM_POINTER)().catch(() => undefined);
  };
  const privately = [...ephemeral, ...plan(routes.toDm)];
  const plans = {
    replace: [...inPlace, dmWithPointer, ...ephemeral],
    private: privately,
    session: [dmWithPointer, ...ephemeral],
    channel: [...plan(routes.byUrl("in_channel"), routes.toChannel), ...privately],
  };
  return plans[placement];
}

/** Rejects when every way of showing the reply has failed. */
export async function showReply(context: ReplyContext, reply: Reply): Promise<void> {
  const { placement, view } = await withFileSent(context, reply);
  const { order, origin, request } = context;
  const send = firstThatWorks(context, planFor(context, placement), view);
  const { channelId, isHome } = origin.place;
  const replaced = placement === "replace" && (isHome ? "home" : origin.message?.ts);
  if (replaced) await order.replace(`${channelId}/${replaced}`, send);
  else await order.append(`${channelId}/${request.person.userId}`, send);
}

/** Returns a reply to show instead if the form did not open. */
export async function showForm(context: ReplyContext, form: Form, trigger: Trigger): Promise<Reply | undefined> {
  const { clientFor, directory, log, request, origin } = context;
  const options = await directory.namesFor(request.person.realm, form.intro);
  try {
    const ageMs = Math.round(performance.now() - trigger.receivedAtMs);
    if (ageMs > TRIGGER_USABLE_MS) throw new Error(`The form was ready only after ${ageMs} ms.`);
    const view = renderForm(form, JSON.stringify(origin), options);
    await clientFor(request.person.realm, origin.place.communityId).views.open({ trigger_id: trigger.id, view });
    return undefined;
  } catch (err) {
    log.warn({ err }, "a Slack form did not open");
    const { retryAfterMs } = toSendError(err);
    const when =
      retryAfterMs === undefined ? "" : ` in ${retryAfterMs / 1000} s: Slack limits how many forms open at once`;
    return privateNotice(`The form didn't open, and nothing has changed. Press the button again${when}.`);
  }
}
