import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { FORM, runScripted, fakeSlackForTest, view } from "../../support/slack/scripted-bot.js";

afterEach(() => void vi.useRealTimers());

async function setUp(mode: "socket" | "http" = "socket", changes = {}) {
  const fake = await fakeSlackForTest(mode);
  onTestFinished(() => expect(fake.violations).toEqual([]));
  const ann = fake.user("ann");
  return { fake, ann, last: () => ann.messages().at(-1)!, ...(await runScripted(fake, changes)) };
}

const outline = (user) => user.messages().map((each) => `${each.where}${each.ephemeral ? "~" : ""} ${each.text}`);
const POINTER = "channel~ I've sent it to your DM with me: look for cppdrill under Apps.";
const TYPED = "std::vector<int> &lt; a && b; // main.cc https://a.example/x ann@b.com @here <!channel> <https://x|y>";

describe.each(["socket", "http"] as const)("Slack over %s", (mode) => {
  it("gives commands, DMs and Explain this as they were typed", async () => {
    const { fake, ann, platform, requests } = await setUp(mode);
    await ann.command("/quiz daily 9:30 pm New York");
    await platform.idle();
    await ann.command(`/explain ${TYPED}`, "general");
    await ann.type(TYPED);
    await ann.explainMessage(`Why?\n\`\`\`${TYPED}\`\`\``, "general");
    await platform.idle();
    expect(requests).toMatchObject([
      {
        person: { platform: "slack", realm: fake.workspace.id, userId: ann.id },
        place: { isBotDm: true, communityId: fake.workspace.id },
        command: { name: "quiz", subcommand: "daily", options: { time: "9:30 pm", zone: "New York" } },
      },
      { place: { isBotDm: false }, command: { name: "explain", options: { query: TYPED } } },
      { kind: "message", place: { isBotDm: true }, text: TYPED },
      { command: { name: "explain", options: { query: `Why?\n\`\`\`${TYPED}\`\`\`` } } },
    ]);
  });

  it("acknowledges before the work is done, and finishes the work on stop", async () => {
    const { ann, bot, platform } = await setUp(mode);
    let finish;
    const slow = new Promise((resolve) => (finish = resolve));
    bot.handle = async () => (await slow, { placement: "private", view: view("late") });
    await ann.command("/quiz");
    const stopped = platform.stop();
    setTimeout(finish, 50);
    await stopped;
    expect(outline(ann)).toEqual(["dm late"]);
    await expect(ann.command("/quiz")).rejects.toThrow(/not connected|ECONNREFUSED/);
  });

  it("replaces a form's message after a restart, with the typed text untouched", async () => {
    const { fake, ann, last, answer, platform } = await setUp(mode);
    await answer("session", view("question", "form"), () => ann.command("/quiz"));
    await ann.press(last(), "form");
    await platform.stop();
    expect(ann.form()?.code).toEqual([{ language: "cpp", code: "f<T>(a && b);" }]);
    const again = await runScripted(fake);
    await again.answer("replace", view("right"), () => ann.submit({ text: TYPED }));
    expect(again.requests).toMatchObject([{ action: "answer", values: { text: TYPED }, place: { isBotDm: true } }]);
    expect(outline(ann)).toEqual(["dm right"]);
  });

  it("gives a resent event its old id, and each person their organisation as realm", async () => {
    const { fake, ann, last, answer, platform, requests } = await setUp(mode);
    fake.workspace.enterpriseId = "E0001";
    const bob = fake.user("bob");
    await answer("channel", view("question", "a", "form"), () => ann.command("/quiz", "general"));
    await bob.press(last(), "form");
    await platform.idle();
    requests.length = 0;
    for (const act of [
      () => bob.type("x"),
      () => bob.command("/quiz"),
      () => bob.press(last(), "a"),
      () => bob.submit({}),
    ]) {
      await act();
      await bob.resend();
    }
    await platform.idle();
    expect(requests.map(({ person }) => person.realm)).toEqual(Array(8).fill("E0001"));
    expect(new Set(requests.map(({ eventId }) => eventId)).size).toBe(4);
  });

  it("answers to renamed commands, and says so when the app has another name", async () => {
    const { ann, answer, requests } = await setUp(mode, {
      commandNames: { quiz: "/drill", explain: "/cpp", challenge: "/duel" },
    });
    await answer("private", view("ok"), () => ann.command("/cpp adl"));
    await ann.command("/explain adl");
    expect(requests).toMatchObject([{ command: { name: "explain" } }]);
    expect(outline(ann)).toEqual(["dm ok", expect.stringContaining("set up for /drill, /cpp, /duel, not /explain")]);
  });
});

describe("where a Slack reply goes", () => {
  it.each([
    ["private", undefined, ["dm hi"], []],
    ["session", undefined, ["dm hi"], []],
    ["replace", undefined, ["dm hi"], []],
    ["channel", undefined, ["dm hi"], []],
    ["private", "general", ["channel~ hi"], []],
    ["private", "@bob", ["channel~ hi"], []],
    ["session", "general", ["dm hi", POINTER], []],
    ["session", "@bob", ["dm hi", POINTER], []],
    ["replace", "general", ["dm hi", POINTER], []],
    ["channel", "general", ["channel hi"], ["channel hi"]],
    ["channel", "@bob", ["channel hi"], ["channel hi"]],
  ] as const)("%s, asked for in %s", async (placement, channel, own, others) => {
    const { fake, ann, answer } = await setUp();
    await answer(placement, view("hi"), () => ann.command("/quiz", channel));
    expect([outline(ann), outline(fake.user("bob"))]).toEqual([own, others]);
  });

  it.each([
    ["private", undefined, "dm"],
    ["private", "general", "channel~"],
    ["channel", "general", "channel"],
  ] as const)("a press on a %s message in %s replaces it only when told to", async (placement, channel, where) => {
    const { ann, last, answer } = await setUp();
    await answer(placement, view("one", "a"), () => ann.command("/quiz", channel));
    const first = last();
    await answer("private", view("aside"), () => ann.press(first, "a"));
    expect(outline(ann)[0]).toBe(`${where} one`);
    await answer("replace", view("two"), () => ann.press(first, "a"));
    expect(outline(ann)).toEqual([`${where} two`, channel ? "channel~ aside" : "dm aside"]);
  });

  it("says why in the channel when the DM fails, and still answers in a closed DM", async () => {
    const { ann, answer } = await setUp();
    ann.dmsClosed = true;
    await answer("session", view("hi"), () => ann.command("/quiz", "general"));
    await answer("private", view("help"), () => ann.command("/quiz help"));
    expect(outline(ann)).toEqual([expect.stringMatching(/^channel~ I couldn't .* Messages tab is off/), "dm help"]);
  });

  it.each([
    [undefined, ["dm right"]],
    ["general", ["channel~ question", "dm right"]],
  ])("a form opened in %s and left for an hour still gets its reply", async (channel, expected) => {
    const { ann, last, answer, platform } = await setUp();
    await answer("private", view("question", "form"), () => ann.command("/quiz", channel));
    await ann.press(last(), "form");
    await platform.idle();
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
    await answer("replace", view("right"), () => ann.submit({}));
    expect(outline(ann)).toEqual(expected);
  });

  it("asks once which DM is the bot's, and not at all for a press there after a restart", async () => {
    const { fake, ann, last, answer, platform } = await setUp();
    await answer("private", view("x"), () => ann.command("/quiz", "@bob"));
    await answer("session", view("question", "a"), () => ann.command("/quiz"));
    await platform.stop();
    const again = await runScripted(fake);
    await again.answer("replace", view("right"), () => ann.press(last(), "a"));
    await again.answer("private", view("help"), () => ann.command("/quiz help"));
    expect(outline(ann)).toEqual(["channel~ x", "dm right", "dm help"]);
    expect(fake.dmOpens).toBe(1);
  });

  it("logs a reply that no route takes, and goes on", async () => {
    const { fake, ann, answer, logged } = await setUp();
    fake.failPosts("error", 1);
    fake.state.scripted.set("chat.postEphemeral", ["fatal_error"]);
    await answer("private", view("lost"), () => ann.type("x"));
    await answer("private", view("next"), () => ann.type("y"));
    expect(logged.join("")).toContain("could not answer a Slack event");
    expect(outline(ann)).toEqual(["dm next"]);
  });
});

describe("Slack forms and messages", () => {
  it("gives selects as lists, and empty fields as empty", async () => {
    const { ann, last, answer, bot, platform, requests } = await setUp();
    const choices = ["a", "b"].map((value) => ({ label: `<${value}>`, value }));
    const select = (id, multiple, selected) => ({
      kind: "select",
      id,
      label: id,
      required: false,
      multiple,
      choices,
      selected,
    });
    const selects = [select("one", false, ["b"]), select("none", false, []), select("many", true, [])];
    bot.openForm = async () => ({ ...FORM, fields: [...FORM.fields, ...selects] });
    await answer("session", view("question", "form"), () => ann.command("/quiz"));
    await ann.press(last(), "form");
    await platform.idle();
    await answer("replace", view("saved"), () => ann.submit({ many: ["a", "b"] }));
    expect(requests.at(-1).values).toEqual({ text: "", one: ["b"], none: [], many: ["a", "b"] });
  });

  it.each(["is too slow", "is refused", "no longer applies"])("says so when a form %s", async (what) => {
    const { fake, ann, last, answer, bot, platform } = await setUp();
    await answer("session", view("question", "form"), () => ann.command("/quiz"));
    if (what === "is refused") fake.state.scripted.set("views.open", ["expired_trigger_id"]);
    if (what === "no longer applies") bot.openForm = async () => ({ placement: "private", view: view("Answered.") });
    if (what === "is too slow") {
      bot.openForm = async () => {
        const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 3000);
        onTestFinished(() => clock.mockRestore());
        return FORM;
      };
    }
    await ann.press(last(), "form");
    await platform.idle();
    expect(ann.form()).toBeUndefined();
    expect(last().text).toMatch(what === "no longer applies" ? "Answered." : "Press the button again");
  });

  it("ignores edits, deletions and bots in the DM", async () => {
    const { ann, platform, requests } = await setUp();
    await ann.messageEvent({ subtype: "message_changed", message: { user: ann.id, text: "edited" } });
    await ann.messageEvent({ subtype: "message_deleted" });
    await ann.messageEvent({ user: "U0BOT", bot_id: "B0001", text: "own" });
    await ann.messageEvent({ user: "U0OTHER", bot_id: "B0002", text: "another app's" });
    await ann.type("typed");
    await platform.idle();
    expect(requests).toMatchObject([{ text: "typed" }]);
  });

  it("explains an app's message from its blocks and attachments", async () => {
    const { ann, platform, requests } = await setUp();
    const code = { type: "rich_text_preformatted", elements: [{ type: "text", text: "f<T>(&lt);" }] };
    const blocks = [
      { type: "section", text: { type: "mrkdwn", text: "a &lt; b" } },
      { type: "rich_text", elements: [code] },
    ];
    await ann.explainPayload(
      { bot_id: "B0002", text: "Build failed", blocks, attachments: [{ text: "x&amp;" }] },
      "ci",
    );
    await platform.idle();
    expect(requests).toMatchObject([{ command: { options: { query: "a < b\n```\nf<T>(&lt);\n```\nx&" } } }]);
  });

  it("explains forwards, an app's fields and snippets, and a link's preview only where there is nothing else", async () => {
    const { ann, platform, requests } = await setUp();
    const code = { type: "rich_text_preformatted", elements: [{ type: "text", text: "f<T>();" }] };
    const blocks = [{ type: "rich_text", elements: [code] }];
    const shared = { is_share: true, from_url: "https://a.example/archives/C1/p1", fallback: "[Monday] Bob: …" };
    const preview = { from_url: "https://a.example/adl", title: "Lookup" };
    const file = { name: "a.cpp", mimetype: "text/plain", size: 7, url_private_download: "https://a.example/f" };
    for (const message of [
      { text: "Why?", attachments: [{ ...shared, text: "f…", message_blocks: [{ message: { blocks } }] }, preview] },
      { text: "", attachments: [{ ...shared, files: [{ ...file, preview: "int a", preview_is_truncated: true }] }] },
      {
        bot_id: "B2",
        attachments: [{ pretext: "CI", fields: [{ title: "a.h", value: "a &lt; b" }] }, { fallback: "x" }],
      },
      { text: "", files: [{ ...file, preview: "a<b> c;", preview_is_truncated: false }, { name: "a.png" }] },
      { text: "<https://a.example/adl>", attachments: [preview] },
    ]) {
      await ann.explainPayload(message, "ci");
      await platform.idle();
    }
    expect(
      requests.map(({ command, textFiles }) => [command.options.query, textFiles?.map(({ name }) => name)]),
    ).toEqual([
      ["Why?\n```\nf<T>();\n```", undefined],
      [undefined, ["a.cpp"]],
      ["CI\na.h\na < b\nx", undefined],
      ["```\na<b> c;\n```", undefined],
      ["Lookup", undefined],
    ]);
  });

  it("shows a person by name and notifies nobody", async () => {
    const { fake, ann, last, answer } = await setUp();
    const spans = [fake.user("<!here>").id, "U0GONE"].map((userId) => ({ kind: "person", userId }));
    const blocks = [
      { kind: "paragraph", spans },
      { kind: "note", spans },
    ];
    await answer("channel", { summary: "Board", blocks }, () => ann.command("/quiz", "general"));
    expect(last()).toMatchObject({ text: "<!here>someone\n<!here>someone", pings: [] });
  });
});

describe("the Slack socket", () => {
  it.each(["link_disabled", "cut"] as const)("comes back after %s, though the first try fails", async (how) => {
    const { fake, ann, answer, logged } = await setUp();
    fake.state.scripted.set("apps.connections.open", ["internal_error"]);
    if (how === "cut") fake.delivery.drop(how);
    else fake.delivery.renew(how);
    await vi.waitUntil(() => logged.join("").includes("reconnected to Slack"), 20_000);
    await answer("private", view("back"), () => ann.command("/quiz"));
    expect([outline(ann), fake.delivery.connections()]).toEqual([["dm back"], 1]);
  });

  it.each([
    { reasons: ["warning"], failures: [] },
    { reasons: ["refresh_requested"], failures: [] },
    { reasons: ["warning", "refresh_requested"], failures: ["internal_error"] },
  ] as const)("loses no press while it is renewed after $reasons, with $failures", async ({ reasons, failures }) => {
    const { fake, ann, last, answer, platform, requests } = await setUp();
    await answer("session", view("question", "a"), () => ann.command("/quiz"));
    let presses = 0;
    async function press() {
      await ann.press(last(), "a");
      presses++;
      expect(platform.isConnected()).toBe(true);
    }
    fake.state.scripted.set("apps.connections.open", [...failures]);
    const closeOld = fake.delivery.renew(...reasons);
    while (fake.delivery.connections() < 2) await press().then(() => sleep(5));
    // These go down both connections, and the next two down the new one.
    for (let times = 0; times < 4; times++) await press();
    closeOld();
    for (let times = 0; times < 2; times++) await press();
    await platform.idle();
    expect([requests.length - 1, fake.delivery.connections()]).toEqual([presses, 1]);
  });

  it("closes both connections on a stop during a renewal", async () => {
    const { fake, platform } = await setUp();
    fake.delivery.renew("warning");
    await vi.waitUntil(() => fake.delivery.connections() === 2, { timeout: 20_000, interval: 5 });
    await platform.stop();
    expect([fake.delivery.connections(), platform.isConnected()]).toEqual([0, false]);
  });

  it("outlives the loss of the network, and stops trying on stop", async () => {
    const { fake, platform, logged } = await setUp();
    await fake.close();
    await vi.waitUntil(() => logged.join("").includes("could not reconnect"), 20_000);
    await platform.stop();
    const lines = logged.length;
    await sleep(400);
    expect(logged).toHaveLength(lines);
  });
});
