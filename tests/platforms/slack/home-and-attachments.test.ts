import { describe, expect, it, onTestFinished } from "vitest";
import { runScripted, fakeSlackForTest, view } from "../../support/slack/scripted-bot.js";

async function setUp(mode: "socket" | "http" = "socket") {
  const fake = await fakeSlackForTest(mode);
  onTestFinished(() => expect(fake.violations).toEqual([]));
  const uploads = () => fake.state.calls.filter((method) => method === "files.getUploadURLExternal").length;
  return { fake, ann: fake.user("ann"), uploads, ...(await runScripted(fake)) };
}

const ALT = "3 answers <today>";
const withBlock = (block) => ({ summary: "s", blocks: [...view("yours").blocks, block] });
const stats = (today = 3) =>
  withBlock({ kind: "chart", alt: ALT, chart: { firstDay: 4, activity: [1, today], forecast: Array(14).fill(2) } });
const TEXT = '{"answer":"vector<int> é"}';
const EXPORT = withBlock({ kind: "file", name: "data.json", text: TEXT });

describe("Slack's App Home", () => {
  it.each(["socket", "http"] as const)(
    "is drawn on opening, and redrawn by its presses and forms over %s",
    async (mode) => {
      const { fake, ann, answer, platform, requests } = await setUp(mode);
      await answer("replace", view("ignored"), () => ann.openHome("messages"));
      expect(ann.home()).toBeUndefined();
      await answer("replace", view("home", "a"), () => ann.openHome());
      await platform.stop();
      const again = await runScripted(fake);
      await again.answer("session", view("question"), () => ann.press(ann.home(), "a"));
      expect(ann.home().text).toBe("home");
      await again.answer("replace", view("pressed", "form"), () => ann.press(ann.home(), "a"));
      expect(ann.home().text).toBe("pressed");
      await again.answer("replace", view("unused"), () => ann.press(ann.home(), "form"));
      await again.answer("replace", view("saved"), () => ann.submit({}));
      expect([ann.home(), ann.messages(), fake.dmOpens]).toMatchObject([
        { text: "saved" },
        [{ text: "question", where: "dm" }],
        0,
      ]);
      const place = {
        channelId: ann.messages()[0].channelId,
        isBotDm: true,
        isHome: true,
        communityId: fake.workspace.id,
      };
      expect([...requests, ...again.requests]).toMatchObject(
        ["home", "press", "press", "submit"].map((kind) => ({ kind, place })),
      );
    },
  );

  it("that cannot be drawn answers a press by DM, but not an opening", async () => {
    const { fake, ann, answer } = await setUp();
    await answer("replace", view("home", "a"), () => ann.openHome());
    fake.state.scripted.set("views.publish", ["fatal_error", "fatal_error"]);
    await answer("replace", view("opened"), () => ann.openHome());
    await answer("replace", view("pressed"), () => ann.press(ann.home(), "a"));
    expect(ann.messages()).toMatchObject([{ text: "pressed" }]);
  });
});

describe("a chart on Slack", () => {
  it("is a private picture, uploaded again only when it changes", async () => {
    const { fake, ann, answer, uploads } = await setUp();
    await answer("replace", stats(), () => ann.openHome());
    await answer("replace", stats(), () => ann.openHome());
    await answer("private", stats(), () => ann.command("/quiz stats"));
    await answer("private", stats(), () => ann.command("/quiz stats", "general"));
    const { files } = ann.home();
    expect(files.map(({ alt, bytes }) => [alt, bytes.toString("latin1", 1, 4)])).toEqual([[ALT, "PNG"]]);
    expect(ann.messages()).toMatchObject([
      { where: "dm", text: "yours", files: [{ alt: ALT }] },
      { ephemeral: true, text: `yours\n${ALT}`, files: [{ alt: ALT }] },
    ]);
    expect([uploads(), fake.user("bob").messages()]).toEqual([1, []]);
    await answer("replace", stats(40), () => ann.openHome());
    expect([uploads(), ann.home().files[0].bytes.equals(files[0].bytes)]).toEqual([2, false]);
  });

  it("is sent again when Slack refuses the fresh file once", async () => {
    const { fake, ann, answer } = await setUp();
    fake.state.scripted.set("chat.postMessage", ["invalid_blocks"]);
    await answer("session", stats(), () => ann.command("/quiz stats", "general"));
    expect(ann.messages()).toMatchObject([
      { where: "dm", files: [{ alt: ALT }] },
      { ephemeral: true, files: [] },
    ]);
  });

  it.each(["files.getUploadURLExternal", "upload_url", "files.completeUploadExternal"])(
    "is its alt text when %s fails",
    async (step) => {
      const { fake, ann, answer } = await setUp();
      fake.state.scripted.set(step, ["ratelimited"]);
      await answer("private", stats(), () => ann.command("/quiz stats"));
      expect(ann.messages()).toMatchObject([{ text: `yours\n${ALT}`, files: [] }]);
    },
  );

  it("is its alt text when the file was deleted, and a picture again the next time", async () => {
    const { fake, ann, answer } = await setUp();
    await answer("replace", stats(), () => ann.openHome());
    fake.state.files.clear();
    await answer("private", stats(), () => ann.command("/quiz stats", "general"));
    expect(ann.messages()).toMatchObject([{ text: `yours\n${ALT}`, ephemeral: true, files: [] }]);
    await answer("replace", stats(), () => ann.openHome());
    expect(ann.home().files).toHaveLength(1);
  });
});

describe("a file on Slack", () => {
  it.each([
    [undefined, "data.json to this DM"],
    ["general", "data.json to your DM with me"],
    ["@bob", "data.json to your DM with me"],
  ])("asked for in %s goes to the bot's DM alone", async (channel, pointer) => {
    const { fake, ann, answer } = await setUp();
    await answer("private", EXPORT, () => ann.command("/quiz export", channel));
    expect(ann.messages()).toMatchObject([
      { where: "dm", files: [{ name: "data.json" }] },
      { ephemeral: channel !== undefined, text: expect.stringContaining(pointer), files: [] },
    ]);
    expect([ann.messages()[0].files[0].bytes.toString(), fake.user("bob").messages()]).toEqual([TEXT, []]);
  });

  it.each([
    ["files.getUploadURLExternal", "file_uploads_disabled", "File uploads are off"],
    ["upload_url", "error", "Try again"],
    ["files.completeUploadExternal", "messages_tab_disabled", "Messages tab is off"],
  ])("that fails at %s is not said to be sent", async (step, code, words) => {
    const { fake, ann, answer } = await setUp();
    fake.state.scripted.set(step, [code]);
    await answer("private", EXPORT, () => ann.command("/quiz export", "general"));
    const text = expect.stringMatching(`^I couldn't send you the file.*${words}`);
    expect(ann.messages()).toMatchObject([{ ephemeral: true, text, files: [] }]);
  });
});
