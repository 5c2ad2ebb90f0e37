import { join } from "node:path";
import { TopicCache } from "../bot/core/topics.js";
import type { Services } from "../bot/core/context.js";
import type { Log } from "../common/log.js";
import { sendNow } from "../delivery/outbox.js";
import type { Sandbox } from "../compiler/sandbox.js";
import { openSandbox } from "../compiler/wasm/open.js";
import type { Config } from "./config.js";
import { lookupIn } from "./topic-index.js";

type Parts = Pick<Services, "store" | "apis" | "log"> & Partial<Pick<Services, "clock" | "random" | "sandbox">>;

/** This starts nothing: the compiler is loaded by its first job. */
export function sandboxFor(config: Config, log?: Log): Sandbox | undefined {
  return config.compiler ? openSandbox({ cacheFolder: join(config.home, "compiler"), log }) : undefined;
}

export function createServices(config: Config, parts: Parts): Services {
  const services: Services = {
    sandbox: sandboxFor(config, parts.log),
    topicCache: new TopicCache(lookupIn(config)),
    sendNow: (platform, key) => sendNow(services, platform, key),
    messagesPerSecond: config.messagesPerSecond,
    managers: new Set(config.managers),
    clock: () => Date.now(),
    random: Math.random,
    ...parts,
  };
  return services;
}
