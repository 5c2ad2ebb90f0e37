/** How well each scheduler predicts recall in a real review log. docs/scheduling.md has the method. */
import { existsSync, readFileSync } from "node:fs";
import { FSRSAlgorithm } from "ts-fsrs";
import { applyReview, ROLLS, type CardState } from "../src/scheduling/card-state.js";
import { DAY_MS } from "../src/scheduling/days.js";
import { fsrs } from "../src/scheduling/fsrs.js";
import { sm2, type Scheduler } from "../src/scheduling/scheduler.js";
import { isSuccess, type Grade } from "../src/scheduling/sm2.js";
import { counted, report } from "./support/figures.js";
import { areaUnderCurve, logLoss, type Guess } from "./support/scores.js";

const LOG = new URL("../../shared/samples/py-fsrs-review-log.csv", import.meta.url);
const HOUR_MS = DAY_MS / 24;
const GRADES: Record<string, Grade> = { 1: 1, 2: 3, 3: 4, 4: 5 };

interface Answer {
  day: number;
  grade: Grade;
}

/** Each card's first answer of each day. The log names no zone, so a day is taken to start at the quietest hour. */
function readLog(): Answer[][] {
  const rows = readFileSync(LOG, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","))
    .map(([card, rating, time]) => ({ card, grade: GRADES[rating], atMs: Date.parse(time) }))
    .sort((a, b) => a.atMs - b.atMs);
  const byHour = Array.from(
    { length: 24 },
    (_, hour) => rows.filter((it) => new Date(it.atMs).getUTCHours() === hour).length,
  );
  const startHour = byHour.indexOf(Math.min(...byHour));
  const cards = new Map<string, Answer[]>(rows.map(({ card }) => [card, []]));
  for (const { card, grade, atMs } of rows) {
    const [answers, day] = [cards.get(card)!, Math.floor((atMs - startHour * HOUR_MS) / DAY_MS)];
    if (answers.at(-1)?.day !== day) answers.push({ day, grade });
  }
  report("log", `${counted(rows.length)} reviews of ${counted(cards.size)} cards; a day starts at ${startHour}:00 UTC`);
  return [...cards.values()];
}

type Curve = (state: CardState, elapsedDays: number) => number;

function guesses(cards: Answer[][], scheduler: Scheduler, curve: Curve, countsEarly: boolean): Guess[] {
  return cards.flatMap((answers) => {
    let state: CardState | undefined;
    return answers.flatMap(({ day, grade }) => {
      const guess = state && { chance: curve(state, day - state.movedOnDay), recalled: isSuccess(grade) };
      const before = state && countsEarly ? { ...state, dueDay: Math.min(state.dueDay, day) } : state;
      state = applyReview(before, { studyDay: day, learnerDay: day, grade, roll: ROLLS / 2 }, scheduler);
      return guess ?? [];
    });
  });
}

function score(name: string, all: Guess[]): void {
  report(name, `log loss ${logLoss(all).toFixed(3)}, AUC ${areaUnderCurve(all).toFixed(3)}`);
}

export function benchRecall(): void {
  if (!existsSync(LOG)) return console.log("  not run, since ../shared/samples/py-fsrs-review-log.csv is missing");
  const cards = readLog();
  const model = new FSRSAlgorithm({});
  const byFsrs: Curve = ({ stability }, days) => model.forgetting_curve(days, stability);
  const predictors: [string, Scheduler, Curve][] = [
    // SM-2 predicts nothing. Both curves assume 90% at the end of its interval.
    ["SM-2, exponential", sm2, ({ intervalDays }, days) => 0.9 ** (days / intervalDays)],
    ["SM-2, FSRS's curve", sm2, ({ intervalDays }, days) => model.forgetting_curve(days, intervalDays)],
    ["FSRS", fsrs(90), byFsrs],
  ];
  for (const [name, scheduler, curve] of predictors) {
    score(name, guesses(cards, scheduler, curve, false));
    score(`${name}, early successes too`, guesses(cards, scheduler, curve, true));
  }
  const all = guesses(cards, sm2, () => 0, false);
  const chance = all.filter(({ recalled }) => recalled).length / all.length;
  score(
    `always ${(100 * chance).toFixed(1)}%, the mean of ${counted(all.length)}`,
    all.map((guess) => ({ ...guess, chance })),
  );
}
