import type { SendError } from "../../chat/platform-api.js";
import type { Reply } from "../../chat/request.js";
import { notice, type View } from "../../chat/view.js";
import { sendFile, withPicture } from "./attachments.js";
import { toSendError } from "./errors.js";
import type { Incoming } from "./requests.js";
import { routesFor, type Route } from "./routes.js";
import type { Services } from "./services.js";

function failureNotice(what: string, { failure, message }: SendError): View {
  return notice(`I couldn't send you ${what}. ${message}${failure === "unreachable" ? "" : " Try again in a moment."}`);
}

/** Gives the last failure if no route worked. A rare second copy is better than an answer with no result. */
async function tryInTurn(services: Services, routes: Route[], view: View): Promise<SendError | undefined> {
  let failure: SendError | undefined;
  for (const route of routes) {
    try {
      await route(view);
      return undefined;
    } catch (error) {
      failure = toSendError(error);
      services.log.warn({ err: failure }, "Slack did not take a reply by one route");
    }
  }
  return failure;
}

/** The reply's own words would be untrue without its file. */
async function afterFile(services: Services, incoming: Incoming, reply: Reply): Promise<Reply> {
  try {
    return { ...reply, view: await sendFile(services, incoming, reply.view) };
  } catch (error) {
    const err = toSendError(error);
    services.log.warn({ err }, "could not upload a file to Slack");
    return { placement: "private", view: failureNotice("the file", err) };
  }
}

/** Rejects when every way of showing the reply has failed. */
export async function respond(services: Services, incoming: Incoming, reply: Reply): Promise<void> {
  const { placement, view } = await afterFile(services, incoming, reply);
  const { kind } = incoming.request;
  const { place, message } = incoming.origin;
  const routes = routesFor(services, incoming);
  // A response_url works where the bot is not a member, and spends none of a method's rate.
  const ephemeral = [...routes.byUrl("ephemeral"), ...routes.toEphemeral];
  const illustrate = (route: Route): Route => withPicture(services, incoming, route);
  const privately = (place.isBotDm ? [...routes.toDm, ...ephemeral] : [...ephemeral, ...routes.toDm]).map(illustrate);
  const home = routes.toHome.map(illustrate);

  const dmWithPointer: Route = async (shown) => {
    const failure = await tryInTurn(services, routes.toDm.map(illustrate), shown);
    const pointer = failure
      ? failureNotice("a DM", failure)
      : notice("I've sent it to your DM with me: look for cppdrill under Apps.");
    const pointerFailure = await tryInTurn(services, ephemeral, pointer);
    if (failure && pointerFailure) throw failure;
  };
  const session = place.isBotDm ? privately : [dmWithPointer];
  const inPlace = place.isBotDm
    ? [...routes.update, ...routes.byUrl("replace")]
    : [...routes.byUrl("replace"), ...routes.update];

  const plans = {
    replace: [...home, ...(message ? inPlace.map(illustrate) : []), ...session],
    private: privately,
    session,
    channel: place.isBotDm ? privately : [...routes.byUrl("in_channel"), ...routes.toChannel, ...privately],
  };
  // Opening Home is no reason for a DM.
  const failure = await tryInTurn(services, kind === "home" ? home : plans[placement], view);
  if (failure) throw failure;
}
