import type { PlatformApi, SendError } from "../../chat/platform-api.js";
import type { Person, Placement, PlatformName } from "../../chat/request.js";
import type { View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import type { Sandbox } from "../../compiler/sandbox.js";
import { today, type Today } from "../../scheduling/calendar.js";
import type { Store, Tables } from "../../storage/store.js";
import type { DeckScope } from "../../storage/tables/catalog.js";
import { ownerName } from "../../storage/tables/db.js";
import type { Learner } from "../../storage/tables/learners.js";
import type { TopicCache, TopicIndex } from "./topics.js";

export interface Services {
  store: Store;
  topicCache: TopicCache;
  /** Absent where the operator has turned the compiler off. */
  sandbox: Sandbox | undefined;
  apis: ReadonlyMap<PlatformName, PlatformApi>;
  /** Tries one outbox message without waiting for the tick. Gives its failure. */
  sendNow: (platform: PlatformName, outboxKey: string) => Promise<SendError | undefined>;
  /** The pace of the outbox in each lane of a platform. */
  messagesPerSecond: Record<PlatformName, number>;
  /** User ids that count as managers everywhere. */
  managers: ReadonlySet<string>;
  log: Log;
  /** Milliseconds since the epoch. */
  clock: () => number;
  /** From 0 to below 1. */
  random: () => number;
}

/** One moment, in one transaction. */
export interface TransactionContext {
  readonly services: Services;
  readonly db: Tables;
  readonly now: number;
}

/** Work that runs once the transaction is committed, and what to show if it takes a while. */
export interface DeferredView {
  work: () => Promise<View>;
  meanwhile: View;
  /** It is known to take a while. */
  isLong?: boolean;
}

export type Shown = View | DeferredView;

export interface Outcome {
  placement: Placement;
  view: Shown;
}

/** One learner's moment. Changes to `learner` are saved with the rest. */
export class LearnerContext implements TransactionContext {
  readonly services: Services;
  readonly db: Tables;
  readonly now: number;
  readonly learner: Learner;

  /** `communityId` is where they are, if they asked for this turn in a server or workspace. */
  constructor(
    transaction: TransactionContext,
    private stored: Learner,
    readonly communityId?: string,
  ) {
    ({ services: this.services, db: this.db, now: this.now } = transaction);
    this.learner = { ...stored };
  }

  get today(): Today {
    return today(this.learner, this.now);
  }

  /** The decks of this place, which are all that may be shown to others here. */
  get scopeHere(): DeckScope {
    return this.communityId === undefined ? {} : { owner: ownerName(this.learner.platform, this.communityId) };
  }

  /** The decks that may be shown to the learner alone. */
  get scope(): DeckScope {
    return { ...this.scopeHere, chosen: this.learner.communityDeckIds };
  }

  topicIndex(scope: DeckScope = this.scope): Promise<TopicIndex> {
    return this.services.topicCache.topicIndex(this.db, scope);
  }

  /** Someone as they stand, for work that only reads. */
  static async reading(services: Services, person: Person, communityId: string | undefined): Promise<LearnerContext> {
    const [db, now] = [services.store.read, services.clock()];
    const learner = (await db.learners.find(person)) ?? db.learners.stranger(person, new Date(now));
    return new LearnerContext({ services, db, now }, learner, communityId);
  }

  async save(): Promise<void> {
    await this.db.learners.save(this.stored, this.learner);
    this.stored = { ...this.learner };
  }
}

export function transact<T>(services: Services, work: (transaction: TransactionContext) => Promise<T>): Promise<T> {
  return services.store.write((db) => work({ services, db, now: services.clock() }));
}

/** A turn that the learner did not ask for. It is skipped if they have been erased. */
export async function actFor(
  transaction: TransactionContext,
  learnerId: number,
  work: (context: LearnerContext) => unknown,
): Promise<void> {
  const learner = await transaction.db.learners.byId(learnerId);
  if (learner === undefined) return;
  const context = new LearnerContext(transaction, learner);
  await work(context);
  await context.save();
}
