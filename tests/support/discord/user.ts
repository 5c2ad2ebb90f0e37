import type { PickedFile, SeenForm, SeenMessage, User } from "../fake-platform.js";
import { commandData, findCommand, submitData } from "./input.js";
import { KIND, type Interaction, type Interactions, type Trigger } from "./interactions.js";
import { seeForm, seeMessage } from "./seen.js";
import type { EventSocket } from "./socket.js";
import { BOT, messageJson, type Channel, type Member, type DiscordState } from "./state.js";

const COLLEAGUE = { id: "900000000000000003", username: "colleague" };
const MANAGE_SERVER = 1n << 5n;

export class DiscordUser implements User {
  readonly id: string;
  private readonly member: Member;
  private repeatLast?: () => void;

  constructor(
    name: string,
    private readonly community: string,
    private readonly state: DiscordState,
    private readonly socket: EventSocket,
    private readonly interactions: Interactions,
  ) {
    this.member = state.addMember(name, community);
    this.id = this.member.account.id;
  }

  get dmsClosed(): boolean {
    return this.member.dmsClosed;
  }

  set dmsClosed(closed: boolean) {
    this.member.dmsClosed = closed;
  }

  get manages(): boolean {
    return (this.member.permissions & MANAGE_SERVER) !== 0n;
  }

  set manages(manages: boolean) {
    this.member.permissions = manages ? MANAGE_SERVER : 0n;
  }

  async command(line: string, channelName?: string): Promise<void> {
    const channel = this.place(channelName);
    await this.interact({ kind: KIND.command, channel, data: commandData(this.state, line, channel) });
  }

  /** The suggestions for `option` of the command `line`, with `typed` entered so far. */
  async autocomplete(line: string, option: string, typed: string): Promise<{ label: string; value: string }[]> {
    const channel = this.member.dm;
    const data = commandData(this.state, line, channel, { option, typed });
    return (await this.interact({ kind: KIND.autocomplete, channel, data })).completions ?? [];
  }

  async press(seen: SeenMessage, action: string): Promise<void> {
    const message = this.state.messages.get(seen.id);
    if (!message) throw new Error("That message was deleted.");
    this.member.form = undefined;
    const data = { component_type: 2, custom_id: action };
    await this.interact({ kind: KIND.press, channel: message.channel, message, data });
  }

  async submit(values: Record<string, string | string[]>, file?: PickedFile): Promise<void> {
    if (!this.member.form) throw new Error("No form is open.");
    const { modal, channel, message } = this.member.form;
    const data = submitData(modal, values, file && this.host(file));
    this.member.form = undefined;
    await this.interact({ kind: KIND.submit, channel, message, data });
  }

  /** A message is never acknowledged, so this resolves once the bot has received it. */
  async type(text: string): Promise<void> {
    this.socket.requireBot();
    const message = this.state.say(this.member.dm, this.member.account, text);
    this.repeatLast = () => this.state.onCreate(message);
    await this.socket.delivered(this.interactions.deadlines.ackMs);
  }

  explainMessage(text: string, channelName: string): Promise<void> {
    return this.explainPayload({ content: text }, channelName);
  }

  /** "Explain this" on a message with these fields, such as `embeds`, and with these files attached. */
  async explainPayload(fields: object, channelName: string, files: PickedFile[] = []): Promise<void> {
    const channel = this.place(channelName);
    const { type, name } = findCommand(this.state, 3, "Explain this", channel);
    const target = this.state.say(channel, COLLEAGUE, "");
    const attachments = files.map((file) => this.host(file));
    const resolved = { messages: { [target.id]: { ...messageJson(target), attachments, ...fields } } };
    const data = { id: this.state.newId(), type, name, target_id: target.id, resolved };
    await this.interact({ kind: KIND.command, channel, data });
  }

  /** The event has its old id and can be acknowledged only once, so this too resolves on receipt. */
  async resend(): Promise<void> {
    if (!this.repeatLast) throw new Error("There is no event to send again.");
    this.repeatLast();
    await this.socket.delivered(this.interactions.deadlines.ackMs);
  }

  /** Lists only the bot's messages. */
  messages(): SeenMessage[] {
    return [...this.state.messages.values()]
      .filter(({ author, ephemeral, answers, channel }) => {
        const audience = ephemeral ? answers : channel.recipient;
        return author === BOT && (audience ? audience === this.member : this.member.guildIds.has(channel.guildId!));
      })
      .map((message) => seeMessage(this.state, message));
  }

  form(): SeenForm | undefined {
    const { form } = this.member;
    return form && seeForm(form.modal, form.raw);
  }

  private host({ name, bytes, claims }: PickedFile) {
    const id = this.state.newId();
    const path = `/ephemeral-attachments/${id}`;
    this.state.hosted.set(path, bytes);
    return { id, filename: name, size: bytes.length, url: `${this.state.origin}${path}`, ephemeral: true, ...claims };
  }

  private place(channelName: string | undefined): Channel {
    if (channelName === undefined) return this.member.dm;
    const isElsewhere = this.community !== "" && !this.state.channels.has(channelName);
    const channel = this.state.channel(isElsewhere ? `${this.community}/${channelName}` : channelName);
    if (channel.guildId) this.member.guildIds.add(channel.guildId);
    return channel;
  }

  private async interact(trigger: Omit<Trigger, "member">): Promise<Interaction> {
    if (this.state.left.has(trigger.channel.guildId ?? "")) throw new Error("The bot is not in that server.");
    const interaction = this.interactions.send({ ...trigger, member: this.member });
    this.repeatLast = () => this.interactions.resend(interaction);
    await interaction.acknowledged;
    return interaction;
  }
}
