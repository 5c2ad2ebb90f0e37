/** The platforms' users. Reading an account for a change locks it and then its learner, always in that order. */
import type { Person, PlatformName } from "../../chat/request.js";
import type { Account as Row, Learner as LearnerRow } from "../generated/sqlite/client.js";
import { idsOf, Queries } from "./db.js";
import { learnerFromRow, NEW_LEARNER, type Learner } from "./learners.js";
import { columnsOf, insert, select, type Fields, type Statement } from "./raw.js";

export interface Account extends Row {
  platform: PlatformName;
}

/** An account with its learner. */
export interface Profile {
  account: Account;
  learner: Learner;
}

/** No stored account or learner has this id. */
export const STRANGER_ID = 0;

/** Of the two columns named `id`, a row keeps the later one, which is the account's. */
const PROFILES = `${columnsOf("Learner")}, ${columnsOf("Account")} FROM "Account" JOIN "Learner" ON "Learner".id = "learnerId"`;

function identity({ platform, realm, userId }: Person): Person {
  return { platform, realm, userId };
}

/** Someone as they would be on their first use, without storing anything. */
export function strangerProfile(person: Person, createdAt: Date): Profile {
  const unused = { dmChannelId: null, nextDailyAt: null, recentEvents: "" };
  return {
    account: { ...identity(person), ...unused, id: STRANGER_ID, learnerId: STRANGER_ID },
    learner: { ...NEW_LEARNER, id: STRANGER_ID, createdAt },
  };
}

export class Accounts extends Queries {
  find(person: Person): Promise<Profile | undefined> {
    return this.profile(identity(person));
  }

  byId(id: number): Promise<Profile | undefined> {
    return this.profile({ id });
  }

  ofLearner(learnerId: number, platform: PlatformName): Promise<Profile | undefined> {
    return this.profile({ learnerId, platform });
  }

  /** A message to a channel has no learner, and so no recipient. */
  async recipientOf(message: { learnerId: number | null; platform: PlatformName }): Promise<Profile | undefined> {
    return message.learnerId === null ? undefined : this.ofLearner(message.learnerId, message.platform);
  }

  private async profile(where: Fields<"Account">): Promise<Profile | undefined> {
    await this.lock("Account", where);
    const row = await this.first<LearnerRow & Account>(select("Account", where, PROFILES, this.access));
    if (row === undefined) return undefined;
    const { id, learnerId, platform, realm, userId, dmChannelId, nextDailyAt, recentEvents, ...learner } = row;
    return {
      account: { id, learnerId, platform, realm, userId, dmChannelId, nextDailyAt, recentEvents },
      learner: learnerFromRow({ ...learner, id: learnerId }),
    };
  }

  /** Maps learners' ids to their user ids on a platform, and locks nobody. */
  async userIds(platform: PlatformName, learnerIds: readonly number[]): Promise<Map<number, string>> {
    const where = { platform, learnerId: { in: [...learnerIds] } };
    const rows = await this.db.account.findMany({ where, select: { learnerId: true, userId: true } });
    return new Map(rows.map((row) => [row.learnerId, row.userId]));
  }

  /** Creates the account together with a new learner. */
  async create(person: Person, createdAt: Date): Promise<Profile> {
    const learnerId = await this.insertedId(insert("Learner", [{ ...NEW_LEARNER, createdAt }], "RETURNING id"));
    const id = await this.insertedId(insert("Account", [{ ...identity(person), learnerId }], "RETURNING id"));
    const { account, learner } = strangerProfile(person, createdAt);
    return { account: { ...account, id, learnerId }, learner: { ...learner, id: learnerId } };
  }

  private async insertedId(statement: Statement): Promise<number> {
    const [{ id }] = (await this.access.run(statement)) as [{ id: number }];
    return id;
  }

  save(before: Account, after: Account): Promise<void> {
    return this.saveChanges("Account", before, after);
  }

  /** This reads through an index, so its cost depends only on how many are due. */
  async dueForDaily(platform: PlatformName, now: Date, take: number): Promise<number[]> {
    const where = { platform, nextDailyAt: { lte: now } };
    return idsOf(
      await this.db.account.findMany({ where, orderBy: { nextDailyAt: "asc" }, take, select: { id: true } }),
    );
  }

  async postponeDaily(id: number, now: Date, until: Date): Promise<void> {
    await this.db.account.updateMany({ where: { id, nextDailyAt: { lte: now } }, data: { nextDailyAt: until } });
  }
}
