import type { Bot } from "../../chat/request.js";
import type { Log } from "../../common/log.js";
import { lookupCache } from "../shared/lookup-cache.js";
import { PendingEvents } from "../shared/pending-events.js";
import type { Platform } from "../shared/platform.js";
import { RequestDrain } from "../shared/request-drain.js";
import { App } from "./bolt.js";
import { createApi } from "./api.js";
import { clientOptions, sdkLogger } from "./client.js";
import { oneWorkspace, type Workspaces } from "./communities.js";
import type { SlackConfig } from "./config.js";
import { createConnection, type Connection } from "./connection.js";
import { Directory } from "./directory.js";
import type { InstallHost } from "./install-host.js";
import { listen } from "./listeners.js";
import { manyWorkspaces } from "./oauth/workspaces.js";
import { EVENTS_PATH } from "./registration.js";
import { ReplyOrder } from "./reply-order.js";

/** A chart changes every day. */
const PICTURE_TTL_MS = 24 * 60 * 60_000;

function workspacesOf(config: SlackConfig, log: Log, host: InstallHost | undefined): Workspaces {
  if (config.oauth === undefined) return oneWorkspace(config, log, host);
  if (host === undefined) throw new Error("Slack's installs need somewhere to be kept.");
  return manyWorkspaces(config, log, host);
}

/** Many workspaces need `host`. Without it, one workspace learns of an uninstall only from its events. */
export function createSlack(config: SlackConfig, log: Log, host?: InstallHost): Platform {
  const workspaces = workspacesOf(config, log, host);
  const { clientFor } = workspaces;
  const directory = new Directory(clientFor, config.commandNames, log);
  const pictureIds = lookupCache(PICTURE_TTL_MS);
  const pending = new PendingEvents(log);
  const drain = new RequestDrain();
  let starting: Promise<unknown> | undefined;
  let connection: Connection | undefined;

  async function connect(bot: Bot): Promise<void> {
    const installed = await workspaces.start(bot, pending);
    const opening = createConnection(config, log);
    const app = new App({
      receiver: opening.receiver,
      // Given a token, Bolt would test it again in its constructor, where a failure cannot be caught. Bolt changes
      // the object that `authorize` returns, and drops an event for which `authorize` fails.
      authorize: () => Promise.resolve({ ...installed.botIds }),
      convoStore: false,
      logger: sdkLogger(log),
      clientOptions: clientOptions(config, log),
    });
    listen(app, bot, { clientFor, directory, pictureIds, order: new ReplyOrder(), log }, pending);
    installed.listen(app);
    await opening.open(app);
    connection = opening;
    drain.open();
    log.info({ transport: config.transport.kind }, "connected to Slack");
  }

  return {
    api: createApi(workspaces, directory, config.apiUrl),

    routes: drain.guard({
      ...workspaces.routes,
      ...(config.transport.kind === "http" && {
        [`POST ${EVENTS_PATH}`]: (request, response) => connection?.receive?.(request, response),
      }),
    }),

    start(bot) {
      const connecting = connect(bot);
      starting = connecting.catch(() => undefined);
      return connecting;
    },

    isConnected: () => connection?.isConnected() ?? false,

    idle: () => pending.idle(),

    async stop() {
      // Replies go by the Web API, so they need neither the socket nor the port.
      starting = starting?.then(async () => {
        await Promise.all([drain.close(), connection?.close()]);
        connection = undefined;
      });
      await starting;
      await pending.stop();
    },
  };
}
