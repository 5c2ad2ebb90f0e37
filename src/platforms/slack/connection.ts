/** How events arrive: down a WebSocket in Socket Mode, or as signed HTTP requests. */
import type { Receiver } from "@slack/bolt";
import pRetry from "p-retry";
import type { Log } from "../../common/log.js";
import { MAX_BODY_BYTES, type HttpHandler } from "../shared/platform.js";
import { HTTPReceiver, SocketModeReceiver } from "./bolt.js";
import { CALL_TIMEOUT_MS, clientOptions, sdkLogger } from "./client.js";
import type { SlackConfig } from "./config.js";
import { checkTokenText } from "./doctor.js";
import { toSetupError } from "./errors.js";
import { EVENTS_PATH } from "./registration.js";

const RECONNECT = { retries: Infinity, minTimeout: 250, maxTimeout: 30_000 };
/** A connection that ends sooner counts as a failed try. */
const STEADY_MS = 30_000;
/** Bolt refuses a signature that is older than this, but not one from the future. */
const MAX_CLOCK_SKEW_S = 5 * 60;

export interface Connection {
  receiver: Receiver;
  /** Rejects with a `UserError`. */
  open(): Promise<void>;
  close(): Promise<void>;
  isConnected(): boolean;
  /** Handles a request from Slack, where events come by HTTP. */
  receive?: HttpHandler;
}

/** The SDK's own reconnecting retries a bad token for ever, and meets a network failure with an unhandled rejection. */
function socketConnection(config: SlackConfig, appToken: string, log: Log): Connection {
  checkTokenText("SLACK_APP_TOKEN", appToken);
  const receiver = new SocketModeReceiver({
    appToken,
    // The SDK both logs and throws a failed connection. The thrown error is reported, with its remedy.
    logger: sdkLogger(log, "debug"),
    autoReconnectEnabled: false,
    installerOptions: { clientOptions: clientOptions(config, log) },
  });
  const { client } = receiver;
  const closing = new AbortController();
  let running: Promise<void> | undefined;
  let isUp = false;

  /** `dropped` is watched for from the greeting on, since a drop can come before `start` has resolved. */
  async function connect(): Promise<{ dropped: Promise<unknown> }> {
    const dropped = new Promise((resolve) =>
      client.once("connected", () => {
        isUp = true;
        client.once("disconnected", resolve);
      }),
    ).then(() => (isUp = false));
    const giveUp = setTimeout(() => void client.disconnect(), 2 * CALL_TIMEOUT_MS);
    try {
      await client.start();
      return { dropped };
    } catch (error) {
      client.removeAllListeners("connected");
      throw toSetupError(error, config, "SLACK_APP_TOKEN");
    } finally {
      clearTimeout(giveUp);
    }
  }

  async function reconnectOnce(): Promise<void> {
    const { dropped } = await connect().catch((err: unknown) => {
      if (!closing.signal.aborted) log.warn({ err }, "could not reconnect to Slack, and will try again");
      throw err;
    });
    log.info("reconnected to Slack");
    const sinceMs = performance.now();
    await dropped;
    if (performance.now() - sinceMs < STEADY_MS) throw new Error("The connection did not last.");
  }

  async function keepConnected(): Promise<void> {
    const { signal } = closing;
    while (!signal.aborted) await pRetry(reconnectOnce, { ...RECONNECT, signal }).catch(() => undefined);
  }

  return {
    receiver,
    isConnected: () => isUp,
    async open() {
      running = (await connect()).dropped.then(keepConnected);
    },
    async close() {
      closing.abort();
      await client.disconnect();
      await running;
    },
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
