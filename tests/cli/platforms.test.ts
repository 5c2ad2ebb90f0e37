import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { startFakeDiscord, type FakeDiscord } from "../support/discord/fake-discord.js";
import { startFakeSlack, type FakeSlack } from "../support/slack/fake-slack.js";
import { expectOneSentence, installation } from "./program.js";

let discord: FakeDiscord;
let slack: FakeSlack;

beforeEach(async () => {
  [discord, slack] = await Promise.all([startFakeDiscord(), startFakeSlack("socket")]);
});
afterEach(() => Promise.all([discord.close(), slack.close()]));

function installationOnStandIns(env: Record<string, string> = {}) {
  return installation({ DISCORD_API_URL: discord.env.DISCORD_API_URL, SLACK_API_URL: slack.env.SLACK_API_URL, ...env });
}

it("goes from nothing to a bot that answers, is counted while it runs, and stops on SIGTERM", async () => {
  const { cwd, run, start, write } = installationOnStandIns();
  write(".env", Buffer.from("\uFEFF# ours\r\nLOG_LEVEL=info\r\n", "utf16le"));
  const { DISCORD_TOKEN } = discord.env;
  const { SLACK_BOT_TOKEN, SLACK_APP_TOKEN } = slack.env;
  const setup = await run(
    ["setup"],
    ["mistyped.token", "n", DISCORD_TOKEN, "", SLACK_BOT_TOKEN, SLACK_APP_TOKEN, ""].join("\n"),
  );
  expect(setup.out).toMatch(/Discord refused[^]*oauth2\/authorize[^]*manifest_json/);
  expect(readFileSync(join(cwd, ".env"), "utf8")).toBe(
    `# ours\nLOG_LEVEL=info\nDISCORD_TOKEN=${DISCORD_TOKEN}\nSLACK_BOT_TOKEN=${SLACK_BOT_TOKEN}\nSLACK_APP_TOKEN=${SLACK_APP_TOKEN}\n`,
  );
  if (process.platform !== "win32") expect(statSync(join(cwd, ".env")).mode & 0o777).toBe(0o600);

  const server = start([]);
  await vi.waitFor(() => expect(server.seen.err).toContain("cppdrill is ready"), 40_000);
  const ada = slack.user("ada");
  await ada.command("/quiz now");
  await vi.waitFor(() => expect(ada.messages().at(-1)?.text).toContain("Card 1"), 10_000);
  expect(JSON.parse((await run(["status", "--json"])).out)).toMatchObject({ learners: 1, reviews: 0 });
  server.child.kill("SIGTERM");
  const { code, out, err } = await server.ended;
  expect(code).toBe(0);
  for (const token of [DISCORD_TOKEN, SLACK_BOT_TOKEN, SLACK_APP_TOKEN])
    expect(setup.out + out + err).not.toContain(token);
});

it.each([
  ["no platform", {}, /DISCORD_TOKEN, or SLACK_BOT_TOKEN/],
  ["half of Slack", { SLACK_BOT_TOKEN: "xoxb-hush-hush" }, /needs SLACK_APP_TOKEN/],
  ["a bad Discord token", { DISCORD_TOKEN: "hush.hush.hush" }, /Discord refused DISCORD_TOKEN/],
])("refuses to serve with %s, in one sentence with no token", async (_name, env, cause) => {
  const result = await installationOnStandIns(env).run(["serve"]);
  expectOneSentence(result, cause);
  expect(result.out + result.err).not.toContain("hush");
});

it("names a missing Slack scope", async () => {
  slack.workspace.scopes = slack.workspace.scopes.filter((scope) => scope !== "chat:write");
  expectOneSentence(await installationOnStandIns(slack.env).run(["serve"]), /chat:write/);
});

it("lets `doctor` check Discord although Slack is half configured", async () => {
  const { code, out } = await installationOnStandIns({ ...discord.env, SLACK_APP_TOKEN: "xapp-1-a" }).run([
    "doctor",
    "--json",
  ]);
  const { ok, findings } = JSON.parse(out);
  expect([code, ok]).toEqual([1, false]);
  expect(findings).toContainEqual({ ok: true, text: expect.stringContaining("Discord accepts the token") });
  expect(findings).toContainEqual({ ok: false, text: expect.stringContaining("needs SLACK_BOT_TOKEN") });
});
