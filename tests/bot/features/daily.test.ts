import { describe, expect, it } from "vitest";
import { choose } from "../deck-steps.js";
import { kindOf, labels, type Kind } from "../../contract/person.js";
import { DAY, HOUR, MINUTE } from "../harness.js";
import { openTestBot, type TestBot } from "../test-bot.js";

async function subscriber(bot: TestBot, name: string, when = "09:00 Europe/Berlin") {
  const person = await bot.learner(name);
  await person.command(`/quiz daily ${when}`);
  return person;
}

describe("the daily quiz", () => {
  it("brings each card back when SM-2 says, over 30 days with restarts", async () => {
    const bot = await openTestBot();
    const ada = await subscriber(bot, "ada");
    expect(ada.last.text).toContain("The next one comes on Mon 4 Jan at 09:00");
    const misses: Record<number, Kind[]> = { 0: ["output"], 1: ["fill"], 7: ["recall"] };
    const days: Record<Kind, number[]> = { choice: [], output: [], fill: [], recall: [] };
    for (let day = 0; day <= 31; day++) {
      const due = new Date(Date.parse("2027-01-04T08:00Z") + day * DAY);
      expect(await ada.dmsDuring(() => bot.at(new Date(+due - MINUTE).toISOString()))).toEqual([]);
      const dms = await ada.dmsDuring(async () => {
        await bot.at(MINUTE);
        if (day % 7 === 1) await bot.restart();
        await bot.at(MINUTE);
      });
      expect(dms.length).toBeLessThanOrEqual(1);
      if (dms.length === 0) continue;
      expect(labels(dms[0])).toContain("I don't know");
      for (const kind of new Set(await ada.finishSession(misses[day], dms[0]))) days[kind].push(day);
    }
    // Intervals of 1, 6 and 15 days, the last spread by a day either way; a miss starts again at 1.
    const about = (day: number) => expect.toBeOneOf([day - 1, day, day + 1]);
    expect(days).toEqual({
      choice: [0, 1, 7, about(22)],
      output: [0, 1, 2, 8, about(23)],
      fill: [0, 1, 2, 3, 9, about(24)],
      recall: [0, 1, 7, 8, 9, 15, about(30)],
    });
    // Days on which nothing was due have not broken the streak.
    expect(ada.last.text).toContain(`Streak: ${new Set(Object.values(days).flat()).size} days`);
  });

  it("sends nothing to someone who has not opted in, or has stopped", async () => {
    const bot = await openTestBot();
    const [ada, bob] = [await bot.learner("ada"), await subscriber(bot, "bob")];
    await bob.command("/quiz stop");
    expect(
      await ada.dmsDuring(async () => expect(await bob.dmsDuring(() => bot.runUntil("2027-01-06T12:00Z"))).toEqual([])),
    ).toEqual([]);
  });

  it.each([
    ["2027-03-27", "2027-03-29"],
    ["2027-10-30", "2027-11-01"],
  ])("sends one DM at 02:30 on the day after %s, when the clocks change", async (eve, after) => {
    const bot = await openTestBot({ start: `${eve}T12:00Z` });
    const ada = await subscriber(bot, "ada", "02:30 Europe/Berlin");
    expect(await ada.dmsDuring(() => bot.runUntil(`${after}T00:00Z`, 15 * MINUTE))).toHaveLength(1);
    expect(await ada.dmsDuring(() => bot.runUntil(`${after}T12:00Z`, 15 * MINUTE))).toHaveLength(1);
  });

  it("sends a late DM once, and none for days missed whole", async () => {
    const bot = await openTestBot();
    const ada = await subscriber(bot, "ada");
    expect(await ada.dmsDuring(() => bot.at("2027-01-04T10:00Z"))).toHaveLength(1);
    expect(await ada.dmsDuring(() => bot.at("2027-01-08T07:00Z"))).toEqual([]);
    expect(await ada.dmsDuring(() => bot.runUntil("2027-01-08T22:00Z"))).toHaveLength(1);
  });

  it("sends a DM for 23:59 from a tick just after midnight", async () => {
    const bot = await openTestBot();
    const ada = await subscriber(bot, "ada", "23:59 Europe/Berlin");
    expect(await ada.dmsDuring(() => bot.at("2027-01-04T23:01Z"))).toHaveLength(1);
    expect(await ada.dmsDuring(() => bot.at("2027-01-05T22:59Z"))).toHaveLength(1);
  });

  it("sends nothing at the weekend to someone who chose weekdays, and keeps the streak", async () => {
    const bot = await openTestBot({ start: "2027-01-08T06:00Z" });
    const ada = await subscriber(bot, "ada");
    await ada.command("/quiz settings");
    await ada.open("Change settings");
    await ada.submit({ days: ["weekdays"] });
    await bot.at(2 * HOUR);
    await ada.finishSession();
    expect(await ada.dmsDuring(() => bot.runUntil("2027-01-11T08:00Z", 12 * HOUR))).toHaveLength(1);
    await ada.finishSession();
    expect(ada.last.text).toContain("Streak: 2 days");
  });

  it("sends no second DM for a date after a move from Tokyo to Los Angeles, and holds the streak", async () => {
    const bot = await openTestBot({ start: "2027-01-04T22:00Z" });
    const ada = await subscriber(bot, "ada", "09:00 Asia/Tokyo");
    await bot.at("2027-01-05T00:00Z");
    await ada.finishSession();
    expect((await ada.command("/quiz daily 09:00 America/Los_Angeles")).text).toContain("Wed 6 Jan at 09:00");
    expect(await ada.dmsDuring(() => bot.runUntil("2027-01-06T16:59Z"))).toEqual([]);
    await bot.at(MINUTE);
    await ada.finishSession();
    expect(ada.last.text).toContain("Streak: 2 days");
  });

  it("stops after a week of being ignored, and says how to resume", async () => {
    const bot = await openTestBot();
    const ada = await subscriber(bot, "ada");
    const dms = await ada.dmsDuring(() => bot.runUntil("2027-01-20T12:00Z", 6 * HOUR));
    expect(dms.map((dm) => kindOf(dm) !== undefined)).toEqual([...Array(7).fill(true), false]);
    expect(ada.last.text).toContain("/quiz resume");
    await ada.press("Resume");
    expect((await ada.dmsDuring(() => bot.at(DAY))).map(kindOf)).toEqual(["choice"]);
  });

  it("confirms the time and zone that it has read, and asks which zone IST means", async () => {
    const ada = (await openTestBot()).person("ada");
    for (const [typed, said] of [
      ["9 Asia/Kathmandu", "09:00, Asia/Kathmandu time. The next one comes on Tue 5 Jan at 09:00"],
      ["9am europe/berlin", "09:00, Europe/Berlin time. The next one comes on Mon 4 Jan at 09:00"],
      ["9.30 Berlin", "09:30, Europe/Berlin time"],
      ["21:00 UTC+2", "21:00, UTC+2 time. The next one comes on Mon 4 Jan at 21:00"],
      ["8:15", "08:15, UTC+2 time"],
      ["25:00 Berlin", "could not read the time 25:00"],
      ["9 Atlantis", "do not know the time zone Atlantis"],
    ]) {
      expect((await ada.command(`/quiz daily ${typed}`)).text).toContain(said);
    }
    expect(labels(await ada.command("/quiz daily 9 IST"))).toEqual(["Asia/Kolkata", "Europe/Dublin", "Asia/Jerusalem"]);
    expect((await ada.press("Europe/Dublin")).text).toContain("09:00, Europe/Dublin time");
  });
});

describe("a streak", () => {
  it("is not broken by cards that come after days with nothing to ask, until they have been offered", async () => {
    const bot = await openTestBot();
    const people = [await bot.learner("ada"), await bot.learner("bob"), await bot.learner("cyd")];
    const [ada, bob, cyd] = people;
    for (const wait of [DAY, 3 * DAY]) {
      for (const person of people) await person.finishSession([], await person.command("/quiz now"));
      await bot.at(wait);
    }
    const streak = async (id: number) => (await bot.db.accounts.byId(id))?.learner.streak;
    const cards = [{ id: "late", kind: "recall", prompt: "Why review at all?", answer: "To keep it." }];
    await choose(bob, "Trial", "Exercises");
    await bob.press("I don't know", await bob.command("/quiz now exercise-fill"));
    bot.writeDeckFile("trial/deck.yaml", "title: Trial");
    bot.writeDeckFile("trial/trial-more.yaml", JSON.stringify({ title: "More", article: "More.", cards }));
    await bot.restart();
    await ada.finishSession([], await ada.command("/quiz now"));
    await cyd.command("/quiz now");
    await bot.at(DAY);
    await cyd.finishSession([], await cyd.command("/quiz now"));
    expect([await streak(1), await streak(2), await streak(3)]).toEqual([3, 3, 1]);
  });

  it("is not broken by restoring a card that fell due while it was suspended", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    await ada.answer("right", await ada.command("/quiz now"));
    await ada.press("Suspend");
    await ada.finishSession([], await ada.press("Next"));
    await bot.at(DAY);
    await ada.finishSession([], await ada.command("/quiz now"));
    await bot.at(3 * DAY);
    await ada.press("Restore 1 suspended card", await ada.command("/quiz settings"));
    await ada.finishSession([], await ada.command("/quiz now"));
    expect(ada.last.text).toContain("Streak: 3 days");
  });

  it("starts again after a missed day on which cards were due", async () => {
    const bot = await openTestBot();
    const ada = await subscriber(bot, "ada");
    await ada.finishSession([], await ada.command("/quiz now"));
    await bot.at(2 * DAY);
    await ada.finishSession([], await ada.command("/quiz now"));
    expect((await bot.db.accounts.byId(1))?.learner.streak).toBe(1);
  });

  it("holds from Monday 23:50 to Wednesday 00:10", async () => {
    const bot = await openTestBot({ start: "2027-01-04T22:50Z" });
    const ada = await subscriber(bot, "ada");
    await ada.finishSession([], await ada.command("/quiz now"));
    await bot.at("2027-01-05T23:10Z");
    expect(await ada.finishSession([], await ada.command("/quiz now"))).toHaveLength(4);
    expect(ada.last.text).toContain("Streak: 2 days");
  });
});

describe("a pause", () => {
  it("ends on the day that is named", async () => {
    const bot = await openTestBot();
    const ada = await subscriber(bot, "ada");
    const replies = {
      "until tomorrow": "Paused until Tue 5 Jan",
      "until monday": "Paused until Mon 11 Jan",
      "until the 2nd of January": "Paused until Sun 2 Jan",
      "until 2027-01-04": "none of the next 365 days",
      "3 days until friday": "not both",
      "until Jan 6": "Paused until Wed 6 Jan",
    };
    for (const [words, reply] of Object.entries(replies))
      expect((await ada.command(`/quiz pause ${words}`)).text).toContain(reply);
    expect(await ada.dmsDuring(() => bot.at("2027-01-05T08:01Z"))).toHaveLength(0);
    expect(await ada.dmsDuring(() => bot.at("2027-01-06T08:01Z"))).toHaveLength(1);
  });

  it("holds the DMs, the due dates and the streak for 14 days", async () => {
    const bot = await openTestBot();
    const ada = await subscriber(bot, "ada");
    for (const day of ["04", "05"]) {
      await bot.at(`2027-01-${day}T08:00Z`);
      await ada.finishSession(day === "05" ? ["fill"] : []);
    }
    expect((await ada.command("/quiz pause 14")).text).toContain("Paused until Wed 20 Jan");
    expect(await ada.dmsDuring(() => bot.runUntil("2027-01-20T07:59Z", 6 * HOUR))).toEqual([]);
    await bot.at(MINUTE);
    expect(await ada.finishSession()).toEqual(["fill"]);
    expect(ada.last.text).toContain("Streak: 3 days");
  });

  it("lasts until it is resumed where no length is given", async () => {
    const bot = await openTestBot();
    const ada = await subscriber(bot, "ada");
    await ada.command("/quiz pause");
    expect(await ada.dmsDuring(() => bot.runUntil("2027-02-04T06:00Z", DAY))).toEqual([]);
    expect((await ada.command("/quiz resume")).text).toContain("Thu 4 Feb at 09:00");
    expect(await ada.dmsDuring(() => bot.at(2 * HOUR))).toHaveLength(1);
  });
});
