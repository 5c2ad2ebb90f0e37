import {
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  Routes,
  type APIInteraction,
  type REST,
} from "discord.js";
import type { Bot, MessageRequest, PressRequest, Reply, Request } from "../../chat/request.js";
import { notice, type View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import { codeOf } from "../../common/errors.js";
import { sendView } from "./attachments.js";
import type { MessageBody } from "./components.js";
import { createMessage } from "./api.js";
import { isAttached, renderChoices, renderForm, renderView } from "./render.js";
import { completionRequest, interactionRequest } from "./requests.js";

/** Discord allows 3 s, the way there and back included. */
const DEFER_AFTER_MS = 1000;
/** With more events than this under way, the acknowledgements themselves queue, so they go at once. */
const CROWD = 20;
/** A modal and a list of completions cannot be deferred, so they get all the time that is safe. */
const GIVE_UP_AFTER_MS = 2000;

export const ALREADY_ACKNOWLEDGED = "40060";
const LATE = Symbol("late");

const FORM_WAS_LATE: Reply = { placement: "private", view: notice("That took too long to open. Please press again.") };
const UNKNOWN_COMMAND: Reply = {
  placement: "private",
  view: notice("I no longer have that command. Reload Discord to see the current ones."),
};

async function within<T>(ms: number, work: Promise<T>): Promise<T | typeof LATE> {
  let timer: NodeJS.Timeout | undefined;
  try {
    return await Promise.race([work, new Promise<typeof LATE>((resolve) => (timer = setTimeout(resolve, ms, LATE)))]);
  } finally {
    clearTimeout(timer);
  }
}

/** The calls that one interaction's token allows. */
class Responder {
  /** A press, or a form that a press opened: there is a message to replace. */
  private readonly hasMessage: boolean;
  private readonly privateFlag: number;
  private readonly webhook: `/${string}`;
  private readonly original: `/${string}`;

  constructor(
    private readonly rest: REST,
    private readonly log: Log,
    private readonly interaction: APIInteraction,
    isBotDm: boolean,
  ) {
    this.hasMessage = interaction.message !== undefined;
    this.privateFlag = isBotDm ? 0 : MessageFlags.Ephemeral;
    this.webhook = Routes.webhook(interaction.application_id, interaction.token);
    this.original = `${this.webhook}/messages/@original`;
  }

  async callback(body: { type: InteractionResponseType; data?: object }): Promise<void> {
    await this.rest.post(Routes.interactionCallback(this.interaction.id, this.interaction.token), {
      body,
      auth: false,
    });
  }

  async answer(reply: Reply): Promise<void> {
    // Drawing and uploading take a time that nobody can promise, so the acknowledgement goes first.
    if (reply.view.blocks.some(isAttached) || reply.sequel) return this.answerLater(Promise.resolve(reply));
    const body = renderView(reply.view);
    await this.callback(
      reply.placement === "replace" && this.hasMessage
        ? { type: InteractionResponseType.UpdateMessage, data: { ...body, attachments: [] } }
        : { type: InteractionResponseType.ChannelMessageWithSource, data: this.placed(body, reply) },
    );
  }

  async answerLater(work: Promise<Reply | undefined>): Promise<void> {
    try {
      await this.defer();
    } catch (error) {
      const reply = await work;
      if (codeOf(error) !== ALREADY_ACKNOWLEDGED) throw error;
      // Either the event came twice and its answer stands, or the SDK repeated a deferral that had got through.
      if (reply === undefined) return;
    }
    const reply = await work;
    await this.finishDeferred(reply);
    if (reply?.sequel) await this.finishDeferred(await reply.sequel);
  }

  /** The placement is not known yet, so this commits to nothing that others can see. */
  private async defer(): Promise<void> {
    await this.callback(
      this.hasMessage
        ? { type: InteractionResponseType.DeferredMessageUpdate }
        : { type: InteractionResponseType.DeferredChannelMessageWithSource, data: { flags: this.privateFlag } },
    );
  }

  private async finishDeferred(reply: Reply | undefined): Promise<void> {
    if (reply === undefined) {
      if (!this.hasMessage) await this.deleteOriginal();
    } else if (this.hasMessage) {
      await (reply.placement === "replace" ? this.editOriginal(reply.view) : this.followUp(reply));
    } else if (reply.placement === "channel" && this.privateFlag !== 0) {
      // While the private placeholder is still loading, a follow-up would fill it instead of being public.
      await this.editOriginal(notice("Posting to the channel…"));
      await this.followUp(reply);
      await this.deleteOriginal();
    } else {
      await this.editOriginal(reply.view);
    }
  }

  private placed(body: MessageBody, { placement }: Reply): MessageBody {
    return placement === "channel" ? body : { ...body, flags: body.flags | this.privateFlag };
  }

  private async editOriginal(view: View): Promise<void> {
    await sendView(view, this.log, (message) => this.rest.patch(this.original, { ...message, auth: false }));
  }

  private async deleteOriginal(): Promise<void> {
    await this.rest.delete(this.original, { auth: false });
  }

  private async followUp(reply: Reply): Promise<void> {
    await sendView(reply.view, this.log, ({ body, files }) =>
      this.rest.post(this.webhook, { body: this.placed(body, reply), files, auth: false }),
    );
  }
}

async function handle(responder: Responder, bot: Bot, request: Request, backlog: number): Promise<void> {
  const work = bot.handle(request);
  const early = await within(backlog > CROWD ? 0 : DEFER_AFTER_MS, work);
  await (early === LATE || early === undefined ? responder.answerLater(work) : responder.answer(early));
}

async function openForm(responder: Responder, bot: Bot, request: PressRequest): Promise<void> {
  const work = bot.openForm(request);
  const result = await within(GIVE_UP_AFTER_MS, work);
  if (result === LATE) await responder.answer(FORM_WAS_LATE).finally(() => work);
  else if ("placement" in result) await responder.answer(result);
  else await responder.callback({ type: InteractionResponseType.Modal, data: renderForm(result) });
}

export async function respondToInteraction(
  rest: REST,
  log: Log,
  bot: Bot,
  interaction: APIInteraction,
  backlog: number,
): Promise<void> {
  const request = interactionRequest(interaction, bot.commands);
  const responder = new Responder(rest, log, interaction, request?.place.isBotDm ?? false);
  if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
    const asked = completionRequest(interaction);
    const work = asked ? bot.complete(asked.person, asked.option, asked.typed, asked.communityId) : Promise.resolve([]);
    const found = await within(GIVE_UP_AFTER_MS, work);
    const data = { choices: found === LATE ? [] : renderChoices(found) };
    await responder
      .callback({ type: InteractionResponseType.ApplicationCommandAutocompleteResult, data })
      .finally(() => work);
  } else if (request === undefined) await responder.answer(UNKNOWN_COMMAND);
  else if (request.kind === "press" && bot.opensForm(request.action)) await openForm(responder, bot, request);
  else await handle(responder, bot, request, backlog);
}

export async function respondToMessage(rest: REST, log: Log, bot: Bot, request: MessageRequest): Promise<void> {
  const reply = await bot.handle(request);
  if (reply !== undefined) await createMessage(rest, log, request.place.channelId, reply.view, `re${request.eventId}`);
  if (reply?.sequel)
    await createMessage(rest, log, request.place.channelId, (await reply.sequel).view, `sq${request.eventId}`);
}
