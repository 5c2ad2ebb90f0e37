import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { createBot } from "../../src/bot/bot.js";
import { createLog } from "../../src/common/log.js";
import { findDecks } from "../../src/decks/folders.js";
import { localTaskRunner } from "../../src/delivery/tasks.js";
import { Ticker } from "../../src/delivery/ticker.js";
import { readConfig } from "../../src/server/config.js";
import { openStore, withStore } from "../../src/server/database.js";
import { syncDecks } from "../support/synced-store.js";
import { createServices } from "../../src/server/services.js";
import { restoreBackup } from "../../src/storage/backup/backup.js";
import { expectAsReleased, withTodaysReport } from "./corrections.js";
import { migrated } from "./migrated.js";
import { GROUPS, Replay, type Group, type Outcome } from "./replay.js";
import {
  emptyDatabase,
  fixture,
  PROVIDERS,
  recordingOf,
  releaseContents,
  unzipped,
  type Contents,
  type Provider,
  type Row,
  type TestDatabase,
} from "./version-1.js";

const BOTH: Provider[] = ["sqlite", "postgresql"];
const UNPACED = { DISCORD_MESSAGES_PER_SECOND: "10000", SLACK_MESSAGES_PER_SECOND: "10000" };
const RELEASE_VERBS = `round-pick round-type round-pass round-result enrol board-after board board-presence unschedule
  pick type reveal rate pass hint begin next finish regrade suspend unsuspend report page card quiz ahead drill article
  article-page share lookup daily-form daily resume settings-form decks-form scheduler-form upload-form
  remove-deck-form restore forget keep`.split(/\s+/);

const CASES = PROVIDERS.flatMap((into) => [
  { source: "database", from: into, into },
  ...BOTH.map((from) => ({ source: "backup", from, into })),
]);

/** A later version may add columns, so only the release's are compared. */
function sortedRows(rows: Row[], columns: string[]) {
  return rows.map((row) => JSON.stringify(columns.map((column) => [column, row[column]]))).sort();
}

/** An export may gain keys, and the order of its rows is not defined. */
function containing(value: unknown): unknown {
  if (Array.isArray(value)) return expect.arrayContaining(value.map(containing));
  if (value === null || typeof value !== "object") return value;
  return expect.objectContaining(Object.fromEntries(Object.entries(value).map(([key, it]) => [key, containing(it)])));
}

function withoutFile(reply) {
  const file = reply.view.blocks.find((block) => block.kind === "file");
  const blocks = reply.view.blocks.map((block) => (block === file ? { ...block, text: "" } : block));
  return { reply: { ...reply, view: { ...reply.view, blocks } }, data: JSON.parse(file?.text ?? "{}") };
}

describe.each(BOTH)("the fixtures made on %s", (provider) => {
  it("have rows in all of the release's tables", () => {
    const counts = Object.values(releaseContents(provider).rows).map((rows) => rows.length);
    expect(counts).toHaveLength(17);
    expect(counts).not.toContain(0);
  });

  it("press a sent button of every verb", () => {
    const { steps, messages } = recordingOf(provider);
    const pressed = [...steps.buttons, ...steps.erasures].flatMap(({ event }) => event.request?.action ?? []);
    expect(new Set(pressed.map((action) => action.split("|")[0]))).toEqual(new Set(RELEASE_VERBS));
    expect(messages.flatMap(({ actions }) => actions)).toEqual(expect.arrayContaining(pressed));
  });
});

describe.each(CASES)("version 1's $source from $from, opened on $into", ({ source, from, into }) => {
  const recording = recordingOf(from);
  const stored = migrated(releaseContents(from));
  const errors: string[] = [];
  const outcomes = {} as Record<Group, Outcome[]>;
  /** The database once it is opened, and after each group of steps. */
  const after = {} as Record<"opening" | Group, Contents>;
  let database: TestDatabase;

  /** An upgrade may or may not bring new deck files, so a database gets changed ones and a backup the same. */
  function decks() {
    if (source === "backup") return findDecks(fixture("decks"));
    const copy = join(database.env.CPPDRILL_HOME, "decks");
    cpSync(fixture("decks"), copy, { recursive: true });
    appendFileSync(join(copy, "trial/deck.yaml"), "# A comment makes the decks be read again.\n");
    return findDecks(copy);
  }

  beforeAll(async () => {
    vi.setSystemTime(recording.madeAtMs + 60_000);
    database = await emptyDatabase(into);
    const config = readConfig({ ...database.env, ...UNPACED });
    if (source === "database") await database.loadRelease();
    else await restoreBackup(config, fixture(from, "backup.jsonl.gz"));
    await withStore(openStore(config), async (store) => {
      after.opening = await database.contents();
      await syncDecks(store, decks());
      const known = unzipped(from, "backup.jsonl.gz").toString() + JSON.stringify(recording.messages);
      const replay = new Replay(recording.nowMs, known);
      const { clock, random, sandbox, platformApi } = replay;
      const apis = new Map((["discord", "slack", "terminal"] as const).map((name) => [name, platformApi]));
      const log = createLog("error", [], { write: (line) => void errors.push(line) });
      const services = createServices(config, { store, apis, log, clock, random, sandbox });
      const [bot, ticker] = [createBot(services), new Ticker(services, localTaskRunner(services))];
      for (const group of GROUPS) {
        outcomes[group] = [];
        for (const { event } of recording.steps[group])
          outcomes[group].push(await replay.run(withTodaysReport(event), bot, ticker));
        after[group] = await database.contents();
      }
      await ticker.stop();
    });
  });

  afterAll(async () => {
    vi.useRealTimers();
    await database.remove();
  });

  function expectSameOutcomes(group: Group) {
    for (const [index, { title, outcome }] of recording.steps[group].entries())
      expectAsReleased(title, outcomes[group][index], outcome);
  }

  it("keeps every value of every row", () => {
    for (const [table, rows] of Object.entries(stored.rows)) {
      const columns = Object.keys(rows[0]);
      expect(sortedRows(after.opening.rows[table], columns), table).toEqual(sortedRows(rows, columns));
    }
  });

  it("exports every key and value that the release exported", () => {
    for (const [index, { title, outcome }] of recording.steps.exports.entries()) {
      const [then, now] = [withoutFile(outcome), withoutFile(outcomes.exports[index])];
      expect(now.reply, title).toEqual(then.reply);
      for (const [key, value] of Object.entries(then.data)) {
        expect(now.data[key], `${title}: ${key}`).toEqual(containing(value));
        if (Array.isArray(value)) expect(now.data[key], `${title}: ${key}`).toHaveLength(value.length);
      }
    }
  });

  it("recognises the events that the release had handled", () => {
    expect(outcomes.repeats).toEqual(Array(7).fill(null));
    expect(after.repeats).toEqual(after.exports);
  });

  it("sends the pending messages once, and none that was set aside", () => {
    expect(outcomes.pending.map((sent) => sent.length)).toEqual([6, 0]);
    expectSameOutcomes("pending");
    const keys = (rows: Row[]) => rows.map(({ key }) => key).sort();
    expect(keys(after.pending.rows.Outbox)).toEqual(keys(stored.rows.Outbox.filter((row) => row.setAside)));
  });

  it("grades each open question once, when it is answered twice", () => {
    expectSameOutcomes("answers");
    expect(after.answers.rows.Review.length - stored.rows.Review.length).toBe(outcomes.answers.length / 2);
  });

  it("replies to the sent buttons as the release did", () => {
    expectSameOutcomes("buttons");
    expectSameOutcomes("erasures");
  });

  it("gives a new row no id that a deleted one had", () => {
    expect(after.opening.lastIds).toMatchObject(stored.lastIds);
    expectSameOutcomes("newcomers");
    for (const table of ["Learner", "Report", "Schedule"]) {
      const oldIds = stored.rows[table].map(({ id }) => id);
      const newIds = after.newcomers.rows[table].map(({ id }) => id).filter((id) => !oldIds.includes(id));
      expect(Math.max(...oldIds), table).toBeLessThan(stored.lastIds[table]);
      expect(newIds, table).not.toEqual([]);
      expect(Math.min(...newIds), table).toBeGreaterThan(stored.lastIds[table]);
    }
  });

  it("gives a new learner an account of their own", () => {
    const { Account, Learner } = after.newcomers.rows;
    const newest = Math.max(...Learner.map(({ id }) => id));
    expect(Account).toHaveLength(stored.rows.Account.length + 1);
    expect(Account).toContainEqual(expect.objectContaining({ userId: "newcomer", learnerId: newest }));
  });

  it("logs no error", () => {
    expect(errors).toEqual([]);
  });
});
