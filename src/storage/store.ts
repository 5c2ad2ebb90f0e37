import { Queries } from "./tables/db.js";
import { Accounts } from "./tables/accounts.js";
import { Cards } from "./tables/cards.js";
import { Catalog } from "./tables/catalog.js";
import { Challenges } from "./tables/challenges.js";
import { Communities } from "./tables/communities.js";
import { DeckChanges } from "./tables/deck-changes.js";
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
import { Statistics } from "./tables/statistics.js";
import { Sync } from "./tables/sync.js";
import { Uploads } from "./tables/uploads.js";

/** All the tables, on one connection or in one transaction. */
export class Tables extends Queries {
  readonly accounts = new Accounts(this.db, this.access);
  readonly cards = new Cards(this.db, this.access);
  readonly catalog = new Catalog(this.db, this.access);
  readonly challenges = new Challenges(this.db, this.access);
  readonly communities = new Communities(this.db, this.access);
  readonly deckChanges = new DeckChanges(this.db, this.access);
  readonly history = new History(this.db, this.access);
  readonly schedules = new Schedules(this.db, this.access);
  readonly scores = new Scores(this.db, this.access);
  readonly installations = new Installations(this.db, this.access);
  readonly rateLimits = new RateLimits(this.db, this.access);
  readonly learners = new Learners(this.db, this.access);
  readonly outbox = new Outbox(this.db, this.access);
  readonly progress = new Progress(this.db, this.access);
  readonly reports = new Reports(this.db, this.access);
  readonly sessions = new Sessions(this.db, this.access);
  readonly statistics = new Statistics(this.db, this.access);
  readonly sync = new Sync(this.db, this.access);
  readonly uploads = new Uploads(this.db, this.access);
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
   * On PostgreSQL a query's error fails the whole write, even if `work` catches it.
   */
  write<T>(work: (db: Tables) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}
