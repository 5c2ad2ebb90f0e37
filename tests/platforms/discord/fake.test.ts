import { on, once } from "node:events";
import { afterEach, describe, expect, it } from "vitest";
import { WebSocket } from "ws";
import { readMarkdown } from "../../support/discord/markdown.js";
import { startFakeDiscord, type FakeDiscord, type FakePlatformOptions } from "../../support/discord/fake-discord.js";
import { APPLICATION_ID } from "../../support/discord/state.js";

let fake: FakeDiscord;
afterEach(() => fake?.close());

const COMMANDS_PATH = `/applications/${APPLICATION_ID}/commands`;
const option = { type: 3, name: "query", description: "d", autocomplete: true };
const explain = { type: 1, name: "explain", description: "d", options: [option] };
const text = (length: number) => ({ type: 10, content: "x".repeat(length) });
const button = (id: string, label = "B") => ({ type: 2, style: 1, label, custom_id: id });
const row = (...components: object[]) => ({ type: 1, components });
const v2 = (...components: object[]) => ({ flags: 1 << 15, components });
const field = (id: string, label = "L") => ({ type: 18, label, component: { type: 4, style: 1, custom_id: id } });
const modal = (change = {}) => ({ type: 9, data: { custom_id: "m", title: "T", components: [field("f")], ...change } });
const many = <T>(count: number, make: (id: string) => T) => Array.from({ length: count }, (_, n) => make(`n${n}`));

async function call(method: string, path: string, body?: unknown) {
  const response = await fetch(`${fake.env.DISCORD_API_URL}/v10${path}`, {
    method,
    headers: { authorization: `Bot ${fake.env.DISCORD_TOKEN}` },
    body: JSON.stringify(body),
  });
  return [response.status, response.status === 204 ? undefined : (await response.json()).code];
}

async function open(options: FakePlatformOptions = {}) {
  fake = await startFakeDiscord({ ...options, unlogged: true });
  return (body: object) => call("POST", `/channels/${fake.state.channel("general").id}/messages`, body);
}

/** A bare client, which unlike the SDK can be made to misbehave. */
async function connect(options: FakePlatformOptions = {}, intents = 1) {
  await open(options);
  await call("PUT", COMMANDS_PATH, [explain]);
  const socket = new WebSocket(fake.env.DISCORD_API_URL.replace("http", "ws"));
  const frames = on(socket, "message");
  async function next() {
    const { t, d } = JSON.parse(String((await frames.next()).value[0]));
    return t === "GUILD_CREATE" ? next() : d;
  }
  await next();
  socket.send(JSON.stringify({ op: 2, d: { token: fake.env.DISCORD_TOKEN, intents } }));
  if (intents === 1) await next();
  async function receive(action: Promise<unknown>) {
    const outcome = action.then(() => "acknowledged", String);
    const { id, token } = await next();
    const ack = (body: object) => call("POST", `/interactions/${id}/${token}/callback`, body);
    return { outcome, ack, webhook: `/webhooks/${APPLICATION_ID}/${token}` };
  }
  return { socket, receive, ada: fake.user("ada") };
}

describe("the Discord stand-in", () => {
  it.each<[string, object, number?]>([
    ["nothing", {}, 50006],
    ["long content", { content: "x".repeat(2001) }],
    ["embeds over 6000", { embeds: many(2, () => ({ description: "x".repeat(3001) })) }],
    ["V2 with content", { ...v2(text(1)), content: "x" }],
    ["a text display without V2", { components: [text(1)] }],
    ["texts over 4000", v2(text(2000), text(2001))],
    ["41 components", v2(...many(41, () => text(1)))],
    ["six rows without V2", { components: many(6, (id) => row(button(id))) }],
    ["six buttons in a row", v2(row(...many(6, button)))],
    ["a repeated custom id", v2(row(button("a")), row(button("a")))],
    ["a long custom id", v2(row(button("a".repeat(101))))],
    ["a long label", v2(row(button("a", "l".repeat(81))))],
    ["26 options", v2(row({ type: 3, custom_id: "s", options: many(26, (id) => ({ label: id, value: id })) }))],
    ["a picture that was not uploaded", v2({ type: 12, items: [{ media: { url: "attachment://a.png" } }] })],
    ["an attachment with no file", { content: "x", attachments: [{ id: "0" }] }],
    ["a long nonce", { content: "x", nonce: "n".repeat(26) }],
    ["the ephemeral flag", { content: "x", flags: 64 }],
  ])("refuses a post with %s", async (_, body, code = 50035) => {
    const post = await open();
    expect(await post(v2(text(2000), text(2000), row(button("a".repeat(100), "l".repeat(80)))))).toEqual([
      200,
      undefined,
    ]);
    expect(await post(body)).toEqual([400, code]);
    expect([fake.violations.length, fake.user("ada").messages().length]).toEqual([1, 1]);
  });

  it.each([
    { name: "Explain" },
    { name: "x".repeat(33) },
    { description: "x".repeat(101) },
    { options: many(26, (name) => ({ ...option, name })) },
    { options: [option, { ...option, name: "b", required: true }] },
    { options: [option, { type: 1, name: "sub", description: "d" }] },
  ])("refuses a malformed command (%#)", async (change) => {
    await open();
    expect(await call("PUT", COMMANDS_PATH, [{ ...explain, ...change }])).toEqual([400, 50035]);
  });

  it("pings by default, and not with allowed_mentions", async () => {
    const post = await open();
    await post({ content: "@everyone <@1> `<@2>`" });
    await post({ content: "@everyone <@1>", allowed_mentions: { parse: [] } });
    expect(
      fake
        .user("ada")
        .messages()
        .map(({ pings }) => pings),
    ).toEqual([["@everyone", "1"], []]);
  });

  it("holds a rate limit when given one", async () => {
    const post = await open({ requestsPerSecond: 0 });
    expect([(await post({ content: "x" }))[0], fake.violations.length]).toEqual([429, 1]);
  });

  it("closes on a privileged intent", async () => {
    const { socket } = await connect({}, 1 << 15);
    expect([(await once(socket, "close"))[0], fake.violations.length]).toEqual([4014, 1]);
  });

  it("refuses a late acknowledgement", async () => {
    const { ada, receive } = await connect({ ackMs: 10 });
    const { outcome, ack } = await receive(ada.command("/explain x"));
    expect(await outcome).toContain("not acknowledged");
    expect(await ack({ type: 5 })).toEqual([404, 10062]);
    expect(fake.violations).toHaveLength(2);
  });

  it("takes one acknowledgement, and follow-ups only after it and while the token lasts", async () => {
    const { ada, receive } = await connect({ tokenMs: 0 });
    const { ack, webhook } = await receive(ada.command("/explain x"));
    expect(await call("POST", webhook, { content: "x" })).toEqual([404, 10015]);
    expect(await ack({ type: 6 })).toEqual([400, 50035]);
    expect(await ack({ type: 5, data: { flags: 1 << 15 } })).toEqual([400, 50035]);
    expect(await ack({ type: 5 })).toEqual([204, undefined]);
    expect(await ack({ type: 5 })).toEqual([400, 40060]);
    expect(await call("POST", webhook, { content: "x" })).toEqual([401, 50027]);
    expect(fake.violations).toHaveLength(5);
  });

  it("keeps a follow-up to a private placeholder private, and V2 for good", async () => {
    const { ada, receive } = await connect();
    const { ack, webhook } = await receive(ada.command("/explain x", "general"));
    await ack({ type: 5, data: { flags: 64 } });
    await call("POST", webhook, v2(text(1)));
    expect(ada.messages()).toMatchObject([{ text: "x", ephemeral: true }]);
    expect(fake.user("bob").messages()).toEqual([]);
    expect(await call("PATCH", `${webhook}/messages/@original`, { content: "y", flags: 0, components: [] })).toEqual([
      400, 50035,
    ]);
  });

  it("refuses oversize modals and completions, and a modal answering a modal", async () => {
    const { ada, receive } = await connect();
    const command = await receive(ada.command("/explain x"));
    for (const change of [
      { title: "t".repeat(46) },
      { components: many(6, field) },
      { components: [field("f", "l".repeat(46))] },
    ]) {
      expect(await command.ack(modal(change))).toEqual([400, 50035]);
    }
    await command.ack(modal());
    await expect(ada.submit({})).rejects.toThrow("would not submit");
    expect(await (await receive(ada.submit({ f: "x" }))).ack(modal())).toEqual([400, 50035]);
    const typing = await receive(ada.autocomplete("/explain", "query", "x"));
    expect(await typing.ack({ type: 8, data: { choices: many(26, (id) => ({ name: id, value: id })) } })).toEqual([
      400, 50035,
    ]);
  });

  it("sends no command or option that is not registered", async () => {
    const { ada } = await connect();
    await call("PUT", COMMANDS_PATH, [{ ...explain, options: [], contexts: [1] }]);
    await expect(ada.command("/quiz now")).rejects.toThrow("not registered");
    await expect(ada.command("/explain x")).rejects.toThrow('option "query"');
    await expect(ada.command("/explain", "general")).rejects.toThrow("for servers");
    expect(fake.violations).toHaveLength(3);
  });

  it.each([
    ["T *a, *b*c", "T *a, bc"],
    ["__func__ ||a|| ~~b~~", "func [spoiler] b"],
    ["a::b::c", "a:[emoji]:c"],
    ["# a\n-# b\n> c\n- d", "a\nb\nc\n• d"],
    ["[a](https://a.example) \\*b\\* `*c*`", "a *b* *c*"],
    ["```cpp\na```b", "ab"],
  ])("reads the markup in %j", (source, shown) => {
    expect(readMarkdown([source]).text).toBe(shown);
  });
});
