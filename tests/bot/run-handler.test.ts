import { describe, expect, it, vi } from "vitest";
import { CommitUnknownError } from "../../src/storage/store.js";
import { DAY, HOUR, openTestBot } from "./test-bot.js";

describe("a request that only reads", () => {
  it.each([
    ["/explain this->template", "disambiguator"],
    ["/quiz stats", "Your progress"],
    ["/quiz export", "all that is stored"],
    ["/quiz settings", "Settings"],
    ["/quiz decks", "Decks"],
    ["/quiz help", "/quiz now"],
    ["/challenge leaderboard", "Leaderboard"],
    ["/challenge report", "a topic shows here"],
  ])("%s starts no write", async (line, text) => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    await ada.answer("right", await ada.command("/quiz now"));
    const write = vi.spyOn(bot.services.store, "write");
    expect((await ada.command(line, "general")).text).toContain(text);
    expect(write).not.toHaveBeenCalled();
  });

  it("welcomes a stranger once, and answers a resent event once", async () => {
    const bot = await openTestBot();
    const ada = bot.person("ada");
    expect((await ada.command("/quiz help")).text).toContain("Welcome");
    expect((await ada.command("/quiz help")).text).not.toContain("Welcome");
    await ada.user.resend();
    await bot.idle();
    expect(ada.dms).toHaveLength(2);
  });

  it("is answered although its bookkeeping cannot be stored", async () => {
    const bot = await openTestBot();
    vi.spyOn(bot.services.store, "write").mockRejectedValueOnce(new Error("The disk is full."));
    expect((await bot.person("ada").command("/quiz help")).text).toContain("/quiz now");
    expect(bot.errors.splice(0)).toEqual([expect.stringContaining("The disk is full.")]);
  });
});

describe("a failure", () => {
  it("after a challenge is committed says that it has started, and the question follows", async () => {
    const bot = await openTestBot();
    const ada = bot.person("ada");
    vi.spyOn(bot.services, "sendNow").mockRejectedValueOnce(new Error("The database went away."));
    const { text } = await ada.command("/challenge start trial-choice", "general");
    expect(text).toMatch(/^Started: .*I will keep trying/);
    expect(bot.errors.splice(0)).toHaveLength(1);
    await bot.tick();
    expect(ada.posts).toHaveLength(1);
  });

  it("of the compiler says that the code is kept, which it is", async () => {
    const sandbox = {
      run: () => Promise.reject(new Error("It died.")),
      expectedWaitMs: () => 0,
      close: async () => {},
    };
    const bot = await openTestBot({ sandbox });
    const ada = await bot.learner("ada");
    const question = await ada.command("/quiz now exercise-fix");
    await ada.open("Edit code", question);
    expect((await ada.submit({ answer: "int mine();" })).text).toContain("Your answer is kept");
    expect(bot.errors.splice(0)).toHaveLength(1);
    expect((await ada.open("Edit code", question)).fields[0].value).toBe("int mine();");
  });

  /** The next write's commit gets no answer, whether or not it `happened`. */
  function loseCommit({ services: { store } }: Awaited<ReturnType<typeof openTestBot>>, { happened = true } = {}) {
    const { write } = store;
    const lost = new CommitUnknownError("The connection was lost.");
    return vi.spyOn(store, "write").mockImplementationOnce(async (work) => {
      await write((db) => work(db).then(() => happened || Promise.reject(lost)));
      throw lost;
    });
  }

  it.each([true, false])("during a commit (which happened: %s) is made good without the learner", async (happened) => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    loseCommit(bot, { happened });
    const question = await ada.command("/quiz now trial-choice");
    loseCommit(bot, { happened });
    expect((await ada.answer("right", question)).text).toContain("✓ Right");
    expect(await bot.reviews()).toBe(1);
  });

  it("during a commit, and again after it, does not claim that nothing was saved", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    const question = await ada.command("/quiz now trial-choice");
    loseCommit(bot).mockRejectedValueOnce(new Error("The database does not answer."));
    expect((await ada.answer("right", question)).text).toContain("cannot tell whether that was saved");
    expect((await ada.answer("right", question)).text).toContain("✓ Right");
    expect([await bot.reviews(), bot.errors.splice(0).length]).toEqual([1, 1]);
  });
});

describe("a removal", () => {
  it("is logged once, with the day of the erasure", async () => {
    const bot = await openTestBot({ platform: "slack" });
    const warn = vi.spyOn(bot.services.log, "warn");
    await bot.fake.setInstalled(false, "other");
    await bot.fake.setInstalled(false, "other");
    const details = { platform: "slack", community: "other", eraseAt: new Date(bot.now + 30 * DAY) };
    expect(warn.mock.calls).toEqual([[details, expect.stringContaining("will be erased")]]);
  });

  it("is not undone by a command that arrives just after it, but by a later one", async () => {
    const bot = await openTestBot({ platform: "slack" });
    const [ada, bob] = [await bot.learner("ada"), await bot.learner("bob", { community: "other" })];
    await Promise.all([bot.fake.setInstalled(false), bot.fake.setInstalled(false, "other")]);
    bot.now += 1000;
    await ada.command("/quiz now");
    bot.now += HOUR;
    await bob.command("/quiz help");
    await bot.at(30 * DAY);
    expect(await bot.rowCounts("Learner")).toEqual([1]);
    expect(await bot.db.accounts.find(bob.user.person)).toBeDefined();
  });

  it("is not undone by a command that was sent before it", async () => {
    const bot = await openTestBot({ platform: "slack" });
    const ada = await bot.learner("ada");
    vi.spyOn(bot.fake.api, "profileZone").mockImplementationOnce(async () => {
      bot.now += 1000;
      await bot.fake.setInstalled(false);
      bot.now += HOUR;
      return undefined;
    });
    await ada.command("/quiz now");
    await bot.at(30 * DAY);
    expect(await bot.rowCounts("Learner")).toEqual([0]);
  });
});

it("answers a command that it does not have with the help, and starts no quiz", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  expect((await ada.command("/plan")).text).toContain("I ask a few C++ questions a day");
  expect(await bot.rowCounts("Session")).toEqual([0]);
});

it("prunes a session after 90 days, keeps its answers, and says so to its buttons", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  const result = await ada.answer("right", await ada.command("/quiz now"));
  await bot.at(90 * DAY + HOUR);
  expect(await bot.rowCounts("Session")).toEqual([1]);
  await bot.at(2 * DAY);
  expect(await bot.rowCounts("Session", "Review", "Progress")).toEqual([0, 1, 1]);
  expect((await ada.press("Next", result)).text).toContain("I no longer have that quiz");
  expect((await ada.press("Start a quiz")).text).toContain("Card 1 of 4");
});

it("serves a learner whose stored choice of decks is damaged", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  const other = await bot.database.connect();
  await other.run(`UPDATE "Learner" SET "deckIds" = '"trial"'`);
  await other.close();
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  expect((await ada.command("/quiz settings")).text).toContain("Decks: all");
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("Row 1 of the table Learner is damaged"));
  warn.mockRestore();
});

it.each(["/quiz now trial", "/quiz help", "/explain int main() { return 0; }"])(
  "starts a newcomer whose first command is %s on the day of their own zone",
  async (first) => {
    const sandbox = { run: async () => ({ outcome: "busy" }), expectedWaitMs: () => 0, close: async () => {} };
    // It is Monday evening in Los Angeles, and Tuesday's study day in UTC.
    const bot = await openTestBot({ platform: "slack", start: "2027-01-05T05:00Z", sandbox });
    const ada = bot.person("ada", { zone: "America/Los_Angeles" });
    await ada.command(first);
    await ada.finishSession([], await ada.command("/quiz now trial"));
    const days = (await bot.db.history.reviews(1)).map(({ studyDay }) => studyDay);
    expect(days).toEqual(Array(4).fill(Date.parse("2027-01-04") / DAY));
  },
);

it.each([`"Round" SET "question"`, `"Challenge" SET "format"`])(
  "ends a challenge with a damaged %s",
  async (column) => {
    const bot = await openTestBot();
    const ada = bot.person("ada");
    await ada.command("/challenge start trial-choice", "general");
    const other = await bot.database.connect();
    await other.run(`UPDATE ${column} = '{}'`);
    await other.close();
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    await bot.at(HOUR);
    expect((await ada.command("/challenge start trial-choice", "general")).text).toContain("Started");
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("is damaged"));
    warn.mockRestore();
  },
);
