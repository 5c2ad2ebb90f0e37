import { describe, expect, it, onTestFinished, vi } from "vitest";
import { PROMISED_LIMITS } from "../../support/slack/rate-limits.js";
import { fakeSlackForTest, runScripted, view } from "../../support/slack/scripted-bot.js";

async function setUp() {
  const fake = await fakeSlackForTest("socket");
  onTestFinished(() => expect(fake.violations).toEqual([]));
  const running = await runScripted(fake);
  const ann = fake.user("ann");
  /** Every call of these methods then gets a 429 for a minute, which no test outlasts. */
  function useUp(...methods: string[]) {
    fake.state.limiter.limits = { perMinute: Object.fromEntries(methods.map((method) => [method, 0])) };
  }
  return { ...running, fake, ann, useUp, last: () => ann.messages().at(-1)! };
}

const outline = (user) => user.messages().map((each) => `${each.where}${each.ephemeral ? "~" : ""} ${each.text}`);
const EVERY_METHOD = Object.keys(PROMISED_LIMITS.perMinute);
const POINTER = "channel~ I've sent it to your DM with me: look for cppdrill under Apps.";

describe("a Slack reply that meets a rate limit", () => {
  it("replaces a DM's message after a press or a form with no Web API call", async () => {
    const { fake, ann, last, answer, useUp } = await setUp();
    await answer("session", view("question", "a"), () => ann.command("/quiz"));
    useUp(...EVERY_METHOD.filter((method) => method !== "views.open"));
    await answer("replace", view("pressed", "form"), () => ann.press(last(), "a"));
    expect(outline(ann)).toEqual(["dm pressed"]);
    await answer("replace", view("unused"), () => ann.press(last(), "form"));
    await answer("replace", view("submitted"), () => ann.submit({}));
    expect([outline(ann), fake.state.limiter.refused]).toEqual([["dm submitted"], []]);
  });

  it.each([
    [undefined, ["chat.postMessage"], ["dm quiz"]],
    [undefined, ["conversations.open"], ["dm quiz"]],
    [undefined, EVERY_METHOD, ["dm~ quiz"]],
    ["general", ["conversations.open"], ["dm quiz", POINTER]],
    ["general", ["chat.postMessage"], ["channel~ quiz"]],
  ])("starts a quiz asked for in %s without %j", async (channel, methods, expected) => {
    const { ann, answer, useUp } = await setUp();
    useUp(...methods);
    await answer("session", view("quiz"), () => ann.command("/quiz", channel));
    expect(outline(ann)).toEqual(expected);
  });

  it("answers what was typed with a message that lasts until a reload", async () => {
    const { ann, answer, useUp } = await setUp();
    useUp("chat.postMessage", "users.info", "conversations.open");
    await answer("session", view("right"), () => ann.type("42"));
    expect(outline(ann)).toEqual(["dm~ right"]);
  });

  it("answers a press in App Home by DM, and says when a form can open again", async () => {
    const { ann, last, answer, useUp } = await setUp();
    await answer("replace", view("home", "a", "form"), () => ann.openHome());
    useUp("views.publish", "views.open", "conversations.open");
    await answer("replace", view("pressed"), () => ann.press(ann.home(), "a"));
    expect(outline(ann)).toEqual(["dm pressed"]);
    await answer("replace", view("unused"), () => ann.press(ann.home(), "form"));
    expect(last().text).toContain("Press the button again in 60 s");
  });

  it("takes a user's id for their DM, and still finds a post there", async () => {
    const { fake, ann, platform, useUp } = await setUp();
    const realm = fake.workspace.id;
    useUp("conversations.open");
    const address = { realm, channelId: await platform.api.openDm({ platform: "slack", realm, userId: ann.id }) };
    const id = await platform.api.post(address, view("daily"), "key");
    useUp();
    expect([outline(ann), await platform.api.findPosted(address, view("daily"), "key")]).toEqual([["dm daily"], id]);
  });

  it("asks only once about a picture that is being processed", async () => {
    const { fake, ann, answer, useUp } = await setUp();
    const chart = { kind: "chart", alt: "a chart", chart: { firstDay: 4, activity: [1], forecast: [2] } } as const;
    fake.state.requestsUntilReady = 0;
    useUp("files.info");
    await answer("private", { summary: "s", blocks: [chart] }, () => ann.command("/quiz stats"));
    expect([ann.messages()[0].files.length, fake.state.limiter.refused]).toEqual([1, ["files.info"]]);
  });

  it("waits where no way is open, but neither holds up a later reply nor overwrites it", async () => {
    const { fake, ann, last, answer, bot, platform } = await setUp();
    await answer("session", view("question", "a", "b"), () => ann.command("/quiz"));
    const question = last();
    const { scripted } = fake.state;
    const limit = (method, times) => scripted.set(method, Array(times).fill("ratelimited"));
    limit("response_url", 3);
    limit("chat.update", 1);
    for (const method of ["chat.postMessage", "chat.postEphemeral"]) limit(method, 2);
    bot.handle = async (request) => ({ placement: "replace", view: view(request.action ?? request.kind) });
    await ann.press(question, "a");
    await ann.type("x");
    await vi.waitUntil(() => [...scripted.values()].flat().length === 0, { timeout: 20_000, interval: 5 });
    await ann.press(question, "b");
    await ann.command("/quiz");
    await platform.idle();
    expect(outline(ann)).toEqual(["dm b", "dm command", "dm message"]);
  });

  it("uses a response_url five times at most", async () => {
    const { fake, ann, last, answer, bot, platform } = await setUp();
    await answer("session", view("question", "a"), () => ann.command("/quiz"));
    const chart = { kind: "chart", alt: "a chart", chart: { firstDay: 4, activity: [1], forecast: [2] } } as const;
    const reply = { placement: "replace", view: { summary: "s", blocks: [chart] } } as const;
    // A picture that Slack refuses costs three uses, and a placeholder comes before its result.
    fake.state.scripted.set("files.info", ["ratelimited", "ratelimited"]);
    fake.state.requestsUntilReady = Infinity;
    bot.handle = async () => ({ ...reply, sequel: Promise.resolve(reply) });
    await ann.press(last(), "a");
    await platform.idle();
    expect(outline(ann)).toEqual(["dm a chart"]);
  });
});
