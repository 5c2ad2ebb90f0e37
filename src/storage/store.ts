import type { Access, Db } from "./tables/db.js";
import { Accounts } from "./tables/accounts.js";
import { Cards } from "./tables/cards.js";
import { Catalog } from "./tables/catalog.js";
import { Challenges } from "./tables/challenges.js";
import { Communities } from "./tables/communities.js";
import { History } from "./tables/history.js";
import { Schedules } from "./tables/schedules.js";
import { Scores } from "./tables/scores.js";
import { Installations } from "./tables/installations.js";
import { RateLimits } from "./tables/rate-limits.js";
import { Learners } from "./tables/learners.js";
import { Outbox } from "./tables/outbox.js";
import { Progress } from "./tables/progress.js";
import { Reports } from "./tables/reports.js";
import { Sessions } from "./tables/sessions.js";
import { Sync } from "./tables/sync.js";

export interface Tables {
  accounts: Accounts;
  cards: Cards;
  catalog: Catalog;
  challenges: Challenges;
  communities: Communities;
  history: History;
  schedules: Schedules;
  scores: Scores;
  installations: Installations;
  rateLimits: RateLimits;
  learners: Learners;
  outbox: Outbox;
  progress: Progress;
  reports: Reports;
  sessions: Sessions;
  sync: Sync;
}

/** The connection was lost during a commit, so the transaction may or may not have been stored. */
export class CommitUnknownError extends Error {
  override readonly name = "CommitUnknownError";
}

export interface Store {
  /** Sees what is committed and waits for no write. A write through it fails. */
  read: Tables;
  /**
   * Stores all of `work` or none of it, and resolves once that is on disk. `work` may run more than once, so it must
   * change nothing but the database. It may share its transaction with other writes, so it must not wait for one.
   * It must not ignore a query's error, after which PostgreSQL turns the commit into a rollback without saying so.
   */
  write<T>(work: (db: Tables) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export function tablesOf(db: Db, access: Access): Tables {
  return {
    accounts: new Accounts(db, access),
    cards: new Cards(db, access),
    catalog: new Catalog(db, access),
    challenges: new Challenges(db, access),
    communities: new Communities(db, access),
    history: new History(db, access),
    schedules: new Schedules(db, access),
    scores: new Scores(db, access),
    installations: new Installations(db, access),
    rateLimits: new RateLimits(db, access),
    learners: new Learners(db, access),
    outbox: new Outbox(db, access),
    progress: new Progress(db, access),
    reports: new Reports(db, access),
    sessions: new Sessions(db, access),
    sync: new Sync(db, access),
  };
}
