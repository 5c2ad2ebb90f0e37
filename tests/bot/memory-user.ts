/** Turns what a user does on the in-memory platform into the bot's requests. */
import { parseCommand } from "../../src/chat/commands.js";
import type { Bot, Person, Place, PlatformName, Reply, Request } from "../../src/chat/request.js";
import type { Field, Form } from "../../src/chat/view.js";
import type { PickedFile, SeenForm, SeenMessage, User } from "../support/fake-platform.js";
import { renderForm } from "./rendering.js";

export interface Message {
  seen: SeenMessage;
  /** Only this user sees the message. Without one, everybody in its channel's community does. */
  userId?: string;
  /** The key with which `post` sent the message. An edit clears it, since `findPosted` knows no edited message. */
  key?: string;
}

export interface ReplyTarget {
  userId: string;
  channelId: string;
  /** The id of the message whose button was pressed. */
  pressed?: string;
}

/** What a user needs of the platform. */
export interface UserHost {
  readonly name: PlatformName;
  readonly bot: Bot;
  readonly messages: ReadonlyMap<string, Message>;
  readonly uploads: Map<string, Buffer>;
  newId(): string;
  track(work: Promise<unknown>): void;
  reply(reply: Reply, to: ReplyTarget): Promise<void>;
  render<T>(renderer: () => T): T;
}

/** Throws for a value that a real client would not let a person submit. */
function submitted(field: Exclude<Field, { kind: "file" }>, given: string | string[] | undefined) {
  const value = given ?? (field.kind === "text" ? (field.value ?? "") : field.selected);
  const isValid =
    field.kind === "text"
      ? typeof value === "string" && value.length <= field.maxLength
      : Array.isArray(value) && value.every((it) => field.choices.some((choice) => choice.value === it));
  if (!isValid || (field.required && value.length === 0))
    throw new Error(`The field ${field.id} does not take ${JSON.stringify(value)}.`);
  return value;
}

/** Each action resolves once the bot has the request. `Person` also waits for the reply. */
export class MemoryUser implements User {
  dmsClosed = false;
  manages = false;
  readonly person: Person;
  private openForm?: { form: Form; seen: SeenForm; message: SeenMessage };
  private lastEvent?: { request: Request; pressed?: string };

  constructor(
    private readonly host: UserHost,
    readonly id: string,
    readonly community: string,
    readonly zone?: string,
  ) {
    this.person = { platform: host.name, realm: host.name === "slack" ? community : "", userId: id };
  }

  async command(line: string, channel?: string) {
    const [, name, text] = /^\/(\S+)([^]*)$/.exec(line)!;
    const spec = this.host.bot.commands.find((it) => it.name === name);
    const command = spec === undefined ? { name, options: {} } : parseCommand(spec, text);
    this.send({ ...this.origin(this.channelId(channel)), kind: "command", command });
  }

  async explainMessage(text: string, channel: string) {
    const { name, options } = this.host.bot.commands.find((it) => it.messageAction)!;
    const command = { name, options: { [options[0].name]: text } };
    this.send({ ...this.origin(this.channelId(channel)), kind: "command", command });
  }

  async type(text: string) {
    this.send({ ...this.origin(this.channelId()), kind: "message", text });
  }

  async press(message: SeenMessage, action: string) {
    const { host } = this;
    const request = { ...this.origin(message.channelId), kind: "press" as const, action };
    this.openForm = undefined;
    if (!host.bot.opensForm(action)) return this.send(request, message.id);
    const form = await host.bot.openForm(request);
    if ("view" in form) await host.reply(form, { userId: this.id, channelId: message.channelId, pressed: message.id });
    else this.openForm = { form, message, seen: host.render(() => renderForm(form)) };
  }

  async submit(given: Record<string, string | string[]>, file?: PickedFile) {
    if (this.openForm === undefined) throw new Error("No form is open.");
    const { form, message } = this.openForm;
    const unknown = Object.keys(given).find((id) => !form.fields.some((field) => field.id === id));
    if (unknown !== undefined) throw new Error(`The form has no field ${unknown}.`);
    const values = Object.fromEntries(
      form.fields.flatMap((field) => (field.kind === "file" ? [] : [[field.id, submitted(field, given[field.id])]])),
    );
    const uploads = file && [this.upload(file)];
    this.openForm = undefined;
    this.send({ ...this.origin(message.channelId), kind: "submit", action: form.action, values, uploads }, message.id);
  }

  async resend() {
    if (this.lastEvent === undefined) throw new Error("There is no event to send again.");
    this.send(this.lastEvent.request, this.lastEvent.pressed);
  }

  /** Gives the suggestions for a command's option, with `typed` entered so far. */
  complete(option: string, typed: string) {
    return this.host.bot.complete(this.person, option, typed);
  }

  messages() {
    return [...this.host.messages.values()]
      .filter(({ seen, userId }) => (userId ? userId === this.id : seen.channelId.startsWith(`${this.community}/`)))
      .map(({ seen }) => seen);
  }

  form() {
    return this.openForm?.seen;
  }

  private upload({ name, bytes, claims }: PickedFile) {
    const url = `memory:${this.host.newId()}`;
    this.host.uploads.set(url, bytes);
    return { name, bytes: claims?.size ?? bytes.length, url: claims?.url ?? url };
  }

  private channelId(channel?: string) {
    return channel === undefined ? `dm/${this.id}` : `${this.community}/${channel}`;
  }

  private origin(channelId: string) {
    const isBotDm = channelId.startsWith("dm/");
    // A DM on Slack belongs to the workspace, and one on Discord belongs to no server.
    const communityId = isBotDm ? this.person.realm || undefined : channelId.split("/")[0];
    const place: Place = { channelId, isBotDm, communityId };
    return { eventId: this.host.newId(), person: this.person, place };
  }

  private send(request: Request, pressed?: string) {
    const { host } = this;
    this.lastEvent = { request, pressed };
    const target = { userId: this.id, channelId: request.place.channelId, pressed };
    host.track(host.bot.handle({ ...request, messageId: pressed }).then((reply) => reply && host.reply(reply, target)));
  }
}
