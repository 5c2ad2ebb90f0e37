/** A chat platform in memory: the `PlatformApi` that the bot calls, and the messages that people see. */
import { SendError, type PlatformApi } from "../../src/chat/platform-api.js";
import type { Bot, Reply } from "../../src/chat/request.js";
import type { View } from "../../src/chat/view.js";
import type { SeenMessage } from "../support/fake-platform.js";
import { MemoryUser, type Message, type ReplyTarget, type UserHost } from "./memory-user.js";
import { fits, renderMessage } from "./rendering.js";

/** The community that people are in unless a test names another. */
export const COMMUNITY = "team";

const POST_FAILURES = {
  "rate-limit": () => new SendError("later", "The rate limit was reached.", 1000),
  error: () => new SendError("unknown", "The platform answered with status 500."),
  "error-after-delivery": () => new SendError("unknown", "The platform answered with status 500."),
  refused: () => new SendError("refused", "The platform refused the message."),
};

export class MemoryPlatform implements UserHost {
  /** The bot that receives the events. It is replaced at every start. */
  bot!: Bot;
  readonly messages = new Map<string, Message>();
  /** Every post and edit that the bot made outside a reply and that arrived, oldest first. */
  readonly sent: { kind: "post" | "edit"; channelId: string; view: View }[] = [];
  /** What a real platform would have refused or cut. A test ends with none. */
  readonly violations: string[] = [];
  /** The files that people have put into forms, by address. */
  readonly uploads = new Map<string, Buffer>();
  dmOpens = 0;
  private readonly users = new Map<string, MemoryUser>();
  private readonly names = new Map<string, string>();
  private readonly closedChannels = new Set<string>();
  private readonly postFailures: (keyof typeof POST_FAILURES)[] = [];
  private readonly pending = new Set<Promise<unknown>>();
  private lastId = 0;

  /** On Slack, each community is a workspace with users of its own. On Discord, a user is the same in every server. */
  constructor(readonly name: "discord" | "slack") {}

  /** A test may replace or spy on any of these methods. */
  readonly api: PlatformApi = {
    openDm: async ({ userId }) => (this.dmOpens++, `dm/${userId}`),
    profileZone: async ({ userId }) => this.users.get(userId)?.zone,
    manages: async ({ userId }) => this.users.get(userId)?.manages ?? false,
    fits,
    post: async ({ channelId }, view, key) => {
      this.requireOpen(channelId);
      const failure = this.postFailures.shift();
      if (failure !== undefined && failure !== "error-after-delivery") throw POST_FAILURES[failure]();
      const { id } = this.show(view, { channelId, key });
      this.sent.push({ kind: "post", channelId, view });
      if (failure !== undefined) throw POST_FAILURES[failure]();
      return id;
    },
    edit: async ({ channelId }, messageId, view) => {
      this.requireOpen(channelId);
      if (!this.messages.has(messageId)) throw new SendError("unreachable", "The message was deleted.");
      this.show(view, { channelId, replaces: messageId });
      this.sent.push({ kind: "edit", channelId, view });
    },
    findPosted: async ({ channelId }, _view, key) =>
      [...this.messages.values()].find((it) => it.key === key && it.seen.channelId === channelId)?.seen.id,
    download: async (_person, _place, { url }, maxBytes) => {
      const bytes = this.uploads.get(url);
      if (bytes === undefined || bytes.length > maxBytes) throw new SendError("refused", "It cannot be downloaded.");
      return bytes;
    },
  };

  /** Gives the user of that name, who is created on first use. `zone` is the time zone in their profile. */
  user(name: string, { zone, community = COMMUNITY }: { zone?: string; community?: string } = {}) {
    const id = [...this.names].find(([, it]) => it === name)?.[0] ?? String(900_000_000 + this.names.size);
    if (!this.users.has(id)) this.users.set(id, new MemoryUser(this, id, community, zone));
    this.names.set(id, name);
    return this.users.get(id)!;
  }

  /** Sets whether the bot can post in a channel of the first community. It can until a test says otherwise. */
  setChannel(name: string, state: "open" | "not-invited" | "archived") {
    this.closedChannels[state === "open" ? "delete" : "add"](`${COMMUNITY}/${name}`);
  }

  deleteMessage({ id }: SeenMessage) {
    this.messages.delete(id);
  }

  /** Adds the bot to a community or removes it, and resolves once the bot has taken note. */
  setInstalled(installed: boolean, communityId = COMMUNITY) {
    return this.bot.noteCommunity({ platform: this.name, kind: installed ? "added" : "removed", communityId });
  }

  failPosts(how: keyof typeof POST_FAILURES, count: number) {
    this.postFailures.push(...Array(count).fill(how));
  }

  newId() {
    return String(++this.lastId);
  }

  /** Lets `work` run on, as a platform does once it has acknowledged an event. */
  track(work: Promise<unknown>) {
    const tracked = work
      .catch((error) => this.violations.push(String(error)))
      .finally(() => this.pending.delete(tracked));
    this.pending.add(tracked);
  }

  async idle() {
    while (this.pending.size > 0) await Promise.all(this.pending);
  }

  async reply(reply: Reply, to: ReplyTarget): Promise<void> {
    const { id } = this.show(reply.view, {
      channelId: to.channelId,
      userId: reply.placement === "channel" ? undefined : to.userId,
      replaces: reply.placement === "replace" ? to.pressed : undefined,
    });
    if (reply.sequel === undefined) return;
    const { placement, ...result } = await reply.sequel;
    return this.reply(
      { ...result, placement: placement === reply.placement ? "replace" : placement },
      { ...to, pressed: id },
    );
  }

  /** Runs a renderer, and records its failure as a violation, since the bot would take it for a failed send. */
  render<T>(renderer: () => T): T {
    try {
      return renderer();
    } catch (error) {
      this.violations.push(String(error));
      throw error;
    }
  }

  private show(view: View, to: { channelId: string; userId?: string; key?: string; replaces?: string }) {
    const rendered = { ...this.render(() => renderMessage(view, this.names)), revision: ++this.lastId };
    const earlier = this.messages.get(to.replaces ?? "");
    if (earlier !== undefined)
      return Object.assign(earlier, { seen: { ...earlier.seen, ...rendered }, key: undefined }).seen;
    const { channelId, key } = to;
    const dmUser = this.dmUser(channelId);
    const where = dmUser ? "dm" : "channel";
    const ephemeral = !dmUser && to.userId !== undefined;
    const seen: SeenMessage = { id: this.newId(), channelId, where, ephemeral, ...rendered };
    this.messages.set(seen.id, { seen, key, userId: dmUser?.id ?? to.userId });
    return seen;
  }

  private dmUser(channelId: string) {
    return channelId.startsWith("dm/") ? this.users.get(channelId.slice("dm/".length)) : undefined;
  }

  private requireOpen(channelId: string) {
    if (this.dmUser(channelId)?.dmsClosed) throw new SendError("unreachable", "Your DMs are closed.");
    if (this.closedChannels.has(channelId)) throw new SendError("unreachable", "Please invite me to the channel.");
  }
}
