/** How events arrive: down a WebSocket in Socket Mode, or as signed HTTP requests. */
import type { App, Receiver } from "@slack/bolt";
import type { Log } from "../../common/log.js";
import { MAX_BODY_BYTES, type HttpHandler } from "../shared/platform.js";
import { HTTPReceiver } from "./bolt.js";
import { sdkLogger } from "./client.js";
import type { SlackConfig } from "./config.js";
import { checkTokenText } from "./doctor.js";
import { EVENTS_PATH } from "./registration.js";
import { SocketMode } from "./socket-mode.js";

/** Bolt refuses a signature that is older than this, but not one from the future. */
const MAX_CLOCK_SKEW_S = 5 * 60;

export interface Connection {
  receiver: Receiver;
  /** Rejects with a `UserError`. */
  open(app: App): Promise<void>;
  close(): Promise<void>;
  isConnected(): boolean;
  /** Handles a request from Slack, where events come by HTTP. */
  receive?: HttpHandler;
}

function socketConnection(config: SlackConfig, appToken: string, log: Log): Connection {
  checkTokenText("SLACK_APP_TOKEN", appToken);
  const sockets = new SocketMode(config, appToken, log);
  return {
    // Bolt insists on one receiver for the app's whole life, but each socket brings its own.
    receiver: { init: () => undefined, start: () => Promise.resolve(), stop: () => Promise.resolve() },
    isConnected: () => sockets.isConnected,
    open: (app) => sockets.open(app),
    close: () => sockets.close(),
  };
}

function httpConnection(signingSecret: string, log: Log): Connection {
  const logger = sdkLogger(log);
  const receiver = new HTTPReceiver({ signingSecret, endpoints: EVENTS_PATH, bodyLimit: MAX_BODY_BYTES, logger });
  return {
    receiver,
    isConnected: () => true,
    open: () => Promise.resolve(),
    close: () => Promise.resolve(),
    receive(request, response) {
      // Slack's `ssl_check` has no timestamp. Bolt refuses any other request without one.
      const skewSeconds = Number(request.headers["x-slack-request-timestamp"]) - Date.now() / 1000;
      if (Math.abs(skewSeconds) > MAX_CLOCK_SKEW_S) {
        log.warn({ skewSeconds: Math.round(skewSeconds) }, "refused a request that is not dated now: check the clock");
        response.writeHead(401, { connection: "close" }).end();
      } else receiver.requestListener(request, response);
    },
  };
}

export function createConnection(config: SlackConfig, log: Log): Connection {
  const { transport } = config;
  if (transport.kind === "socket") return socketConnection(config, transport.appToken, log);
  return httpConnection(transport.signingSecret, log);
}
