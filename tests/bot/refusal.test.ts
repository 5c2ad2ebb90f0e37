import { expect, it, vi } from "vitest";
import { COMMAND_HANDLERS } from "../../src/bot/registry.js";
import { openTestBot } from "./test-bot.js";

const TABLES = ["Review", "Session", "Challenge", "Schedule", "Outbox"];

it("has every command refuse an unknown word, as text and in each of Discord's options, and change nothing", async () => {
  const bot = await openTestBot();
  const ada = bot.manager("ada");
  await ada.command("/quiz daily 9 Berlin");
  const settings = async () => (await ada.command("/quiz settings")).text;
  const before = [await settings(), await bot.rowCounts(...TABLES)];
  const place = { channelId: "team/general", isBotDm: false, communityId: "team" };
  const person = { platform: "discord", realm: "", userId: ada.user.id } as const;
  for (const { name, options = [] } of COMMAND_HANDLERS.values()) {
    if (options.some((option) => option.takesAll)) continue;
    const { text } = await ada.command(`/${name} zebra`, "general");
    expect(text, name).toContain("zebra");
    expect(text, name).toContain(name.includes(" ") ? `Usage: /${name}` : `after /${name}`);
    const [first, subcommand] = name.split(" ");
    for (const option of [...options.filter((it) => !it.unlisted).map((it) => it.name), "zebra"]) {
      const time = options.some((it) => it.name === "time") && { time: "10" };
      const command = { name: first, subcommand, options: { ...time, [option]: "week zebra" } };
      const request = { kind: "command", command, person, place, eventId: name + option, manages: true } as const;
      expect(JSON.stringify(await bot.fake.bot.handle(request)), `${name} ${option}`).toMatch(/zebra.*Usage: /);
    }
  }
  expect([await settings(), await bot.rowCounts(...TABLES)]).toEqual(before);
});

it("suggests the near miss", async () => {
  const ada = (await openTestBot()).manager("ada");
  const suggestions = {
    "/quiz stast": "Did you mean /quiz stats?",
    "/quiz unsubscribe": "Did you mean /quiz stop?",
    "/quiz leaderboard all": "Did you mean /challenge leaderboard all?",
    "/quiz trial": "use /quiz now trial",
    "/quiz now triall": "Did you mean trial?",
    "/quiz daily off": "Did you mean /quiz stop?",
    "/quiz daily weekdys 9 London": "Did you mean weekdays?",
    "/quiz pause 2 weks": "Did you mean weeks?",
    "/quiz stats export": "Did you mean /quiz export?",
    "/challenge strat": "Did you mean /challenge start?",
    "/challenge start trial levle=2": "Did you mean level?",
    "/challenge start trial 3 qestions": "Did you mean questions?",
    "/challenge schedule weekdays 11 Berln": "Try Europe/Berlin.",
    "/challenge leaderboard mnoth": "Did you mean month?",
    "/quiz daily help": "Usage: /quiz daily [time] [zone] [days]",
    "/quiz help pause": "Usage: /quiz pause [days]",
  };
  for (const [line, suggestion] of Object.entries(suggestions))
    expect.soft((await ada.command(line, "general")).text, line).toContain(suggestion);
});

it("takes no write lock to refuse a word or to list the schedules, and registers nobody for a refusal", async () => {
  const bot = await openTestBot();
  const ada = bot.manager("ada");
  await ada.command("/challenge schedule weekdays 10:00 Berlin", "general");
  const write = vi.spyOn(bot.services.store, "write");
  await bot.person("bob").command("/quiz stop zebra");
  for (const words of ["", "list", "remove weekdays 10:00"])
    expect((await ada.command(`/challenge schedule ${words}`, "general")).text).toContain("on weekdays at 10:00");
  expect(write).not.toHaveBeenCalled();
});

it("does not let a search for a topic drop a word", async () => {
  const ada = (await openTestBot()).person("ada");
  for (const typed of ["trial-choice tomorrow", "trial-choice, tomorrow", "trial tomorrow"])
    expect((await ada.command(`/challenge start ${typed}`, "general")).text).toContain("called tomorrow.");
  expect(ada.posts).toEqual([]);
});

it("reads the days of the daily quiz, keeps them through a choice of zone and the settings, and stops for a while", async () => {
  const ada = (await openTestBot()).person("ada");
  expect((await ada.command("/quiz daily every day at 9 London")).text).toContain("every day at 09:00, Europe/London");
  await ada.command("/quiz daily mon and thu at 9 IST");
  expect((await ada.press("Europe/Dublin")).text).toContain("on Mon, Thu at 09:00, Europe/Dublin");
  await ada.open("Change settings", await ada.command("/quiz settings"));
  expect((await ada.submit({ size: "5" })).text).toContain("on Mon, Thu at 09:00");
  await ada.open("Change scheduler");
  expect((await ada.submit({ retention: "85" })).text).toContain("Only FSRS has a target");
  expect((await ada.command("/quiz stop for 3 days")).text).toContain("Paused until Thu 7 Jan");
  expect((await ada.command("/quiz stop please")).text).toContain("No more daily quizzes");
});

it("schedules and drills several decks and topics", async () => {
  const bot = await openTestBot();
  await bot.addLargeDeck(2);
  const ada = bot.manager("ada");
  await ada.command("/quiz daily 9 London");
  const scheduled = await ada.command("/challenge schedule weekdays 11:00 trial,large", "general");
  expect(scheduled.text).toContain("Trial + Large, 8 hours, on weekdays at 11:00, Europe/London");
  expect((await ada.command("/quiz now large and trial-fill, number-1")).text).toContain("Card 1 of 3");
  const started = await ada.command("/challenge start trial-fill trial-choice 5 questions", "general");
  expect(
    ada.user
      .messages()
      .map((it) => it.text)
      .join(),
    started.text,
  ).toContain("Started: 2 questions");
});
