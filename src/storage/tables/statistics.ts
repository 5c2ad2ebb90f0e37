/**
 * The counts behind a learner's statistics. The database makes them, since a review log can have 100,000 rows. They read
 * the cards' own rows, so they follow a large upload some seconds late.
 */
import { Queries } from "./db.js";

export interface DayCount {
  day: number;
  count: number;
}

/** Only a card's first answer of a study day is counted. */
export interface TopicAnswers {
  topicId: number;
  /** These two leave out the cards that have been removed. */
  total: number;
  right: number;
  /** A review is an answer to a card that was seen before. Challenges are left out, since only their misses are logged. */
  reviews: number;
  rightReviews: number;
}

export interface DeckMastery {
  deckId: number;
  seen: number;
  mastered: number;
}

const countOf = (condition: string): string => `COUNT(CASE WHEN ${condition} THEN 1 END)`;

const ACTIVITY = `SELECT "studyDay" AS day, COUNT(*) AS count FROM "Review"
  WHERE "learnerId" = ? AND "studyDay" >= ? AND NOT "inChallenge" GROUP BY "studyDay"`;

const IS_REVIEW = `r."studyDay" >= ? AND earlier.number IS NOT NULL AND NOT r."inChallenge"`;
const TOPIC_ANSWERS = `SELECT c."topicId",
    ${countOf("NOT c.retired")} AS total, ${countOf("NOT c.retired AND r.grade >= 3")} AS "right",
    ${countOf(IS_REVIEW)} AS reviews, ${countOf(`${IS_REVIEW} AND r.grade >= 3`)} AS "rightReviews"
  FROM "Review" r JOIN "Card" c ON c.id = r."cardId"
  LEFT JOIN "Review" earlier
    ON earlier."learnerId" = r."learnerId" AND earlier."cardId" = r."cardId" AND earlier.number = r.number - 1
  WHERE r."learnerId" = ? AND r."studyDay" >= ? AND (earlier.number IS NULL OR earlier."studyDay" <> r."studyDay")
  GROUP BY c."topicId" ORDER BY c."topicId"`;

const MASTERY = `SELECT c."deckId", COUNT(*) AS seen, ${countOf(`p."intervalDays" >= ?`)} AS mastered
  FROM "Progress" p JOIN "Card" c ON c.id = p."cardId" WHERE p."learnerId" = ? AND NOT c.retired GROUP BY c."deckId"`;

export class Statistics extends Queries {
  async hasAnswers(learnerId: number): Promise<boolean> {
    const text = `SELECT number FROM "Review" WHERE "learnerId" = ? LIMIT 1`;
    return (await this.first({ text, values: [learnerId] })) !== undefined;
  }

  /** The answers outside challenges on each study day that has any. */
  activity(learnerId: number, fromDay: number): Promise<DayCount[]> {
    return this.numbers(ACTIVITY, learnerId, fromDay);
  }

  /** Both bounds are study days, and `reviewsFrom` is the later. */
  byTopic(learnerId: number, { from, reviewsFrom }: { from: number; reviewsFrom: number }): Promise<TopicAnswers[]> {
    return this.numbers(TOPIC_ANSWERS, reviewsFrom, reviewsFrom, learnerId, from);
  }

  mastery(learnerId: number, masteredFromDays: number): Promise<DeckMastery[]> {
    return this.numbers(MASTERY, masteredFromDays, learnerId);
  }
}
