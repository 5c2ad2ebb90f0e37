import { expect, it } from "vitest";
import { progressAfter } from "../../src/scheduling/card-state.js";
import { cardsStillMissed, firstDrawn } from "../../src/scheduling/challenge-cards.js";
import { sm2 } from "../../src/scheduling/scheduler.js";

it("draws all of a small deck, and a large one from a random position", () => {
  expect([firstDrawn(300, () => 0.5), firstDrawn(1000, () => 0.5)]).toEqual([0, 500]);
});
it("reviews a missed card once, unless it was reviewed after the reveal", () => {
  const miss = (cardId: number, reviewedMs?: number) => ({
    cardId,
    revealedAt: new Date(100),
    lastReviewedAt: reviewedMs === undefined ? null : new Date(reviewedMs),
  });
  expect(cardsStillMissed([miss(1), miss(1), miss(2, 99), miss(3, 100), miss(4, 101)])).toEqual([1, 2, 3]);
});
it("keeps a card pinned from its miss in a challenge on", () => {
  const entry = (day: number) => ({ grade: 1 as const, studyDay: day, learnerDay: day, roll: 0 });
  const first = progressAfter(undefined, entry(0), { scheduler: sm2 });
  const missed = progressAfter(first, entry(1), { scheduler: sm2, inChallenge: true });
  const later = progressAfter(missed, entry(2), { scheduler: sm2 });
  expect([first, missed, later].map(({ pinned, reviews }) => [pinned, reviews])).toEqual([
    [false, 1],
    [true, 2],
    [true, 3],
  ]);
});
