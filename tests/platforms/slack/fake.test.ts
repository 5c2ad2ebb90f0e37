import { afterEach, describe, expect, it, vi } from "vitest";
import { deliver } from "../../support/slack/delivery.js";
import { startFakeSlack } from "../../support/slack/fake-slack.js";
import { OUTSIDE_MARKETPLACE } from "../../support/slack/rate-limits.js";

let fake;
afterEach(async () => {
  vi.useRealTimers();
  await fake.close();
});

async function setUp() {
  fake = await startFakeSlack("socket");
  const member = fake.state.member(fake.workspace, "ann");
  const post = async (url, body, headers = {}) => (await fetch(url, { method: "POST", body, headers })).json();
  const call = (method, args) => {
    const fields = Object.entries(args).map(([key, value]) => [
      key,
      typeof value === "string" ? value : JSON.stringify(value),
    ]);
    const headers = { authorization: `Bearer ${fake.env.SLACK_BOT_TOKEN}` };
    return post(fake.env.SLACK_API_URL + method, new URLSearchParams(fields), headers);
  };
  return { member, call, hook: (url) => post(url, '{"text":"x"}'), channel: member.dm.id };
}

const x = (length) => "x".repeat(length);
const many = (count, make) => Array.from({ length: count }, (_, at) => make(String(at)));
const plain = (text) => ({ type: "plain_text", text });
const button = (id, more = {}) => ({ type: "button", text: plain("b"), action_id: id, ...more });
const actions = (...elements) => [{ type: "actions", elements }];
const rich = (element) => [{ type: "rich_text", elements: [{ type: "rich_text_section", elements: [element] }] }];
const option = (value, label = "o") => ({ text: plain(label), value });
const input = (element) => ({
  blocks: [{ type: "input", label: plain("l"), element: { action_id: "a", ...element } }],
});
const modal = (more = {}) => ({ type: "modal", title: plain("t"), submit: plain("s"), blocks: [], ...more });

describe("the Slack stand-in", () => {
  it.each([
    ["blocks", 50, (n) => many(n, () => ({ type: "divider" }))],
    ["section text", 3000, (n) => [{ type: "section", text: plain(x(n)) }]],
    ["fields", 10, (n) => [{ type: "section", fields: many(n, plain) }]],
    ["field text", 2000, (n) => [{ type: "section", fields: [plain(x(n))] }]],
    ["header", 150, (n) => [{ type: "header", text: plain(x(n)) }]],
    ["context items", 10, (n) => [{ type: "context", elements: many(n, plain) }]],
    ["buttons", 25, (n) => actions(...many(n, button))],
    ["block_id", 255, (n) => [{ type: "divider", block_id: x(n) }]],
    ["action_id", 255, (n) => actions(button(x(n)))],
    ["button text", 75, (n) => actions(button("a", { text: plain(x(n)) }))],
    ["button value", 2000, (n) => actions(button("a", { value: x(n) }))],
    ["markdown", 12_000, (n) => [{ type: "markdown", text: x(n) }]],
    ["rich text", 12_000, (n) => rich({ type: "text", text: x(n) })],
    ["uses of a block_id", 1, (n) => many(n, () => ({ type: "divider", block_id: "a" }))],
    ["uses of an action_id", 1, (n) => actions(...many(n, () => button("a")))],
  ])("holds a message's %s to %i", async (_, limit, blocks) => {
    const { call, channel } = await setUp();
    expect(await call("chat.postMessage", { channel, blocks: blocks(limit) })).toMatchObject({ ok: true });
    const { error } = await call("chat.postMessage", { channel, blocks: blocks(limit + 1) });
    expect(error).toBe(limit === 12_000 ? "msg_blocks_too_long" : "invalid_blocks");
    expect([fake.violations.length, fake.user("ann").messages().length]).toEqual([1, 1]);
  });

  it.each([
    ["blocks", 100, (n) => ({ blocks: many(n, () => ({ type: "divider" })) })],
    ["title", 24, (n) => ({ title: plain(x(n)) })],
    ["submit", 24, (n) => ({ submit: plain(x(n)) })],
    ["close", 24, (n) => ({ close: plain(x(n)) })],
    ["private_metadata", 3000, (n) => ({ private_metadata: x(n) })],
    ["callback_id", 255, (n) => ({ callback_id: x(n) })],
    ["input", 3000, (n) => input({ type: "plain_text_input", max_length: n })],
    ["options", 100, (n) => input({ type: "static_select", options: many(n, option) })],
    ["radio buttons", 10, (n) => input({ type: "radio_buttons", options: many(n, option) })],
    ["option value", 75, (n) => input({ type: "static_select", options: [option(x(n))] })],
    ["option text", 75, (n) => input({ type: "static_select", options: [option("v", x(n))] })],
  ])("holds a modal's %s to %i", async (_, limit, part) => {
    const { call, member } = await setUp();
    const open = (n) => call("views.open", { trigger_id: fake.state.newTrigger(member), view: modal(part(n)) });
    expect([(await open(limit)).ok, (await open(limit + 1)).error]).toEqual([true, "invalid_arguments"]);
    expect(fake.violations).toHaveLength(1);
  });

  it.each([
    ["no_text", { text: "" }],
    ["msg_too_long", { text: x(4001) }],
    ["invalid_blocks", { blocks: rich({ type: "text", text: "" }) }],
    ["invalid_blocks", { blocks: [{ type: "header", text: { type: "mrkdwn", text: "x" } }] }],
    ["invalid_blocks", { blocks: [{ type: "divider", colour: "red" }] }],
    ["invalid_blocks", { blocks: actions() }],
    ["invalid_blocks_format", { blocks: "[" }],
    ["invalid_metadata_schema", { text: "x", metadata: { key: "k" } }],
  ])("answers %s to a malformed message (%#)", async (error, args) => {
    const { call, channel } = await setUp();
    expect(await call("chat.postMessage", { channel, ...args })).toEqual({ ok: false, error });
    expect(fake.violations).toEqual([expect.stringContaining(error)]);
  });

  it("takes a trigger once within 3 s, and a response_url five times within 30 minutes", async () => {
    const { call, hook, member } = await setUp();
    vi.useFakeTimers({ toFake: ["Date"] });
    const [trigger, staleTrigger] = many(2, () => fake.state.newTrigger(member));
    const [url, staleUrl] = many(2, () => fake.state.newResponseUrl(member, member.dm));
    const open = (id) => call("views.open", { trigger_id: id, view: modal() });
    expect([(await open(trigger)).ok, (await open(trigger)).error]).toEqual([true, "exchanged_trigger_id"]);
    vi.setSystemTime(Date.now() + 3001);
    expect((await open(staleTrigger)).error).toBe("expired_trigger_id");
    for (let use = 1; use <= 5; use++) expect((await hook(url)).ok).toBe(true);
    expect((await hook(url)).error).toBe("used_url");
    vi.setSystemTime(Date.now() + 30 * 60_000);
    expect((await hook(staleUrl)).error).toBe("expired_url");
    expect(fake.violations).toHaveLength(4);
  });

  it("refuses what the manifest's scopes, or the bot's membership, do not allow", async () => {
    const { call, member, channel } = await setUp();
    const [general, people] = ["general", "@bob"].map((name) => fake.state.channel(member, name).id);
    expect((await call("chat.postMessage", { channel: general, text: "x" })).error).toBe("not_in_channel");
    expect((await call("chat.postMessage", { channel: people, text: "x" })).error).toBe("channel_not_found");
    expect((await call("conversations.history", { channel: general })).error).toBe("not_in_channel");
    fake.workspace.scopes = ["chat:write"];
    for (const id of [general, channel])
      expect((await call("conversations.history", { channel: id })).error).toBe("missing_scope");
    const { message_ts: ts } = await call("chat.postEphemeral", { channel, user: member.id, text: "x" });
    expect((await call("chat.update", { channel, ts, text: "y" })).error).toBe("message_not_found");
    expect(fake.violations).toEqual([expect.stringContaining("im:history"), expect.stringContaining("ephemeral")]);
  });

  it("limits each method by itself, posts in each channel, and history outside the Marketplace", async () => {
    const { call, channel } = await setUp();
    const post = async (to) => (await call("chat.postMessage", { channel: to, text: "x" })).ok;
    for (let count = 0; count < 16; count++) await post(channel);
    let nowMs = 0;
    fake.state.limiter.limits = { ...OUTSIDE_MARKETPLACE, clock: () => nowMs };
    const look = async () => (await call("conversations.history", { channel, limit: 100 })).messages?.length;
    const other = fake.state.member(fake.workspace, "bob").dm.id;
    expect([await look(), await look()]).toEqual([15, undefined]);
    expect([await post(channel), await post(channel), await post(other)]).toEqual([true, false, true]);
    nowMs = 59_999;
    expect([await post(channel), await look()]).toEqual([true, undefined]);
    nowMs = 60_000;
    expect(await look()).toBe(15);
  });

  it("takes an upload once, at its stated length, and shows it only as a processed picture", async () => {
    const { call, channel } = await setUp();
    const requestUpload = (more) => call("files.getUploadURLExternal", { filename: "a.png", length: 4, ...more });
    expect((await requestUpload({ length: 0 })).error).toBe("missing_argument");
    expect((await requestUpload({ length: 2 ** 30 + 1 })).error).toBe("file_upload_size_restricted");
    expect((await requestUpload({ alt_txt: x(1001) })).error).toBe("alt_txt_too_large");
    const { file_id: id, upload_url: url } = await requestUpload();
    const put = async (text) => (await fetch(url, { method: "POST", body: Buffer.from(text, "latin1") })).status;
    const complete = async () => (await call("files.completeUploadExternal", { files: [{ id }] })).ok;
    const blocks = [{ type: "image", alt_text: "a", slack_file: { id } }];
    const show = async () => (await call("chat.postMessage", { channel, blocks })).ok;
    expect([await complete(), await put("PNG"), await put("\x89PNG"), await show()]).toEqual([false, 400, 200, false]);
    expect([await complete(), await complete(), await show(), await show()]).toEqual([true, false, false, true]);
    expect(fake.violations).toHaveLength(7);
  });

  it("records an event that is not acknowledged within 3 s", async () => {
    await setUp();
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const silent = { send: () => new Promise(() => {}) };
    const sent = deliver(fake.state, silent, { type: "interactive", payload: {} }, 0);
    vi.advanceTimersByTime(3000);
    await expect(sent).rejects.toThrow("not acknowledged");
    expect(fake.violations).toHaveLength(1);
  });

  it("reads markup as the client does, so that careless text is seen mangled and pinging", async () => {
    const { call, channel } = await setUp();
    const blocks = [
      { type: "section", text: { type: "mrkdwn", text: "vector<int> *p* &amp; <!here>" } },
      ...rich({ type: "user", user_id: "U7" }),
    ];
    await call("chat.postMessage", { channel, text: "<@U9>", blocks });
    expect(fake.user("ann").messages()).toMatchObject([
      { text: "vectorint p & @here\n@U7", pings: ["U9", "here", "U7"] },
    ]);
  });
});
