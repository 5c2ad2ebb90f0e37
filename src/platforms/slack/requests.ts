import type {
  BlockButtonAction,
  Context,
  MessageShortcut,
  SlackEventMiddlewareArgs,
  SlashCommand,
  ViewStateValue,
  ViewSubmitAction,
} from "@slack/bolt";
import { z } from "zod";
import { parseCommand, type CommandSpec } from "../../chat/commands.js";
import type { Person, Request, Upload } from "../../chat/request.js";
import { isDm, type Directory } from "./directory.js";
import { messageText, unescapeText } from "./message-text.js";
import { INPUT_ACTION } from "./render.js";

const originSchema = z.object({
  place: z.object({
    channelId: z.string(),
    isBotDm: z.boolean(),
    communityId: z.string().optional(),
    isHome: z.boolean().optional(),
  }),
  responseUrl: z.object({ url: z.string(), issuedAtMs: z.number() }).optional(),
  /** The message whose button was pressed. */
  message: z.object({ ts: z.string(), ephemeral: z.boolean() }).optional(),
});

/** Where a request came from. A modal's submission names no channel or message, so its `private_metadata` holds this. */
type Origin = z.infer<typeof originSchema>;

export interface Incoming {
  request: Request;
  origin: Origin;
}

/** What Bolt has read out of each kind of payload. */
type Workspace = Pick<Context, "enterpriseId" | "teamId">;

function personOf({ enterpriseId, teamId }: Workspace, userId: string): Person {
  return { platform: "slack", realm: enterpriseId || teamId || "", userId };
}

function originOf({ teamId }: Workspace, channelId: string, isBotDm: boolean, url?: string): Origin {
  return {
    place: { channelId, isBotDm, ...(teamId && { communityId: teamId }) },
    ...(url && { responseUrl: { url, issuedAtMs: Date.now() } }),
  };
}

/** Reads a slash command, or an entry of a message's menu, which runs the command on that message's text. */
export async function fromCommand(
  spec: CommandSpec,
  body: SlashCommand | MessageShortcut,
  workspace: Workspace,
  directory: Directory,
): Promise<Incoming> {
  const [userId, channelId, text] =
    "command" in body
      ? [body.user_id, body.channel_id, unescapeText(body.text)]
      : [body.user.id, body.channel.id, messageText(body.message)];
  const person = personOf(workspace, userId);
  const origin = originOf(workspace, channelId, await directory.isBotDm(person, channelId), body.response_url);
  const command = parseCommand(spec, text);
  return { origin, request: { kind: "command", eventId: body.trigger_id, person, place: origin.place, command } };
}

async function homeOrigin(workspace: Workspace, person: Person, directory: Directory, dm?: string): Promise<Origin> {
  if (dm !== undefined && isDm(dm)) directory.rememberBotDm(person, dm);
  return { place: { ...originOf(workspace, await directory.botDm(person), true).place, isHome: true } };
}

export async function fromHome(
  { event, body }: Pick<SlackEventMiddlewareArgs<"app_home_opened">, "event" | "body">,
  workspace: Workspace,
  directory: Directory,
): Promise<Incoming | undefined> {
  if (event.tab !== "home") return undefined;
  const person = personOf(workspace, event.user);
  const origin = await homeOrigin(workspace, person, directory, event.channel);
  return { origin, request: { kind: "home", eventId: body.event_id, person, place: origin.place } };
}

export async function fromPress(
  body: BlockButtonAction,
  workspace: Workspace,
  directory: Directory,
): Promise<Incoming | undefined> {
  const [button] = body.actions;
  if (button === undefined) return undefined;
  const person = personOf(workspace, body.user.id);
  const pressAt = (origin: Origin): Incoming => ({
    origin,
    request: { kind: "press", eventId: body.trigger_id, person, place: origin.place, action: button.action_id },
  });
  if (body.view?.type === "home") return pressAt(await homeOrigin(workspace, person, directory, button.value));

  const channelId = body.channel?.id;
  const ts: unknown = body.container.message_ts;
  if (channelId === undefined || typeof ts !== "string") return undefined;
  if (button.value === channelId) directory.rememberBotDm(person, channelId);
  return pressAt({
    ...originOf(workspace, channelId, await directory.isBotDm(person, channelId), body.response_url),
    message: { ts, ephemeral: body.container.is_ephemeral === true },
  });
}

function decodeOrigin(privateMetadata: string): Origin | undefined {
  try {
    return originSchema.parse(JSON.parse(privateMetadata));
  } catch {
    return undefined;
  }
}

/** Slack neither escapes nor links what is typed into a modal. */
function fieldValue(state: ViewStateValue | undefined): string | string[] {
  if (state?.type === "static_select") return state.selected_option ? [state.selected_option.value] : [];
  if (state?.type === "multi_static_select") return (state.selected_options ?? []).map(({ value }) => value);
  return state?.value ?? "";
}

function uploadsIn(state: ViewStateValue | undefined): Upload[] {
  return (state?.files ?? []).map(({ name, size = 0, url_private_download: url }) => ({ name, bytes: size, url }));
}

export async function fromSubmit(
  body: ViewSubmitAction,
  workspace: Workspace,
  directory: Directory,
): Promise<Incoming> {
  const person = personOf(workspace, body.user.id);
  const origin = decodeOrigin(body.view.private_metadata) ?? originOf(workspace, await directory.botDm(person), true);
  const fields = Object.entries(body.view.state.values);
  const values = Object.fromEntries(fields.map(([id, inputs]) => [id, fieldValue(inputs[INPUT_ACTION])]));
  const uploads = fields.flatMap(([, inputs]) => uploadsIn(inputs[INPUT_ACTION]));
  // A modal closes when it is submitted, so its id names the submission.
  const { id: eventId, callback_id: action } = body.view;
  const request = { kind: "submit", eventId, person, place: origin.place, action, values } as const;
  return { origin, request: uploads.length === 0 ? request : { ...request, uploads } };
}

/** Takes only what a person typed into the bot's DM. Edits, deletions and notices have other subtypes. */
export function fromMessage(
  { event, body }: Pick<SlackEventMiddlewareArgs<"message">, "event" | "body">,
  workspace: Workspace,
  directory: Directory,
): Incoming | undefined {
  if (event.subtype !== undefined && event.subtype !== "file_share" && event.subtype !== "thread_broadcast") {
    return undefined;
  }
  if (event.channel_type !== "im" || ("bot_id" in event && event.bot_id) || !event.text) return undefined;

  const person = personOf(workspace, event.user);
  directory.rememberBotDm(person, event.channel);
  const origin = originOf(workspace, event.channel, true);
  const text = unescapeText(event.text);
  return { origin, request: { kind: "message", eventId: body.event_id, person, place: origin.place, text } };
}
