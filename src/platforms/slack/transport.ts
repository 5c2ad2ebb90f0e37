import { setTimeout as sleep } from "node:timers/promises";
import { HTTPReceiver, SocketModeReceiver, type Receiver } from "@slack/bolt";
import type { Log } from "../../common/log.js";
import { MAX_BODY_BYTES, type HttpHandler } from "../shared/platform.js";
import { appTokenProblem, checkTokenText } from "./checks.js";
import { CALL_TIMEOUT_MS, clientOptions, sdkLogger } from "./client.js";
import type { SlackConfig } from "./config.js";
import { EVENTS_PATH } from "./manifest.js";

const FIRST_RECONNECT_WAIT_MS = 250;
const MAX_RECONNECT_WAIT_MS = 30_000;
/** A connection that ends sooner counts as a failed try. */
const STEADY_MS = 30_000;
/** Bolt refuses a signature that is older than this, but not one from the future. */
const MAX_CLOCK_SKEW_S = 5 * 60;

export interface Transport {
  receiver: Receiver;
  /** Rejects with a `Problem`. */
  open(): Promise<void>;
  close(): Promise<void>;
  isConnected(): boolean;
  /** Where events come by HTTP. */
  receive?: HttpHandler;
}

/** The SDK's own reconnecting retries a bad token for ever, and meets a network failure with an unhandled rejection. */
function socketTransport(config: SlackConfig, appToken: string, log: Log): Transport {
  checkTokenText("SLACK_APP_TOKEN", appToken);
  const receiver = new SocketModeReceiver({
    appToken,
    // A failed connection is also thrown, and then said once, with its remedy.
    logger: {
      ...sdkLogger(log),
      error: (...parts: unknown[]) => {
        sdkLogger(log).info(...parts);
      },
    },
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
      throw appTokenProblem(error, config);
    } finally {
      clearTimeout(giveUp);
    }
  }

  async function reconnect(firstDrop: Promise<unknown>): Promise<void> {
    const { signal } = closing;
    const isClosing = (): boolean => signal.aborted;
    let dropped = firstDrop;
    let waitMs = 0;
    while (!isClosing()) {
      const sinceMs = performance.now();
      await dropped;
      if (performance.now() - sinceMs > STEADY_MS) waitMs = 0;
      try {
        await sleep(waitMs, undefined, { signal });
        ({ dropped } = await connect());
        log.info("reconnected to Slack");
      } catch (err) {
        if (!isClosing()) log.warn({ err }, "could not reconnect to Slack, and will try again");
      }
      waitMs = Math.min(Math.max(2 * waitMs, FIRST_RECONNECT_WAIT_MS), MAX_RECONNECT_WAIT_MS);
    }
  }

  return {
    receiver,
    isConnected: () => isUp,
    async open() {
      running = reconnect((await connect()).dropped);
    },
    async close() {
      closing.abort();
      await client.disconnect();
      await running;
    },
  };
}

function httpTransport(signingSecret: string, log: Log): Transport {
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

export function createTransport(config: SlackConfig, log: Log): Transport {
  const { transport } = config;
  return transport.kind === "socket"
    ? socketTransport(config, transport.appToken, log)
    : httpTransport(transport.signingSecret, log);
}
