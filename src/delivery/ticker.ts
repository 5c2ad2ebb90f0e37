import { schedule, type ScheduledTask } from "node-cron";
import type { Services } from "../bot/core/context.js";
import type { PlatformName } from "../chat/request.js";
import type { RateLimitBucket } from "../storage/tables/rate-limits.js";
import { DUE_JOBS, dueBatches } from "./due-jobs.js";
import { sendsAtOnce } from "./outbox.js";
import { settleAll, type TaskRunner } from "./tasks.js";

const EVERY_TWO_SECONDS = "*/2 * * * * *";
/** A lane's free places are filled this often at least, however long its other sends take. */
const REFILL_MS = 250;

/**
 * The one clock of the process. A tick starts on all that is due by then, so a missed tick loses nothing. Each duty and
 * each lane is worked off by a loop of its own, so that one workspace's trouble delays no other.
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

  /** Resolves when all that it found, and all that followed from that, is done. */
  async tick(): Promise<void> {
    for (const platform of this.services.apis.keys()) {
      for (const job of DUE_JOBS.keys()) this.keep(`${platform} ${job}`, () => this.workOffDueJob(platform, job));
      this.keep(`${platform} lanes`, () => this.openBuckets(platform));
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

  /** Starts a loop unless it is running. One that fails is taken up again by the next tick. */
  private keep(name: string, loop: () => Promise<void>): void {
    if (this.stopped || this.loops.has(name)) return;
    const failed = (error: unknown): void => {
      this.services.log.error({ err: error, loop: name }, "Work that is due failed; the next tick takes over");
    };
    this.loops.set(
      name,
      loop()
        .catch(failed)
        .finally(() => this.loops.delete(name)),
    );
  }

  private async workOffDueJob(platform: PlatformName, kind: string): Promise<void> {
    while (!this.stopped) {
      const batches = await dueBatches(this.services, platform, kind, this.taskRunner.batchesAtOnce);
      if (batches.length === 0) return;
      await settleAll(batches.map((ids) => this.taskRunner.run({ platform, kind, ids })));
      await this.openBuckets(platform);
    }
  }

  private async openBuckets(platform: PlatformName): Promise<void> {
    const { read } = this.services.store;
    const now = new Date(this.services.clock());
    const realms = await read.outbox.readyRealms(platform, now, [...this.busyRealms(platform)]);
    for (const realm of realms)
      this.keep(bucketName({ platform, realm }), () => this.workOffBucket({ platform, realm }));
  }

  private *busyRealms(platform: PlatformName): Generator<string> {
    const prefix = bucketName({ platform, realm: "" });
    for (const name of this.loops.keys()) if (name.startsWith(prefix)) yield name.slice(prefix.length);
  }

  /** Keeps a few sends under way, so that a slow one holds up none of the others. */
  private async workOffBucket(lane: RateLimitBucket): Promise<void> {
    const { services } = this;
    const room = sendsAtOnce(services, lane.platform);
    const inTask = Math.min(this.taskRunner.sendsInTask, Math.floor(room / 4));
    const sending = new Map<string, Promise<void>>();
    try {
      while (!this.stopped) {
        const now = new Date(services.clock());
        const held = (await services.store.read.rateLimits.held(lane.platform, now)).includes(lane.realm);
        const keys = held
          ? []
          : await services.store.read.outbox.ready(lane, now, room - sending.size, [...sending.keys()]);
        while (keys.length > 0) {
          const ids = keys.splice(0, inTask);
          const send = this.taskRunner.run({ platform: lane.platform, kind: "send", ids }).then(() => {
            for (const key of ids) sending.delete(key);
          });
          // A failure is thrown from the race below; this keeps a second one from going unhandled meanwhile.
          send.catch(() => undefined);
          for (const key of ids) sending.set(key, send);
        }
        if (sending.size === 0) return;
        await roomIn(sending, room);
      }
    } finally {
      await Promise.allSettled(sending.values());
    }
  }
}

/** Resolves when a quarter of the places are free, or after a while if any is. */
async function roomIn(sending: ReadonlyMap<string, Promise<void>>, room: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<"late">((resolve) => (timer = setTimeout(resolve, REFILL_MS, "late")));
  try {
    while ((await Promise.race([...sending.values(), late])) !== "late") if (sending.size <= 0.75 * room) return;
    if (sending.size >= room) await Promise.race(sending.values());
  } finally {
    clearTimeout(timer);
  }
}

function bucketName({ platform, realm }: RateLimitBucket): string {
  return `${platform} lane ${realm}`;
}
