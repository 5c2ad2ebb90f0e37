import { Client, Events, GatewayDispatchEvents, GatewayIntentBits, Options, SimpleShardingStrategy } from "discord.js";
import type { APIInteraction, GatewayMessageCreateDispatchData, GatewayReadyDispatchData, REST } from "discord.js";
import type { CommunityEvent } from "../../chat/request.js";
import type { Log } from "../../common/log.js";
import { UserError } from "../../common/errors.js";
import { bareToken, restOptions } from "./client.js";
import { membership, roster, type Guild } from "./communities.js";
import type { DiscordConfig } from "./config.js";
import { connectFailure } from "./errors.js";

const HANDSHAKE_TIMEOUT_MS = 10_000;
const TRIES_AT_START = 2;

/** Interactions carry all that the bot needs. The caches of guilds, channels and roles cannot be turned off. */
const NO_CACHE = Options.cacheWithLimits({
  AutoModerationRuleManager: 0,
  DMMessageManager: 0,
  EntitlementManager: 0,
  GuildEmojiManager: 0,
  GuildMemberManager: 0,
  GuildMessageManager: 0,
  GuildScheduledEventManager: 0,
  GuildStickerManager: 0,
  MessageManager: 0,
  PresenceManager: 0,
  StageInstanceManager: 0,
  ThreadMemberManager: 0,
  UserManager: 0,
  VoiceStateManager: 0,
});

export interface Listeners {
  interaction: (interaction: APIInteraction) => void;
  message: (message: GatewayMessageCreateDispatchData) => void;
  community: (event: CommunityEvent) => void;
}

/** The WebSocket on which events arrive. */
export class Connection {
  private readonly client: Client;
  private listeners: Listeners | undefined;
  private closed = false;
  private readonly shardsUp = new Set<number>();

  constructor(
    private readonly config: DiscordConfig,
    log: Log,
  ) {
    this.client = new Client({
      intents: [GatewayIntentBits.Guilds, GatewayIntentBits.DirectMessages],
      ...(config.shards ? { shards: config.shards.ids, shardCount: config.shards.count } : { shards: "auto" }),
      makeCache: NO_CACHE,
      waitGuildTimeout: 0,
      rest: restOptions(config),
      ws: {
        buildStrategy: (manager) => {
          const { options } = manager;
          options.handshakeTimeout = options.helloTimeout = HANDSHAKE_TIMEOUT_MS;
          // A shard that is destroyed between two tries goes on trying for ever, so this holds up its next try.
          const retrieve = options.retrieveSessionInfo.bind(options);
          options.retrieveSessionInfo = (shardId) => (this.closed ? new Promise(() => undefined) : retrieve(shardId));
          return new SimpleShardingStrategy(manager);
        },
      },
    });
    this.client.on(Events.Error, (err) => {
      log.error({ err }, "The Discord client failed");
    });
    this.client.on(Events.ShardError, (err) => {
      log.warn({ err }, "The connection to Discord failed");
    });
    for (const event of [GatewayDispatchEvents.Ready, GatewayDispatchEvents.Resumed]) {
      this.client.ws.on(event, (_data: unknown, shardId: number) => this.shardsUp.add(shardId));
    }
    this.client.on(Events.ShardReconnecting, (shardId) => this.shardsUp.delete(shardId));
    this.client.on(Events.ShardDisconnect, ({ code }, shardId) => {
      this.shardsUp.delete(shardId);
      log.error({ code }, "Discord ended the connection for good: run `cppdrill doctor`, then restart");
    });
  }

  /** This client retries and waits out rate limits, which suits a reply in a DM: no outbox stands behind it. */
  get rest(): REST {
    return this.client.rest;
  }

  get isUp(): boolean {
    return !this.closed && this.shardsUp.size > 0 && this.shardsUp.size === this.client.ws.shards.size;
  }

  /** The id is known once the connection is open. */
  get applicationId(): string {
    return this.client.application?.id ?? "";
  }

  /** Listens for raw events. The SDK's own event objects would need a cache that grows with every DM. */
  async open(listeners: Listeners): Promise<void> {
    this.listeners = listeners;
    const { ws } = this.client;
    ws.on(GatewayDispatchEvents.InteractionCreate, (data: APIInteraction) => this.listeners?.interaction(data));
    ws.on(GatewayDispatchEvents.MessageCreate, (data: GatewayMessageCreateDispatchData) =>
      this.listeners?.message(data),
    );
    ws.on(GatewayDispatchEvents.Ready, (ready: GatewayReadyDispatchData, shardId: number) => {
      this.listeners?.community(roster(ready.guilds, shardId, this.client.options.shardCount ?? 1));
    });
    const onMembership = (kind: "added" | "removed") => (guild: Guild) => {
      const event = membership(kind, guild);
      if (event !== undefined) this.listeners?.community(event);
    };
    ws.on(GatewayDispatchEvents.GuildCreate, onMembership("added"));
    ws.on(GatewayDispatchEvents.GuildDelete, onMembership("removed"));
    const gaveUp = new Promise<never>((_, reject) => {
      const tries = new Map<number, number>();
      this.client.on(Events.ShardReconnecting, (shardId) => {
        tries.set(shardId, (tries.get(shardId) ?? 0) + 1);
        if (tries.get(shardId) === TRIES_AT_START) reject(new Error("the connection was refused or dropped"));
      });
    });
    try {
      await Promise.race([this.client.login(bareToken(this.config)), gaveUp]);
    } catch (error) {
      await this.close();
      throw new UserError(connectFailure(error));
    }
  }

  /** Closing makes `rest` forget its token, so the replies under way are finished between this and `close`. */
  stopListening(): void {
    this.listeners = undefined;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.client.destroy();
  }
}
