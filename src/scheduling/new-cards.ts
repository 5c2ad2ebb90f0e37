/** Which of the cards that a learner has not seen come next. */

/**
 * The first item of each list, then the second of each, and so on. A deck's topics are taught in this order, because
 * cards of one topic would give each other away, and a topic's later cards are its harder ones.
 */
export function interleave<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const ranked = lists.flatMap((items) => items.map((item, rank) => ({ item, rank })));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

/**
 * A course is a list of decks that are taught one after another. The operator's decks make one course. Each community's
 * deck is a course of its own, since it would otherwise wait for months.
 */
export function coursesOf<Deck>(decks: readonly Deck[], isOperators: (deck: Deck) => boolean): Deck[][] {
  return [...decks.filter((deck) => !isOperators(deck)).map((deck) => [deck]), decks.filter(isOperators)];
}

/**
 * Takes from each course's next unseen cards in rotation. The course that goes first changes with the day, so that each
 * is reached even when there are more courses than new cards in a session.
 */
export function chooseNewCards<Card>(courses: readonly (readonly Card[])[], learnerDay: number, count: number): Card[] {
  const first = learnerDay % courses.length;
  return interleave([...courses.slice(first), ...courses.slice(0, first)]).slice(0, count);
}
