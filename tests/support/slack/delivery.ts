/** How an event reaches the bot: down a socket, or as a signed request. */
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { request, type IncomingMessage, type Server } from "node:http";
import { text as readAll } from "node:stream/consumers";
import { WebSocket, WebSocketServer } from "ws";
import { APP, MANIFEST, type Workspace, type SlackState } from "./state.js";

const ACK_WITHIN_MS = 3000;
const MAX_CONNECTIONS = 10;

export interface SlackEvent {
  type: "slash_commands" | "interactive" | "events_api";
  payload: Record<string, unknown>;
}

/** Throws for an event that Slack would not send, since the manifest does not subscribe to it. */
export function eventCallback(
  state: SlackState,
  workspace: Workspace,
  event: { type: string; [field: string]: unknown },
): SlackEvent {
  const name = event.type === "message" ? "message.im" : event.type;
  if (!MANIFEST.settings.event_subscriptions.bot_events.includes(name)) throw new Error(`No subscription to ${name}.`);
  const { id, enterpriseId = null, installed, orgWide = false } = workspace;
  const payload = {
    type: "event_callback",
    api_app_id: APP.id,
    team_id: id,
    ...(enterpriseId !== null && { enterprise_id: enterpriseId }),
    event_id: state.newId("Ev"),
    event_time: Math.floor(Date.now() / 1000),
    ...(installed && {
      authorizations: [
        {
          enterprise_id: enterpriseId,
          team_id: orgWide ? null : id,
          user_id: APP.userId,
          is_bot: true,
          is_enterprise_install: orgWide,
        },
      ],
    }),
    event,
  };
  return { type: "events_api", payload };
}

export interface Delivery {
  /** Returns the acknowledgement's body. */
  send(event: SlackEvent, retry: number, signal: AbortSignal): Promise<unknown>;
  connections(): number;
  /** Cuts every connection, as a network fault would. */
  drop(how: "cut"): void;
  /**
   * Announces the end of every open connection. Each still carries payloads until the returned function closes it,
   * which stands for Slack's 10 seconds.
   */
  renew(...reasons: ("warning" | "refresh_requested" | "link_disabled")[]): () => void;
  close(): void;
}

export function socketDelivery(state: SlackState, server: Server): Delivery {
  const sockets = new WebSocketServer({ server, path: "/link" });
  const waiting = new Map<string, (payload: unknown) => void>();
  let sent = 0;
  const open = () => [...sockets.clients].filter(({ readyState }) => readyState === WebSocket.OPEN);
  sockets.on("connection", (socket) => {
    socket.on("error", () => socket.terminate());
    if (open().length > MAX_CONNECTIONS) {
      state.violations.push(`more than ${MAX_CONNECTIONS} connections`);
      return socket.send(JSON.stringify({ type: "disconnect", reason: "too_many_websockets" }));
    }
    socket.on("message", (data) => {
      const { envelope_id: id, payload } = JSON.parse(String(data));
      const acknowledge = waiting.get(id);
      if (acknowledge) acknowledge(payload);
      else state.violations.push(`a second or unasked acknowledgement of ${id}`);
      waiting.delete(id);
    });
    socket.send(JSON.stringify({ type: "hello", num_connections: open().length, connection_info: { app_id: APP.id } }));
  });
  return {
    send: ({ type, payload }, retry) =>
      new Promise((resolve, reject) => {
        // Slack may send a payload down any connection, so they take turns.
        const socket = open()[sent++ % open().length];
        if (!socket) return reject(new Error("The bot is not connected to the Slack stand-in."));
        const id = state.newId("envelope-");
        waiting.set(id, resolve);
        const accepts = type !== "events_api";
        socket.send(
          JSON.stringify({ envelope_id: id, type, payload, accepts_response_payload: accepts, retry_attempt: retry }),
        );
      }),
    connections: () => open().length,
    drop() {
      for (const socket of open()) socket.terminate();
    },
    renew(...reasons) {
      const ending = open();
      for (const socket of ending) {
        for (const reason of reasons) socket.send(JSON.stringify({ type: "disconnect", reason }));
      }
      return () => ending.forEach((socket) => socket.close(1000));
    },
    close() {
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
    },
  };
}

function encode({ type, payload }: SlackEvent): [contentType: string, body: string] {
  if (type === "events_api") return ["application/json", JSON.stringify(payload)];
  const fields = type === "interactive" ? { payload: JSON.stringify(payload) } : (payload as Record<string, string>);
  return ["application/x-www-form-urlencoded", new URLSearchParams(fields).toString()];
}

export function httpDelivery(port: number): Delivery {
  return {
    async send(event, retry, signal) {
      const [contentType, body] = encode(event);
      const timestamp = Math.floor(Date.now() / 1000);
      const headers = {
        "content-type": contentType,
        "x-slack-request-timestamp": timestamp,
        "x-slack-signature": `v0=${createHmac("sha256", APP.secret).update(`v0:${timestamp}:${body}`).digest("hex")}`,
        ...(retry > 0 && { "x-slack-retry-num": retry, "x-slack-retry-reason": "http_timeout" }),
      };
      // No pool: a kept connection would belong to a bot that has since restarted.
      const sent = request({
        host: "127.0.0.1",
        port,
        path: "/slack/events",
        method: "POST",
        headers,
        agent: false,
        signal,
      });
      const [response] = (await once(sent.end(body), "response")) as [IncomingMessage];
      const answer = await readAll(response);
      if (response.statusCode !== 200) throw new Error(`The bot answered HTTP ${response.statusCode}.`);
      return answer.startsWith("{") ? JSON.parse(answer) : { text: answer || undefined };
    },
    connections: () => 0,
    drop() {
      throw new Error("HTTP has no connection to drop.");
    },
    renew() {
      throw new Error("HTTP has no connection to renew.");
    },
    close() {},
  };
}

export async function deliver(
  state: SlackState,
  delivery: Delivery,
  event: SlackEvent,
  retry: number,
): Promise<unknown> {
  const late = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise((_, reject) => {
    timer = setTimeout(() => {
      const violation = `${event.type}: not acknowledged within 3 s`;
      state.violations.push(violation);
      reject(new Error(violation));
      late.abort();
    }, ACK_WITHIN_MS);
  });
  try {
    return await Promise.race([delivery.send(event, retry, late.signal), deadline]);
  } finally {
    clearTimeout(timer);
  }
}
