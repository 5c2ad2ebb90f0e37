/** The topics that can be looked up, kept in memory until some process changes them in the database. */
import { LRUCache } from "lru-cache";
import { hasArticle, type Topic } from "../../decks/model.js";
import { createLookup, joinLookups, type Lookup } from "../../search/lookup.js";
import type { Tables } from "../../storage/store.js";
import { isOperators, type DeckRow, type DeckScope, type TopicRow } from "../../storage/tables/catalog.js";

export type MakeLookup = (topics: readonly Topic[]) => Lookup;

const MAX_UPLOADED_DECKS = 50;

/** A fixed set of topics, and the search over them. */
export class TopicIndex {
  private readonly bySlug: Map<string, TopicRow>;
  private index: Lookup | undefined;

  constructor(
    readonly rows: readonly TopicRow[],
    private readonly makeLookup: MakeLookup = createLookup,
  ) {
    this.bySlug = new Map(rows.map((row) => [row.topic.id, row]));
  }

  row(slug: string): TopicRow | undefined {
    return this.bySlug.get(slug);
  }

  topics(slugs: readonly string[]): Topic[] {
    return slugs.flatMap((slug) => this.row(slug)?.topic ?? []);
  }

  /** Gives each result its topic, and drops the results whose topic is not in this set. */
  withTopics<T extends { topicId: number }>(results: readonly T[]): (T & { topic: Topic })[] {
    return results.flatMap((it) =>
      this.rows.filter(({ id }) => id === it.topicId).map(({ topic }) => ({ ...it, topic })),
    );
  }

  /** An imported topic with nothing to read would hide the article of the same name. Its cards are searched instead. */
  get lookup(): Lookup {
    return (this.index ??= this.makeLookup(
      this.rows.flatMap(({ topic }) => (topic.imported && !hasArticle(topic) ? [] : topic)),
    ));
  }
}

export class TopicCache {
  private kept: { fingerprint: string | undefined; topicIndex: TopicIndex } | undefined;
  private readonly uploaded = new LRUCache<string, TopicIndex>({ max: MAX_UPLOADED_DECKS });

  constructor(private readonly makeLookup?: MakeLookup) {}

  /** Builds the lookup now, so that the first `/explain` does not hold up the acknowledgements around it. */
  async warmUp(db: Tables): Promise<void> {
    (await this.operators(db)).lookup.find("a.cpp:1:1: error: expected expression");
  }

  async topicIndex(db: Tables, scope: DeckScope): Promise<TopicIndex> {
    const operators = await this.operators(db);
    const indexes: TopicIndex[] = [];
    for (const deck of await db.catalog.decks(scope)) if (!isOperators(deck)) indexes.push(await this.of(db, deck));
    if (indexes.length === 0) return operators;
    indexes.push(operators);
    return new TopicIndex(
      indexes.flatMap((topicIndex) => topicIndex.rows),
      () => joinLookups(indexes.map((topicIndex) => topicIndex.lookup)),
    );
  }

  private async operators(db: Tables): Promise<TopicIndex> {
    const fingerprint = await db.sync.fingerprint();
    if (this.kept === undefined || this.kept.fingerprint !== fingerprint) {
      this.kept = { fingerprint, topicIndex: new TopicIndex(await db.catalog.topics(), this.makeLookup) };
    }
    return this.kept.topicIndex;
  }

  private async of(db: Tables, { id, stamp }: DeckRow): Promise<TopicIndex> {
    const key = `${id} ${stamp}`;
    const topicIndex = this.uploaded.get(key) ?? new TopicIndex(await db.catalog.topics(id));
    this.uploaded.set(key, topicIndex);
    return topicIndex;
  }
}
