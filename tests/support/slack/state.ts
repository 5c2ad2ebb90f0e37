/** The stand-in's state: workspaces, their people and channels, and what has been posted. */
import { COMMANDS } from "../../../src/bot/registry.js";
import { slackManifest } from "../../../src/platforms/slack/registration.js";
import type { Content, Modal, Refusal } from "./block-rules.js";
import { RateLimiter } from "./rate-limits.js";

export const APP = {
  id: "A0001",
  botId: "B0001",
  userId: "U0BOT",
  token: "xapp-1-fake",
  secret: "fake-signing-secret",
  clientId: "1000.2000",
  clientSecret: "fake-client-secret",
};

export const MANIFEST = slackManifest({ commands: COMMANDS, commandNames: {} }) as {
  oauth_config: { scopes: { bot: string[] } };
  features: { shortcuts: { callback_id: string }[]; app_home: { home_tab_enabled: boolean } };
  settings: { event_subscriptions: { bot_events: string[] } };
};

export interface Workspace {
  id: string;
  enterpriseId?: string;
  botToken: string;
  refreshToken?: string;
  /** Its token is that of an install for the whole organisation. */
  orgWide?: boolean;
  scopes: string[];
  /** Whether answers have `x-oauth-scopes`. */
  listsScopes: boolean;
  installed: boolean;
}

export interface Member {
  id: string;
  name: string;
  workspace: Workspace;
  zone?: string;
  dm: Channel;
  dmsClosed: boolean;
  isAdmin: boolean;
  home?: Message;
  modal?: { id: string; view: Modal };
}

export interface Channel {
  id: string;
  name: string;
  kind: "bot-dm" | "people-dm" | "channel";
  workspace: Workspace;
  hasBot: boolean;
  archived?: boolean;
  creator?: string;
  /** There is no list where the whole workspace can read the channel. */
  readers?: Set<string>;
}

export interface Message extends Content {
  ts: string;
  channel: Channel;
  /** The one reader of an ephemeral message. */
  onlyFor?: string;
  metadata?: unknown;
  /** A file that was shared as this message. */
  file?: SlackFile;
  deleted?: boolean;
  pressed?: boolean;
  revision: number;
  raw: unknown;
}

export interface SlackFile {
  id: string;
  name: string;
  length: number;
  bytes?: Buffer;
  completed: boolean;
  /** How many more requests for the file find it still being processed. */
  requestsUntilReady: number;
}

export interface ResponseUrl {
  member: Member;
  channel: Channel;
  /** The message that was pressed. */
  source?: Message;
  issuedAtMs: number;
  uses: number;
}

export type PostFailure = "rate-limit" | "error" | "error-after-delivery";

export class SlackState {
  readonly workspaces: Workspace[] = [];
  readonly members: Member[] = [];
  readonly channels: Channel[] = [];
  readonly messages: Message[] = [];
  readonly violations: string[] = [];
  /** The Web API methods called, in order. */
  readonly calls: string[] = [];
  readonly triggers = new Map<string, { member: Member; issuedAtMs: number; used: boolean }>();
  readonly responseUrls = new Map<string, ResponseUrl>();
  readonly postFailures: PostFailure[] = [];
  /** By method: the errors that its next calls get. `ratelimited` comes as a 429. */
  readonly scripted = new Map<string, string[]>();
  /** Files that people have uploaded, by path. */
  readonly hosted = new Map<string, { workspace: Workspace; bytes: Buffer }>();
  readonly files = new Map<string, SlackFile>();
  /** Slack processes an upload after it has answered. The delay is counted in requests for the file, so no test needs a clock. */
  requestsUntilReady = 1;
  readonly limiter = new RateLimiter();
  /** OAuth codes that have not been exchanged yet. */
  readonly codes = new Map<string, Workspace>();
  rotatesTokens = false;
  /** Slack says only that these have expired, whether or not the app is still installed. */
  readonly expiredTokens = new Set<string>();
  edits = 0;
  baseUrl = "";
  private serial = 0;

  newId(prefix: string): string {
    return prefix + String(++this.serial).padStart(6, "0");
  }

  addWorkspace(enterpriseId?: string): Workspace {
    const id = this.newId("T");
    const scopes = [...MANIFEST.oauth_config.scopes.bot];
    const workspace = { id, enterpriseId, botToken: `xoxb-fake-${id}`, scopes, listsScopes: true, installed: true };
    this.workspaces.push(workspace);
    return workspace;
  }

  member(workspace: Workspace, name: string): Member {
    const known = this.members.find((each) => each.workspace === workspace && each.name === name);
    if (known) return known;
    const id = this.newId("U");
    const dm: Channel = {
      id: this.newId("D"),
      name: id,
      kind: "bot-dm",
      workspace,
      hasBot: true,
      readers: new Set([id]),
    };
    const member = { id, name, workspace, dm, dmsClosed: false, isAdmin: false };
    this.channels.push(dm);
    this.members.push(member);
    return member;
  }

  /** `@name` is the member's DM with that person. Any other name is a channel, which the bot has not joined. */
  channel(member: Member, name: string, workspace = member.workspace): Channel {
    const pair = name.startsWith("@") ? [member.id, this.member(workspace, name.slice(1)).id].sort() : undefined;
    return this.conversation(workspace, pair?.join("+") ?? name, pair);
  }

  conversation(workspace: Workspace, key: string, pair?: string[]): Channel {
    const known = this.channels.find((each) => each.workspace === workspace && (each.name === key || each.id === key));
    if (known) return known;
    const channel: Channel = pair
      ? { id: this.newId("D"), name: key, kind: "people-dm", workspace, hasBot: false, readers: new Set(pair) }
      : { id: this.newId("C"), name: key, kind: "channel", workspace, hasBot: false };
    this.channels.push(channel);
    return channel;
  }

  canSee(member: Member, { channel, onlyFor, deleted }: Message, workspace = member.workspace): boolean {
    if (deleted) return false;
    if (onlyFor !== undefined) return onlyFor === member.id;
    return channel.readers?.has(member.id) ?? channel.workspace === workspace;
  }

  post(
    channel: Channel,
    content: Content,
    raw: unknown,
    extra: Pick<Message, "onlyFor" | "metadata" | "file"> = {},
  ): Message {
    const message = { ...content, ...extra, channel, raw, ts: this.newId("1700000000."), revision: this.serial };
    this.messages.push(message);
    return message;
  }

  edit(message: Message, content: Content, raw: unknown): void {
    const stale = content.blocks.find(({ block_id: id }) => id && message.blocks.some((old) => old.block_id === id));
    if (stale) this.violations.push(`an update reuses the block_id ${stale.block_id}`);
    Object.assign(message, content, { raw, revision: ++this.serial });
  }

  publish(member: Member, content: Content, raw: unknown): Message {
    member.home ??= { text: "", blocks: [], channel: member.dm, raw, ts: this.newId("V"), revision: 0 };
    this.edit(member.home, content, raw);
    return member.home;
  }

  newTrigger(member: Member): string {
    const id = this.newId("trigger.");
    this.triggers.set(id, { member, issuedAtMs: Date.now(), used: false });
    return id;
  }

  newResponseUrl(member: Member, channel: Channel, source?: Message): string {
    const path = this.newId("/hooks/");
    this.responseUrls.set(path, { member, channel, source, issuedAtMs: Date.now(), uses: 0 });
    return this.baseUrl + path;
  }

  record(what: string, refusal: Refusal): void {
    if (refusal.fault !== undefined) this.violations.push(`${what}: ${refusal.code}: ${refusal.fault}`);
  }
}
