/** Enforces an interaction's rules: one acknowledgement in time, then edits and follow-ups while its token lasts. */
import { z } from "zod";
import { checkCompletions, checkMessage, checkModal, EPHEMERAL, LOADING } from "./message-rules.js";
import { invalid, parse, Refusal } from "./refusal.js";
import type { EventSocket } from "./socket.js";
import type { Upload } from "./uploads.js";
import { APPLICATION_ID, BOT, channelJson, messageJson } from "./state.js";
import type { Channel, Member, Message, DiscordState } from "./state.js";

export const KIND = { command: 2, press: 3, autocomplete: 4, submit: 5 } as const;
const CALLBACK = { message: 4, deferMessage: 5, deferUpdate: 6, update: 7, completions: 8, modal: 9 };

export interface Deadlines {
  ackMs: number;
  tokenMs: number;
}

export interface Trigger {
  kind: (typeof KIND)[keyof typeof KIND];
  member: Member;
  channel: Channel;
  data: object;
  message?: Message;
}

export interface Interaction extends Trigger {
  id: string;
  token: string;
  sentMs: number;
  state: "waiting" | "acknowledged" | "missed";
  /** A bot cannot know that an event sent again was acknowledged before, so each resend excuses one more try. */
  excusedAcks: number;
  original?: Message;
  completions?: { label: string; value: string }[];
  acknowledged: Promise<void>;
  settle(error?: Error): void;
}

function allowedCallbacks({ kind, message }: Interaction): number[] {
  if (kind === KIND.autocomplete) return [CALLBACK.completions];
  return [
    CALLBACK.message,
    CALLBACK.deferMessage,
    ...(message ? [CALLBACK.deferUpdate, CALLBACK.update] : []),
    ...(kind === KIND.submit ? [] : [CALLBACK.modal]),
  ];
}

function interactionJson({ id, token, kind, data, member, channel, message }: Interaction): object {
  const user = member.account;
  return {
    id,
    token,
    type: kind,
    data,
    version: 1,
    application_id: APPLICATION_ID,
    channel: channelJson(channel),
    channel_id: channel.id,
    locale: "en-GB",
    app_permissions: "101376",
    entitlements: [],
    authorizing_integration_owners: { 0: channel.guildId ?? "0" },
    ...(message && { message: messageJson(message) }),
    ...(channel.guildId
      ? { context: 0, guild_id: channel.guildId, member: { user, roles: [], permissions: String(member.permissions) } }
      : { context: 1, user }),
  };
}

export class Interactions {
  private readonly byToken = new Map<string, Interaction>();

  constructor(
    private readonly state: DiscordState,
    private readonly socket: EventSocket,
    readonly deadlines: Deadlines,
  ) {}

  send(trigger: Trigger): Interaction {
    this.socket.requireBot();
    const id = this.state.newId();
    let settle!: Interaction["settle"];
    const acknowledged = new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => {
        const why = `interaction ${id} was not acknowledged within ${this.deadlines.ackMs} ms`;
        interaction.state = "missed";
        reject(new Error([why, ...this.state.violations].join("\n")));
        this.state.violations.push(why);
      }, this.deadlines.ackMs);
      settle = (error) => {
        clearTimeout(timer);
        if (error) reject(error);
        else resolve();
      };
    });
    const interaction: Interaction = {
      ...trigger,
      id,
      token: `interaction-token-${id}`,
      sentMs: performance.now(),
      state: "waiting",
      excusedAcks: 0,
      acknowledged,
      settle,
    };
    this.byToken.set(interaction.token, interaction);
    this.socket.dispatch("INTERACTION_CREATE", interactionJson(interaction));
    return interaction;
  }

  resend(interaction: Interaction): void {
    interaction.excusedAcks++;
    this.socket.dispatch("INTERACTION_CREATE", interactionJson(interaction));
  }

  callback(id: string, token: string, raw: unknown, files: Upload[]): void {
    const interaction = this.byToken.get(token);
    if (interaction?.id !== id || interaction.state === "missed") throw new Refusal(404, 10062, "Unknown interaction");
    if (interaction.state === "acknowledged") {
      throw new Refusal(400, 40060, "Interaction has already been acknowledged.", interaction.excusedAcks-- <= 0);
    }
    const { type, data } = parse(z.object({ type: z.int(), data: z.unknown().optional() }), raw);
    if (!allowedCallbacks(interaction).includes(type)) {
      throw invalid(`callback type ${type} cannot answer interaction type ${interaction.kind}`);
    }
    this.apply(interaction, type, data, files);
    interaction.state = "acknowledged";
    interaction.settle();
  }

  followUp(token: string, raw: unknown, files: Upload[]): Message {
    const interaction = this.live(token);
    // Discord takes a follow-up to a loading message as its edit, and keeps that message's audience.
    if (interaction.original?.loading) return this.state.edit(this.original(token), raw, files);
    return this.reply(interaction, raw, files);
  }

  original(token: string): Message {
    const { original } = this.live(token);
    if (!original || !this.state.messages.has(original.id)) throw new Refusal(404, 10008, "Unknown Message");
    return original;
  }

  close(): void {
    for (const interaction of this.byToken.values()) interaction.settle(new Error("The stand-in was closed."));
  }

  private live(token: string): Interaction {
    const interaction = this.byToken.get(token);
    if (interaction?.state !== "acknowledged") throw new Refusal(404, 10015, "Unknown Webhook");
    if (performance.now() - interaction.sentMs > this.deadlines.tokenMs) {
      throw new Refusal(401, 50027, "Invalid Webhook Token");
    }
    return interaction;
  }

  private reply({ channel, member }: Interaction, raw: unknown, files: Upload[]): Message {
    return this.state.create(channel, BOT, checkMessage(raw), { raw, files, answers: member });
  }

  private apply(interaction: Interaction, type: number, data: unknown, files: Upload[]): void {
    const { channel, member, message } = interaction;
    switch (type) {
      case CALLBACK.message:
        interaction.original = this.reply(interaction, data, files);
        break;
      case CALLBACK.deferMessage: {
        const { flags } = parse(z.object({ flags: z.literal([0, EPHEMERAL]).default(0) }), data ?? {});
        interaction.original = this.state.create(
          channel,
          BOT,
          { ...LOADING, flags },
          { answers: member, loading: true },
        );
        break;
      }
      case CALLBACK.deferUpdate:
        interaction.original = message;
        break;
      case CALLBACK.update:
        interaction.original = message && this.state.edit(message, data, files);
        break;
      case CALLBACK.completions:
        interaction.completions = checkCompletions(data);
        break;
      case CALLBACK.modal:
        member.form = { modal: checkModal(data), raw: data, channel, message };
    }
  }
}
