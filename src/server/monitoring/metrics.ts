/** Counts requests, calls to the platforms and compile jobs. No label names a person or a workspace. */
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import { APOLOGY } from "../../bot/views/apology.js";
import { SendError, type PlatformApi } from "../../chat/platform-api.js";
import type { Bot, PlatformName, Reply } from "../../chat/request.js";
import type { Form } from "../../chat/view.js";
import type { Sandbox } from "../../compiler/sandbox.js";
import type { Store } from "../../storage/store.js";
import { probe } from "./probe.js";

const LATENCY_BUCKETS_S = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 3, 10];

export interface Metrics {
  registry: Registry;
  bot(bot: Bot): Bot;
  api(platform: PlatformName, api: PlatformApi): PlatformApi;
  sandbox(sandbox: Sandbox): Sandbox;
}

type Result = Reply | Form | unknown[] | undefined;

function outcomeOf(result: Result): string {
  if (result === undefined) return "repeat";
  return "view" in result && result.view.summary.startsWith(APOLOGY) ? "failed" : "ok";
}

function watchOutbox({ read }: Store, registry: Registry): void {
  const count = probe(() => Promise.all([false, true].map((setAside) => read.outbox.count({ setAside }))));
  new Gauge({
    name: "cppdrill_outbox_messages",
    help: "Messages in the outbox that all processes share. Absent while the database does not answer.",
    labelNames: ["state"],
    registers: [registry],
    async collect() {
      const [pending, setAside] = (await count()) ?? [];
      this.reset();
      if (pending !== undefined) this.set({ state: "pending" }, pending);
      if (setAside !== undefined) this.set({ state: "set_aside" }, setAside);
    },
  });
}

export function createMetrics(store: Store): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  watchOutbox(store, registry);
  const counter = (name: string, help: string, ...labelNames: string[]): Counter =>
    new Counter({ name, help, labelNames, registers });
  const requests = counter("cppdrill_requests_total", "Requests from chat.", "platform", "kind", "outcome");
  const sends = counter("cppdrill_sends_total", "Calls made to send from the outbox.", "platform", "kind", "outcome");
  const jobs = counter("cppdrill_compile_jobs_total", "Compile jobs that this process asked for.", "outcome");
  const latency = new Histogram({
    name: "cppdrill_request_duration_seconds",
    help: "From a request to its reply being ready, without the platform's own time.",
    labelNames: ["platform", "kind"],
    buckets: LATENCY_BUCKETS_S,
    registers,
  });

  async function timed<T extends Result>(platform: PlatformName, kind: string, work: () => Promise<T>): Promise<T> {
    const done = latency.startTimer({ platform, kind });
    const result = await work();
    done();
    requests.inc({ platform, kind, outcome: outcomeOf(result) });
    return result;
  }

  async function counted<T>(platform: PlatformName, kind: string, call: Promise<T>): Promise<T> {
    try {
      const result = await call;
      sends.inc({ platform, kind, outcome: "ok" });
      return result;
    } catch (error) {
      sends.inc({ platform, kind, outcome: error instanceof SendError ? error.failure : "unknown" });
      throw error;
    }
  }

  return {
    registry,
    bot: (bot) => ({
      ...bot,
      handle: (request) => timed(request.person.platform, request.kind, () => bot.handle(request)),
      openForm: (request) => timed(request.person.platform, "form", () => bot.openForm(request)),
      complete: (person, ...rest) => timed(person.platform, "complete", () => bot.complete(person, ...rest)),
    }),
    api: (platform, api) => ({
      post: (...args) => counted(platform, "post", api.post(...args)),
      edit: (...args) => counted(platform, "edit", api.edit(...args)),
      openDm: (...args) => counted(platform, "open_dm", api.openDm(...args)),
      findPosted: (...args) => counted(platform, "find", api.findPosted(...args)),
      profileZone: (...args) => api.profileZone(...args),
      manages: (...args) => api.manages(...args),
      fits: (view) => api.fits(view),
      download: (...args) => api.download(...args),
    }),
    sandbox: (sandbox) => ({
      ...sandbox,
      async run(job) {
        const result = await sandbox.run(job);
        jobs.inc({ outcome: result.outcome });
        return result;
      },
    }),
  };
}
