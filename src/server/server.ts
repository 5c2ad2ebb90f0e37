/** Wires the bot to the configured platforms. An SDK is loaded only when its platform is. */
import { setTimeout as sleep } from "node:timers/promises";
import { createBot } from "../bot/bot.js";
import type { Services } from "../bot/core/context.js";
import type { PlatformApi } from "../chat/platform-api.js";
import type { Bot, PlatformName } from "../chat/request.js";
import { createLog, type Log } from "../common/log.js";
import { UserError } from "../common/errors.js";
import { redirectNotices } from "../common/notices.js";
import type { DeckFolder } from "../decks/folders.js";
import { eraseWhatIsDue } from "../delivery/due-jobs.js";
import { localTaskRunner, type TaskRunner } from "../delivery/tasks.js";
import { Ticker } from "../delivery/ticker.js";
import type { Platform } from "../platforms/shared/platform.js";
import type { InstallHost } from "../platforms/slack/install-host.js";
import type { Release } from "../storage/lock-attempts.js";
import type { Store } from "../storage/store.js";
import { readConfig, type Config } from "./config.js";
import { deckFolders, openStore } from "./database.js";
import type { Env } from "./env-file.js";
import { listen, type Listener } from "./monitoring/http.js";
import { monitoringRoutes, type Phase } from "./monitoring/routes.js";
import { NO_PLATFORM, readPlatformConfigs, type PlatformConfigs } from "./platform-config.js";
import { OwnDecks } from "./served-decks.js";
import { createServices } from "./services.js";

export interface Server {
  services: Services;
  platforms: ReadonlyMap<PlatformName, Platform>;
  /** The caller starts the ticker. A process with the role `chat` has none. */
  ticker: Ticker | undefined;
  /** How long `stop` goes on taking events. */
  drainMs: number;
  /** Readiness fails at once; then the work under way is finished. */
  stop(): Promise<void>;
}

interface Overrides extends Partial<Pick<Services, "clock" | "random" | "log" | "sandbox">> {
  /** These decks are served in place of the bundled and the configured ones. */
  decks?: DeckFolder[];
}

function installHost(store: Store, bot: Bot, clock: () => number): InstallHost {
  return {
    get: (key) => store.read.installations.get(key),
    swap: (...args) => store.write((db) => db.installations.swap(...args)),
    createdAtMs: () => store.read.installations.createdAtMs(),
    noteCommunity: (event) => bot.noteCommunity(event),
    clock,
  };
}

type Platforms = Map<PlatformName, Platform>;

async function createPlatforms({ discord, slack }: PlatformConfigs, log: Log, host: InstallHost): Promise<Platforms> {
  const platforms: Platforms = new Map();
  if (discord) platforms.set("discord", (await import("../platforms/discord/platform.js")).createDiscord(discord, log));
  if (slack) platforms.set("slack", (await import("../platforms/slack/platform.js")).createSlack(slack, log, host));
  return platforms;
}

/** On PostgreSQL the work goes through queues that every process shares. The role `chat` runs no tasks. */
async function shareWork(config: Config, services: Services): Promise<TaskRunner | undefined> {
  const { databaseUrl, role } = config;
  if (databaseUrl === undefined) return localTaskRunner(services);
  if (services.sandbox !== undefined) {
    const { sharedSandbox } = await import("../delivery/shared-sandbox.js");
    services.sandbox = await sharedSandbox(databaseUrl, services.log, role === "chat" ? undefined : services.sandbox);
  }
  if (role === "chat") return undefined;
  return (await import("../delivery/shared-task-runner.js")).sharedTaskRunner(services, databaseUrl);
}

export async function startServer(env: Env, { decks, ...overrides }: Overrides = {}): Promise<Server> {
  const config = readConfig(env);
  const log = overrides.log ?? createLog(config.logLevel ?? "info", config.secrets);
  redirectNotices(log.warn.bind(log));
  const configs = readPlatformConfigs(env);
  if ((configs.discord ?? configs.slack) === undefined) throw new UserError(NO_PLATFORM);
  const folders = decks ?? deckFolders(config);
  const store = await openStore(config);
  const apis = new Map<PlatformName, PlatformApi>();
  const services = createServices(config, { ...overrides, store, apis, log });
  let platforms: Platforms = new Map();
  let ticker: Ticker | undefined;
  let listener: Listener | undefined;
  let releaseDecks: Release | undefined;
  let phase: Phase = "starting";
  const stop = async (): Promise<void> => {
    const drains = phase === "running" && config.drainMs > 0;
    phase = "stopping";
    if (drains) await sleep(config.drainMs);
    // The platforms stop first, because an answer under way may be waiting for a worker.
    await Promise.all([...platforms.values()].map((platform) => platform.stop()));
    await ticker?.stop();
    await services.sandbox?.close();
    await listener?.close();
    await releaseDecks?.();
    await store.close();
  };
  try {
    releaseDecks = await new OwnDecks(config, store, folders).serve(log);
    const { http } = configs;
    const metrics = http && (await import("./monitoring/metrics.js")).createMetrics(store);
    const bot = metrics?.bot(createBot(services)) ?? createBot(services);
    platforms = await createPlatforms(configs, log, installHost(store, bot, services.clock));
    for (const [name, { api }] of platforms) apis.set(name, metrics?.api(name, api) ?? api);
    const connecting = new Map(config.role === "worker" ? [] : platforms);
    if (http && metrics) {
      const { metricsToken } = http;
      const routes = monitoringRoutes({ store, platforms: connecting, phase: () => phase, metrics, metricsToken });
      for (const platform of connecting.values()) Object.assign(routes, platform.routes);
      listener = await listen(http, routes, log);
    }
    await eraseWhatIsDue(services);
    const taskRunner = await shareWork(config, services);
    if (metrics && services.sandbox) services.sandbox = metrics.sandbox(services.sandbox);
    ticker = taskRunner && new Ticker(services, taskRunner);
    for (const platform of connecting.values()) await platform.start(bot);
  } catch (error) {
    await stop();
    throw error;
  }
  phase = "running";
  return { services, platforms, ticker, drainMs: config.drainMs, stop };
}
