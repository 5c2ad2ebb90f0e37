/** The whole server starts on the release's database, and a user presses a button in a message that the release sent. */
import { expect, it, onTestFinished, vi } from "vitest";
import { createLog } from "../../src/common/log.js";
import { findDecks } from "../../src/decks/folders.js";
import { startServer } from "../../src/server/server.js";
import { Person } from "../contract/person.js";
import { startFakeDiscord } from "../support/discord/fake-discord.js";
import { checkMessage } from "../support/discord/message-rules.js";
import { startFakeSlack } from "../support/slack/fake-slack.js";
import { emptyDatabase, fixture, recordingOf } from "./version-1.js";

const { messages, steps, nowMs, encryptionKey } = recordingOf("sqlite");

/** Finds the newest question that the release sent on a platform, which is still open. */
function openQuestion(platform: string) {
  const { person, action } = steps.buttons
    .map(({ event }) => event.request)
    .findLast((request) => request.person.platform === platform && request.action.startsWith("pass|"));
  return { person, payload: messages.find(({ actions }) => actions.includes(action)).payload };
}

/** Starts the server, and returns the stand-in's user with that id. */
async function upgradeOn(fake, userId: string) {
  onTestFinished(() => fake.close());
  vi.spyOn(fake.state, "newId").mockReturnValueOnce(userId);
  const user = fake.user("fay");
  const database = await emptyDatabase("sqlite");
  onTestFinished(database.remove);
  await database.loadRelease();
  const errors: string[] = [];
  const log = createLog("error", [], { write: (line) => void errors.push(line) });
  const server = await startServer(
    { ...fake.env, ...database.env },
    { clock: () => nowMs, log, decks: findDecks(fixture("decks")) },
  );
  onTestFinished(async () => {
    await server.stop();
    expect([...errors, ...fake.violations]).toEqual([]);
  });
  const [platform] = server.platforms.values();
  return new Person(platform, user);
}

it("grades a press on a Discord message of the release", async () => {
  const { payload, person } = openQuestion("discord");
  const fake = await startFakeDiscord();
  const fay = await upgradeOn(fake, person.userId);
  const { id } = await fay.command("/quiz help");
  fake.state.messages.set(id, { ...fake.state.messages.get(id), body: checkMessage(payload) });
  expect((await fay.press("I don't know")).text).toContain("Three lines are printed.");
});

it("grades a press on a Slack message of the release, with the token that the release encrypted", async () => {
  const { payload, person } = openQuestion("slack");
  const fake = await startFakeSlack("socket", { oauth: true, grid: false });
  Object.assign(fake.workspace, { id: person.realm, botToken: payload.token, installed: true });
  fake.env.CPPDRILL_ENCRYPTION_KEY = encryptionKey;
  const fay = await upgradeOn(fake, person.userId);
  const { id } = await fay.type("help");
  fake.state.messages.find(({ ts }) => ts === id).blocks = payload.blocks;
  expect((await fay.press("I don't know")).text).toContain("Three lines are printed.");
});
