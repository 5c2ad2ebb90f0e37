/**
 * Keeps a Socket Mode connection open, and opens the next one before Slack closes the last. The SDK can do that too, but
 * only with its own reconnecting, which retries a bad token for ever and meets a network failure with an unhandled
 * rejection. So each connection has an SDK client of its own, which never reconnects.
 */
import type { App } from "@slack/bolt";
import pRetry from "p-retry";
import type { Log } from "../../common/log.js";
import { SocketModeReceiver } from "./bolt.js";
import { CALL_TIMEOUT_MS, clientOptions, sdkLogger } from "./client.js";
import type { SlackConfig } from "./config.js";
import { toSetupError } from "./errors.js";

const RECONNECT = { retries: Infinity, minTimeout: 250, maxTimeout: 30_000 };
/** A connection that ends sooner counts as a failed try. */
const STEADY_MS = 30_000;
/** Slack closes a connection about 10 s after its warning. One that it leaves open counts towards the limit of ten. */
const CLOSE_REPLACED_AFTER_MS = 30_000;
const RENEWAL_REASONS: unknown[] = ["warning", "refresh_requested"];

type Client = InstanceType<typeof SocketModeReceiver>["client"];

function announcesRenewal(data: unknown): boolean {
  // The SDK parses every message anyway, so a press is not parsed twice.
  if (typeof data !== "string" || !data.includes('"disconnect"')) return false;
  try {
    const { type, reason } = JSON.parse(data) as { type?: unknown; reason?: unknown };
    return type === "disconnect" && RENEWAL_REASONS.includes(reason);
  } catch {
    return false;
  }
}

/** Resolves when the client needs a successor. Slack's announcement is kept from the SDK, which would close at once. */
function whenEnding(client: Client): Promise<void> {
  return new Promise((resolve) => {
    const sdkListeners = client.listeners("ws_message");
    client.removeAllListeners("ws_message");
    client.on("ws_message", (data: unknown, ...rest: unknown[]) => {
      if (announcesRenewal(data)) resolve();
      else for (const listener of sdkListeners) listener(data, ...rest);
    });
    client.once("disconnected", resolve);
  });
}

export class SocketMode {
  private readonly closing = new AbortController();
  /** The clients that are connecting or connected. */
  private readonly clients = new Set<Client>();
  private readonly connected = new Set<Client>();
  private running: Promise<void> | undefined;

  constructor(
    private readonly config: SlackConfig,
    private readonly appToken: string,
    private readonly log: Log,
  ) {}

  get isConnected(): boolean {
    return this.connected.size > 0;
  }

  /** Rejects with a `UserError`. */
  async open(app: App): Promise<void> {
    const { ending } = await this.connect(app);
    this.running = ending.then(() => this.keepConnected(app));
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all([...this.clients].map((client) => client.disconnect()));
    await this.running;
  }

  private async connect(app: App): Promise<{ ending: Promise<void> }> {
    const receiver = new SocketModeReceiver({
      appToken: this.appToken,
      // The SDK both logs and throws a failed connection. The thrown error is reported, with its remedy.
      logger: sdkLogger(this.log, "debug"),
      autoReconnectEnabled: false,
      installerOptions: { clientOptions: clientOptions(this.config, this.log) },
    });
    receiver.init(app);
    const { client } = receiver;
    // These listeners come first, since a connection can end before `start` has resolved.
    const ending = whenEnding(client);
    client.once("connected", () => {
      for (const replaced of this.connected) this.closeLater(replaced);
      this.connected.add(client);
    });
    client.once("disconnected", () => {
      this.clients.delete(client);
      this.connected.delete(client);
    });
    this.clients.add(client);
    const giveUp = setTimeout(() => void client.disconnect(), 2 * CALL_TIMEOUT_MS);
    try {
      await client.start();
      return { ending };
    } catch (error) {
      this.clients.delete(client);
      throw toSetupError(error, this.config, "SLACK_APP_TOKEN");
    } finally {
      clearTimeout(giveUp);
    }
  }

  /** Closing is left to Slack at first, since only Slack knows that no payload is on its way down that connection. */
  private closeLater(client: Client): void {
    const timer = setTimeout(() => void client.disconnect(), CLOSE_REPLACED_AFTER_MS);
    client.once("disconnected", () => {
      clearTimeout(timer);
    });
  }

  private async keepConnected(app: App): Promise<void> {
    const { signal } = this.closing;
    const reconnect = async (): Promise<void> => {
      const { ending } = await this.connect(app).catch((err: unknown) => {
        if (!signal.aborted) this.log.warn({ err }, "could not reconnect to Slack, and will try again");
        throw err;
      });
      this.log.info("reconnected to Slack");
      const sinceMs = performance.now();
      await ending;
      if (performance.now() - sinceMs < STEADY_MS) throw new Error("The connection did not last.");
    };
    while (!signal.aborted) await pRetry(reconnect, { ...RECONNECT, signal }).catch(() => undefined);
  }
}
