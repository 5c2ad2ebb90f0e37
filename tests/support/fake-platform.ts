/** What the contract suite needs of a platform's stand-in: people who use the bot, and what they see. */

export interface SeenMessage {
  id: string;
  channelId: string;
  where: "dm" | "channel";
  ephemeral: boolean;
  /** As a reader sees it: markup and escapes are gone, code blocks are included, blocks are on lines of their own. */
  text: string;
  code: { language: string; code: string }[];
  buttons: { label: string; action: string }[];
  /** Users, roles and groups that the platform would notify because of this message's text. */
  pings: string[];
  /** Pictures and downloads, with the bytes that a reader would get. */
  files: { name: string; alt?: string; bytes: Buffer }[];
  /** A number that rises with every post and edit anywhere on this stand-in. */
  revision: number;
  /** The payload as it was sent. */
  raw: unknown;
}

export interface SeenForm {
  title: string;
  text: string;
  code: { language: string; code: string }[];
  /** `value` is the prefilled text, or the values selected. */
  fields: { id: string; label: string; value: string | string[]; choices?: { label: string; value: string }[] }[];
  raw: unknown;
}

export interface PickedFile {
  name: string;
  bytes: Buffer;
  /** The event reports these instead of the true address and size. */
  claims?: { url?: string; size?: number };
}

/** Each action resolves when the bot has acknowledged it, and rejects if that takes more than 3 s. */
export interface User {
  readonly id: string;
  /** `line` is as typed on Slack: "/quiz daily 09:00 Europe/Berlin". In the bot's DM unless a channel is named. */
  command(line: string, channel?: string): Promise<void>;
  /** Sends `action` as a press on `message`, whether or not it has such a button and whoever it belongs to. */
  press(message: SeenMessage, action: string): Promise<void>;
  /** Submits the open form; a field that is left out keeps its prefilled value. */
  submit(values: Record<string, string | string[]>, file?: PickedFile): Promise<void>;
  /** Types into the bot's DM, escaped as the platform would escape it. */
  type(text: string): Promise<void>;
  /** Uses "Explain this" on a colleague's message with this text. */
  explainMessage(text: string, channel: string): Promise<void>;
  /** Delivers this user's last event again, as the platform does when it thinks that it was lost. */
  resend(): Promise<void>;
  /** All that this user can see, oldest first, in its present state: DMs, their ephemerals, public messages. */
  messages(): SeenMessage[];
  form(): SeenForm | undefined;
  /** While set, the bot's own posts to this user's DM fail as they do when DMs are closed. */
  dmsClosed: boolean;
  /** While set, this user has Manage Server on Discord, or is an admin on Slack. */
  manages: boolean;
}

export interface FakePlatform {
  readonly name: string;
  /** The variables that point the bot at this stand-in. */
  readonly env: Record<string, string>;
  /** The user of that name, made on first use. `zone` is the profile's, where the platform has one. With `community`
   * they, and the channels that they name, are in that second server or workspace, which the bot is in too.
   */
  user(name: string, options?: { zone?: string; community?: string }): User;
  /** Whether the bot can post in a channel of the first community. It cannot until a test says so on Slack. */
  setChannel(name: string, access: "open" | "not-invited" | "archived"): void;
  deleteMessage(message: SeenMessage): void;
  /** Takes the bot out of the first community, or puts it back. Resolves once the bot has received the events. */
  setInstalled(installed: boolean): Promise<void>;
  /** How many times the bot has edited a message with its own token, outside a reply. */
  readonly edits: number;
  /** Everything that the platform would have refused as malformed, late or repeated. A test ends with none. */
  readonly violations: string[];
  /** How many times the bot has asked to open a DM. */
  readonly dmOpens: number;
  /** The next `count` posts fail: with a 429, with a 500, or with a 500 after the message was delivered. */
  failPosts(how: "rate-limit" | "error" | "error-after-delivery", count: number): void;
  close(): Promise<void>;
}
