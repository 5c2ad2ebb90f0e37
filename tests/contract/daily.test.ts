import { describe, expect, it, vi } from "vitest";
import { sm2 } from "../../src/scheduling/scheduler.js";
import { DAY, DISCORD, HOUR, MINUTE, openTestServer, platforms, SLACK, type TestServer } from "./test-server.js";
import { kindOf, labels, type Kind, type Person } from "./person.js";

async function subscriber(world: TestServer, name: string, when = "09:00 Europe/Berlin") {
  const person = await world.learner(name);
  await person.command(`/quiz daily ${when}`);
  return person;
}

/** The DMs that arrive during `wait`. */
async function arriving(person: Person, wait: () => Promise<unknown>) {
  const before = person.dms.length;
  await wait();
  return person.dms.slice(before);
}

describe.each(platforms)("the daily quiz on $name", (platform) => {
  it("brings each card back when SM-2 says, over 30 days with restarts", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada");
    expect(ada.last.text).toContain("The next one comes on Mon 4 Jan at 09:00");
    const misses: Record<number, Kind[]> = { 0: ["output"], 1: ["fill"], 7: ["recall"] };
    const days: Record<Kind, number[]> = { choice: [], output: [], fill: [], recall: [] };
    for (let day = 0; day <= 31; day++) {
      const due = new Date(Date.parse("2027-01-04T08:00Z") + day * DAY);
      expect(await arriving(ada, () => world.at(new Date(+due - MINUTE).toISOString()))).toEqual([]);
      const dms = await arriving(ada, async () => {
        await world.at(MINUTE);
        if (day % 7 === 1) await world.restart();
        await world.at(MINUTE);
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
    const world = await openTestServer(platform);
    const [ada, bob] = [await world.learner("ada"), await subscriber(world, "bob")];
    await bob.command("/quiz stop");
    expect(
      await arriving(ada, async () =>
        expect(await arriving(bob, () => world.runUntil("2027-01-06T12:00Z"))).toEqual([]),
      ),
    ).toEqual([]);
  });

  it.each(["rate-limit", "error", "error-after-delivery"] as const)(
    "sends one DM through a %s and a restart",
    async (how) => {
      const world = await openTestServer(platform);
      const ada = await subscriber(world, "ada");
      world.fake.failPosts(how, 1);
      const dms = await arriving(ada, async () => {
        await world.at("2027-01-04T08:00Z");
        expect(await world.db.outbox.count({ setAside: false })).toBe(1);
        await world.restart();
        await world.runUntil("2027-01-04T08:10Z", MINUTE);
      });
      expect(dms).toHaveLength(1);
      expect(await world.db.outbox.count({ setAside: false })).toBe(0);
    },
  );
});

describe.each([DISCORD, SLACK])("days and schedules on $name", (platform) => {
  it.each([
    ["2027-03-27", "2027-03-29"],
    ["2027-10-30", "2027-11-01"],
  ])("sends one DM at 02:30 on the day after %s, when the clocks change", async (eve, after) => {
    const world = await openTestServer(platform, `${eve}T12:00Z`);
    const ada = await subscriber(world, "ada", "02:30 Europe/Berlin");
    expect(await arriving(ada, () => world.runUntil(`${after}T00:00Z`, 15 * MINUTE))).toHaveLength(1);
    expect(await arriving(ada, () => world.runUntil(`${after}T12:00Z`, 15 * MINUTE))).toHaveLength(1);
  });

  it("sends a late DM once, and none for days missed whole", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada");
    expect(await arriving(ada, () => world.at("2027-01-04T10:00Z"))).toHaveLength(1);
    expect(await arriving(ada, () => world.at("2027-01-08T07:00Z"))).toEqual([]);
    expect(await arriving(ada, () => world.runUntil("2027-01-08T22:00Z"))).toHaveLength(1);
  });

  it("sets a DM aside when its day ends unsent, and forgets it two weeks later", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada");
    world.fake.failPosts("error", 1);
    await world.at(2 * HOUR);
    expect(await world.db.outbox.latestFailure()).toBeDefined();
    await world.at(16 * HOUR);
    await ada.command("/quiz stop");
    await world.at(13 * DAY);
    expect(await world.db.outbox.count({ setAside: true })).toBe(1);
    await world.at(DAY);
    expect(await world.db.outbox.count({ setAside: true })).toBe(0);
  });

  it("does not send a DM in doubt again when it is answered while the history is read", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada");
    const [api] = world.server.services.apis.values();
    world.fake.failPosts("error-after-delivery", 1);
    await world.at(2 * HOUR);
    const [findPosted, post] = [api.findPosted, vi.spyOn(api, "post")];
    api.findPosted = (...args) => ada.answer("right").then(() => findPosted(...args));
    await world.at(10 * MINUTE);
    expect([await world.reviews(), post.mock.calls.length]).toEqual([1, 0]);
  });

  it("sends a DM for 23:59 from a tick just after midnight", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada", "23:59 Europe/Berlin");
    expect(await arriving(ada, () => world.at("2027-01-04T23:01Z"))).toHaveLength(1);
    expect(await arriving(ada, () => world.at("2027-01-05T22:59Z"))).toHaveLength(1);
  });

  it("sends nothing at a weekend that is taken off, and holds the streak over it", async () => {
    const world = await openTestServer(platform, "2027-01-08T06:00Z");
    const ada = await subscriber(world, "ada");
    await ada.command("/quiz settings");
    await ada.open("Change settings");
    await ada.submit({ days: ["weekdays"] });
    await world.at(2 * HOUR);
    await ada.finishSession();
    expect(await arriving(ada, () => world.runUntil("2027-01-11T08:00Z", 12 * HOUR))).toHaveLength(1);
    await ada.finishSession();
    expect(ada.last.text).toContain("Streak: 2 days");
  });

  it("starts the streak again after a day on which cards were due", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada");
    await ada.finishSession([], await ada.command("/quiz now"));
    await world.at(2 * DAY);
    await ada.finishSession([], await ada.command("/quiz now"));
    expect((await world.db.learners.byId(1))?.streak).toBe(1);
  });

  it("holds the streak from Monday 23:50 to Wednesday 00:10", async () => {
    const world = await openTestServer(platform, "2027-01-04T22:50Z");
    const ada = await subscriber(world, "ada");
    await ada.finishSession([], await ada.command("/quiz now"));
    await world.at("2027-01-05T23:10Z");
    expect(await ada.finishSession([], await ada.command("/quiz now"))).toHaveLength(4);
    expect(ada.last.text).toContain("Streak: 2 days");
  });

  it("sends no second DM for a date after a move from Tokyo to Los Angeles, and holds the streak", async () => {
    const world = await openTestServer(platform, "2027-01-04T22:00Z");
    const ada = await subscriber(world, "ada", "09:00 Asia/Tokyo");
    await world.at("2027-01-05T00:00Z");
    await ada.finishSession();
    expect((await ada.command("/quiz daily 09:00 America/Los_Angeles")).text).toContain("Wed 6 Jan at 09:00");
    expect(await arriving(ada, () => world.runUntil("2027-01-06T16:59Z"))).toEqual([]);
    await world.at(MINUTE);
    await ada.finishSession();
    expect(ada.last.text).toContain("Streak: 2 days");
  });

  it("holds the DMs, the due dates and the streak through a pause of 14 days", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada");
    for (const day of ["04", "05"]) {
      await world.at(`2027-01-${day}T08:00Z`);
      await ada.finishSession(day === "05" ? ["fill"] : []);
    }
    expect((await ada.command("/quiz pause 14")).text).toContain("Paused until Wed 20 Jan");
    expect(await arriving(ada, () => world.runUntil("2027-01-20T07:59Z", 6 * HOUR))).toEqual([]);
    await world.at(MINUTE);
    expect(await ada.finishSession()).toEqual(["fill"]);
    expect(ada.last.text).toContain("Streak: 3 days");
  });

  it("pauses with no end until it is resumed", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada");
    await ada.command("/quiz pause");
    expect(await arriving(ada, () => world.runUntil("2027-02-04T06:00Z", DAY))).toEqual([]);
    expect((await ada.command("/quiz resume")).text).toContain("Thu 4 Feb at 09:00");
    expect(await arriving(ada, () => world.at(2 * HOUR))).toHaveLength(1);
  });

  it("stops after a week of being ignored, and says how to resume", async () => {
    const world = await openTestServer(platform);
    const ada = await subscriber(world, "ada");
    const dms = await arriving(ada, () => world.runUntil("2027-01-20T12:00Z", 6 * HOUR));
    expect(dms.map((dm) => kindOf(dm) !== undefined)).toEqual([...Array(7).fill(true), false]);
    expect(ada.last.text).toContain("/quiz resume");
    await ada.press("Resume");
    expect((await arriving(ada, () => world.at(DAY))).map(kindOf)).toEqual(["choice"]);
  });

  it("gives a session of the usual size, and no reproach, after a long absence", async () => {
    const world = await openTestServer(platform);
    const ada = world.person("ada");
    await ada.command("/quiz help");
    await world.server.services.store.write(async (db) => {
      const { unseen } = await db.cards.candidates(1, { deckIds: null }, { unseen: 300 });
      const entry = { grade: 4, studyDay: 20_822, learnerDay: 20_822, roll: 0 } as const;
      for (const { cardId } of unseen)
        await db.progress.record({ learnerId: 1, cardId }, entry, { at: new Date(world.now), scheduler: sm2 });
    });
    await world.at(30 * DAY);
    expect((await ada.command("/quiz now")).text).toMatch(/^Card 1 of 10\b/);
  });

  it("says a time and zone back, and asks which IST", async () => {
    const ada = (await openTestServer(platform)).person("ada");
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

  it("takes the zone from the profile where there is one, and else asks", async () => {
    const world = await openTestServer(platform);
    const reply = await world.person("ada", { zone: "Asia/Tokyo" }).command("/quiz daily 09:00");
    expect(reply.text).toContain(platform === SLACK ? "09:00, Asia/Tokyo time" : "Which time zone are you in?");
  });
});
