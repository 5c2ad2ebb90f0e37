import { Routes } from "discord.js";
import type { Log } from "../../common/log.js";
import { PendingEvents } from "../shared/pending-events.js";
import type { Platform } from "../shared/platform.js";
import { createApi } from "./api.js";
import { closeClient, createClients } from "./client.js";
import type { DiscordConfig } from "./config.js";
import { Connection } from "./connection.js";
import { checkBeforeStart, withSetupClient } from "./doctor.js";
import { createListeners } from "./listeners.js";
import { commandDefinitions } from "./registration.js";

export function createDiscord(config: DiscordConfig, log: Log): Platform {
  const { outbox, optIn, interactions } = createClients(config);
  const pending = new PendingEvents(log);
  let connection: Connection | undefined;
  let stopping = false;

  return {
    api: createApi({ outbox, optIn }, config, log),

    async start(bot) {
      await checkBeforeStart(config);
      if (stopping) return;
      connection = new Connection(config, log);
      await connection.open(createListeners(bot, { interactions, messages: connection.rest }, pending, log));
      if (config.shards?.ids.includes(0) === false) return;
      try {
        const route = Routes.applicationCommands(connection.applicationId);
        await withSetupClient(config, (rest) => rest.put(route, { body: commandDefinitions(bot.commands) }));
      } catch (error) {
        await connection.close();
        throw error;
      }
    },

    isConnected: () => connection?.isUp ?? false,

    idle: () => pending.idle(),

    async stop() {
      stopping = true;
      connection?.stopListening();
      await pending.stop();
      await connection?.close();
      [outbox, optIn, interactions].forEach(closeClient);
    },
  };
}
