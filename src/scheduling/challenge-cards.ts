/** Which cards a challenge draws from, and which of a player's misses go into their own reviews. */

/** A challenge draws from no more of one deck than this, so a huge deck neither slows it nor crowds out the others. */
export const DRAWN_FROM_A_DECK = 300;

/** The position in a deck at which the drawn cards begin. They wrap round the deck's end. */
export function firstDrawn(cardCount: number, random: () => number): number {
  return cardCount > DRAWN_FROM_A_DECK ? Math.floor(random() * cardCount) : 0;
}

export interface Miss {
  cardId: number;
  revealedAt: Date | null;
  lastReviewedAt: Date | null;
}

/** A card that was reviewed after the miss is left out, as the miss no longer says what the learner knows. */
export function cardsStillMissed(misses: readonly Miss[]): number[] {
  const standing = misses.filter((miss) => Number(miss.lastReviewedAt) <= Number(miss.revealedAt));
  return [...new Set(standing.map((miss) => miss.cardId))];
}
