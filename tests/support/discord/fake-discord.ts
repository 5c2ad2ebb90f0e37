/** A stand-in for Discord on loopback, for the real discord.js to talk to. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { FakePlatform } from "../fake-platform.js";
import { Api, type Fault, type LoggedRequest } from "./http.js";
import { Interactions, type Deadlines } from "./interactions.js";
import { routes, type EditLimit } from "./routes.js";
import { DIRECT_MESSAGES, EventSocket, GUILDS } from "./socket.js";
import { DiscordUser } from "./user.js";
import { messageJson, TOKEN, DiscordState } from "./state.js";

export interface FakePlatformOptions extends Partial<Deadlines> {
  /** Discord's is 50. There is none unless given, since a test packs weeks and many restarts into a second. */
  requestsPerSecond?: number;
  /** An edit past it gets a 429 and is a violation. There is none unless given. */
  editLimit?: EditLimit;
  /** Keeps requests that are malformed on purpose out of DISCORD_REQUEST_LOG. */
  unlogged?: boolean;
}

export interface FakeDiscord extends FakePlatform {
  user(name: string, options?: { zone?: string; community?: string }): DiscordUser;
  readonly state: DiscordState;
  readonly socket: EventSocket;
  readonly requests: LoggedRequest[];
  fail(fault: Fault): void;
}

export async function startFakeDiscord(options: FakePlatformOptions = {}): Promise<FakeDiscord> {
  const { ackMs = 3000, tokenMs = 15 * 60_000, requestsPerSecond = Infinity } = options;
  // With no time-out, the server never closes an idle connection just as the client reuses it.
  const server = createServer({ keepAliveTimeout: 0 });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  const state = new DiscordState();
  state.origin = `http://${host}`;
  const socket = new EventSocket(server, state, `ws://${host}`);
  const interactions = new Interactions(state, socket, { ackMs, tokenMs });
  const logFile = options.unlogged ? undefined : process.env.DISCORD_REQUEST_LOG;
  const api = new Api(
    state,
    routes(state, interactions, `ws://${host}`, options.editLimit),
    requestsPerSecond,
    logFile,
  );
  server.on("request", (request, response) => void api.serve(request, response));
  // The bot hears its own DMs too.
  state.onCreate = (message) => {
    if (!message.channel.recipient) return;
    socket.dispatch("MESSAGE_CREATE", { ...messageJson(message), channel_type: 1 }, DIRECT_MESSAGES);
  };
  state.onServer = (id) => socket.announce(id);
  const firstServer = state.server("");
  const users = new Map<string, DiscordUser>();

  return {
    name: "discord",
    env: { DISCORD_TOKEN: TOKEN, DISCORD_API_URL: `http://${host}/api` },
    state,
    socket,
    requests: api.requests,
    violations: state.violations,
    get dmOpens() {
      return state.dmOpens;
    },
    get edits() {
      return state.edits;
    },
    setChannel: (name, access) => void (state.channel(name).state = access),
    deleteMessage: ({ id }) => void state.messages.delete(id),
    async setInstalled(installed) {
      if (installed) {
        state.left.delete(firstServer);
        socket.announce(firstServer);
      } else {
        state.left.add(firstServer);
        socket.dispatch("GUILD_DELETE", { id: firstServer }, GUILDS);
      }
      if (socket.connections > 0) await socket.delivered(ackMs);
    },
    user(name, { community = "" } = {}) {
      const user = users.get(name) ?? new DiscordUser(name, community, state, socket, interactions);
      users.set(name, user);
      return user;
    },
    fail: (fault) => void api.faults.push({ ...fault }),
    failPosts(how, count) {
      const route = /^POST \/channels\/\d+\/messages$/;
      const status = how === "rate-limit" ? 429 : 500;
      api.faults.push({ route, count, status, afterDelivery: how === "error-after-delivery" });
    },
    async close() {
      interactions.close();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await socket.drop();
      await closed;
    },
  };
}
