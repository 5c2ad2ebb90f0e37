import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer as readAll } from "node:stream/consumers";
import type { FakePlatform } from "../fake-platform.js";
import { deliver, eventCallback, httpDelivery, socketDelivery, type Delivery } from "./delivery.js";
import { receiveUpload } from "./files.js";
import { installThroughBrowser } from "./oauth.js";
import type { Limits } from "./rate-limits.js";
import { createUser, type SlackUser } from "./user.js";
import { callMethod, callResponseUrl, type Answer } from "./web-api.js";
import { APP, SlackState, type Workspace } from "./state.js";

export type Removal = "tokens_revoked" | "app_uninstalled";

export interface FakeSlack extends FakePlatform {
  user(name: string, options?: { zone?: string; community?: string }): SlackUser;
  readonly state: SlackState;
  /** The workspace of `env`'s bot token. */
  readonly workspace: Workspace;
  readonly delivery: Delivery;
  /** The bot's own HTTP server, where it has one. */
  readonly botUrl: string;
  /** Gives `community` a workspace with a token of its own. */
  addWorkspace(community: string, enterpriseId?: string): Workspace;
  install(workspace: Workspace, keepsCookie?: boolean): Promise<{ status: number; text: string }>;
  uninstall(workspace: Workspace, events?: readonly Removal[]): Promise<void>;
}

export interface FakeSlackOptions {
  /** With `false`, the workspace is in no Grid organisation, and there can be no second community. */
  grid?: boolean;
  /** There are no rate limits unless given, since a test packs weeks into a second. */
  limits?: Limits;
  /** `env` is that of an app for many workspaces, which none has installed yet. */
  oauth?: boolean;
}

/** A crowd's replies all connect at once, and one that overflows the queue waits a second. */
const BACKLOG = 4096;

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1", BACKLOG), "listening");
  return (server.address() as AddressInfo).port;
}

async function freePort(): Promise<number> {
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), "close");
  return port;
}

async function answer(state: SlackState, request: IncomingMessage): Promise<Answer> {
  const path = request.url ?? "";
  const bytes = await readAll(request);
  if (path.startsWith("/upload/"))
    return { status: receiveUpload(state, path.slice("/upload/".length), bytes), body: "" };
  const body = bytes.toString();
  if (path.startsWith("/hooks/")) return callResponseUrl(state, path, body);
  if (!path.startsWith("/api/")) return { status: 404, body: "Not found" };
  const args = Object.fromEntries(new URLSearchParams(body));
  const token = request.headers.authorization?.replace("Bearer ", "") ?? args.token ?? "";
  return callMethod(state, path.slice("/api/".length), token, args);
}

export async function startFakeSlack(
  mode: "socket" | "http",
  { grid = true, limits = {}, oauth = false }: FakeSlackOptions = {},
): Promise<FakeSlack> {
  const state = new SlackState();
  state.limiter.limits = limits;
  const workspace = state.addWorkspace(grid ? "E0001" : undefined);
  const server = createServer(async (request, response) => {
    const hosted = state.hosted.get(request.url ?? "");
    if (hosted) {
      // Without the workspace's token, Slack sends a reader to its sign-in page.
      const allowed = request.headers.authorization === `Bearer ${hosted.workspace.botToken}`;
      return void (allowed ? response.end(hosted.bytes) : response.writeHead(302, { location: "/signin" }).end());
    }
    const {
      status = 200,
      headers,
      body,
    } = await answer(state, request).catch((error): Answer => {
      state.violations.push(`the stand-in failed on ${request.url}: ${error}`);
      return { status: 500, body: "Server error" };
    });
    const isText = typeof body === "string";
    response.writeHead(status, { "content-type": isText ? "text/plain" : "application/json", ...headers });
    response.end(isText ? body : JSON.stringify(body));
  });
  // Closing an idle connection just as the bot reuses it would fail a call at random.
  server.keepAliveTimeout = 0;
  state.baseUrl = `http://127.0.0.1:${await listen(server)}`;
  const botPort = mode === "http" || oauth ? await freePort() : undefined;
  const botUrl = `http://127.0.0.1:${botPort}`;
  const delivery = mode === "socket" ? socketDelivery(state, server) : httpDelivery(botPort!);
  const users = new Map<string, SlackUser>();
  const siblings = new Map<string, Workspace>();

  function sibling(name: string): Workspace {
    if (siblings.has(name)) return siblings.get(name)!;
    const { enterpriseId, botToken, orgWide } = workspace;
    if (enterpriseId === undefined) throw new Error("Only on Grid does one token serve a second workspace.");
    return Object.assign(addWorkspace(name, enterpriseId), { botToken, orgWide });
  }

  function addWorkspace(name: string, enterpriseId?: string): Workspace {
    return siblings.set(name, state.addWorkspace(enterpriseId)).get(name)!;
  }

  async function uninstall(from: Workspace, events: readonly Removal[] = ["tokens_revoked", "app_uninstalled"]) {
    const served = from.orgWide ? state.workspaces.filter(({ botToken }) => botToken === from.botToken) : [from];
    for (const each of served) each.installed = false;
    for (const type of events) {
      const event = type === "tokens_revoked" ? { type, tokens: { bot: [APP.userId] } } : { type };
      await deliver(state, delivery, eventCallback(state, from, event), 0);
    }
  }

  return {
    name: `slack (${mode})`,
    env: {
      SLACK_API_URL: `${state.baseUrl}/api/`,
      ...(oauth
        ? {
            SLACK_CLIENT_ID: APP.clientId,
            SLACK_CLIENT_SECRET: APP.clientSecret,
            CPPDRILL_ENCRYPTION_KEY: "5a".repeat(32),
          }
        : { SLACK_BOT_TOKEN: workspace.botToken }),
      ...(mode === "socket" ? { SLACK_APP_TOKEN: APP.token } : { SLACK_SIGNING_SECRET: APP.secret }),
      ...(botPort !== undefined && { HOST: "127.0.0.1", PORT: String(botPort) }),
    },
    botUrl,
    addWorkspace,
    install: (into, keepsCookie) => installThroughBrowser(state, botUrl, into, keepsCookie),
    uninstall,
    state,
    workspace,
    delivery,
    violations: state.violations,
    get dmOpens() {
      return state.calls.filter((method) => method === "conversations.open").length;
    },
    get edits() {
      return state.edits;
    },
    user(name, { zone, community } = {}) {
      const known = state.members.find((each) => each.name === name);
      const actsIn = community === undefined ? (known?.workspace ?? workspace) : sibling(community);
      const member = known ?? state.member(actsIn, name);
      member.zone = zone ?? member.zone;
      const key = `${actsIn.id}/${member.id}`;
      if (!users.has(key)) users.set(key, createUser(state, delivery, member, actsIn));
      return users.get(key)!;
    },
    setChannel(name, access) {
      Object.assign(state.conversation(workspace, name), {
        hasBot: access !== "not-invited",
        archived: access === "archived",
      });
    },
    deleteMessage({ id }) {
      const message = state.messages.find(({ ts }) => ts === id);
      if (!message) throw new Error(`There is no message ${id}.`);
      message.deleted = true;
    },
    // Slack sends no event for an install: the bot learns of it when it next starts.
    async setInstalled(installed) {
      workspace.installed = installed;
      if (!installed) await uninstall(workspace);
    },
    failPosts(how, count) {
      state.postFailures.splice(0, Infinity, ...Array.from({ length: count }, () => how));
    },
    async close() {
      if (!server.listening) return;
      delivery.close();
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
