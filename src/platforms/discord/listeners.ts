/** Passes Discord's events to the bot, and keeps the deadlines for answering them. */
import { InteractionResponseType, InteractionType, type APIInteraction, type REST } from "discord.js";
import pTimeout from "p-timeout";
import type { Bot, MessageRequest, PressRequest } from "../../chat/request.js";
import { codeOf } from "../../common/errors.js";
import type { Log } from "../../common/log.js";
import type { PendingEvents } from "../shared/pending-events.js";
import { privateNotice, respond } from "../shared/respond.js";
import { createMessage } from "./api.js";
import type { Listeners } from "./connection.js";
import { ALREADY_ACKNOWLEDGED } from "./errors.js";
import { renderChoices, renderForm } from "./render.js";
import { completions, interactionRequest, messageRequest } from "./requests.js";
import { InteractionResponder } from "./respond.js";

/** Discord allows 3 s for an acknowledgement, including the time on the network. */
const LAST_SAFE_MS = 2000;
const DEFER_AFTER_MS = 1000;
/** What to allow for sending one deferral while many others are being sent. */
const DEFERRAL_COST_MS = 2;

const FORM_WAS_LATE = privateNotice("That took too long to open. Please press again.");
const UNKNOWN_COMMAND = privateNotice("I no longer have that command. Reload Discord to see the current ones.");

/** `interactions` answers interactions, and `messages` answers what is typed into the bot's DM. */
type ReplyClients = Record<"interactions" | "messages", REST>;

/** A deferral costs a second request, so it comes early only where all the open events could not be deferred in time. */
export function deferAfterMs(openEvents: number): number {
  return Math.max(1, Math.min(DEFER_AFTER_MS, LAST_SAFE_MS - openEvents * DEFERRAL_COST_MS));
}

/** A form and a list of completions cannot be deferred, so they get all the time that is safe, and then a fallback. */
function inTime<T, Fallback>(work: Promise<T>, fallback: Fallback): Promise<T | Fallback> {
  return pTimeout(work, { milliseconds: LAST_SAFE_MS, fallback: () => fallback });
}

export function createListeners(bot: Bot, rest: ReplyClients, pending: PendingEvents, log: Log): Listeners {
  const openEvents = new Set<string>();
  let lastMembership = Promise.resolve();

  /** A repeat of an open event is dropped, because it would use up the one acknowledgement that both share. */
  function handleOnce(eventId: string, answer: () => Promise<void>): void {
    if (openEvents.has(eventId)) return;
    openEvents.add(eventId);
    const answered = answer().catch((err: unknown) => {
      // With this code the event came twice, and its first answer stands.
      if (codeOf(err) !== ALREADY_ACKNOWLEDGED) log.error({ err, eventId }, "Could not answer a Discord event");
    });
    void pending.track(answered.finally(() => openEvents.delete(eventId)));
  }

  async function openForm(responder: InteractionResponder, request: PressRequest): Promise<void> {
    const result = await inTime(pending.track(bot.openForm(request)), FORM_WAS_LATE);
    if ("placement" in result) await responder.answer(result);
    else await responder.callback({ type: InteractionResponseType.Modal, data: renderForm(result) });
  }

  async function answerInteraction(interaction: APIInteraction): Promise<void> {
    const request = interactionRequest(interaction, bot.commands);
    const responder = new InteractionResponder(rest.interactions, log, interaction, request?.place.isBotDm ?? false);
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
      const data = { choices: renderChoices(await inTime(pending.track(completions(bot, interaction)), [])) };
      return responder.callback({ type: InteractionResponseType.ApplicationCommandAutocompleteResult, data });
    }
    if (request === undefined) return responder.answer(UNKNOWN_COMMAND);
    if (request.kind === "press" && bot.opensForm(request.action)) return openForm(responder, request);
    const work = bot.handle(request);
    const early = await pTimeout(work, { milliseconds: deferAfterMs(openEvents.size), message: false });
    await (early === undefined ? responder.answerLater(work) : responder.answer(early));
  }

  function answerMessage(request: MessageRequest): Promise<void> {
    return respond(bot, request, {
      async show({ view }, isSequel) {
        const key = (isSequel ? "sq" : "re") + request.eventId;
        await createMessage(rest.messages, log, request.place.channelId, view, key);
      },
    });
  }

  return {
    // Storing these in order lets a server's last event stand, and keeps a start's many events from delaying answers.
    community(event) {
      const store = (): Promise<void> => pending.storeMembership(() => bot.noteCommunity(event));
      lastMembership = pending.track(lastMembership.then(store));
    },
    interaction(interaction) {
      handleOnce(interaction.id, () => answerInteraction(interaction));
    },
    message(message) {
      const request = messageRequest(message);
      if (request !== undefined) handleOnce(message.id, () => answerMessage(request));
    },
  };
}
