/** A simulated year under each scheduler. docs/scheduling.md says what it can and cannot show. */
import { FSRSAlgorithm, Rating } from "ts-fsrs";
import { applyReview, ROLLS, type CardState } from "../src/scheduling/card-state.js";
import { fsrs } from "../src/scheduling/fsrs.js";
import { sm2, type Scheduler } from "../src/scheduling/scheduler.js";
import { MAX_NEW_PER_SESSION } from "../src/scheduling/session-plan.js";
import { report } from "./support/figures.js";

const DAYS = 365;
const CARDS = 1000;
const LEARNERS = 20;
const KNOWN_AT_FIRST = 0.5;

/** A simulated learner's memory of one card. */
interface Memory {
  chance(elapsedDays: number): number;
  review(elapsedDays: number, recalled: boolean): void;
}

type ForgettingModel = (knewIt: boolean, random: () => number) => Memory;

const model = new FSRSAlgorithm({ enable_short_term: false });

const asFsrsAssumes: ForgettingModel = (knewIt) => {
  const rating = (recalled: boolean): Rating.Good | Rating.Again => (recalled ? Rating.Good : Rating.Again);
  let state = model.next_state(null, 0, rating(knewIt));
  return {
    chance: (days) => model.forgetting_curve(days, state.stability),
    review: (days, recalled) => void (state = model.next_state(state, days, rating(recalled))),
  };
};

/** An invented model that is like neither scheduler's. The harder a recall was, the more it lengthens the half-life. */
const byHalfLife: ForgettingModel = (knewIt, random) => {
  const gain = 5 + 20 * random();
  let halfLife = knewIt ? 15 : 4;
  const chance = (days: number): number => 0.5 ** (days / halfLife);
  return {
    chance,
    review: (days, recalled) =>
      void (halfLife = recalled ? halfLife * (1 + gain * Math.min(0.3, 1 - chance(days))) : Math.max(4, halfLife / 2)),
  };
};

function simulateYear(
  forgetting: ForgettingModel,
  scheduler: Scheduler,
  seed: number,
): { reviews: number; remembered: number } {
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const answer = (state: CardState | undefined, day: number, recalled: boolean): CardState =>
    applyReview(
      state,
      { studyDay: day, learnerDay: day, grade: recalled ? 4 : 1, roll: Math.floor(random() * ROLLS) },
      scheduler,
    );
  const year = { reviews: 0, remembered: 0 };
  for (let card = 0; card < CARDS; card++) {
    const knewIt = random() < KNOWN_AT_FIRST;
    const memory = forgetting(knewIt, random);
    let state = answer(undefined, Math.floor(card / MAX_NEW_PER_SESSION), knewIt);
    for (year.reviews++; state.dueDay < DAYS; year.reviews++) {
      const elapsedDays = state.dueDay - state.movedOnDay;
      const recalled = random() < memory.chance(elapsedDays);
      memory.review(elapsedDays, recalled);
      state = answer(state, state.dueDay, recalled);
    }
    year.remembered += memory.chance(DAYS - state.movedOnDay);
  }
  return year;
}

export function benchYear(): void {
  const schedulers = [
    ["SM-2", sm2] as const,
    ...[80, 85, 90, 95].map((target) => [`FSRS at ${target}%`, fsrs(target)] as const),
  ];
  for (const [kind, forgetting] of Object.entries({
    "FSRS's learner": asFsrsAssumes,
    "half-life learner": byHalfLife,
  })) {
    for (const [name, scheduler] of schedulers) {
      const years = Array.from({ length: LEARNERS }, (_, index) =>
        simulateYear(forgetting, scheduler, 20_270_104 + 7919 * index),
      );
      const mean = (key: "reviews" | "remembered"): number => years.reduce((sum, it) => sum + it[key], 0) / LEARNERS;
      report(
        `${kind}, ${name}`,
        `${(mean("reviews") / DAYS).toFixed(1)} reviews a day, ${mean("remembered").toFixed(0)} of ${CARDS} remembered`,
      );
    }
  }
}
