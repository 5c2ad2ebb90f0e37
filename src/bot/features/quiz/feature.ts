/** `/quiz` itself, and everything that is done within a session. */
import type { Reply } from "../../../chat/request.js";
import type { Form } from "../../../chat/view.js";
import { DAY_MS } from "../../../scheduling/days.js";
import type { ActionOf, QuestionRef } from "../../actions.js";
import type { LearnerContext } from "../../core/context.js";
import type { ViewOrDeferred } from "../../core/deferred.js";
import type { DueJob, Feature, FormInput, Handler } from "../../core/feature.js";
import { subjectOption } from "../../core/options.js";
import { finishSession, showNext } from "../../core/session/advance.js";
import { currentView, findQuestion, hasChanged, shownQuestion, type CurrentQuestion } from "../../core/session/show.js";
import { TOPIC_GONE } from "../../views/article.js";
import { ANSWER_FIELD } from "../../views/card.js";
import { textOf } from "../../views/forms.js";
import { helpView, NOT_YOURS } from "../../views/help.js";
import { button, inPlace, privately, privateMessage } from "../../views/parts.js";
import { answerForm } from "../../views/question.js";
import { REPORT_FIELD, reportForm } from "../../views/result.js";
import { prose } from "../../views/text.js";
import { regrade, report, rerate, setSuspended, undoRegrade } from "./after-answer.js";
import { applyStep, type Step } from "./answer.js";
import { drill, drillNamed, quizNow } from "./start.js";
import { typedMessage } from "./typed-message.js";

/** A session only serves the buttons on its messages. The answers are in the review log, which is never pruned. */
const SESSION_KEPT_DAYS = 90;

const SESSION_GONE = privateMessage(
  prose`I no longer have that quiz. Quizzes are kept for ${SESSION_KEPT_DAYS} days, and your progress does not depend on
    them.`,
  button("Start a quiz", { verb: "quiz" }, { style: "primary" }),
);

async function withQuestion<T>(
  context: LearnerContext,
  ref: QuestionRef,
  use: (current: CurrentQuestion) => Promise<T> | T,
): Promise<T | Reply> {
  const current = await findQuestion(context, ref);
  if (current !== undefined) return use(current);
  return context.isStranger || (await context.db.sessions.exists(ref.session)) ? NOT_YOURS : SESSION_GONE;
}

/** Makes the handler of a button on a question's message. Its reply replaces that message. */
function onQuestion<Input extends { action: QuestionRef }>(
  run: (current: CurrentQuestion, input: Input) => Promise<ViewOrDeferred>,
  { writes = true } = {},
): Handler<Input> {
  return {
    writes,
    skipsLookups: true,
    keepsStrangers: true,
    run: (context, input) => withQuestion(context, input.action, async (current) => inPlace(await run(current, input))),
  };
}

const STEP = onQuestion<{ action: QuestionRef & Step }>((current, { action }) => applyStep(current, action));
const SUSPENSION = onQuestion<{ action: ActionOf<"suspend" | "unsuspend"> }>((current, { action }) =>
  setSuspended(current, { suspended: action.verb === "suspend" }),
);

async function openAnswerForm(current: CurrentQuestion): Promise<Form | Reply> {
  const isOpen = current.question.stage === "question" && !hasChanged(current);
  return (isOpen ? answerForm(shownQuestion(current)) : undefined) ?? privately(await currentView(current));
}

const PRUNE_SESSIONS: DueJob<string> = {
  perTransaction: 100,
  due: (db, _, now, take) => db.sessions.idsBefore(Math.floor(now.getTime() / DAY_MS) - SESSION_KEPT_DAYS - 1, take),
  // A session's day never changes, so one that was due still is.
  run: ({ db }, id) => db.sessions.remove(id),
};

export const quiz = {
  commands: [
    {
      name: "quiz",
      description: "Practise C++ with spaced repetition",
      defaultSubcommand: "now",
      subcommandForTopic: "now",
      writes: false,
      run: ({ learner, commands }) => privately(helpView(commands, { sessionOpen: learner.sessionId !== null })),
    },
    {
      name: "quiz now",
      description: "Start a session, or go on with the open one",
      options: [subjectOption("Topics or decks to drill, with commas between")],
      mistakenFor: ["start", "me", "go", "next", "review", "drill", "practise", "practice"],
      writes: true,
      run: (context, { options }) =>
        options.topic === undefined ? quizNow(context) : drillNamed(context, options.topic),
    },
  ],
  buttons: {
    quiz: { writes: true, run: quizNow },
    ahead: { writes: true, run: (context) => drill(context) },
    drill: {
      writes: true,
      async run(context, { action }) {
        const topic = (await context.topicIndex()).row(action.topic);
        return topic === undefined ? privately(TOPIC_GONE) : drill(context, { topicId: topic.id });
      },
    },
    begin: STEP,
    hint: STEP,
    pick: STEP,
    pass: STEP,
    reveal: STEP,
    rate: STEP,
    next: onQuestion(showNext),
    finish: onQuestion(finishSession),
    page: onQuestion((current, { action }) => currentView(current, action.page), { writes: false }),
    regrade: onQuestion((current, { action }) => regrade(current, action.to)),
    "undo-regrade": onQuestion(undoRegrade),
    rerate: onQuestion((current, { action }) => rerate(current, action.rating)),
    suspend: SUSPENSION,
    unsuspend: SUSPENSION,
  },
  forms: {
    type: {
      open: (context, { action }) => withQuestion(context, action, openAnswerForm),
      ...onQuestion<FormInput<QuestionRef>>((current, { values }) =>
        applyStep(current, { verb: "text", text: textOf(values, ANSWER_FIELD) }),
      ),
    },
    report: {
      open: (context, { action }) => withQuestion(context, action, (current) => reportForm(shownQuestion(current))),
      ...onQuestion<FormInput<QuestionRef>>((current, { values }) => report(current, textOf(values, REPORT_FIELD))),
    },
  },
  typedMessage: {
    writes: true,
    run: async (context, { text }) => ({ placement: "session", view: await typedMessage(context, text) }),
  },
  jobs: { prune: PRUNE_SESSIONS },
} satisfies Feature;
