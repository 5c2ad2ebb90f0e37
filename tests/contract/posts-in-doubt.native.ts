import { describe, expect, it } from "vitest";
import { pick, reveals, wait } from "../bot/challenge-steps.js";
import { DISCORD, MINUTE, openTestServer, SLACK } from "./test-server.js";

/** Starts a challenge whose question arrives, though the platform answers with a server error. */
async function startInDoubt(server, topic = "trial-choice") {
  const ada = server.person("ada");
  server.fake.failPosts("error-after-delivery", 1);
  expect((await ada.command(`/challenge start ${topic}`, "general")).text).toContain("held up");
  return ada;
}

const closings = (person) => person.posts.filter(({ text }) => text.includes("The challenge is over"));

it("finds a question and a closing message in a Slack channel's history", async () => {
  const server = await openTestServer(SLACK);
  const ada = await startInDoubt(server);
  await server.at(5000);
  server.fake.failPosts("error-after-delivery", 1);
  await wait(server, 5 * MINUTE);
  expect([ada.posts.length, reveals(ada).length, closings(ada).length]).toEqual([2, 1, 1]);
  expect(await server.rowCounts("Outbox")).toEqual([0]);
});

it("learns a question's message from an answer on Discord", async () => {
  const server = await openTestServer(DISCORD);
  const ada = await startInDoubt(server);
  await pick(ada, "Every one");
  await wait(server, 5 * MINUTE);
  expect([ada.posts.length, reveals(ada).length]).toEqual([2, 1]);
  expect(server.fake.requests.filter(({ method, path }) => method === "GET" && path.endsWith("messages"))).toEqual([]);
});

describe("a Slack install that may not read channels", () => {
  async function openOldInstall() {
    const server = await openTestServer(SLACK);
    const { workspace } = server.fake;
    workspace.scopes = workspace.scopes.filter((scope) => !/^(channels|groups):history$/.test(scope));
    return server;
  }

  it("learns the question's message from an answer, and does not repeat the closing message", async () => {
    const server = await openOldInstall();
    const ada = await startInDoubt(server, "trial-fill");
    await wait(server, 5000);
    await ada.answer("right", ada.posts[0]);
    await server.at(MINUTE);
    server.fake.failPosts("error-after-delivery", 1);
    await wait(server, 4 * MINUTE);
    await server.at(10 * MINUTE);
    expect([ada.posts.length, reveals(ada).length, closings(ada).length]).toEqual([2, 1, 1]);
    expect(await server.db.outbox.listSetAside(2)).toMatchObject([{ lastError: expect.stringContaining("scope") }]);
  });

  it("posts an unanswered question again after a minute, and retires the first copy at its first answer", async () => {
    const server = await openOldInstall();
    const ada = await startInDoubt(server);
    await server.at(5000);
    await server.at(MINUTE - 1);
    expect(ada.posts).toHaveLength(1);
    await server.at(1);
    for (const person of [ada, server.person("bob")]) await person.answer("right", person.posts[0]);
    await wait(server, 5 * MINUTE);
    expect(ada.posts).toMatchObject([
      { text: expect.stringContaining("posted this question twice"), buttons: [] },
      { text: expect.stringContaining("2 of 2 right") },
      { text: expect.stringContaining("The challenge is over") },
    ]);
  });
});
