/** A day is a whole number: days since 1970-01-01. */
import { LRUCache } from "lru-cache";
import { DateTime } from "luxon";

export const DAY_MS = 86_400_000;
const MINUTES_PER_DAY = 24 * 60;
const STUDY_DAY_STARTS_AT_HOUR = 4;

function dayOf(local: DateTime): number {
  return Date.UTC(local.year, local.month - 1, local.day) / DAY_MS;
}

export function localDate(epochMs: number, zone: string): number {
  return dayOf(DateTime.fromMillis(epochMs, { zone }));
}

/** One answer asks for its study day several times, and finding a zone's offset takes as long as a query. */
const recentStudyDays = new LRUCache<string, number>({ max: 100 });

export function studyDay(epochMs: number, zone: string): number {
  const key = `${zone} ${Math.floor(epochMs / 1000)}`;
  let day = recentStudyDays.get(key);
  if (day === undefined) {
    const local = DateTime.fromMillis(epochMs, { zone });
    day = dayOf(local) - (local.hour < STUDY_DAY_STARTS_AT_HOUR ? 1 : 0);
    recentStudyDays.set(key, day);
  }
  return day;
}

/** A local time that a clock change skips is taken an hour later. One that occurs twice is taken the first time. */
export function epochMsOf(day: number, minuteOfDay: number, zone: string): number {
  const wall = DateTime.fromMillis(day * DAY_MS + minuteOfDay * 60_000, { zone: "utc" });
  const local = wall.setZone(zone, { keepLocalTime: true });
  // Nuuk skips from 23:00 to midnight. An hour later would be tomorrow, and this date would have no such time.
  if (dayOf(local) > day) return local.startOf("day").toMillis() - (MINUTES_PER_DAY - minuteOfDay) * 60_000;
  return Math.min(...local.getPossibleOffsets().map((instant) => instant.toMillis()));
}

export function startOfStudyDay(day: number, zone: string): number {
  return epochMsOf(day, STUDY_DAY_STARTS_AT_HOUR * 60, zone);
}

/** 0 is Monday, 6 is Sunday. */
export function weekday(day: number): number {
  return (day + 3) % 7;
}

export function isoDate(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}
