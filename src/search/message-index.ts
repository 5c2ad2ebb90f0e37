/** Scores topics by how similar a message is to their sample messages. */
import { bestByTopic, compare, indexSamples, idf, type Scores, type Vector } from "./samples.js";
import { CODE, type Signature } from "./signature.js";

/** The wording says which diagnostic it is. The quoted code then tells apart the topics that share it. */
const DETAILS_SHARE = 0.5;
/** Any two messages share some words, so a similarity up to this means nothing. */
const CHANCE_SIMILARITY = 0.42;
const PAIR_WEIGHT = 0.85;
/** MSVC translates its wording and keeps its codes. */
const SAME_CODE = 0.8;
const MSVC_CODE = /^(?:c|lnk)\d{4}$/;
/** Every list of details includes this, so that two messages without details agree. */
const ANY_DETAIL = "";

function wordingFeatures({ wording }: Signature): string[] {
  const words = wording.filter((word) => !MSVC_CODE.test(word));
  const pairs = words.slice(1).map((word, index) => `${words[index] ?? ""} ${word}`);
  return [...words.filter((word) => word !== CODE), ...pairs];
}

/** `signatures` holds the messages of each topic. The scores run from 0 to 1. */
export function createMessageIndex(signatures: readonly (readonly Signature[])[]): (signature: Signature) => Scores {
  const samples = signatures.flatMap((own, topic) => own.map((signature) => ({ topic, signature })));
  const topics = samples.map(({ topic }) => topic);

  function compareBy(features: (signature: Signature) => string[]): (signature: Signature) => Float64Array {
    const owners = new Map<string, Set<number>>();
    for (const { topic, signature } of samples) {
      for (const key of features(signature)) owners.set(key, (owners.get(key) ?? new Set<number>()).add(topic));
    }
    const weigh = (key: string): number =>
      Math.sqrt(idf(owners.get(key)?.size ?? 0, signatures.length)) * (key.includes(" ") ? PAIR_WEIGHT : 1);
    const vector = (signature: Signature): Vector => new Map(features(signature).map((key) => [key, weigh(key)]));
    const indexed = indexSamples(samples.map(({ signature }) => vector(signature)));
    return (signature) => compare(indexed, vector(signature));
  }

  const byWording = compareBy(wordingFeatures);
  const byDetails = compareBy(({ details }) => [ANY_DETAIL, ...details]);
  return (signature) => {
    const code = signature.wording.find((word) => MSVC_CODE.test(word));
    const details = byDetails(signature);
    const scores = byWording(signature).map((cosine, sample) => {
      const sameCode = code !== undefined && samples[sample]?.signature.wording.includes(code) === true;
      const wording = sameCode ? SAME_CODE + (1 - SAME_CODE) * cosine : cosine;
      const beyondChance = Math.max(0, wording - CHANCE_SIMILARITY) / (1 - CHANCE_SIMILARITY);
      return beyondChance * (1 - DETAILS_SHARE + DETAILS_SHARE * (details[sample] ?? 0));
    });
    return bestByTopic(scores, topics, signatures.length);
  };
}
