/** What a handler or a job works with: the services, the database, the time and the learner. */
import type { CommandSpec } from "../../chat/commands.js";
import type { PlatformApi, PlatformLookups, SendError } from "../../chat/platform-api.js";
import type { Person, Place, PlatformName } from "../../chat/request.js";
import type { View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import type { Sandbox } from "../../compiler/sandbox.js";
import { today, type Today } from "../../scheduling/calendar.js";
import type { Store, Tables } from "../../storage/store.js";
import { STRANGER_ID, strangerProfile, type Account, type Profile } from "../../storage/tables/accounts.js";
import type { DeckScope } from "../../storage/tables/catalog.js";
import { ownerName } from "../../storage/tables/db.js";
import type { Learner } from "../../storage/tables/learners.js";
import { withWelcome } from "../views/help.js";
import type { TopicCache, TopicIndex } from "./topics.js";

export interface Services {
  store: Store;
  topicCache: TopicCache;
  /** Absent where the operator has turned the compiler off. */
  sandbox: Sandbox | undefined;
  apis: ReadonlyMap<PlatformName, PlatformApi>;
  /** Tries to send one outbox message without waiting for the tick, and returns its failure if it has one. */
  sendNow: (platform: PlatformName, outboxKey: string) => Promise<SendError | undefined>;
  /** How fast the outbox sends in each of a platform's rate-limit buckets. */
  messagesPerSecond: Record<PlatformName, number>;
  /** The ids of the users who count as managers everywhere. */
  managers: ReadonlySet<string>;
  /** A deck's preview asks every card, so it does not keep siblings for another day. */
  asksSiblings?: boolean;
  log: Log;
  /** Returns the milliseconds since the epoch. */
  clock: () => number;
  /** Returns a number from 0 to below 1. */
  random: () => number;
}

/** One transaction's tables, or the read-only ones, with the time at which the work began. */
export interface TransactionContext {
  readonly services: Services;
  readonly db: Tables;
  readonly now: number;
}

export function transact<T>(services: Services, work: (transaction: TransactionContext) => Promise<T>): Promise<T> {
  return services.store.write((db) => work({ services, db, now: services.clock() }));
}

export function readOnly(services: Services): TransactionContext {
  return { services, db: services.store.read, now: services.clock() };
}

/** A transaction on behalf of one account and its learner. Both are changed in place, and `save` stores the changes. */
export class LearnerContext implements TransactionContext {
  readonly services: Services;
  readonly db: Tables;
  readonly now: number;
  readonly account: Account;
  readonly learner: Learner;

  /** `communityId` is the server or workspace from which the request came. */
  constructor(
    transaction: TransactionContext,
    private stored: Profile,
    readonly communityId?: string,
  ) {
    ({ services: this.services, db: this.db, now: this.now } = transaction);
    this.account = { ...stored.account };
    this.learner = { ...stored.learner };
  }

  /** Someone of whom nothing is stored gets the default settings. */
  static async of(transaction: TransactionContext, person: Person, communityId?: string): Promise<LearnerContext> {
    const profile = (await transaction.db.accounts.find(person)) ?? strangerProfile(person, new Date(transaction.now));
    return new LearnerContext(transaction, profile, communityId);
  }

  /** Nothing is stored about this person. */
  get isStranger(): boolean {
    return this.account.id === STRANGER_ID;
  }

  get today(): Today {
    return today(this.learner, this.now);
  }

  /** The decks that may be shown to other people in this place. */
  get scopeHere(): DeckScope {
    return this.communityId === undefined ? {} : { owner: ownerName(this.account.platform, this.communityId) };
  }

  /** The decks that may be shown to the learner alone. */
  get scope(): DeckScope {
    return { ...this.scopeHere, chosen: this.learner.communityDeckIds };
  }

  topicIndex(scope: DeckScope = this.scope): Promise<TopicIndex> {
    return this.services.topicCache.topicIndex(this.db, scope);
  }

  /** Gives a stranger an account and a learner. */
  async register(): Promise<void> {
    if (!this.isStranger) return;
    this.stored = await this.db.accounts.create(this.account, new Date(this.now));
    this.account.id = this.stored.account.id;
    this.account.learnerId = this.learner.id = this.stored.learner.id;
  }

  async save(): Promise<void> {
    await this.db.learners.save(this.stored.learner, this.learner);
    await this.db.accounts.save(this.stored.account, this.account);
    this.stored = { account: { ...this.account }, learner: { ...this.learner } };
  }
}

/** What a handler works with: the learner, and what is known about their request. */
export interface RequestContext extends LearnerContext {
  readonly place: Place;
  /** The message whose button led to the request. */
  readonly messageId?: string;
  readonly lookups: PlatformLookups;
  /** All the bot's commands, for showing the help. */
  readonly commands: readonly CommandSpec[];
}

/** Runs work that no request of the learner's started, and saves its changes. An erased learner has no profile, and is skipped. */
export async function withProfile<T>(
  transaction: TransactionContext,
  profile: Profile | undefined,
  work: (context: LearnerContext) => T | Promise<T>,
): Promise<T | undefined> {
  if (profile === undefined) return undefined;
  const context = new LearnerContext(transaction, profile);
  const result = await work(context);
  await context.save();
  return result;
}

/** Returns a test of whether a view fits one message on the learner's platform, with room for the welcome above it. */
export function fitsFor({ services, account }: LearnerContext): (view: View) => boolean {
  const api = services.apis.get(account.platform);
  return (view) => api?.fits(withWelcome(view, { offerDaily: true })) ?? true;
}
