/** Compares a query with each of many short texts, such as the questions or the messages of all topics. */

/** Maps features to their weights. */
export type Vector = ReadonlyMap<string, number>;

/** Holds one score for each topic, by its index in the list of topics. */
export type Scores = Float64Array;

function norm(vector: Vector): number {
  let squares = 0;
  for (const weight of vector.values()) squares += weight * weight;
  return Math.sqrt(squares);
}

/**
 * Each feature has a flat list: index, weight, index, weight. As objects, the entries would take most of the lookup's
 * memory and of the time to read it from a file.
 */
export type Postings = Map<string, number[]>;

export function addPosting(postings: Postings, key: string, position: number, weight: number): void {
  const list = postings.get(key);
  if (list === undefined) postings.set(key, [position, weight]);
  else list.push(position, weight);
}

export function eachPosting(postings: Postings, key: string, visit: (position: number, weight: number) => void): void {
  const list = postings.get(key) ?? [];
  for (let at = 0; at < list.length; at += 2) visit(list[at] ?? 0, list[at + 1] ?? 0);
}

export interface Samples {
  count: number;
  postings: Postings;
}

export function indexSamples(samples: readonly Vector[]): Samples {
  const postings: Postings = new Map();
  for (const [sample, vector] of samples.entries()) {
    const scale = norm(vector);
    for (const [key, weight] of vector) addPosting(postings, key, sample, weight / scale);
  }
  return { count: samples.length, postings };
}

/** Returns the cosine between the query and each sample, from 0 to 1. */
export function compare({ count, postings }: Samples, query: Vector): Float64Array {
  const cosines = new Float64Array(count);
  const scale = norm(query);
  for (const [key, queryWeight] of query) {
    eachPosting(postings, key, (sample, weight) => {
      cosines[sample] = (cosines[sample] ?? 0) + (weight * queryWeight) / scale;
    });
  }
  return cosines;
}

/** Of two topics with an equally near sample, the one with a second near sample is more about it. */
const RUNNER_UP_SHARE = 0.1;

/** Gives each topic the score of its best samples. `topics` has the topic of each sample. */
export function bestByTopic(scores: Float64Array, topics: readonly number[], topicCount: number): Scores {
  const best = new Float64Array(topicCount);
  const second = new Float64Array(topicCount);
  topics.forEach((topic, sample) => {
    const score = scores[sample] ?? 0;
    second[topic] = Math.max(second[topic] ?? 0, Math.min(score, best[topic] ?? 0));
    best[topic] = Math.max(best[topic] ?? 0, score);
  });
  return best.map((score, topic) => (1 - RUNNER_UP_SHARE) * score + RUNNER_UP_SHARE * (second[topic] ?? 0));
}

/** The inverse document frequency stays above 0 here, so that a deck of one topic works. */
export function idf(having: number, total: number): number {
  return Math.log(1 + total / Math.max(having, 1));
}
