/** A topic's messages at their longest, which `deck check` compares with each platform's limits. */
import { gradedBy, optionsOf, type Card } from "../cards/card.js";
import { WRONG } from "../cards/grades.js";
import { MAX_ANSWER_LENGTH } from "../cards/typed-text.js";
import type { Form, View } from "../chat/view.js";
import type { Topic } from "../decks/model.js";
import type { Round } from "../storage/tables/challenges.js";
import { revealView } from "./features/challenge/round-views.js";
import { explainView } from "./views/article.js";
import { withWelcome } from "./views/help.js";
import { VIEWS } from "./views/kinds/index.js";
import { answerForm, questionView, revealedView, type ShownQuestion } from "./views/question.js";
import { resultView } from "./views/result.js";

/** The welcome is the longest thing that can stand above a message. */
function withLongestGreeting(view: View): View {
  return withWelcome(view, { offerDaily: true });
}

export function largestArticleView(topic: Topic): View {
  const related = ["a", "b", "c"].map((id) => ({ ...topic, id: id.repeat(40) }));
  return withLongestGreeting(explainView(topic, { inChannel: true, sessionOpen: true }, related));
}

/** Makes a reveal after many answers for each option that could be the commonest wrong one. */
function largestReveals(topic: Topic, card: Card, order: number[]): View[] {
  const learner = { userId: "1".repeat(20), offBoard: false, enrolled: true };
  const round = {
    id: "x".repeat(12),
    number: 10,
    question: { card, order, topic, hasArticle: true },
    challenge: { ranked: true, format: { questions: 10 } },
  };
  const right = Array.from({ length: 100 }, () => ({ pick: null, typed: null, right: true, learner }));
  const scores = {
    top: Array.from({ length: 10 }, () => ({ rank: 10, userId: learner.userId, points: 300 })),
    others: 100,
  };
  return (order.length > 0 ? order : [null]).map((pick) => {
    const wrong = ["x", "y", "z"].map((it) => ({ pick, typed: it.repeat(MAX_ANSWER_LENGTH), right: false, learner }));
    return revealView(round as unknown as Round, [...right, ...wrong], scores);
  });
}

export function largestCardViews(topic: Topic, card: Card): { views: View[]; forms: Form[] } {
  const order = [...optionsOf(card).keys()];
  const typed = "x".repeat(MAX_ANSWER_LENGTH);
  const shown: ShownQuestion = {
    ref: { session: "x".repeat(12), question: 100 },
    question: { cardId: 1, topicId: 1, revision: "", order, stage: "question", isNew: true, hinted: true, typed },
    card,
    progressLabel: "Card 50 of 50",
  };
  const standing = { topic, hasArticle: true, dueInDays: 1000, paused: true, suspended: false };
  const results = [undefined, ...order].map((pick) =>
    resultView(shown, { reviewNumber: 1, grade: WRONG, pick }, standing),
  );
  const views = [questionView(shown), ...(gradedBy(card) === "learner" ? [revealedView(shown)] : []), ...results];
  const reveals = VIEWS[card.kind].votes === undefined ? [] : largestReveals(topic, card, order);
  return { views: [...views.map(withLongestGreeting), ...reveals], forms: [answerForm(shown) ?? []].flat() };
}
