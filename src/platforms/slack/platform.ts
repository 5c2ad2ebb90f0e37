import { App } from "@slack/bolt";
import { InFlight } from "../../common/in-flight.js";
import type { Log } from "../../common/log.js";
import type { Platform } from "../shared/platform.js";
import { clientOptions, sdkLogger } from "./client.js";
import type { SlackConfig } from "./config.js";
import { Directory } from "./directory.js";
import { RequestDrain } from "./request-drain.js";
import { createApi } from "./api.js";
import { listen } from "./listeners.js";
import { EVENTS_PATH } from "./manifest.js";
import type { InstallHost } from "./oauth/installs.js";
import { manyWorkspaces } from "./oauth/workspaces.js";
import { Pictures } from "./pictures.js";
import { createTransport, type Transport } from "./transport.js";
import { oneWorkspace, type Workspaces } from "./workspaces.js";

function workspacesOf(config: SlackConfig, log: Log, host: InstallHost | undefined): Workspaces {
  if (config.oauth === undefined) return oneWorkspace(config, log);
  if (host === undefined) throw new Error("Slack's installs need somewhere to be kept.");
  return manyWorkspaces(config, log, host);
}

/** `host` is needed for many workspaces only. */
export function createSlack(config: SlackConfig, log: Log, host?: InstallHost): Platform {
  const workspaces = workspacesOf(config, log, host);
  const { clientFor } = workspaces;
  const services = {
    clientFor,
    directory: new Directory(clientFor, log),
    pictures: new Pictures(clientFor, log),
    commandNames: config.commandNames,
    log,
  };
  const inFlight = new InFlight();
  const drain = new RequestDrain();
  let starting: Promise<unknown> | undefined;
  let transport: Transport | undefined;

  return {
    api: createApi(services, workspaces, config.apiUrl),

    routes: drain.guard({
      ...workspaces.routes,
      ...(config.transport.kind === "http" && {
        [`POST ${EVENTS_PATH}`]: (request, response) => transport?.receive?.(request, response),
      }),
    }),

    async start(bot) {
      const connecting = workspaces.begin(bot, inFlight).then(async (session) => {
        const opening = createTransport(config, log);
        const app = new App({
          receiver: opening.receiver,
          // Given a token, Bolt would test it again in its constructor, where a failure cannot be caught. It writes to
          // what it gets here, and drops an event for which this fails.
          authorize: () => Promise.resolve({ ...session.self }),
          convoStore: false,
          logger: sdkLogger(log),
          clientOptions: clientOptions(config, log),
        });
        listen(app, bot, services, inFlight);
        session.attach(app);
        await opening.open();
        transport = opening;
        drain.open();
        await session.connected?.();
        log.info({ transport: config.transport.kind }, "connected to Slack");
      });
      starting = connecting.catch(() => undefined);
      await connecting;
    },

    isConnected: () => transport?.isConnected() ?? false,

    idle: () => inFlight.idle(),

    async stop() {
      // Replies go by the Web API, so they need neither the socket nor the port.
      starting = starting?.then(async () => {
        await Promise.all([drain.close(), transport?.close()]);
        transport = undefined;
      });
      await starting;
      await inFlight.idle();
    },
  };
}
