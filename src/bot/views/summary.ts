import type { Button, View } from "../../chat/view.js";
import { topicButton } from "./article.js";
import { button, labelledRow, message, paragraph, row, viewOf } from "./parts.js";
import { inDays } from "./result.js";
import { bold, count, prose } from "./text.js";

export interface Upcoming {
  dueNow: number;
  hasNew: boolean;
  /** The first later day that has cards. */
  next?: { inDays: number; cards: number };
  paused: boolean;
  offerDaily: boolean;
}

interface SessionScore {
  answered: number;
  rightFirstTime: number;
  missedTopics: { id: string; title: string }[];
  streak: number;
}

const MAX_MISSED_TOPICS = 3;

export function dailyOffer(): Button {
  return button("Get a daily quiz", { verb: "daily-form" }, { key: "y" });
}

function upcomingSentence({ dueNow, next, paused }: Upcoming): string {
  if (dueNow > 0) return "More cards are ready when you are.";
  if (next === undefined) return "";
  if (paused) return "Your next reviews wait until after your pause.";
  return `Next: ${count(next.cards, "card")} ${inDays(next.inDays)}.`;
}

export function summaryView(session: SessionScore, upcoming: Upcoming): View {
  const { answered, rightFirstTime } = session;
  const score = answered === 0 ? "Nothing was graded." : `${rightFirstTime} of ${answered} right first time.`;
  const streak = session.streak > 1 ? `Streak: ${session.streak} days. ` : "";

  return viewOf(`Session done. ${score}`, [
    paragraph(bold("Session done."), ` ${score} ${streak}${upcomingSentence(upcoming)}`.trimEnd()),
    labelledRow("Worth a read", session.missedTopics.slice(0, MAX_MISSED_TOPICS).map(topicButton)),
    row(
      (upcoming.dueNow > 0 || upcoming.hasNew) && button("More cards", { verb: "quiz" }, { key: "m" }),
      upcoming.offerDaily && dailyOffer(),
    ),
  ]);
}

export function nothingDueView(upcoming: Upcoming): View {
  if (upcoming.next === undefined) {
    return message("Your decks have no card to ask.", button("Choose decks", { verb: "decks-form" }));
  }
  return message(
    prose`${bold("You are up to date.")} ${upcomingSentence(upcoming)}`,
    button("Practise anyway", { verb: "ahead" }, { key: "p" }),
    upcoming.offerDaily && dailyOffer(),
  );
}
