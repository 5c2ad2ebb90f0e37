/** Compares a query with each of many short texts, such as the questions or the messages of all topics. */

/** Features with their weights. */
export type Vector = ReadonlyMap<string, number>;

/** One score for each topic, by its place in the list of topics. */
export type Scores = Float64Array;

function length(vector: Vector): number {
  let squares = 0;
  for (const weight of vector.values()) squares += weight * weight;
  return Math.sqrt(squares);
}

/**
 * For each feature, places in a list with a weight each: place, weight, place, weight. As objects they would be most of
 * the lookup's memory, and of the time that it takes to read it from a file.
 */
export type Postings = Map<string, number[]>;

export function post(postings: Postings, key: string, place: number, weight: number): void {
  const list = postings.get(key);
  if (list === undefined) postings.set(key, [place, weight]);
  else list.push(place, weight);
}

export function eachPosting(postings: Postings, key: string, visit: (place: number, weight: number) => void): void {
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
    const scale = length(vector);
    for (const [key, weight] of vector) post(postings, key, sample, weight / scale);
  }
  return { count: samples.length, postings };
}

/** The cosine between a query and each sample, from 0 to 1. */
export function compare({ count, postings }: Samples, query: Vector): Float64Array {
  const cosines = new Float64Array(count);
  const scale = length(query);
  for (const [key, asked] of query) {
    eachPosting(postings, key, (sample, weight) => {
      cosines[sample] = (cosines[sample] ?? 0) + (weight * asked) / scale;
    });
  }
  return cosines;
}

/** Of two topics with an equally near sample, the one with a second near sample is more about it. */
const RUNNER_UP_SHARE = 0.1;

/** Gives each topic the score of its best samples. */
export function bestByTopic(scores: Float64Array, samples: readonly { topic: number }[], topicCount: number): Scores {
  const best = new Float64Array(topicCount);
  const second = new Float64Array(topicCount);
  samples.forEach(({ topic }, sample) => {
    const score = scores[sample] ?? 0;
    second[topic] = Math.max(second[topic] ?? 0, Math.min(score, best[topic] ?? 0));
    best[topic] = Math.max(best[topic] ?? 0, score);
  });
  return best.map((score, topic) => (1 - RUNNER_UP_SHARE) * score + RUNNER_UP_SHARE * (second[topic] ?? 0));
}

/** What a feature tells when `having` of `total` topics have it. It stays above 0, so that a deck of one topic works. */
export function rarity(having: number, total: number): number {
  return Math.log(1 + total / Math.max(having, 1));
}
