/** Each platform's stand-in behind a proxy, with the platform's own response for each fault. */
import type { Person } from "../contract/person.js";
import { startFakeDiscord } from "../support/discord/fake-discord.js";
import { startFakeSlack } from "../support/slack/fake-slack.js";
import { apiProxy } from "./proxies.js";

export async function proxiedDiscord(ackMs?: number) {
  const fake = await startFakeDiscord({ unlogged: true, ackMs });
  const proxy = await apiProxy(fake.env.DISCORD_API_URL);
  return {
    name: "discord" as const,
    fake,
    proxy,
    env: { ...fake.env, DISCORD_API_URL: proxy.url, DISCORD_MESSAGES_PER_SECOND: "100" },
    learners: [] as Person[],
    post: /^POST .*\/channels\/\d+\/messages$/,
    history: /^GET .*\/channels\/\d+\/messages/,
    answers: {
      limited: { status: 429, headers: { "retry-after": "120" }, body: { retry_after: 120, global: false } },
      revoked: { status: 401, body: { code: 0, message: "401: Unauthorized" } },
      refused: { status: 400, body: { code: 50035, message: "Invalid Form Body" } },
      noHistory: { status: 200, body: [] },
    },
  };
}

export async function proxiedSlack() {
  const fake = await startFakeSlack("socket");
  const proxy = await apiProxy(fake.env.SLACK_API_URL);
  return {
    name: "slack" as const,
    fake,
    proxy,
    env: { ...fake.env, SLACK_API_URL: proxy.url, SLACK_MESSAGES_PER_SECOND: "100" },
    learners: [] as Person[],
    post: /chat\.postMessage$/,
    history: /conversations\.history$/,
    answers: {
      limited: { status: 429, headers: { "retry-after": "120" }, body: { ok: false, error: "ratelimited" } },
      revoked: { status: 200, body: { ok: false, error: "token_revoked" } },
      refused: { status: 200, body: { ok: false, error: "invalid_blocks" } },
      noHistory: { status: 200, body: { ok: true, messages: [] } },
    },
  };
}

export type ProxiedPlatform = Awaited<ReturnType<typeof proxiedDiscord | typeof proxiedSlack>>;
