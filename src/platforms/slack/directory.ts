import { SendError } from "../../chat/platform-api.js";
import type { Person } from "../../chat/request.js";
import type { Block } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import type { ClientFor } from "./client.js";
import { Memo } from "./memo.js";

const NAME_LIFE_MS = 60 * 60_000;

function peopleIn(blocks: Block[]): Set<string> {
  const spans = blocks.flatMap((block) =>
    "spans" in block ? block.spans : "items" in block ? block.items.flat() : [],
  );
  return new Set(spans.flatMap((span) => (span.kind === "person" ? [span.userId] : [])));
}

/** What Slack knows about people, asked for as seldom as possible. */
export class Directory {
  private readonly dms = new Memo<string>(Infinity);
  private readonly displayNames = new Memo<string | undefined>(NAME_LIFE_MS);

  constructor(
    private readonly clientFor: ClientFor,
    private readonly log: Log,
  ) {}

  botDm({ realm, userId }: Person): Promise<string> {
    return this.dms.get(`${realm}/${userId}`, async () => {
      const { channel } = await this.clientFor(realm).conversations.open({ users: userId });
      if (channel?.id === undefined) throw new SendError("later", "Slack opened a DM but did not name it.");
      return channel.id;
    });
  }

  rememberBotDm({ realm, userId }: Person, channelId: string): void {
    this.dms.set(`${realm}/${userId}`, Promise.resolve(channelId));
  }

  /** A DM among people has a D id too. In doubt the answer is no, which keeps replies private. */
  async isBotDm(person: Person, channelId: string): Promise<boolean> {
    if (!channelId.startsWith("D")) return false;
    try {
      return (await this.botDm(person)) === channelId;
    } catch (err) {
      this.log.warn({ err }, "could not look up a Slack DM");
      return false;
    }
  }

  /** Never remembered: people travel. */
  async zone({ realm, userId }: Person): Promise<string | undefined> {
    try {
      return (await this.clientFor(realm).users.info({ user: userId })).user?.tz || undefined;
    } catch (err) {
      this.log.warn({ err }, "could not read a Slack profile's zone");
      return undefined;
    }
  }

  /** An admin of another company, met in a shared channel, is none here. */
  async isAdmin({ realm, userId }: Person): Promise<boolean> {
    try {
      const { user } = await this.clientFor(realm).users.info({ user: userId });
      if (user === undefined || ![user.team_id, user.enterprise_user?.enterprise_id].includes(realm)) return false;
      return [user, user.enterprise_user].some((role) => role?.is_admin === true || role?.is_owner === true);
    } catch (err) {
      this.log.warn({ err }, "could not read a Slack profile's role");
      return false;
    }
  }

  /** A bot cannot list a channel's managers, but its creator is the first of them. */
  async isCreator({ realm, userId }: Person, channelId: string): Promise<boolean> {
    try {
      return (await this.clientFor(realm).conversations.info({ channel: channelId })).channel?.creator === userId;
    } catch (err) {
      this.log.warn({ err }, "could not read who created a Slack channel");
      return false;
    }
  }

  /** The names of the people in these blocks, as far as Slack gives them. */
  async names(realm: string, blocks: Block[]): Promise<Map<string, string>> {
    const names = new Map<string, string>();
    const lookups = [...peopleIn(blocks)].map(async (userId) => {
      try {
        const name = await this.displayNames.get(`${realm}/${userId}`, async () => {
          const { user } = await this.clientFor(realm).users.info({ user: userId });
          return user?.profile?.display_name || user?.real_name || user?.name;
        });
        if (name) names.set(userId, name);
      } catch (err) {
        this.log.warn({ err }, "could not read a Slack profile's name");
      }
    });
    await Promise.all(lookups);
    return names;
  }
}
