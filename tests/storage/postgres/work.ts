import { join } from "node:path";
import pg from "pg";
import { expect, onTestFinished } from "vitest";
import { createLog } from "../../../src/common/log.js";
import { openProducer, openWorker } from "../../../src/delivery/queue.js";
import { backUp, restoreBackup } from "../../../src/storage/backup/backup.js";
import { openPostgres } from "../../../src/storage/postgres/open.js";
import { enrol, person, scratch } from "../fixture.js";

export async function connectDirectly(url: string) {
  const client = new pg.Client(url);
  await client.on("error", () => undefined).connect();
  onTestFinished(() => client.end());
  return client;
}

/** Opens each kind of connection that cppdrill has, on an empty database, and checks that it does its work. */
export async function expectEverythingToWork(url: string) {
  const names = ["a", "b", "c", "d", "e", "f"];
  const [store, other] = await Promise.all([openPostgres(url), openPostgres(url)]);
  try {
    await Promise.all(names.map((name) => store.write((db) => enrol(db, name))));
    const found = await Promise.all(names.map((name) => other.read.accounts.find(person(name))));
    expect(found.map((profile) => profile?.account.userId)).toEqual(names);
  } finally {
    await Promise.all([store.close(), other.close()]);
  }

  const warnings: string[] = [];
  const options = { url, name: "double", log: createLog("warn", [], { write: (line) => void warnings.push(line) }) };
  const worker = await openWorker(options, 2, async (text: string) => text + text);
  const producer = await openProducer<string, string>(options);
  try {
    // An idle worker that waited for a notification in vain would wake only after five seconds.
    for (const text of ["a", "b"]) expect(await producer.run(text, { timeoutMs: 4000 })).toBe(text + text);
  } finally {
    await Promise.all([worker.close(), producer.close()]);
  }
  expect(warnings).toEqual([]);

  const location = { home: scratch().home, databaseUrl: url };
  const file = join(location.home, "backup.gz");
  expect(await backUp(location, file)).toMatchObject({ Learner: names.length });
  expect((await restoreBackup(location, file, { force: true })).counts).toMatchObject({ Learner: names.length });
}
