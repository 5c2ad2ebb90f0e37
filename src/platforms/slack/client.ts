import * as http from "node:http";
import * as https from "node:https";
import { buffer } from "node:stream/consumers";
import { format } from "node:util";
import { brotliDecompressSync, unzipSync } from "node:zlib";
import { LogLevel, type FetchFunction, type Logger, type WebClient, type WebClientOptions } from "@slack/web-api";
import { codeOf } from "../../common/errors.js";
import type { Log } from "../../common/log.js";
import { CONNECT_FAILED, neverConnected } from "../shared/http.js";
import type { SlackConfig } from "./config.js";

export const CALL_TIMEOUT_MS = 10_000;

/** `teamId` is the workspace that the request came from, where there is a request. */
export type ClientFor = (realm: string, teamId?: string) => WebClient;

interface PostOptions {
  headers?: Record<string, string>;
  body?: string | Buffer | FormData;
  signal?: AbortSignal;
}

/** An error before there is a connection gets a code of its own, because nothing has been sent by then. */
function sendRequest(url: string, { headers, body, signal }: PostOptions): Promise<http.IncomingMessage> {
  const [{ request }, connected] = /^https:/i.test(url) ? [https, "secureConnect"] : [http, "connect"];
  let isConnected = false;
  return new Promise((resolve, reject) => {
    request(url, { method: "POST", headers: { "user-agent": "node", ...headers }, signal }, resolve)
      .on("socket", (socket) => {
        if (socket.connecting) socket.once(connected, () => (isConnected = true));
        else isConnected = true;
      })
      .on("error", (error) => {
        if (isConnected || neverConnected(codeOf(error) ?? "")) reject(error);
        else if (!signal?.aborted) reject(Object.assign(new Error(error.message), { code: CONNECT_FAILED }));
        else reject(Object.assign(new Error("no connection was made in time"), { code: "CONNECT_TIMEOUT" }));
      })
      .end(body);
  });
}

/** No compression is asked for, but a proxy may apply it all the same. */
function decompress(bytes: Buffer, encoding = ""): Buffer {
  if (bytes.length === 0 || !/gzip|deflate|br/i.test(encoding)) return bytes;
  return /br/i.test(encoding) ? brotliDecompressSync(bytes) : unzipSync(bytes);
}

/**
 * Takes the place of `fetch`, whose streams and request objects cost processor time on every press.
 * It always posts, follows no redirect, and takes no form: the SDK makes one only for upload methods that are not used.
 */
export async function post(address: string | URL, options: PostOptions = {}): ReturnType<FetchFunction> {
  const url = String(address);
  const response = await sendRequest(url, options);
  const bytes = decompress(await buffer(response), response.headers["content-encoding"]);
  const { statusCode: status = 0, statusMessage: statusText = "" } = response;
  const received = new Map(Object.entries(response.headers).map(([name, value]) => [name, String(value)]));
  return {
    url,
    status,
    statusText,
    ok: status >= 200 && status < 300,
    headers: { get: (name) => received.get(name.toLowerCase()) ?? null, entries: () => received.entries() },
    text: () => Promise.resolve(bytes.toString()),
    json: () => Promise.resolve(JSON.parse(bytes.toString())),
    arrayBuffer: () => Promise.resolve(new Uint8Array(bytes).buffer),
  };
}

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
    fetch: post,
    logger: sdkLogger(log),
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    timeout: CALL_TIMEOUT_MS,
  };
}
