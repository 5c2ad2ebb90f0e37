/** The stand-in's state. It outlives any connection, so a restarted bot finds all as it was. */
import type { RegisteredCommand } from "./command-rules.js";
import { checkMessage, EPHEMERAL, LOADING, type MessageBody, type Modal } from "./message-rules.js";
import { attach, type Upload } from "./uploads.js";

export const TOKEN = "stand-in.discord.token";
export const APPLICATION_ID = "900000000000000001";
export const BOT: Account = { id: "900000000000000002", username: "cppdrill", bot: true };

const DISCORD_EPOCH_MS = 1_420_070_400_000n;

export interface Account {
  id: string;
  username: string;
  bot?: boolean;
}

export interface Channel {
  id: string;
  /** A DM has no server. */
  guildId?: string;
  name?: string;
  recipient?: Member;
  /** "archived" stands for a thread that is also locked, because a post would reopen an unlocked one. */
  state?: "open" | "not-invited" | "archived";
}

export interface Member {
  account: Account;
  dm: Channel;
  dmsClosed: boolean;
  /** The permissions are the same in every channel. */
  permissions: bigint;
  guildIds: Set<string>;
  form?: { modal: Modal; raw: unknown; channel: Channel; message?: Message };
}

export interface Message {
  id: string;
  channel: Channel;
  author: Account;
  body: MessageBody;
  raw: unknown;
  files: Upload[];
  createdMs: number;
  revision: number;
  /** The user whose interaction this answers. */
  answers?: Member;
  ephemeral: boolean;
  loading: boolean;
}

export class DiscordState {
  origin = "";
  /** Files that people have uploaded, by path. */
  readonly hosted = new Map<string, Buffer>();
  readonly violations: string[] = [];
  readonly members = new Map<string, Member>();
  readonly channels = new Map<string, Channel>();
  readonly servers = new Map<string, string>();
  /** The ids of the servers that the bot was taken out of. */
  readonly left = new Set<string>();
  readonly messages = new Map<string, Message>();
  readonly nonces = new Map<string | number, Message>();
  readonly application = {
    id: APPLICATION_ID,
    name: "cppdrill",
    flags: 0,
    bot: BOT,
    bot_require_code_grant: false,
    approximate_guild_count: 1,
    interactions_endpoint_url: null as string | null,
  };
  commands: RegisteredCommand[] = [];
  connectionsLeft = 1000;
  dmOpens = 0;
  edits = 0;
  onServer: (guildId: string) => void = () => undefined;
  onCreate: (message: Message) => void = () => undefined;
  private revision = 0;
  private lastId = 0n;

  newId(): string {
    const now = (BigInt(Date.now()) - DISCORD_EPOCH_MS) << 22n;
    this.lastId = now > this.lastId ? now : this.lastId + 1n;
    return String(this.lastId);
  }

  addMember(username: string, server: string): Member {
    const member: Member = {
      account: { id: this.newId(), username },
      dm: { id: this.newId() },
      dmsClosed: false,
      permissions: 0n,
      guildIds: new Set([this.server(server)]),
    };
    member.dm.recipient = member;
    this.members.set(member.account.id, member);
    this.channels.set(member.dm.id, member.dm);
    return member;
  }

  /** The id of the server of that name, which the bot joins on first use. The default one is "". */
  server(name: string): string {
    const known = this.servers.get(name);
    if (known) return known;
    const id = this.newId();
    this.servers.set(name, id);
    this.onServer(id);
    return id;
  }

  /** "general" is in the default server, and "other/general" in another. Both are made on first use. */
  channel(name: string): Channel {
    const known = [...this.channels.values()].find((channel) => channel.name === name || channel.id === name);
    if (known) return known;
    const server = name.includes("/") ? name.split("/")[0] : "";
    const channel = { id: this.newId(), guildId: this.server(server), name };
    this.channels.set(channel.id, channel);
    return channel;
  }

  create(channel: Channel, author: Account, body: MessageBody, more: Partial<Message> = {}): Message {
    const message: Message = {
      id: this.newId(),
      channel,
      author,
      body,
      raw: body,
      createdMs: Date.now(),
      revision: ++this.revision,
      ephemeral: more.answers !== undefined && (body.flags & EPHEMERAL) !== 0,
      loading: false,
      ...more,
      files: attach(body, more.files ?? []),
    };
    this.messages.set(message.id, message);
    this.onCreate(message);
    return message;
  }

  say(channel: Channel, author: Account, content: string): Message {
    return this.create(channel, author, { ...LOADING, content });
  }

  edit(message: Message, raw: unknown, uploads: Upload[]): Message {
    const body = checkMessage(raw, message.loading ? undefined : message.body);
    const files = attach(body, uploads, message.files);
    return Object.assign(message, { body, raw, files, loading: false, revision: ++this.revision });
  }
}

export function channelJson({ id, guildId, name, recipient }: Channel): object {
  return recipient ? { id, type: 1, recipients: [recipient.account] } : { id, type: 0, guild_id: guildId, name };
}

/** Returns the message as a channel's history gives it, which is without its nonce. */
export function messageJson(message: Message): object {
  return {
    id: message.id,
    type: 0,
    channel_id: message.channel.id,
    author: message.author,
    content: message.body.content,
    embeds: message.body.embeds,
    components: message.body.components.map((component, index) => ({ id: index + 1, ...component })),
    flags: message.body.flags | (message.ephemeral ? EPHEMERAL : 0),
    timestamp: new Date(message.createdMs).toISOString(),
    attachments: message.files.map(({ id, name, bytes }) => ({ id, filename: name, size: bytes.length })),
    mentions: [],
    mention_roles: [],
    ...(message.answers && {
      interaction_metadata: {
        id: message.id,
        type: 2,
        user: message.answers.account,
        authorizing_integration_owners: {},
      },
    }),
  };
}
