import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ComponentType,
  InteractionContextType,
  InteractionType,
  MessageType,
  PermissionFlagsBits,
  type APIApplicationCommandAutocompleteInteraction as Autocomplete,
  type APIApplicationCommandInteraction,
  type APIInteraction,
  type APIModalSubmission,
  type GatewayMessageCreateDispatchData,
} from "discord.js";
import type { Command, CommandSpec } from "../../chat/commands.js";
import type { Bot, MessageRequest, Person, Request, SubmitRequest, Upload } from "../../chat/request.js";
import type { Choice } from "../../chat/view.js";
import { commandOnMessage, type CommandWithFiles } from "../shared/message-content.js";
import { messageContent } from "./message-content.js";

const MANAGES =
  PermissionFlagsBits.Administrator | PermissionFlagsBits.ManageGuild | PermissionFlagsBits.ManageChannels;

function person(userId: string): Person {
  return { platform: "discord", realm: "", userId };
}

function personOf(interaction: APIInteraction): Person {
  const user = interaction.member?.user ?? interaction.user;
  if (user === undefined) throw new Error("An interaction came with no user.");
  return person(user.id);
}

function commandOf(
  { data }: APIApplicationCommandInteraction,
  commands: readonly CommandSpec[],
): CommandWithFiles | undefined {
  if (data.type === ApplicationCommandType.Message) {
    const spec = commands.find(({ messageAction }) => messageAction?.label === data.name);
    return spec && commandOnMessage(spec, messageContent(data.resolved.messages[data.target_id]));
  }
  const name = commands.find((command) => command.name === data.name)?.name;
  if (data.type !== ApplicationCommandType.ChatInput || name === undefined) return undefined;
  const subcommand = data.options?.find((option) => option.type === ApplicationCommandOptionType.Subcommand);
  const options: Command["options"] = {};
  for (const option of (subcommand ?? data).options ?? []) {
    const text = "value" in option ? String(option.value).trim() : "";
    if (text !== "") options[option.name] = text;
  }
  return { command: subcommand === undefined ? { name, options } : { name, subcommand: subcommand.name, options } };
}

function valuesOf(submission: APIModalSubmission): SubmitRequest["values"] {
  const values: SubmitRequest["values"] = {};
  for (const part of submission.components) {
    if (part.type !== ComponentType.Label) continue;
    const field = part.component;
    if (field.type === ComponentType.TextInput) values[field.custom_id] = field.value || "";
    if (field.type === ComponentType.StringSelect) values[field.custom_id] = field.values;
  }
  return values;
}

function uploadsOf({ resolved }: APIModalSubmission): Pick<SubmitRequest, "uploads"> {
  const files = Object.values(resolved?.attachments ?? {});
  const uploads = files.map(({ filename, size, url }): Upload => ({ name: filename, bytes: size, url }));
  return uploads.length === 0 ? {} : { uploads };
}

/** Returns nothing for what this version never offered, such as a command that a client still has in its cache. */
export function interactionRequest(interaction: APIInteraction, commands: readonly CommandSpec[]): Request | undefined {
  const origin = {
    eventId: interaction.id,
    person: personOf(interaction),
    place: {
      channelId: interaction.channel?.id ?? "",
      isBotDm: interaction.guild_id === undefined && interaction.context !== InteractionContextType.PrivateChannel,
      ...(interaction.guild_id === undefined ? {} : { communityId: interaction.guild_id }),
    },
    // These are the member's permissions in this channel, its overwrites included.
    manages: (BigInt(interaction.member?.permissions ?? 0) & MANAGES) !== 0n,
    messageId: interaction.message?.id,
  };
  switch (interaction.type) {
    case InteractionType.ApplicationCommand: {
      const asked = commandOf(interaction, commands);
      return asked && { ...origin, kind: "command", ...asked };
    }
    case InteractionType.MessageComponent:
      return { ...origin, kind: "press", action: interaction.data.custom_id };
    case InteractionType.ModalSubmit: {
      const { data } = interaction;
      return { ...origin, kind: "submit", action: data.custom_id, values: valuesOf(data), ...uploadsOf(data) };
    }
    default:
      return undefined;
  }
}

/** Asks the bot to complete the option that is being typed. */
export async function completions(bot: Bot, interaction: Autocomplete): Promise<Choice[]> {
  const { data, guild_id: communityId } = interaction;
  const subcommand = data.options.find((option) => option.type === ApplicationCommandOptionType.Subcommand);
  for (const option of (subcommand ?? data).options ?? []) {
    const isBeingTyped = "focused" in option && option.focused;
    if (isBeingTyped) return bot.complete(personOf(interaction), option.name, option.value, communityId);
  }
  return [];
}

/** Takes only what a person typed into the bot's DM, and ignores bots' messages and notices such as that of a pin. */
export function messageRequest(message: GatewayMessageCreateDispatchData): MessageRequest | undefined {
  const isTyped = message.type === MessageType.Default || message.type === MessageType.Reply;
  if (!isTyped || message.author.bot || message.guild_id !== undefined) return undefined;
  return {
    kind: "message",
    eventId: message.id,
    person: person(message.author.id),
    place: { channelId: message.channel_id, isBotDm: true },
    text: message.content,
  };
}
