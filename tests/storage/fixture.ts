import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { DATABASE_FILE } from "../../src/storage/location.js";
import { openSqlite } from "../../src/storage/sqlite/open.js";
import type { Tables } from "../../src/storage/store.js";

export function scratch() {
  const home = mkdtempSync(join(tmpdir(), "cppdrill-storage-"));
  onTestFinished(() => {
    rmSync(home, { recursive: true, force: true });
  });
  return { home, file: join(home, DATABASE_FILE) };
}

export async function freshStore() {
  const place = scratch();
  const store = await openSqlite(place.home);
  onTestFinished(() => store.close());
  return { ...place, store };
}

export const person = (userId: string) => ({ platform: "terminal" as const, realm: "", userId });
export const enrol = (db: Tables, userId: string) =>
  db.accounts.create(person(userId), new Date(0)).then(({ learner }) => learner);

/** Another process, which has printed something by the time that this resolves. */
export async function otherProcess(...args: string[]) {
  const child = spawn(process.execPath, ["--import=tsx", "--import=./src/storage/sqlite/driver.ts", ...args], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill());
  const exit = once(child, "exit").then(([code]) => code as number);
  await Promise.race([once(child.stdout, "data"), exit]);
  return { exit, go: () => void child.stdin.end("go") };
}

/** Holds the write lock until `go`, and for `lingerMs` after. */
export function lockHolder(file: string, lingerMs = 0) {
  const script = `const db = new (require("better-sqlite3"))(process.argv[1]);
    db.exec("BEGIN IMMEDIATE; CREATE TABLE other (x)");
    process.stdin.on("data", () => setTimeout(() => db.exec("COMMIT"), ${lingerMs}));
    console.log("locked");`;
  return otherProcess("-e", script, file);
}
