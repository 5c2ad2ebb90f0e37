/** The bot as the platforms see it: a request goes in, and a reply comes out once its changes are committed. */
import type { Bot, PressRequest, Reply, Request } from "../chat/request.js";
import type { Choice, Form } from "../chat/view.js";
import { storableText } from "../common/storable-text.js";
import { CommitUnknownError } from "../storage/store.js";
import { decodeAction } from "./actions.js";
import { noteCommunity } from "./core/community.js";
import { LearnerContext, readOnly, transact, type Services } from "./core/context.js";
import { toReply, type Outcome } from "./core/deferred.js";
import { RequestLimiter } from "./core/request-limiter.js";
import { COMMANDS, COMPLETERS, FORMS } from "./registry.js";
import { homeView, routeOf, type Route } from "./router.js";
import { runHandler } from "./run-handler.js";
import { apologyView, NOT_SAVED, PERHAPS_SAVED, TRY_AGAIN } from "./views/apology.js";
import { helpView, NOT_YOURS } from "./views/help.js";
import { inPlace, privately } from "./views/parts.js";
import { shorten } from "./views/text.js";

const MAX_CHOICES = 25;
const MAX_CHOICE_LABEL = 75;
const MAX_TYPED = 200;

function apologise(services: Services, request: Request, error: unknown, sentence: string): Reply {
  services.log.error({ err: error, request: request.kind }, "A request failed");
  const typed =
    request.kind === "submit" ? Object.values(request.values).filter((it) => typeof it === "string" && it !== "") : [];
  return privately(apologyView(error instanceof CommitUnknownError ? PERHAPS_SAVED : sentence, typed.join("\n")));
}

/** What is graded and shown is then the same as what is stored. */
function asStorable(request: Request): Request {
  if (request.kind === "press") return request;
  const json = JSON.stringify(request, (_, value: unknown) =>
    typeof value === "string" ? storableText(value) : value,
  );
  return JSON.parse(json) as Request;
}

/** A press in Slack's App Home redraws the whole page. That is done after the commit, since the statistics take long. */
async function redrawHome(services: Services, request: Request, outcome: Outcome): Promise<Outcome> {
  const { placement, view } = outcome;
  if (!request.place.isHome || !("action" in request) || placement !== "replace" || "work" in view) return outcome;
  try {
    const context = await LearnerContext.of(readOnly(services), request.person, request.place.communityId);
    return inPlace(await homeView(context, view));
  } catch (error) {
    services.log.error({ err: error }, "App Home was not redrawn");
    return outcome;
  }
}

async function handle(services: Services, request: Request, route: Route): Promise<Reply | undefined> {
  const recover = (error: unknown, sentence: string): Reply => apologise(services, request, error, sentence);
  // Only a failure up to the commit may say that nothing was saved.
  const outcome = await runHandler(services, request, route).catch((error: unknown) =>
    recover(error, route.handler.writes ? NOT_SAVED : TRY_AGAIN),
  );
  return outcome && toReply(await redrawHome(services, request, outcome), recover);
}

async function openForm(services: Services, { action: payload, person, place }: PressRequest): Promise<Form | Reply> {
  const action = decodeAction(payload);
  const form = action && FORMS.get(action.verb);
  if (action === undefined || form === undefined) return NOT_YOURS;
  const context = await LearnerContext.of(readOnly(services), person, place.communityId);
  return form.open(Object.assign(context, { place, lookups: {}, commands: COMMANDS }), { action });
}

async function complete(context: LearnerContext, option: string, typed: string): Promise<Choice[]> {
  const choices = (await COMPLETERS.get(option)?.(context, typed.slice(0, MAX_TYPED).trim())) ?? [];
  return choices.slice(0, MAX_CHOICES).map((choice) => ({ ...choice, label: shorten(choice.label, MAX_CHOICE_LABEL) }));
}

export function createBot(services: Services): Bot {
  const limiter = new RequestLimiter();
  return {
    commands: COMMANDS,
    handle: async (received) => {
      const request = asStorable(received);
      const route = routeOf(request);
      if (route !== undefined) return limiter.run(request.person, () => handle(services, request, route));
      return request.kind === "command" ? privately(helpView(COMMANDS, { sessionOpen: false })) : NOT_YOURS;
    },
    noteCommunity: (event) => transact(services, (transaction) => noteCommunity(transaction, event)),
    opensForm: (action) => FORMS.has(decodeAction(action)?.verb ?? ""),
    openForm: (request) =>
      openForm(services, request).catch((error: unknown) => apologise(services, request, error, TRY_AGAIN)),
    complete: (person, option, typed, communityId) =>
      LearnerContext.of(readOnly(services), person, communityId)
        .then((context) => complete(context, option, typed))
        .catch((error: unknown) => {
          services.log.error({ err: error }, "A completion failed");
          return [];
        }),
  };
}
