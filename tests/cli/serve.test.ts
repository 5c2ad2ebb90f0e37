import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { get } from "../server/http-get.js";
import { startFakeSlack } from "../support/slack/fake-slack.js";
import { APP } from "../support/slack/state.js";
import { installation } from "./program.js";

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
