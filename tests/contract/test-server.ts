/** The whole server with its real SDK, run against a platform's stand-in on a clock that the test moves. */
import { onTestFinished } from "vitest";
import { startServer, type Server } from "../../src/server/server.js";
import { Harness, type HarnessOptions } from "../bot/harness.js";
import { startFakeDiscord } from "../support/discord/fake-discord.js";
import type { FakePlatform } from "../support/fake-platform.js";
import { startFakeSlack } from "../support/slack/fake-slack.js";

export { DAY, HOUR, MINUTE } from "../bot/harness.js";

export const DISCORD = { name: "Discord", start: () => startFakeDiscord() };
export const SLACK = { name: "Slack in Socket Mode", start: () => startFakeSlack("socket") };
export const LONE_WORKSPACE = { start: () => startFakeSlack("socket", { grid: false }) };
export const PLATFORMS = [DISCORD, SLACK, { name: "Slack over HTTP", start: () => startFakeSlack("http") }];

export class TestServer<P extends FakePlatform = FakePlatform> extends Harness<P> {
  private server!: Server;

  get services() {
    return this.server.services;
  }

  get platforms() {
    return this.server.platforms;
  }

  async start() {
    const env = { ...this.fake.env, ...this.variables };
    this.server = await startServer(env, { ...this.overrides, decks: this.deckFolders() });
  }

  stop() {
    return this.server.stop();
  }

  tick() {
    return this.server.ticker!.tick();
  }

  async idle() {
    await new Promise((resolve) => setImmediate(resolve));
    for (const platform of this.platforms.values()) await platform.idle();
  }
}

export async function openTestServer<P extends FakePlatform>(
  platform: { start: () => Promise<P> },
  options: HarnessOptions = {},
) {
  const fake = await platform.start();
  onTestFinished(() => fake.close());
  fake.setChannel("general", "open");
  return new TestServer(fake).open(options);
}
