import { z } from "zod";
import { richSchema, type Rich } from "../../chat/view.js";
import type { Calendar } from "../../scheduling/calendar.js";
import { EVERY_DAY } from "../../scheduling/recurrence.js";
import { DEFAULT_SESSION_SIZE } from "../../scheduling/session-plan.js";
import type { Learner as Row } from "../generated/sqlite/client.js";
import { Queries } from "./db.js";
import { tryParseRow } from "./json.js";

export type ZoneSource = "default" | "profile" | "chosen";

export interface Learner extends Omit<Row, "deckIds" | "communityDeckIds" | "zoneSource" | "notice">, Calendar {
  deckIds: number[] | null;
  communityDeckIds: number[];
  zoneSource: ZoneSource;
  notice: Rich | null;
}

export const NEW_LEARNER: Omit<Learner, "id" | "createdAt"> = {
  welcomed: false,
  enrolled: false,
  offBoard: false,
  sessionSize: DEFAULT_SESSION_SIZE,
  deckIds: null,
  communityDeckIds: [],
  fsrsRetention: null,
  zone: "UTC",
  zoneSource: "default",
  heldDays: 0,
  floorDay: 0,
  pauseFrom: null,
  pauseUntil: null,
  dailyState: "off",
  dailyMinute: null,
  dailyWeekdays: EVERY_DAY,
  lastDailyDate: null,
  ignoredDailies: 0,
  streak: 0,
  lastLearnerDay: null,
  outOfNewCards: null,
  sessionId: null,
  notice: null,
  compileFreeAt: null,
};

const ids = z.array(z.number()).nullable();
const jsonColumns = z.object({
  deckIds: ids,
  communityDeckIds: ids.transform((it) => it ?? []),
  notice: richSchema.nullable(),
});

export function learnerFromRow(row: Row): Learner {
  // A damaged choice of decks must not lock its learner out, so the defaults are used.
  const { deckIds, communityDeckIds, notice } = tryParseRow("Learner", row.id, row, jsonColumns) ?? NEW_LEARNER;
  return { ...row, deckIds, communityDeckIds, notice, zoneSource: row.zoneSource as ZoneSource };
}

export class Learners extends Queries {
  save(before: Learner, after: Learner): Promise<void> {
    return this.saveChanges("Learner", before, after);
  }

  /**
   * Erases the learner and every row that refers to them. Challenges and schedules that they started stay, without
   * their name.
   */
  async erase(id: number): Promise<void> {
    await this.db.learner.deleteMany({ where: { id } });
  }

  count(where: { enrolled?: boolean; answers?: { some: object } } = {}): Promise<number> {
    return this.db.learner.count({ where });
  }
}
