import { schedule, type ScheduledTask } from "node-cron";
import pTimeout from "p-timeout";
import type { Services } from "../bot/core/context.js";
import type { PlatformName } from "../chat/request.js";
import type { RateLimitBucket } from "../storage/tables/rate-limits.js";
import { DUE_JOBS, dueBatches } from "./due-jobs.js";
import { sendsAtOnce } from "./outbox.js";
import { settleAll, type TaskRunner } from "./tasks.js";

const EVERY_TWO_SECONDS = "*/2 * * * * *";
/** New sends are started at least this often, however long the bucket's other sends take. */
const REFILL_MS = 250;

/**
 * The process's one timer. A tick starts all the work that is due by then, so a missed tick loses nothing. Each due job
 * and each rate-limit bucket has a loop of its own, so that one workspace's trouble delays no other.
 */
export class Ticker {
  private task: ScheduledTask | undefined;
  private stopped = false;
  private readonly loops = new Map<string, Promise<void>>();

  constructor(
    private readonly services: Services,
    private readonly taskRunner: TaskRunner,
  ) {}

  start(): void {
    const tick = (): void => void this.tick();
    this.task = schedule(EVERY_TWO_SECONDS, tick, { timezone: "UTC", suppressMissedWarning: true });
    tick();
  }

  /** Resolves when the due work is done, and the messages that it queued are sent. */
  async tick(): Promise<void> {
    for (const platform of this.services.apis.keys()) {
      for (const job of DUE_JOBS.keys()) this.ensureLoop(`${platform} ${job}`, () => this.drainJob(platform, job));
      this.ensureLoop(`${platform} buckets`, () => this.startBuckets(platform));
    }
    await this.idle();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.task?.destroy();
    await this.idle();
    await this.taskRunner.close();
  }

  private async idle(): Promise<void> {
    while (this.loops.size > 0) await Promise.all(this.loops.values());
  }

  /** Starts a loop unless it is running. A loop that fails is started again by the next tick. */
  private ensureLoop(name: string, loop: () => Promise<void>): void {
    if (this.stopped || this.loops.has(name)) return;
    const failed = (error: unknown): void => {
      this.services.log.error({ err: error, loop: name }, "Work that is due failed; the next tick takes over");
    };
    const running = loop().catch(failed);
    this.loops.set(
      name,
      running.finally(() => this.loops.delete(name)),
    );
  }

  private async drainJob(platform: PlatformName, kind: string): Promise<void> {
    while (!this.stopped) {
      const batches = await dueBatches(this.services, platform, kind, this.taskRunner.batchesAtOnce);
      if (batches.length === 0) return;
      await settleAll(batches.map((ids) => this.taskRunner.run({ platform, kind, ids })));
      await this.startBuckets(platform);
    }
  }

  private async startBuckets(platform: PlatformName): Promise<void> {
    const { read } = this.services.store;
    const now = new Date(this.services.clock());
    const realms = await read.outbox.readyRealms(platform, now, this.busyRealms(platform));
    for (const realm of realms)
      this.ensureLoop(bucketName({ platform, realm }), () => this.drainBucket({ platform, realm }));
  }

  private busyRealms(platform: PlatformName): string[] {
    const prefix = bucketName({ platform, realm: "" });
    return [...this.loops.keys()].filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  }

  /** Keeps a few sends under way, so that a slow one holds up none of the others. */
  private async drainBucket(bucket: RateLimitBucket): Promise<void> {
    const { services } = this;
    const { rateLimits, outbox } = services.store.read;
    const limit = sendsAtOnce(services, bucket.platform);
    const inTask = Math.min(this.taskRunner.sendsInTask, Math.floor(limit / 4));
    const sending = new Map<string, Promise<void>>();
    try {
      while (!this.stopped) {
        const now = new Date(services.clock());
        const pauses = await rateLimits.pauses(bucket, now);
        const keys = await outbox.ready(bucket, now, limit - sending.size, [...sending.keys()], pauses);
        while (keys.length > 0) {
          const ids = keys.splice(0, inTask);
          const send = this.taskRunner.run({ platform: bucket.platform, kind: "send", ids }).then(() => {
            for (const key of ids) sending.delete(key);
          });
          // The first failure is thrown by `waitForRoom`. This handler keeps a second one from going unhandled.
          send.catch(() => undefined);
          for (const key of ids) sending.set(key, send);
        }
        if (sending.size === 0) return;
        await waitForRoom(sending, limit);
      }
    } finally {
      await Promise.allSettled(sending.values());
    }
  }
}

/** Resolves when a quarter of `limit` is free, or after `REFILL_MS` if any of it is. */
async function waitForRoom(sending: ReadonlyMap<string, Promise<void>>, limit: number): Promise<void> {
  const deadline = performance.now() + REFILL_MS;
  do {
    const milliseconds = Math.max(1, deadline - performance.now());
    await pTimeout(Promise.race(sending.values()), { milliseconds, message: false });
  } while (sending.size > 0.75 * limit && performance.now() < deadline);
  if (sending.size >= limit) await Promise.race(sending.values());
}

function bucketName({ platform, realm }: RateLimitBucket): string {
  return `${platform} bucket ${realm}`;
}
