/** Keeps the loss of one row from costing the progress that refers to it, and leaves a database that the bot can use. */
import type Database from "better-sqlite3";
import { replay, type ReviewEntry } from "../../scheduling/card-state.js";
import { schedulerOf } from "../../scheduling/fsrs.js";
import { unlessDamaged } from "../sqlite/damage.js";
import { REMOVED_CARD } from "../tables/content.js";
import { NEW_LEARNER } from "../tables/learners.js";
import { FINGERPRINT_KEY } from "../tables/sync.js";
import { quoted } from "./format.js";

type Values = Record<string, unknown>;

/** The indexes of these tables hold all that identifies a row. A row made from them gets these values besides. */
const BLANK_ROWS: Partial<Record<string, Values>> = {
  Account: {},
  Card: {
    kind: "recall",
    level: 1,
    position: 0,
    content: JSON.stringify(REMOVED_CARD),
    revision: "",
    hash: "",
    retired: 1,
  },
  Deck: { title: "Erased", position: 0, retired: 1 },
  Topic: { title: "Erased", position: 0, content: "{}", imported: 1, hasArticle: 0, hash: "", retired: 1 },
};

const INDEXES = `SELECT list.name, group_concat('"' || info.name || '"' ORDER BY seqno) AS columns
  FROM pragma_index_list(?) list, pragma_index_info(list.name) info GROUP BY list.name`;

function insert(db: Database.Database, table: string, row: Values, verb = "INSERT OR IGNORE"): void {
  const names = Object.keys(row);
  db.prepare(`${verb} INTO "${table}" (${names.map(quoted).join()}) VALUES (${names.map(() => "?").join()})`).run(
    Object.values(row),
  );
}

/** Adds the rows that only the table's indexes still have, and says whether there were any. */
export function addLostRows(source: Database.Database, copy: Database.Database, table: string): boolean {
  const blank = BLANK_ROWS[table];
  if (blank === undefined) return false;
  const isKept = copy.prepare(`SELECT 1 FROM "${table}" WHERE id = ?`);
  const lost = new Map<unknown, Values>();
  for (const { name, columns } of copy.prepare<[string], { name: string; columns: string }>(INDEXES).all(table)) {
    const sql = `SELECT id, ${columns} FROM "${table}" INDEXED BY ${quoted(name)} ORDER BY ${columns}`;
    unlessDamaged(() => {
      for (const row of source.prepare<[], Values>(sql).iterate())
        if (Number.isSafeInteger(row.id) && isKept.get(row.id) === undefined)
          lost.set(row.id, { ...lost.get(row.id), ...row });
    });
  }
  for (const row of lost.values()) insert(copy, table, { ...row, ...blank });
  return lost.size > 0;
}

/** A learner whose row is lost keeps their progress, and gets the default settings. */
export function addLostLearners(db: Database.Database): void {
  const { sessionSize, zone, zoneSource, dailyWeekdays } = NEW_LEARNER;
  const settings = { createdAt: Date.now(), enrolled: 1, sessionSize, zone, zoneSource, dailyWeekdays };
  const lost = `SELECT "learnerId" FROM "Account" WHERE "learnerId" NOT IN (SELECT id FROM "Learner")`;
  for (const id of db.prepare(lost).pluck().all()) insert(db, "Learner", { id, ...settings });
}

/** Without its progress, a card's next answer would take the number of one that is in the log, and fail. */
function rebuildLostProgress(db: Database.Database): void {
  const lost = `SELECT r."learnerId", r."cardId", max(r.number) AS reviews, l."fsrsRetention"
    FROM "Review" r JOIN "Learner" l ON l.id = r."learnerId" LEFT JOIN "Progress" p USING ("learnerId", "cardId")
    GROUP BY r."learnerId", r."cardId" HAVING max(r.number) > coalesce(max(p.reviews), 0)`;
  const log = db.prepare<[number, number], ReviewEntry>(
    `SELECT grade, "studyDay", "learnerDay", roll, rules FROM "Review"
    WHERE "learnerId" = ? AND "cardId" = ? ORDER BY number`,
  );
  type Lost = Record<"learnerId" | "cardId" | "reviews", number> & { fsrsRetention: number | null };
  for (const { fsrsRetention, ...key } of db.prepare<[], Lost>(lost).all()) {
    const state = replay(log.all(key.learnerId, key.cardId), schedulerOf({ fsrsRetention }));
    insert(db, "Progress", { ...key, ...state }, "INSERT OR REPLACE");
  }
}

/** Mends what no foreign key covers. The database must have today's schema. */
export function mendReferences(db: Database.Database): void {
  rebuildLostProgress(db);
  // The next start writes the operator's decks afresh from their files.
  db.exec(`DELETE FROM "Meta" WHERE key = '${FINGERPRINT_KEY}';
    UPDATE "Topic" SET hash = '' WHERE owner = '';
    UPDATE "Card" SET hash = '' WHERE "deckId" IN (SELECT id FROM "Deck" WHERE owner = '');
    DELETE FROM "Session" WHERE EXISTS (
      SELECT 1 FROM json_tree('[' || plan || ',' || asks || ']') WHERE key = 'cardId' AND atom NOT IN (SELECT id FROM "Card"))`);
}
