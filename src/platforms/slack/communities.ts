/** Which workspaces the app is in, and their tokens. This file serves one workspace, and `oauth/` serves many. */
import type { App, AuthorizeResult } from "@slack/bolt";
import type { Bot } from "../../chat/request.js";
import type { Log } from "../../common/log.js";
import type { PendingEvents } from "../shared/pending-events.js";
import type { HttpRoutes } from "../shared/platform.js";
import { clientOptions, type ClientFor } from "./client.js";
import type { OneWorkspaceConfig } from "./config.js";
import { checkBeforeStart } from "./doctor.js";
import type { InstallHost } from "./install-host.js";
import { TokenOwner } from "./token-owner.js";
import { saysUninstalled, tokenStatus } from "./token-status.js";
import { TokenlessClient } from "./tokenless-client.js";

export interface RemovalEvent {
  team_id?: string;
  enterprise_id?: string;
  event_time: number;
}

export interface Workspaces {
  /** Works without `start`. */
  clientFor: ClientFor;
  /** The token for a request that does not go through a client. */
  tokenFor: (realm: string, teamId: string | undefined) => Promise<string>;
  routes: HttpRoutes;
  /** `listen` subscribes to the events that tell where the app is installed. Rejects where the app must not connect. */
  start(bot: Bot, pending: PendingEvents): Promise<{ botIds: AuthorizeResult; listen: (app: App) => void }>;
}

export function oneWorkspace(config: OneWorkspaceConfig, log: Log, host: InstallHost | undefined): Workspaces {
  const owner = host && new TokenOwner(host, config.botToken, log);
  // The uninstall's events may have come while no process ran, or may not have been stored.
  const client = new TokenlessClient(clientOptions(config, log), (_args, call) =>
    call(config.botToken).catch(async (error: unknown) => {
      if (saysUninstalled(error)) await owner?.noteRemoval();
      throw error;
    }),
  );
  return {
    clientFor: () => client,
    tokenFor: () => Promise.resolve(config.botToken),
    routes: {},
    async start(bot, pending) {
      const { botId, botUserId, teamId } = await checkBeforeStart(config).catch(async (error: unknown) => {
        if (saysUninstalled(error instanceof Error ? error.cause : undefined)) await owner?.noteRemoval();
        throw error;
      });
      const startedAtSeconds = Math.floor(Date.now() / 1000);
      // This is stored before any removal can arrive. If it fails, so does the start, and the next start repeats it.
      if (teamId !== undefined) {
        await owner?.remember(teamId);
        await bot.noteCommunity({ platform: "slack", kind: "added", communityId: teamId });
      }

      const onRemoval = ({ team_id: communityId, event_time: atSeconds }: RemovalEvent): Promise<void> =>
        pending.storeMembership(async () => {
          // An event that is resent after a reinstall must not have the workspace's data erased.
          const isStale =
            communityId === teamId &&
            atSeconds < startedAtSeconds &&
            (await tokenStatus(config, config.botToken)) === "works";
          if (communityId && !isStale) await bot.noteCommunity({ platform: "slack", kind: "removed", communityId });
        });
      return {
        botIds: { botId, botUserId },
        listen(app) {
          // Slack sends both events, in either order.
          app.event("app_uninstalled", ({ body }) => onRemoval(body));
          app.event("tokens_revoked", async ({ event, body }) => {
            if (event.tokens.bot?.includes(botUserId)) await onRemoval(body);
          });
        },
      };
    },
  };
}
