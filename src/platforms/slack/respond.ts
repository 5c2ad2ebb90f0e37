/** Shows a reply by the first route that takes it, or opens a form. */
import type { SendError } from "../../chat/platform-api.js";
import type { Reply } from "../../chat/request.js";
import { notice, type Form, type View } from "../../chat/view.js";
import { privateNotice } from "../shared/respond.js";
import { sendFile, sendWithPicture } from "./attachments.js";
import { toSendError } from "./errors.js";
import { renderForm } from "./render.js";
import { routesFor, type ReplyContext, type Route } from "./routes.js";

/** A trigger lasts 3 s, of which the network takes some. */
const TRIGGER_USABLE_MS = 2700;

/** Slack's permission to open a form, which comes with a press. Its time is measured by `performance.now()`. */
export interface Trigger {
  id: string;
  receivedAtMs: number;
}

function failureNotice(what: string, { failure, message }: SendError): View {
  return notice(`I couldn't send you ${what}. ${message}${failure === "unreachable" ? "" : " Try again in a moment."}`);
}

/** Returns the last failure if no route worked. A rare second copy is better than an answer with no result. */
async function tryInOrder({ log }: ReplyContext, routes: Route[], view: View): Promise<SendError | undefined> {
  let failure: SendError | undefined;
  for (const route of routes) {
    try {
      await route(view);
      return undefined;
    } catch (error) {
      failure = toSendError(error);
      log.warn({ err: failure }, "Slack did not take a reply by one route");
    }
  }
  return failure;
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

/** Rejects when every way of showing the reply has failed. */
export async function showReply(context: ReplyContext, reply: Reply): Promise<void> {
  const { placement, view } = await withFileSent(context, reply);
  const { place, message } = context.origin;
  const routes = routesFor(context);
  const plan = (...steps: (Route | undefined)[]): Route[] =>
    steps.filter((route) => route !== undefined).map((route) => (shown) => sendWithPicture(context, route, shown));
  const dm = plan(routes.toDm);
  const home = plan(routes.toHome);
  // A response_url works where the bot is not a member, and counts towards no method's rate limit.
  const ephemeral = plan(routes.byUrl("ephemeral"), routes.toEphemeral);
  const privately = place.isBotDm ? [...dm, ...ephemeral] : [...ephemeral, ...dm];
  const inPlace = place.isBotDm
    ? plan(routes.update, routes.byUrl("replace"))
    : plan(routes.byUrl("replace"), routes.update);

  const dmWithPointer: Route = async (shown) => {
    const failure = await tryInOrder(context, dm, shown);
    const pointer = failure
      ? failureNotice("a DM", failure)
      : notice("I've sent it to your DM with me: look for cppdrill under Apps.");
    const pointerFailure = await tryInOrder(context, ephemeral, pointer);
    if (failure && pointerFailure) throw failure;
  };
  const session = place.isBotDm ? privately : [dmWithPointer];

  const plans = {
    replace: [...home, ...(message ? inPlace : []), ...session],
    private: privately,
    session,
    channel: place.isBotDm ? privately : [...plan(routes.byUrl("in_channel"), routes.toChannel), ...privately],
  };
  // Someone who only opened the Home tab must not get a DM when it cannot be drawn.
  const failure = await tryInOrder(context, context.request.kind === "home" ? home : plans[placement], view);
  if (failure) throw failure;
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
    return privateNotice("The form didn't open, and nothing has changed. Press the button again.");
  }
}
