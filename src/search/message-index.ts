/** Scores topics by how near a message is to one of their own. */
import { bestByTopic, compare, indexSamples, rarity, type Scores, type Vector } from "./samples.js";
import { CODE, type Shape } from "./shape.js";

/** The wording says which diagnostic it is. The quoted code then tells apart the topics that share it. */
const DETAILS_SHARE = 0.5;
/** Any two messages share some words. A likeness up to this says nothing. */
const CHANCE_LIKENESS = 0.42;
const PAIR_WEIGHT = 0.85;
/** MSVC translates its wording and keeps its codes. */
const SAME_CODE = 0.8;
const MSVC_CODE = /^(?:c|lnk)\d{4}$/;
/** Stands in every list of details, so that two messages without any agree. */
const ANY_DETAIL = "";

function wordingFeatures({ wording }: Shape): string[] {
  const words = wording.filter((word) => !MSVC_CODE.test(word));
  const pairs = words.slice(1).map((word, index) => `${words[index] ?? ""} ${word}`);
  return [...words.filter((word) => word !== CODE), ...pairs];
}

function detailFeatures({ details }: Shape): string[] {
  return [ANY_DETAIL, ...details];
}

interface Sample {
  topic: number;
  shape: Shape;
}

function compareBy(
  features: (shape: Shape) => string[],
  samples: readonly Sample[],
  topicCount: number,
): (shape: Shape) => Float64Array {
  const owners = new Map<string, Set<number>>();
  for (const { topic, shape } of samples) {
    for (const key of features(shape)) owners.set(key, (owners.get(key) ?? new Set<number>()).add(topic));
  }
  const weigh = (key: string): number =>
    Math.sqrt(rarity(owners.get(key)?.size ?? 0, topicCount)) * (key.includes(" ") ? PAIR_WEIGHT : 1);
  const vector = (shape: Shape): Vector => new Map(features(shape).map((key) => [key, weigh(key)]));
  const indexed = indexSamples(samples.map(({ shape }) => vector(shape)));
  return (shape) => compare(indexed, vector(shape));
}

/** `shapes` holds the messages of each topic. The scores run from 0 to 1. */
export function createMessageIndex(shapes: readonly (readonly Shape[])[]): (shape: Shape) => Scores {
  const samples = shapes.flatMap((own, topic) => own.map((shape) => ({ topic, shape })));
  const byWording = compareBy(wordingFeatures, samples, shapes.length);
  const byDetails = compareBy(detailFeatures, samples, shapes.length);
  return (shape) => {
    const code = shape.wording.find((word) => MSVC_CODE.test(word));
    const details = byDetails(shape);
    const scores = byWording(shape).map((cosine, sample) => {
      const sameCode = code !== undefined && samples[sample]?.shape.wording.includes(code) === true;
      const wording = sameCode ? SAME_CODE + (1 - SAME_CODE) * cosine : cosine;
      const beyondChance = Math.max(0, wording - CHANCE_LIKENESS) / (1 - CHANCE_LIKENESS);
      return beyondChance * (1 - DETAILS_SHARE + DETAILS_SHARE * (details[sample] ?? 0));
    });
    return bestByTopic(scores, samples, shapes.length);
  };
}
