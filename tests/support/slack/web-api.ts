/** The Web API's methods and the response_url endpoint. */
import { checkHome, checkMessage, checkModal, Refusal } from "./block-rules.js";
import { findChannel, findMember, joined, json, needInstalled, needScope, postable } from "./call.js";
import type { Args, Call, Methods } from "./call.js";
import { checkPictures, FILE_METHODS } from "./files.js";
import { exchange } from "./oauth.js";
import { APP, MANIFEST, type SlackState } from "./state.js";

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body: object | string;
}

const TRIGGER_LIFE_MS = 3000;
const RESPONSE_URL_LIFE_MS = 30 * 60_000;
const RESPONSE_URL_USES = 5;
const RATE_LIMITED: Answer = {
  status: 429,
  headers: { "retry-after": "1" },
  body: { ok: false, error: "ratelimited" },
};
const SERVER_ERROR: Answer = { status: 500, body: "Server error" };

function content({ state, args }: Call) {
  const raw = { ...args, blocks: json(args.blocks, "invalid_blocks_format") };
  return [checkPictures(state, checkMessage(raw)), raw] as const;
}

function metadataOf({ args }: Call): unknown {
  const metadata = json(args.metadata, "invalid_metadata_format") as Record<string, unknown> | undefined;
  if (metadata && (typeof metadata.event_type !== "string" || typeof metadata.event_payload !== "object")) {
    throw new Refusal("invalid_metadata_schema", "needs event_type and event_payload");
  }
  return metadata;
}

const METHODS: Methods = {
  ...FILE_METHODS,

  "auth.test"({ workspace }) {
    needInstalled(workspace);
    return {
      team: "Example",
      team_id: workspace.id,
      enterprise_id: workspace.enterpriseId,
      user: "cppdrill",
      user_id: APP.userId,
      bot_id: APP.botId,
    };
  },

  "users.info"(call) {
    needScope(call.workspace, "users:read");
    const { id, name, zone, isAdmin, workspace } = findMember(call, call.args.user);
    const role = {
      team_id: workspace.id,
      enterprise_user: workspace.enterpriseId && { enterprise_id: workspace.enterpriseId },
      is_admin: isAdmin,
      is_owner: false,
    };
    return { user: { ...role, id, name, real_name: name, tz: zone, profile: { display_name: "" } } };
  },

  "conversations.open"(call) {
    needScope(call.workspace, "im:write");
    return { channel: { id: findMember(call, call.args.users).dm.id } };
  },

  "conversations.info"(call) {
    const { id, kind, creator } = findChannel(call);
    // The app may be installed without this scope, so asking is no violation.
    if (!call.workspace.scopes.includes(kind === "channel" ? "channels:read" : "im:read"))
      throw new Refusal("missing_scope");
    return { channel: { id, creator } };
  },

  "conversations.history"(call) {
    const channel = findChannel(call);
    if (channel.kind !== "channel") needScope(call.workspace, "im:history");
    // The app may be installed without this scope, so asking is no violation.
    else if (!call.workspace.scopes.includes("channels:history")) throw new Refusal("missing_scope");
    if (!channel.hasBot) throw new Refusal("not_in_channel");
    const messages = call.state.messages
      .filter((each) => each.channel === channel && each.onlyFor === undefined && !each.deleted)
      .reverse()
      .slice(0, Math.min(Number(call.args.limit ?? 100), call.state.limiter.limits.historyMessages ?? Infinity))
      .map(({ ts, text, blocks, metadata }) => ({
        type: "message",
        bot_id: APP.botId,
        ts,
        text,
        blocks,
        ...(call.args.include_all_metadata === "true" && { metadata }),
      }));
    return { messages };
  },

  "chat.postMessage"(call) {
    needScope(call.workspace, "chat:write");
    const [checked, raw] = content(call);
    const id = call.args.channel ?? "";
    const channel = postable(call.state, /^[UW]/.test(id) ? findMember(call, id).dm : findChannel(call));
    return { channel: channel.id, ts: call.state.post(channel, checked, raw, { metadata: metadataOf(call) }).ts };
  },

  "chat.postEphemeral"(call) {
    needScope(call.workspace, "chat:write");
    const [checked, raw] = content(call);
    const channel = joined(findChannel(call));
    const { id } = findMember(call, call.args.user);
    if (channel.readers?.has(id) === false) throw new Refusal("user_not_in_channel");
    return { message_ts: call.state.post(channel, checked, raw, { onlyFor: id }).ts };
  },

  "chat.update"(call) {
    needScope(call.workspace, "chat:write");
    const [checked, raw] = content(call);
    if (/^[UW]/.test(call.args.channel ?? "")) throw new Refusal("channel_not_found", "a user id in place of the DM's");
    const channel = joined(findChannel(call));
    const message = call.state.messages.find((each) => each.channel === channel && each.ts === call.args.ts);
    if (!message || message.deleted) throw new Refusal("message_not_found");
    if (message.onlyFor !== undefined) throw new Refusal("message_not_found", "the message is ephemeral");
    call.state.edit(message, checked, raw);
    // In a DM, a press is answered by this method too.
    if (channel.kind !== "bot-dm" || !message.pressed) call.state.edits++;
    return { channel: channel.id, ts: message.ts };
  },

  "views.publish"(call) {
    if (!MANIFEST.features.app_home.home_tab_enabled) throw new Refusal("not_enabled", "the Home tab is off");
    const raw = json(call.args.view, "invalid_arguments");
    const checked = checkPictures(call.state, checkHome(raw), "invalid_arguments");
    return { view: { id: call.state.publish(findMember(call, call.args.user_id), checked, raw).ts } };
  },

  "views.open"({ state, args }) {
    const trigger = state.triggers.get(args.trigger_id ?? "");
    if (!trigger) throw new Refusal("invalid_trigger_id", "never issued");
    if (trigger.used) throw new Refusal("exchanged_trigger_id", "used before");
    if (Date.now() - trigger.issuedAtMs > TRIGGER_LIFE_MS) throw new Refusal("expired_trigger_id", "older than 3 s");
    const view = checkModal(json(args.view, "invalid_arguments"));
    trigger.used = true;
    trigger.member.modal = { id: state.newId("V"), view };
    return { view: { id: trigger.member.modal.id } };
  },
};

function openConnection(state: SlackState, token: string): object {
  if (state.workspaces.some(({ botToken }) => botToken === token)) throw new Refusal("not_allowed_token_type");
  if (token !== APP.token) throw new Refusal("invalid_auth");
  return { url: `${state.baseUrl.replace("http", "ws")}/link?ticket=${state.newId("ticket")}` };
}

function run(state: SlackState, method: string, token: string, args: Args): Answer {
  if (method === "apps.connections.open") return { body: { ok: true, ...openConnection(state, token) } };
  if (method === "oauth.v2.access") return { body: { ok: true, ...exchange(state, args) } };
  if (state.expiredTokens.has(token)) throw new Refusal("token_expired");
  const workspace = state.workspaces.find(({ botToken }) => botToken === token);
  if (!workspace) throw new Refusal(token === "" ? "not_authed" : "invalid_auth");
  if (!Object.hasOwn(METHODS, method)) throw new Refusal("unknown_method", "the stand-in has no such method");
  const body = { ok: true, ...METHODS[method]!({ state, workspace, args }) };
  return { body, headers: workspace.listsScopes ? { "x-oauth-scopes": workspace.scopes.join(",") } : {} };
}

export function callMethod(state: SlackState, method: string, token: string, args: Args): Answer {
  state.calls.push(method);
  const workspace = state.workspaces.find(({ botToken }) => botToken === token);
  const waitSeconds = workspace && state.limiter.admit(workspace.id, method, args);
  if (waitSeconds !== undefined) return { ...RATE_LIMITED, headers: { "retry-after": String(waitSeconds) } };
  const failure = method === "chat.postMessage" ? state.postFailures.shift() : undefined;
  const scripted = state.scripted.get(method)?.shift();
  if (failure === "rate-limit" || scripted === "ratelimited") return RATE_LIMITED;
  if (failure === "error") return SERVER_ERROR;
  try {
    if (scripted !== undefined) throw new Refusal(scripted);
    const answer = run(state, method, token, args);
    return failure === "error-after-delivery" ? SERVER_ERROR : answer;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    state.record(method, error);
    return { body: { ok: false, error: error.code } };
  }
}

export function callResponseUrl(state: SlackState, path: string, text: string): Answer {
  const scripted = state.scripted.get("response_url")?.shift();
  if (scripted === "ratelimited") return RATE_LIMITED;
  try {
    if (scripted !== undefined) throw new Refusal(scripted);
    const target = state.responseUrls.get(path);
    if (!target) throw new Refusal("invalid_url", "never issued");
    if (Date.now() - target.issuedAtMs > RESPONSE_URL_LIFE_MS)
      throw new Refusal("expired_url", "older than 30 minutes");
    if (++target.uses > RESPONSE_URL_USES) throw new Refusal("used_url", "used more than 5 times");
    const raw = json(text, "invalid_payload") as Record<string, unknown>;
    const checked = checkPictures(state, checkMessage(raw));
    if (target.channel.archived) throw new Refusal("channel_is_archived");
    if (target.source?.deleted && raw.replace_original !== false) throw new Refusal("message_not_found");
    if (target.source && raw.replace_original !== false) state.edit(target.source, checked, raw);
    else
      state.post(target.channel, checked, raw, raw.response_type === "in_channel" ? {} : { onlyFor: target.member.id });
    return { body: { ok: true } };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    state.record("response_url", error);
    return { status: error.code.endsWith("_url") ? 404 : 400, body: { ok: false, error: error.code } };
  }
}
