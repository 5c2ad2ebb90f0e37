/** SQLite runs one transaction at a time, so writes that are waiting share the next one, and with it one fsync. */
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Store, Tables } from "../store.js";

/** A transaction takes no further write after this long, so that the first one's reply is not held up. */
const SHARE_FOR_MS = 20;

interface Write {
  work: (db: Tables) => Promise<unknown>;
  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

export class WriteQueue {
  private readonly waiting: Write[] = [];
  private draining: Promise<void> | undefined;

  constructor(private readonly transact: Store["write"]) {}

  write<T>(work: (db: Tables) => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ work, resolve: resolve as Write["resolve"], reject });
      this.draining ??= this.drain();
    });
  }

  async idle(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      // The driver is synchronous, so a long queue would otherwise keep events from being acknowledged.
      await letOthersRun();
      await this.commitSome();
    }
    this.draining = undefined;
  }

  private async commitSome(): Promise<void> {
    const group = this.waiting.splice(0, 1);
    try {
      const results = await this.transact(async (db) => {
        const deadline = performance.now() + SHARE_FOR_MS;
        const done: unknown[] = [];
        for (const write of group) {
          done.push(await write.work(db));
          if (done.length === group.length && performance.now() < deadline) group.push(...this.waiting.splice(0, 1));
        }
        return done;
      });
      for (const [index, write] of group.entries()) write.resolve(results[index]);
    } catch (error) {
      // The whole group is rolled back. Each write runs again alone, so that only the one at fault fails.
      if (group.length === 1) group[0]?.reject(error);
      else for (const { work, resolve, reject } of group) await this.transact(work).then(resolve, reject);
    }
  }
}
