import { createHmac } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { secretsIn } from "../../src/server/config.js";
import { readPlatformConfigs } from "../../src/server/platform-config.js";
import { listen } from "../../src/server/monitoring/http.js";
import { MAX_BODY_BYTES } from "../../src/platforms/shared/platform.js";
import { SQL } from "../contract/databases.js";
import { DISCORD, openTestServer } from "../contract/test-server.js";
import { startFakeSlack, type FakeSlack } from "../support/slack/fake-slack.js";
import { APP } from "../support/slack/state.js";
import { installation } from "./program.js";

const OVER_HTTP = { start: () => startFakeSlack("http") };

async function get({ botUrl }: FakeSlack, path: string, headers = {}) {
  const response = await fetch(botUrl + path, { headers: { connection: "close", ...headers } });
  return [response.status, (await response.text()).trim()] as const;
}

it("counts requests, failures and sends, for those who have the token", async () => {
  const world = await openTestServer(OVER_HTTP, undefined, { env: { CPPDRILL_METRICS_TOKEN: "let-me-in" } });
  const ada = await world.learner("ada");
  await ada.command("/quiz daily 09:00 Europe/Berlin");
  world.fake.failPosts("error", 1);
  await world.at("2027-01-04T08:00Z");
  await ada.command("/quiz now");
  const outsider = await world.database.connect();
  await outsider.run(SQL.breakProgress);
  await outsider.close();
  await ada.press("I don't know");
  expect(world.errors.splice(0)).toHaveLength(1);

  expect((await get(world.fake, "/metrics", { authorization: "Bearer other" }))[0]).toBe(401);
  const [, text] = await get(world.fake, "/metrics", { authorization: "Bearer let-me-in" });
  for (const line of [
    'cppdrill_requests_total{platform="slack",kind="command",outcome="ok"} 3',
    'cppdrill_requests_total{platform="slack",kind="press",outcome="failed"} 1',
    'cppdrill_request_duration_seconds_count{platform="slack",kind="command"} 3',
    'cppdrill_sends_total{platform="slack",kind="post",outcome="unknown"} 1',
    'cppdrill_outbox_messages{state="pending"} 1',
    'cppdrill_outbox_messages{state="set_aside"} 0',
    "process_resident_memory_bytes",
  ])
    expect(text).toContain(line);
});

it("refuses a large body before it is sent, and a signature from the past or the future", async () => {
  const { fake } = await openTestServer(OVER_HTTP);
  const url = `${fake.botUrl}/slack/events`;
  const large = request(url, { method: "POST", headers: { "content-length": MAX_BODY_BYTES + 1 } });
  large.flushHeaders();
  expect((await once(large, "response"))[0].statusCode).toBe(413);
  large.on("error", () => undefined).destroy();

  const body = JSON.stringify({ type: "url_verification", challenge: "x" });
  const signedAt = async (offsetSeconds: number) => {
    const at = String(Math.floor(Date.now() / 1000) + offsetSeconds);
    const signature = `v0=${createHmac("sha256", APP.secret).update(`v0:${at}:${body}`).digest("hex")}`;
    const headers = { "x-slack-request-timestamp": at, "x-slack-signature": signature };
    return (await fetch(url, { method: "POST", headers, body })).status;
  };
  expect([await signedAt(-400), await signedAt(0), await signedAt(400)]).toEqual([401, 200, 401]);
  await expect(listen({ port: Number(fake.env.PORT), host: "127.0.0.1" }, {})).rejects.toThrow(/Port \d+ is in use/);
});

it("is alive but not ready while its socket is down or its database fails", async () => {
  const world = await openTestServer({ start: () => startFakeSlack("socket", { oauth: true }) });
  const { fake } = world;
  const readiness = (expected: unknown) =>
    vi.waitFor(async () => expect(await get(fake, "/readyz")).toEqual(expected), 10_000);
  await readiness([200, "ready"]);
  fake.state.scripted.set("apps.connections.open", Array(50).fill("internal_error"));
  fake.delivery.drop("cut");
  await readiness([503, "slack is not connected"]);
  fake.state.scripted.clear();
  await readiness([200, "ready"]);
  const outsider = await world.database.connect();
  await outsider.run('ALTER TABLE "Installation" RENAME TO "Away"');
  await outsider.close();
  await readiness([503, "the database does not answer"]);
  expect(await get(fake, "/healthz")).toEqual([200, "ok"]);
});

it("goes from setup to an install, and on SIGTERM turns unready, still answers, and logs no secret", async () => {
  const fake = await startFakeSlack("http", { oauth: true });
  onTestFinished(() => fake.close());
  const { SLACK_API_URL, HOST, PORT } = fake.env;
  const more = { SLACK_PUBLIC_URL: "https://drill.example", CPPDRILL_DRAIN_SECONDS: "2", LOG_LEVEL: "debug" };
  const { cwd, run, start } = installation({ SLACK_API_URL, HOST, PORT, ...more });
  const answers = [APP.clientId, APP.clientSecret, APP.secret, ""].join("\n");
  const setup = await run(["setup", "slack", "--request-url", "https://drill.example"], answers);
  expect(setup.out).toContain(encodeURIComponent('"redirect_urls":["https://drill.example/slack/oauth_redirect"]'));
  const [, key] = /^CPPDRILL_ENCRYPTION_KEY=(\w{64})$/m.exec(readFileSync(join(cwd, ".env"), "utf8"))!;

  const server = start(["serve"]);
  await vi.waitFor(() => expect(server.seen.err).toContain("cppdrill is ready"), 50_000);
  expect((await fake.install(fake.workspace)).status).toBe(200);
  server.child.kill("SIGTERM");
  await vi.waitFor(async () => expect(await get(fake, "/readyz")).toEqual([503, "stopping"]), 10_000);
  await fake.user("ada").command("/quiz now");
  const { code, err } = await server.ended;
  expect([code, fake.user("ada").messages().at(-1)?.text]).toEqual([0, expect.stringContaining("Card 1")]);
  for (const secret of [key, APP.clientSecret, fake.workspace.botToken]) expect(setup.out + err).not.toContain(secret);
}, 120_000);

it("counts each listed key as a secret", () => {
  const keys = ["a1".repeat(32), "b2".repeat(32)];
  expect(secretsIn({ CPPDRILL_ENCRYPTION_KEY: keys.join(", ") })).toEqual(keys);
});

it("reads a range of shards, and refuses one that cannot be", () => {
  const shards = (DISCORD_SHARDS: string) =>
    readPlatformConfigs({ DISCORD_TOKEN: "a", DISCORD_SHARDS }).discord?.shards;
  expect([shards("0-3/16"), shards("5/6")]).toEqual([
    { ids: [0, 1, 2, 3], count: 16 },
    { ids: [5], count: 6 },
  ]);
  for (const bad of ["3-1/4", "0-4/4", "0/0", "2", "a/b"]) expect(() => shards(bad)).toThrow(/^DISCORD_SHARDS must be/);
});

it.each([
  ["0/2", 1],
  ["1/2", 0],
])("with the shards %s, connects and registers commands %i times", async (DISCORD_SHARDS, times) => {
  const { fake, server } = await openTestServer(DISCORD, undefined, { env: { DISCORD_SHARDS } });
  expect(server.platforms.get("discord")!.isConnected()).toBe(true);
  expect(fake.requests.filter(({ method }) => method === "PUT")).toHaveLength(times);
});
