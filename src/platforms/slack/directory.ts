import type { UsersInfoResponse } from "@slack/web-api";
import { SendError } from "../../chat/platform-api.js";
import type { Person } from "../../chat/request.js";
import type { Block } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import { linesOf } from "../shared/blocks.js";
import { lookupCache } from "../shared/lookup-cache.js";
import type { ClientFor } from "./client.js";
import type { CommandNames } from "./config.js";
import { toSendError } from "./errors.js";
import type { SpanOptions } from "./markup.js";

const NAME_TTL_MS = 60 * 60_000;

/** Both the bot's DM and a DM among people have such an id. */
export function isDm(channelId: string): boolean {
  return channelId.startsWith("D");
}

/** A user's id stands for their DM where that could not be opened. */
export function isUser(address: string): boolean {
  return /^[UW]/.test(address);
}

function peopleIn(blocks: Block[]): Set<string> {
  const spans = blocks.flatMap(linesOf).flat();
  return new Set(spans.flatMap((span) => (span.kind === "person" ? [span.userId] : [])));
}

/** Looks up what Slack knows about people. The lookups of a DM's address reject; the others log a failure instead. */
export class Directory {
  private readonly dms = lookupCache();
  private readonly displayNames = lookupCache(NAME_TTL_MS);

  constructor(
    private readonly clientFor: ClientFor,
    readonly commandNames: CommandNames,
    private readonly log: Log,
  ) {}

  botDm({ realm, userId }: Person): Promise<string> {
    const open = async (): Promise<string> => {
      const { channel } = await this.clientFor(realm).conversations.open({ users: userId });
      if (channel?.id === undefined) throw new SendError("later", "Slack opened a DM but did not name it.");
      return channel.id;
    };
    return this.dms.forceFetch(`${realm}/${userId}`, { context: open });
  }

  /** Where to post to the person. A user's id serves too, and does where conversations.open is rate-limited. */
  dmAddress(person: Person): Promise<string> {
    return this.botDm(person).catch((error: unknown) => {
      if (toSendError(error).retryAfterMs === undefined) throw error;
      return person.userId;
    });
  }

  /** This asks Slack nothing. */
  knownBotDm({ realm, userId }: Person): string | undefined {
    return this.dms.peek(`${realm}/${userId}`);
  }

  rememberBotDm({ realm, userId }: Person, channelId: string): void {
    this.dms.set(`${realm}/${userId}`, channelId);
  }

  /** In doubt the answer is no, which keeps replies private. */
  async isBotDm(person: Person, channelId: string): Promise<boolean> {
    return isDm(channelId) && (await this.orNothing("look up a Slack DM", this.botDm(person))) === channelId;
  }

  /** The zone is never cached, because people travel. */
  async zone({ realm, userId }: Person): Promise<string | undefined> {
    return (await this.orNothing("read a Slack profile's zone", this.user(realm, userId)))?.tz || undefined;
  }

  /** An admin of another company who is met in a shared channel does not count. */
  async isAdmin({ realm, userId }: Person): Promise<boolean> {
    const user = await this.orNothing("read a Slack profile's role", this.user(realm, userId));
    if (user === undefined || ![user.team_id, user.enterprise_user?.enterprise_id].includes(realm)) return false;
    return [user, user.enterprise_user].some((role) => role?.is_admin === true || role?.is_owner === true);
  }

  /** A bot cannot list a channel's managers, but its creator is the first of them. */
  async isCreator({ realm, userId }: Person, channelId: string): Promise<boolean> {
    const info = this.clientFor(realm).conversations.info({ channel: channelId });
    return (await this.orNothing("read who created a Slack channel", info))?.channel?.creator === userId;
  }

  /** The names of the commands, and of the people in these blocks as far as Slack gives them. */
  async namesFor(realm: string, blocks: Block[]): Promise<SpanOptions> {
    const names = new Map<string, string>();
    const lookups = [...peopleIn(blocks)].map(async (userId) => {
      const read = async (): Promise<string> => {
        const user = await this.user(realm, userId);
        return user?.profile?.display_name || user?.real_name || user?.name || "";
      };
      const cached = this.displayNames.forceFetch(`${realm}/${userId}`, { context: read });
      const name = await this.orNothing("read a Slack profile's name", cached);
      if (name) names.set(userId, name);
    });
    await Promise.all(lookups);
    return { commandNames: this.commandNames, names };
  }

  private async user(realm: string, userId: string): Promise<UsersInfoResponse["user"]> {
    return (await this.clientFor(realm).users.info({ user: userId })).user;
  }

  private orNothing<T>(what: string, lookup: Promise<T>): Promise<T | undefined> {
    return lookup.catch((err: unknown) => {
      this.log.warn({ err }, `could not ${what}`);
      return undefined;
    });
  }
}
