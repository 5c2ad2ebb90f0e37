import { createHmac } from "node:crypto";
import { once } from "node:events";
import { request } from "node:http";
import { expect, it, vi } from "vitest";
import { MAX_BODY_BYTES } from "../../src/platforms/shared/platform.js";
import { listen } from "../../src/server/monitoring/http.js";
import { SQL } from "../contract/databases.js";
import { openTestServer } from "../contract/test-server.js";
import { startFakeSlack } from "../support/slack/fake-slack.js";
import { APP } from "../support/slack/state.js";
import { get } from "./http-get.js";

const OVER_HTTP = { start: () => startFakeSlack("http") };

it("counts requests, failures and sends, for those who have the token", async () => {
  const server = await openTestServer(OVER_HTTP, { env: { CPPDRILL_METRICS_TOKEN: "let-me-in" } });
  const ada = await server.learner("ada");
  await ada.command("/quiz daily 09:00 Europe/Berlin");
  server.fake.failPosts("error", 1);
  await server.at("2027-01-04T08:00Z");
  await ada.command("/quiz now");
  const connection = await server.database.connect();
  await connection.run(SQL.breakProgress);
  await connection.close();
  await ada.press("I don't know");
  expect(server.errors.splice(0)).toHaveLength(1);

  expect((await get(server.fake, "/metrics", { authorization: "Bearer other" }))[0]).toBe(401);
  const [, text] = await get(server.fake, "/metrics", { authorization: "Bearer let-me-in" });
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
  const server = await openTestServer({ start: () => startFakeSlack("socket", { oauth: true }) });
  const { fake } = server;
  const readiness = (expected: unknown) =>
    vi.waitFor(async () => expect(await get(fake, "/readyz")).toEqual(expected), 10_000);
  await readiness([200, "ready"]);
  fake.state.scripted.set("apps.connections.open", Array(50).fill("internal_error"));
  fake.delivery.drop("cut");
  await readiness([503, "slack is not connected"]);
  fake.state.scripted.clear();
  await readiness([200, "ready"]);
  const connection = await server.database.connect();
  await connection.run('ALTER TABLE "Installation" RENAME TO "Away"');
  await connection.close();
  await readiness([503, "the database does not answer"]);
  expect(await get(fake, "/healthz")).toEqual([200, "ok"]);
});
