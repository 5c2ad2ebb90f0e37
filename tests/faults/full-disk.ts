import { execFileSync, spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ON_POSTGRES } from "../contract/databases.js";
import type { FaultHarness } from "./fault-harness.js";

const TMPFS_BYTES = 32 * 1024 * 1024;

export interface Disk {
  /** What the log must say. */
  cause: RegExp;
  fill(): Promise<unknown>;
  free(): Promise<unknown>;
  close?(): void;
}

/** The server's disk is not ours to fill, so a trigger raises the error that PostgreSQL gives for it. */
function triggers(harness: FaultHarness): Disk {
  const fail = `RAISE disk_full USING MESSAGE = 'could not extend file: No space left on device'`;
  const define = (body: string) =>
    harness.sql.run(
      `CREATE OR REPLACE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body}; END $$`,
    );
  return {
    cause: /No space left on device/,
    async fill() {
      await define(fail);
      for (const table of ["Learner", "Review", "Outbox"])
        await harness.sql.run(
          `CREATE OR REPLACE TRIGGER no_room BEFORE INSERT OR UPDATE ON "${table}" EXECUTE FUNCTION no_room()`,
        );
    },
    // Dropping the triggers would lock all their tables, and could deadlock with the bot.
    free: () => define("RETURN NULL"),
  };
}

function tmpfs(harness: FaultHarness): Disk {
  const filler = join(harness.folder, "filler");
  return {
    cause: /disk is full/,
    async fill() {
      // Without a checkpoint, the next commits would fit into the write-ahead log's old pages.
      await harness.sql.run("PRAGMA wal_checkpoint(TRUNCATE)");
      try {
        writeFileSync(filler, Buffer.alloc(TMPFS_BYTES));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOSPC") throw error;
      }
    },
    free: async () => rmSync(filler),
    close: () => void execFileSync("umount", ["--lazy", harness.folder]),
  };
}

function sizeLimit(harness: FaultHarness): Disk {
  const limit = async (bytes: string) => {
    for (const { pid } of harness.bots) execFileSync("prlimit", [`--pid=${pid}`, `--fsize=${bytes}:`]);
  };
  return { cause: /disk I\/O error/, fill: () => limit("1"), free: () => limit("unlimited") };
}

/** Call this before the harness opens. Mounting needs root. */
export function smallDisk(harness: FaultHarness): Disk {
  if (ON_POSTGRES) return triggers(harness);
  const { status } = spawnSync("mount", ["-t", "tmpfs", "-o", `size=${TMPFS_BYTES}`, "tmpfs", harness.folder]);
  return status === 0 ? tmpfs(harness) : sizeLimit(harness);
}
