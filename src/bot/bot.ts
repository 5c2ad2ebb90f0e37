/** Request in, reply out: one transaction each, committed before the reply is returned. */
import { createHash } from "node:crypto";
import type { Bot, Reply, Request } from "../chat/request.js";
import { decodeAction, type Action } from "./actions.js";
import { ROUND_GONE, roundAt } from "./challenge/play.js";
import { COMMANDS } from "./commands.js";
import { complete } from "./complete.js";
import { lookUp } from "./core/lookups.js";
import { setZone } from "./daily/timetable.js";
import { FloodGate } from "./flood.js";
import { isFormAction, openForm } from "./forms.js";
import { greet } from "./greeting.js";
import { noteCommunity, notePresence } from "./privacy/community.js";
import { NOTHING_STORED } from "./privacy/own-data.js";
import { NOT_YOURS, route } from "./route.js";
import { settleOutcome } from "./core/deferred.js";
import { homeView } from "./stats/home.js";
import { transact, LearnerContext, type TransactionContext, type Outcome, type Services } from "./core/context.js";
import { inPlace, message, privately } from "./views/parts.js";
import { typedBlocks } from "./views/question.js";

const REMEMBERED_EVENTS = 30;
export const APOLOGY = "Something went wrong on my side, and that was not saved. Please try again.";

/**
 * A press in a quiz is harmless twice, by the state of its ask. A typed answer that came twice could land on the next
 * card, and one in a challenge could undo a later change.
 */
function isRepeat({ learner }: LearnerContext, request: Request, action: Action | undefined): boolean {
  if (request.kind === "home" || (action !== undefined && !("round" in action))) return false;
  const mark = createHash("sha256").update(request.eventId).digest("base64url").slice(0, 10);
  const recent = learner.recentEvents.split(" ");
  if (recent.includes(mark)) return true;
  learner.recentEvents = [mark, ...recent].slice(0, REMEMBERED_EVENTS).join(" ").trim();
  return false;
}

/** The requests that must not begin a record of someone unknown. */
async function replyToStranger(
  transaction: TransactionContext,
  request: Request,
  action: Action | undefined,
): Promise<Reply | undefined> {
  const { db, now } = transaction;
  const asked = request.kind === "command" && request.command.name === "quiz" ? request.command.subcommand : undefined;
  if (asked === "export" || asked === "forget") return privately(NOTHING_STORED);
  if (request.kind === "home")
    return inPlace(
      await homeView(new LearnerContext(transaction, db.learners.stranger(request.person, new Date(now)))),
    );
  if (action === undefined) return undefined;
  if (action.verb === "forget" || action.verb === "keep") return inPlace(NOTHING_STORED);
  if ("session" in action) return NOT_YOURS;
  return "round" in action && !(await roundAt(db, request.person.platform, request.place, action.round))
    ? ROUND_GONE
    : undefined;
}

async function handle(services: Services, request: Request, action: Action | undefined): Promise<Reply | undefined> {
  const lookups = await lookUp(services, request, action);
  const outcome = await transact(services, async (transaction): Promise<Outcome | undefined> => {
    const { learners } = transaction.db;
    // A reveal locks its round before its players, so an answer does too.
    if (action !== undefined && "round" in action) await transaction.db.challenges.lockRound(action.round);
    const known = await learners.find(request.person);
    const refusal = known === undefined ? await replyToStranger(transaction, request, action) : undefined;
    if (refusal !== undefined) return refusal;
    if (request.kind === "command") await notePresence(transaction, request.person, request.place);
    const context = new LearnerContext(
      transaction,
      known ?? (await learners.create(request.person, new Date(transaction.now), lookups.profileZone)),
      request.place.communityId,
    );
    if (isRepeat(context, request, action)) return undefined;
    if (context.learner.zoneSource === "default" && lookups.profileZone !== undefined)
      setZone(context, lookups.profileZone, "profile");
    const { placement, view } = await route(context, lookups, request, action);
    const redrawsHome = request.place.isHome && action !== undefined && placement === "replace" && !("work" in view);
    const shown = greet(context, request, action, redrawsHome ? await homeView(context, view) : view);
    await context.save();
    return { placement, view: shown };
  });
  return outcome && settleOutcome(outcome, (error) => apology(services, request, error));
}

/** What was typed into a form is gone from the screen by now, so it is given back. */
function apology(services: Services, request: Request, error: unknown): Reply {
  services.log.error({ err: error, request: request.kind }, "A request failed");
  const view = message([APOLOGY]);
  const typed =
    request.kind === "submit" ? Object.values(request.values).filter((it) => typeof it === "string" && it !== "") : [];
  return privately({
    ...view,
    blocks: [...view.blocks, ...typedBlocks(typed.length === 0 ? undefined : typed.join("\n"))],
  });
}

/** PostgreSQL takes no NUL in text. */
function storable(request: Request): Request {
  if (request.kind === "press") return request;
  const json = JSON.stringify(request, (_, value: unknown) =>
    typeof value === "string" ? value.replaceAll("\0", "\uFFFD") : value,
  );
  return JSON.parse(json) as Request;
}

export function createBot(services: Services): Bot {
  const floodGate = new FloodGate();
  return {
    commands: COMMANDS,
    handle: async (received) => {
      const request = storable(received);
      const action = "action" in request ? decodeAction(request.action) : undefined;
      const forged =
        "action" in request && (action === undefined || isFormAction(action) !== (request.kind === "submit"));
      if (forged) return NOT_YOURS;
      return floodGate.pass(request.person, () =>
        handle(services, request, action).catch((error: unknown) => apology(services, request, error)),
      );
    },
    noteCommunity: (event) =>
      transact(services, (transaction) => noteCommunity(transaction, event)).catch((error: unknown) => {
        services.log.error({ err: error, event: event.kind }, "A community's event was not stored");
      }),
    opensForm: (action) => isFormAction(decodeAction(action)),
    openForm: (request) => openForm(services, request).catch((error: unknown) => apology(services, request, error)),
    complete: (person, option, typed, communityId) =>
      LearnerContext.reading(services, person, communityId)
        .then((context) => complete(context, option, typed))
        .catch((error: unknown) => {
          services.log.error({ err: error }, "A completion failed");
          return [];
        }),
  };
}
