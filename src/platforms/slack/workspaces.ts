import type { App, AuthorizeResult } from "@slack/bolt";
import { WebClient } from "@slack/web-api";
import type { Bot } from "../../chat/request.js";
import type { InFlight } from "../../common/in-flight.js";
import type { Log } from "../../common/log.js";
import type { HttpRoutes } from "../shared/platform.js";
import { checkScopes, identify } from "./checks.js";
import { clientOptions, type ClientFor } from "./client.js";
import type { OneWorkspaceConfig } from "./config.js";
import { listenForRemoval } from "./removal.js";

export interface Session {
  self: AuthorizeResult;
  /** Listens for the events that tell where the app is installed. */
  attach(app: App): void;
  connected?(): Promise<void>;
}

/** Where the tokens come from: the configuration, or the installs. */
export interface Workspaces {
  /** Works without `begin`. */
  clientFor: ClientFor;
  /** For a request that goes by no client. */
  tokenFor(realm: string, teamId: string | undefined): Promise<string>;
  routes: HttpRoutes;
  /** Rejects with a `Problem`. */
  begin(bot: Bot, inFlight: InFlight): Promise<Session>;
}

export function oneWorkspace(config: OneWorkspaceConfig, log: Log): Workspaces {
  const client = new WebClient(config.botToken, clientOptions(config, log));
  return {
    clientFor: () => client,
    tokenFor: () => Promise.resolve(config.botToken),
    routes: {},
    async begin(bot, inFlight) {
      const identity = await identify(config);
      checkScopes(identity);
      const { botId, botUserId, teamId } = identity;
      return {
        self: { botId, botUserId },
        attach(app) {
          listenForRemoval(app, bot, config, identity, inFlight);
        },
        async connected() {
          if (teamId !== undefined) await bot.noteCommunity({ platform: "slack", kind: "added", communityId: teamId });
        },
      };
    },
  };
}
