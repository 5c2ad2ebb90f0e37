import { redact } from "../../common/log.js";
import { UserError } from "../../common/errors.js";
import type { Finding } from "../../platforms/shared/platform.js";
import { hasPlatform, readConfig, secretsIn, type Config } from "../../server/config.js";
import { NO_PLATFORM, readPlatformConfigs, type PlatformConfigs } from "../../server/platform-config.js";
import { deckFolders, openStore, readDecks, withStore } from "../../server/database.js";
import { readEnv, type Env } from "../../server/env-file.js";
import { listen, type HttpConfig } from "../../server/monitoring/http.js";
import { OwnDecks } from "../../server/served-decks.js";
import { BotLock } from "../../storage/bot-lock.js";
import type { Store } from "../../storage/store.js";
import { print, printJson, type JsonOption } from "../output.js";

/** A `UserError` becomes a finding, so that the other checks still run. */
export async function findings(check: () => Promise<Finding[]>): Promise<Finding[]> {
  try {
    return await check();
  } catch (error) {
    if (error instanceof UserError) return [{ ok: false, text: error.message }];
    throw error;
  }
}

async function checkPort(http: HttpConfig): Promise<Finding[]> {
  await (await listen(http, {})).close();
  const access = http.metricsToken === undefined ? "open to all who reach it" : "behind CPPDRILL_METRICS_TOKEN";
  return [{ ok: true, text: `Port ${http.port} is free; /metrics on it is ${access}.` }];
}

export async function checkPlatforms({ discord, slack, http }: PlatformConfigs): Promise<Finding[]> {
  return [
    ...(discord ? await (await import("../../platforms/discord/doctor.js")).checkDiscord(discord) : []),
    ...(slack ? await (await import("../../platforms/slack/doctor.js")).checkSlack(slack) : []),
    ...(http ? await findings(() => checkPort(http)) : []),
  ];
}

async function checkConnection(url: string | undefined): Promise<Finding[]> {
  if (url === undefined) return [];
  return [{ ok: true, text: await (await import("../../storage/postgres/describe.js")).describeConnection(url) }];
}

/** Only a database that has no decks yet gets them here, so that a check never changes what a bot serves. */
async function checkDecks(config: Config, store: Store): Promise<Finding[]> {
  const folders = deckFolders(config);
  const own = new OwnDecks(config, store, folders);
  if ((await store.read.sync.fingerprint()) === undefined) await own.storeUnlessServed();
  if (await own.areStored()) {
    const decks = await store.read.catalog.decks();
    const cards = decks.reduce((sum, deck) => sum + deck.cardCount, 0);
    return [{ ok: true, text: `${decks.length} decks with ${cards} cards are loaded.` }];
  }
  const decks = await readDecks(folders);
  const cards = decks.flatMap(({ topics }) => topics.flatMap((topic) => topic.cards)).length;
  const then = (await (await BotLock.of(config)).isRunning())
    ? "The running bot serves other decks, until it is restarted with these."
    : "They take the place of those in the database at the next start.";
  return [{ ok: true, text: `${decks.length} decks with ${cards} cards are in the deck files. ${then}` }];
}

function checkStorage(env: Env): Promise<Finding[]> {
  const config = readConfig(env);
  const isSqlite = config.databaseUrl === undefined;
  return withStore(openStore(config, "full"), async (store) => [
    ...(await checkConnection(config.databaseUrl)),
    { ok: true, text: `The database is ${isSqlite ? "whole and " : ""}up to date; the data folder is ${config.home}.` },
    ...(await findings(() => checkDecks(config, store))),
  ]);
}

/** Each platform is checked alone, so that a mistake in its variables does not hide the other's findings. */
async function checkEachPlatform(env: Env): Promise<Finding[]> {
  const without = (others: RegExp): Env =>
    Object.fromEntries(Object.entries(env).filter(([name]) => !others.test(name)));
  const found = await Promise.all(
    [/^(?:SLACK_|PORT$|CPPDRILL_(?:ENCRYPTION_KEY|METRICS_TOKEN)$)/, /^DISCORD_/].map((others) =>
      findings(() => checkPlatforms(readPlatformConfigs(without(others)))),
    ),
  );
  return found.flat();
}

export function printFindings(found: readonly Finding[], env: Env): void {
  print(...found.map(({ ok, text }) => redact(`${ok ? "✓" : "✗"} ${text}`, secretsIn(env))));
}

export async function doctor({ json }: JsonOption): Promise<number> {
  const env = readEnv();
  const found = [
    ...(await findings(() => checkStorage(env))),
    ...(hasPlatform(env) ? await checkEachPlatform(env) : [{ ok: true, text: `The terminal works. ${NO_PLATFORM}` }]),
  ];
  const ok = found.every((finding) => finding.ok);
  if (json) printJson({ ok, findings: found.map((it) => ({ ...it, text: redact(it.text, secretsIn(env)) })) });
  else printFindings(found, env);
  return ok ? 0 : 1;
}
