/** Shows a reply through the calls that an interaction's token allows. */
import { InteractionResponseType, MessageFlags, Routes, type APIInteraction, type REST } from "discord.js";
import type { Reply } from "../../chat/request.js";
import { notice, type View } from "../../chat/view.js";
import { codeOf } from "../../common/errors.js";
import type { Log } from "../../common/log.js";
import { sendView } from "./attachments.js";
import { ALREADY_ACKNOWLEDGED } from "./errors.js";
import { isAttachment } from "./limits.js";
import { renderMessage, type MessageBody } from "./render.js";

export class InteractionResponder {
  /** A press has a message to replace, and so has a form that a press opened. */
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
    const { id, token } = this.interaction;
    await this.rest.post(Routes.interactionCallback(id, token), { body, auth: false });
  }

  async answer(reply: Reply): Promise<void> {
    // Drawing and uploading can take any time, so the acknowledgement goes first.
    if (reply.view.blocks.some(isAttachment) || reply.sequel) return this.answerLater(Promise.resolve(reply));
    const body = renderMessage(reply.view);
    await this.callback(
      reply.placement === "replace" && this.hasMessage
        ? { type: InteractionResponseType.UpdateMessage, data: { ...body, attachments: [] } }
        : { type: InteractionResponseType.ChannelMessageWithSource, data: this.withAudience(body, reply) },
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

  /** The placement is not known yet, so a deferral shows nothing to other people. */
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

  private withAudience(body: MessageBody, { placement }: Reply): MessageBody {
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
      this.rest.post(this.webhook, { body: this.withAudience(body, reply), files, auth: false }),
    );
  }
}
