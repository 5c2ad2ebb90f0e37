import type { IncomingMessage, ServerResponse } from "node:http";
import type { PlatformApi } from "../../chat/platform-api.js";
import type { Bot } from "../../chat/request.js";

/** The limit on an HTTP request's body. The largest real request is a press, which carries its whole message. */
export const MAX_BODY_BYTES = 1024 * 1024;

export type HttpHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

/** Handlers by method and path, as in `GET /healthz`. */
export type HttpRoutes = Record<string, HttpHandler>;

export interface Platform {
  /** Works without `start`. */
  readonly api: PlatformApi;
  /** The process's HTTP server serves these. */
  readonly routes?: HttpRoutes;
  /** Connects and registers the commands. Rejects with a `UserError` that says what to do. */
  start(bot: Bot): Promise<void>;
  /** Whether events can arrive just now. */
  isConnected(): boolean;
  /** Resolves once every event received so far has been answered. */
  idle(): Promise<void>;
  /** Takes no more events, finishes those under way, and disconnects. */
  stop(): Promise<void>;
}

/** One line of `doctor`: what is right, or what is wrong and what to do about it. */
export interface Finding {
  ok: boolean;
  text: string;
}
