/** Turns Slack's payloads into requests. */
import type * as bolt from "@slack/bolt";
import { z } from "zod";
import { parseCommand, type CommandSpec } from "../../chat/commands.js";
import type { Person, Request } from "../../chat/request.js";
import { commandOnMessage } from "../shared/message-content.js";
import { isDm, type Directory } from "./directory.js";
import { messageContent, unescapeText } from "./message-content.js";
import { INPUT_ACTION } from "./render.js";

const originSchema = z.object({
  place: z.object({
    channelId: z.string(),
    isBotDm: z.boolean(),
    communityId: z.string().optional(),
    isHome: z.boolean().optional(),
  }),
  responseUrl: z.object({ url: z.string(), issuedAtMs: z.number(), uses: z.number().default(0) }).optional(),
  /** The message whose button was pressed. */
  message: z.object({ ts: z.string(), ephemeral: z.boolean() }).optional(),
});

/** Where a request came from. A modal's submission names no channel or message, so its `private_metadata` holds this. */
type Origin = z.infer<typeof originSchema>;

export interface Incoming {
  request: Request;
  origin: Origin;
}

type EventArgs<Name extends string> = Pick<bolt.SlackEventMiddlewareArgs<Name>, "event" | "body">;

function decodeOrigin(privateMetadata: string): Origin | undefined {
  try {
    return originSchema.parse(JSON.parse(privateMetadata));
  } catch {
    return undefined;
  }
}

/** Slack neither escapes nor links what is typed into a modal. */
function fieldValue(state: bolt.ViewStateValue | undefined): string | string[] {
  if (state?.type === "static_select") return state.selected_option ? [state.selected_option.value] : [];
  if (state?.type === "multi_static_select") return (state.selected_options ?? []).map(({ value }) => value);
  return state?.value ?? "";
}

/** Reads one payload. `workspace` is what Bolt has read out of it already. */
export class RequestReader {
  constructor(
    private readonly workspace: Pick<bolt.Context, "enterpriseId" | "teamId">,
    private readonly directory: Directory,
  ) {}

  /** Reads a slash command, or an entry of a message's menu, which runs the command on that message's text. */
  async command(spec: CommandSpec, body: bolt.SlashCommand | bolt.MessageShortcut): Promise<Incoming> {
    const [userId, channelId, asked] =
      "command" in body
        ? [body.user_id, body.channel_id, { command: parseCommand(spec, unescapeText(body.text)) }]
        : [body.user.id, body.channel.id, commandOnMessage(spec, messageContent(body.message))];
    const person = this.person(userId);
    const origin = this.origin(channelId, await this.directory.isBotDm(person, channelId), body.response_url);
    return { origin, request: { kind: "command", eventId: body.trigger_id, person, place: origin.place, ...asked } };
  }

  async home({ event, body }: EventArgs<"app_home_opened">): Promise<Incoming | undefined> {
    if (event.tab !== "home") return undefined;
    const person = this.person(event.user);
    const origin = await this.homeOrigin(person, event.channel);
    return { origin, request: { kind: "home", eventId: body.event_id, person, place: origin.place } };
  }

  async press(body: bolt.BlockButtonAction): Promise<Incoming | undefined> {
    const [button] = body.actions;
    if (button === undefined) return undefined;
    const person = this.person(body.user.id);
    const pressAt = (origin: Origin): Incoming => ({
      origin,
      request: {
        kind: "press",
        eventId: body.trigger_id,
        person,
        place: origin.place,
        action: button.action_id,
        messageId: origin.message?.ts,
      },
    });
    if (body.view?.type === "home") return pressAt(await this.homeOrigin(person, button.value));

    const channelId = body.channel?.id;
    const ts: unknown = body.container.message_ts;
    if (channelId === undefined || typeof ts !== "string") return undefined;
    if (button.value === channelId) this.directory.rememberBotDm(person, channelId);
    const origin = this.origin(channelId, await this.directory.isBotDm(person, channelId), body.response_url);
    return pressAt({ ...origin, message: { ts, ephemeral: body.container.is_ephemeral === true } });
  }

  async submit({ user, view }: bolt.ViewSubmitAction): Promise<Incoming> {
    const person = this.person(user.id);
    const origin = decodeOrigin(view.private_metadata) ?? this.origin(await this.directory.dmAddress(person), true);
    const fields = Object.entries(view.state.values);
    const values = Object.fromEntries(fields.map(([id, inputs]) => [id, fieldValue(inputs[INPUT_ACTION])]));
    const files = fields.flatMap(([, inputs]) => inputs[INPUT_ACTION]?.files ?? []);
    const uploads = files.map(({ name, size = 0, url_private_download: url }) => ({ name, bytes: size, url }));
    // A modal closes when it is submitted, so its id names the submission.
    const { id: eventId, callback_id: action } = view;
    const request = {
      kind: "submit",
      eventId,
      person,
      place: origin.place,
      action,
      values,
      messageId: origin.message?.ts,
    } as const;
    return { origin, request: uploads.length === 0 ? request : { ...request, uploads } };
  }

  /** Takes only what a person typed into the bot's DM. Edits, deletions and notices have other subtypes. */
  message({ event, body }: EventArgs<"message">): Incoming | undefined {
    const { subtype } = event;
    if (subtype !== undefined && subtype !== "file_share" && subtype !== "thread_broadcast") return undefined;
    if (event.channel_type !== "im" || ("bot_id" in event && event.bot_id) || !event.text) return undefined;
    const person = this.person(event.user);
    this.directory.rememberBotDm(person, event.channel);
    const origin = this.origin(event.channel, true);
    const text = unescapeText(event.text);
    return { origin, request: { kind: "message", eventId: body.event_id, person, place: origin.place, text } };
  }

  private person(userId: string): Person {
    return { platform: "slack", realm: this.workspace.enterpriseId || this.workspace.teamId || "", userId };
  }

  private origin(channelId: string, isBotDm: boolean, url?: string): Origin {
    return {
      place: { channelId, isBotDm, ...(this.workspace.teamId && { communityId: this.workspace.teamId }) },
      ...(url && { responseUrl: { url, issuedAtMs: Date.now(), uses: 0 } }),
    };
  }

  private async homeOrigin(person: Person, dm: string | undefined): Promise<Origin> {
    if (dm !== undefined && isDm(dm)) this.directory.rememberBotDm(person, dm);
    return { place: { ...this.origin(await this.directory.dmAddress(person), true).place, isHome: true } };
  }
}
