import { format } from "node:util";
import { LogLevel, type Logger, type WebClient, type WebClientOptions } from "@slack/web-api";
import type { Log } from "../../common/log.js";
import type { SlackConfig } from "./config.js";

export const CALL_TIMEOUT_MS = 10_000;

/** `teamId` is the workspace that the request came from, where there is a request. */
export type ClientFor = (realm: string, teamId?: string) => WebClient;

/** The SDKs' debug lines hold whole payloads, people's text included, so they go to `trace`. */
export function sdkLogger(log?: Log, errorLevel: "error" | "debug" = "error"): Logger {
  const at =
    (level: "trace" | "debug" | "warn" | "error") =>
    (...parts: unknown[]): void => {
      if (!log?.isLevelEnabled(level)) return;
      log[level](format(...parts.map((part) => (part instanceof Error ? part.message : part))));
    };
  return {
    debug: at("trace"),
    info: at("debug"),
    warn: at("warn"),
    error: at(errorLevel),
    getLevel: () => LogLevel.INFO,
    setLevel: () => undefined,
    setName: () => undefined,
  };
}

/** The SDK's own retries are off, because they can post twice. Each call returns a new object, which Bolt changes. */
export function clientOptions(config: SlackConfig, log?: Log): WebClientOptions {
  return {
    ...(config.apiUrl !== undefined && { slackApiUrl: config.apiUrl }),
    logger: sdkLogger(log),
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    timeout: CALL_TIMEOUT_MS,
  };
}
