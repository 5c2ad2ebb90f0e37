import { afterAll, beforeAll, expect, it } from "vitest";
import { smallDisk, type Disk } from "./full-disk.js";
import { MINUTE, DONT_KNOW, FaultHarness, showsResult } from "./fault-harness.js";

const harness = new FaultHarness();
let disk: Disk;

beforeAll(async () => {
  disk = smallDisk(harness);
  await harness.open();
  await harness.start();
  await harness.enrol(1);
});
afterAll(async () => {
  disk.close?.();
  await harness.close();
});

async function morningQuestions() {
  await harness.morning();
  await harness.until("the DMs are sent", () => harness.drained());
  return harness.learners.map((person) => ({ person, question: harness.today(person)[0] }));
}

it("says that an answer was not saved on a full disk, logs why, and goes on once there is room", async () => {
  const asked = await morningQuestions();
  await disk.fill();
  for (const { person, question } of asked) {
    expect((await person.press(DONT_KNOW, question)).text).toContain("not saved");
    expect([await harness.reviewsOf(person), harness.today(person).some(showsResult)]).toEqual([0, false]);
  }
  expect(harness.log.find((line) => line.includes("A request failed"))).toMatch(disk.cause);
  await disk.free();
  for (const { person, question } of asked) {
    expect(showsResult(await person.press(DONT_KNOW, question))).toBe(true);
    expect(await harness.reviewsOf(person)).toBe(1);
  }
});

it("sends the DMs that fell due on a full disk once there is room", async () => {
  await disk.fill();
  harness.log.length = 0;
  await harness.morning();
  await harness.until("the log names the cause", () => harness.log.some((line) => disk.cause.test(line)));
  expect(harness.learners.flatMap((person) => harness.today(person))).toEqual([]);
  await disk.free();
  // A piece of work that failed just before there was room is put off for ten minutes.
  await harness.until("nothing is due", () => harness.drained());
  await harness.skip(11 * MINUTE);
  await harness.expectWholeDay();
});
