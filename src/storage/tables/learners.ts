import type { Rich } from "../../chat/view.js";
import type { Calendar } from "../../scheduling/calendar.js";
import { EVERY_DAY } from "../../scheduling/recurrence.js";
import { DEFAULT_SESSION_SIZE } from "../../scheduling/session-plan.js";
import type { Learner as Row } from "../generated/sqlite/client.js";
import { fromJson, Table } from "./db.js";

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
  sessionId: null,
  notice: null,
  compileFreeAt: null,
};

export function learnerFromRow(row: Row): Learner {
  return {
    ...row,
    zoneSource: row.zoneSource as ZoneSource,
    deckIds: fromJson(row.deckIds),
    communityDeckIds: fromJson(row.communityDeckIds ?? []),
    notice: fromJson(row.notice),
  };
}

export class Learners extends Table {
  save(before: Learner, after: Learner): Promise<void> {
    return this.saveChanges("Learner", before, after);
  }

  /** With everything that refers to them. Challenges and schedules that they started stay, with no name. */
  async erase(id: number): Promise<void> {
    await this.db.learner.deleteMany({ where: { id } });
  }

  count(where: { enrolled?: boolean } = {}): Promise<number> {
    return this.db.learner.count({ where });
  }
}
