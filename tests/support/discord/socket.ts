/** Discord's gateway: the WebSocket that brings the bot its events. */
import { once } from "node:events";
import type { Server } from "node:http";
import { WebSocketServer, type WebSocket } from "ws";
import { APPLICATION_ID, BOT, TOKEN, type DiscordState } from "./state.js";

const OP = {
  dispatch: 0,
  heartbeat: 1,
  identify: 2,
  resume: 6,
  reconnect: 7,
  invalidSession: 9,
  hello: 10,
  heartbeatAck: 11,
};
const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);
export const GUILDS = 1 << 0;
export const DIRECT_MESSAGES = 1 << 12;

interface Session {
  id: string;
  socket: WebSocket;
  intents: number;
  sequence: number;
  /** Discord has asked for a reconnect, and keeps the session's events until it is resumed. */
  awaitsResume?: boolean;
  /** The latest events, for a resume to replay. */
  recent: { sequence: number; frame: string }[];
}

const REPLAYED_AT_MOST = 100;

function send(session: Session, type: string, data: object): void {
  const frame = JSON.stringify({ op: OP.dispatch, t: type, s: ++session.sequence, d: data });
  if (session.recent.push({ sequence: session.sequence, frame }) > REPLAYED_AT_MOST) session.recent.shift();
  session.socket.send(frame);
}

export class EventSocket {
  /** While set, the API answers but the gateway cannot be reached. */
  blocked = false;
  private readonly server: WebSocketServer;
  /** The sessions by shard id. */
  private readonly sessions = new Map<number, Session>();
  private shardCount = 1;

  constructor(
    http: Server,
    private readonly state: DiscordState,
    private readonly url: string,
  ) {
    this.server = new WebSocketServer({ noServer: true });
    http.on("upgrade", (request, stream, head) => {
      if (this.blocked) stream.destroy();
      else this.server.handleUpgrade(request, stream, head, (socket) => this.accept(socket));
    });
  }

  get connections(): number {
    return [...this.server.clients].filter((socket) => socket.readyState === socket.OPEN).length;
  }

  /** DMs go to shard 0. */
  shardOf(guildId = "0"): number {
    return Number((BigInt(guildId) >> 22n) % BigInt(this.shardCount));
  }

  /** Sends an event if its shard is listening and has the intent for it. */
  dispatch(type: string, data: { id?: string; guild_id?: string }, intent = 0): void {
    const session = this.sessions.get(this.shardOf(type.startsWith("GUILD_") ? data.id : data.guild_id));
    if (session && (session.intents & intent) === intent) send(session, type, data);
  }

  announce(guildId: string): void {
    const lists = { channels: [], threads: [], roles: [], members: [], emojis: [], stickers: [] };
    this.dispatch("GUILD_CREATE", { id: guildId, name: "A server", unavailable: false, ...lists }, GUILDS);
  }

  requireBot(shard = 0): WebSocket {
    const { socket, awaitsResume } = this.sessions.get(shard) ?? {};
    if (!socket || (socket.readyState !== socket.OPEN && !awaitsResume))
      throw new Error("No bot is connected to the Discord stand-in.");
    return socket;
  }

  /** Resolves when shard 0 has read all that was sent: a pong cannot overtake the frames before its ping. */
  async delivered(timeoutMs: number): Promise<void> {
    const socket = this.requireBot();
    const mark = this.state.newId();
    const signal = AbortSignal.timeout(timeoutMs);
    await new Promise<void>((resolve, reject) => {
      const hear = (data: Buffer) => {
        if (String(data) !== mark) return;
        socket.off("pong", hear);
        resolve();
      };
      signal.addEventListener("abort", () => reject(new Error("The bot did not read the event in time.")));
      socket.on("pong", hear).ping(mark);
    });
  }

  /** Cuts every connection, as a network fault would. */
  async drop(): Promise<void> {
    await Promise.all(
      [...this.server.clients].map((socket) => {
        socket.terminate();
        return once(socket, "close");
      }),
    );
  }

  /** Asks every connection to close and resume, as Discord does every few hours. */
  askToReconnect(): void {
    for (const session of this.sessions.values()) {
      session.awaitsResume = true;
      session.socket.send(JSON.stringify({ op: OP.reconnect, d: null }));
    }
  }

  private accept(socket: WebSocket): void {
    socket.on("error", () => socket.terminate());
    socket.on("message", (data) => {
      const { op, d } = JSON.parse(String(data));
      if (op === OP.heartbeat) socket.send(JSON.stringify({ op: OP.heartbeatAck }));
      else if (op !== OP.identify && op !== OP.resume) return;
      else if (d.token !== TOKEN) socket.close(4004, "Authentication failed");
      else if (op === OP.identify) this.identify(socket, d.intents, d.shard ?? [0, 1]);
      else this.resume(socket, d.session_id, d.seq);
    });
    socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 41_250 } }));
  }

  /** Replays what came after the last event that the bot has read, if that is all still known. */
  private resume(socket: WebSocket, id: string, lastRead: number): void {
    const session = [...this.sessions.values()].find((it) => it.id === id);
    if (!session || session.sequence - lastRead > session.recent.length) {
      return socket.send(JSON.stringify({ op: OP.invalidSession, d: false }));
    }
    Object.assign(session, { socket, awaitsResume: false });
    for (const { sequence, frame } of session.recent) if (sequence > lastRead) socket.send(frame);
    send(session, "RESUMED", {});
  }

  private identify(socket: WebSocket, intents: number, [shard, count]: [number, number]): void {
    if (intents & PRIVILEGED_INTENTS) {
      this.state.violations.push(`IDENTIFY asked for a privileged intent (${intents})`);
      socket.close(4014, "Disallowed intent(s)");
      return;
    }
    this.state.connectionsLeft--;
    const session = { id: this.state.newId(), socket, intents, sequence: 0, recent: [] };
    this.sessions.set(shard, session);
    this.shardCount = count;
    const guildIds = [...this.state.servers.values()].filter(
      (id) => !this.state.left.has(id) && this.shardOf(id) === shard,
    );
    send(session, "READY", {
      v: 10,
      user: BOT,
      guilds: guildIds.map((id) => ({ id, unavailable: true })),
      shard: [shard, count],
      session_id: session.id,
      resume_gateway_url: this.url,
      application: { id: APPLICATION_ID, flags: 0 },
    });
    for (const id of guildIds) this.announce(id);
  }
}
