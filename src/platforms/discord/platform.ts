import { DiscordAPIError, Routes } from "discord.js";
import type { Bot } from "../../chat/request.js";
import { InFlight } from "../../common/in-flight.js";
import type { Log } from "../../common/log.js";
import { codeOf, UserError } from "../../common/errors.js";
import type { Platform } from "../shared/platform.js";
import { askDiscord, fetchApplication, obstacles } from "./application.js";
import { commandDefinitions } from "./commands.js";
import type { DiscordConfig } from "./config.js";
import { Connection } from "./connection.js";
import { createApi } from "./api.js";
import { messageRequest } from "./requests.js";
import { ALREADY_ACKNOWLEDGED, respondToInteraction, respondToMessage } from "./respond.js";
import { closeRest, impatientRest, pacedRest } from "./rest.js";

const POST_TIMEOUT_MS = 15_000;

function refuseObstacles(config: DiscordConfig): Promise<void> {
  return askDiscord(config, async (rest) => {
    // A proxy need not pass this route on: the bot itself never needs it.
    const application = await fetchApplication(rest).catch((error: unknown) => {
      if (error instanceof UserError || (error instanceof DiscordAPIError && error.status === 404)) return undefined;
      throw error;
    });
    const [obstacle] = await obstacles(rest, application);
    if (obstacle !== undefined) throw new UserError(obstacle);
  });
}

async function registerCommands(config: DiscordConfig, connection: Connection, bot: Bot): Promise<void> {
  try {
    const route = Routes.applicationCommands(connection.applicationId);
    await askDiscord(config, (rest) => rest.put(route, { body: commandDefinitions(bot.commands) }));
  } catch (error) {
    await connection.close();
    throw error;
  }
}

export function createDiscord(config: DiscordConfig, log: Log): Platform {
  const clients = { outbox: pacedRest(config, POST_TIMEOUT_MS), optIn: impatientRest(config, POST_TIMEOUT_MS) };
  const inFlight = new InFlight();
  const openEvents = new Set<string>();
  let connection: Connection | undefined;
  let stopping = false;

  /** A repeat of an event still under way is dropped: it would use up the one acknowledgement that both share. */
  function take(eventId: string, respond: () => Promise<void>): void {
    if (stopping || openEvents.has(eventId)) return;
    openEvents.add(eventId);
    const run = async (): Promise<void> => {
      try {
        await respond();
      } catch (err) {
        // The event came twice, and its first answer stands.
        if (codeOf(err) === ALREADY_ACKNOWLEDGED) return;
        log.error({ err, eventId }, "Could not answer a Discord event");
      } finally {
        openEvents.delete(eventId);
      }
    };
    void inFlight.track(run());
  }

  return {
    api: createApi(clients, config, log),

    async start(bot: Bot): Promise<void> {
      await refuseObstacles(config);
      if (stopping) return;
      connection = new Connection(config, log);
      const { rest } = connection;
      let noted = Promise.resolve();
      await connection.open({
        // One at a time: the last word on a server stands, and a start's many events hold up no answer.
        community: (event) => {
          if (!stopping) noted = inFlight.track(noted.then(() => bot.noteCommunity(event)));
        },
        interaction: (interaction) => {
          take(interaction.id, () => respondToInteraction(rest, log, bot, interaction, openEvents.size));
        },
        message: (message) => {
          take(message.id, async () => {
            const request = messageRequest(message);
            if (request !== undefined) await respondToMessage(rest, log, bot, request);
          });
        },
      });
      if (config.shards?.ids.includes(0) ?? true) await registerCommands(config, connection, bot);
    },

    isConnected: () => connection?.isUp ?? false,

    idle: () => inFlight.idle(),

    async stop(): Promise<void> {
      stopping = true;
      await inFlight.idle();
      await connection?.close();
      Object.values(clients).forEach(closeRest);
    },
  };
}
