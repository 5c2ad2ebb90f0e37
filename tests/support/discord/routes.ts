/** The part of Discord's HTTP API that the bot uses. */
import { z } from "zod";
import { checkCommands } from "./command-rules.js";
import type { Interactions } from "./interactions.js";
import { checkMessage, EPHEMERAL } from "./message-rules.js";
import { invalid, parse, RateLimited, Refusal } from "./refusal.js";
import type { Upload } from "./uploads.js";
import { APPLICATION_ID, BOT, channelJson, messageJson, type Channel, type DiscordState } from "./state.js";

const NONCE_WINDOW_MS = 2 * 60_000;

export interface Call {
  params: string[];
  query: URLSearchParams;
  body: unknown;
  files: Upload[];
}

/** At most `count` edits in one channel in any `windowMs`. Give `clock` where the test moves the bot's own. */
export interface EditLimit {
  count: number;
  windowMs: number;
  clock?: () => number;
}

/** A route that returns nothing answers with a 204. */
export type Route = [pattern: RegExp, answer: (call: Call) => unknown];

export function routes(
  state: DiscordState,
  interactions: Interactions,
  socketUrl: string,
  editLimit?: EditLimit,
): Route[] {
  const editTimes = new Map<Channel, number[]>();

  function channel(id: string): Channel {
    const found = state.channels.get(id);
    if (!found) throw new Refusal(404, 10003, "Unknown Channel", false);
    if (found.state === "not-invited" || state.left.has(found.guildId ?? "")) {
      throw new Refusal(403, 50001, "Missing Access", false);
    }
    return found;
  }

  function countEdit(target: Channel, { count, windowMs, clock = Date.now }: EditLimit): void {
    const recent = (editTimes.get(target) ?? []).filter((time) => clock() - time < windowMs);
    if (recent.length >= count) throw new RateLimited("user", (recent[0] + windowMs - clock()) / 1000);
    editTimes.set(target, [...recent, clock()]);
  }

  function edit({ params: [id, messageId], body, files }: Call): object {
    const target = channel(id);
    if (editLimit) countEdit(target, editLimit);
    const message = state.messages.get(messageId);
    if (message?.channel !== target || message.ephemeral) throw new Refusal(404, 10008, "Unknown Message", false);
    if (message.author !== BOT) throw new Refusal(403, 50005, "Cannot edit a message authored by another user");
    if (target.state === "archived") throw new Refusal(400, 50083, "Thread is archived", false);
    state.edit(message, body, files);
    state.edits++;
    return messageJson(message);
  }

  function post({ params: [id], body: raw, files }: Call): object {
    const target = channel(id);
    const body = checkMessage(raw);
    if (body.flags & EPHEMERAL) throw invalid("only an answer to an interaction can be ephemeral");
    if (target.recipient?.dmsClosed) throw new Refusal(403, 50007, "Cannot send messages to this user", false);
    if (target.state === "archived") throw new Refusal(403, 160005, "Thread is locked", false);
    const earlier = body.nonce !== undefined && body.enforce_nonce ? state.nonces.get(body.nonce) : undefined;
    const isRepeat = earlier !== undefined && Date.now() - earlier.createdMs < NONCE_WINDOW_MS;
    const message = isRepeat ? earlier : state.create(target, BOT, body, { raw, files });
    if (body.nonce !== undefined) state.nonces.set(body.nonce, message);
    return { ...messageJson(message), nonce: body.nonce };
  }

  function history({ params: [id], query }: Call): object {
    const target = channel(id);
    const limit = parse(z.int().min(1).max(100), Number(query.get("limit") ?? 50));
    const all = [...state.messages.values()].filter((message) => message.channel === target && !message.ephemeral);
    return all.reverse().slice(0, limit).map(messageJson);
  }

  function openDm({ body }: Call): object {
    state.dmOpens++;
    const member = state.members.get(parse(z.object({ recipient_id: z.string() }), body).recipient_id);
    if (!member) throw new Refusal(400, 50033, "Invalid Recipient(s)");
    return channelJson(member.dm);
  }

  function register({ body }: Call): object {
    state.commands = checkCommands(body);
    return state.commands.map((command) => ({ ...command, id: state.newId(), application_id: APPLICATION_ID }));
  }

  const gateway = () => ({
    url: socketUrl,
    shards: 1,
    session_start_limit: { total: 1000, remaining: state.connectionsLeft, reset_after: 3_600_000, max_concurrency: 1 },
  });

  const webhook = `/webhooks/${APPLICATION_ID}/([^/]+)`;
  const table: Record<string, Route[1]> = {
    "GET /gateway/bot": gateway,
    "GET /applications/@me": () => state.application,
    "GET /users/@me": () => BOT,
    [`PUT /applications/${APPLICATION_ID}/commands`]: register,
    "POST /users/@me/channels": openDm,
    "POST /channels/([^/]+)/messages": post,
    "GET /channels/([^/]+)/messages": history,
    "PATCH /channels/([^/]+)/messages/([^/]+)": edit,
    "POST /interactions/([^/]+)/([^/]+)/callback": ({ params: [id, token], body, files }) =>
      interactions.callback(id, token, body, files),
    [`POST ${webhook}`]: ({ params: [token], body, files }) => messageJson(interactions.followUp(token, body, files)),
    [`PATCH ${webhook}/messages/@original`]: ({ params: [token], body, files }) =>
      messageJson(state.edit(interactions.original(token), body, files)),
    [`DELETE ${webhook}/messages/@original`]: ({ params: [token] }) =>
      void state.messages.delete(interactions.original(token).id),
  };
  return Object.entries(table).map(([pattern, answer]) => [new RegExp(`^${pattern}$`), answer]);
}
