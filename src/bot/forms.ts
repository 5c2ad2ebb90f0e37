/** The buttons that open a form. A modal cannot be deferred, so these only read. */
import type { PressRequest, Reply } from "../chat/request.js";
import type { Form } from "../chat/view.js";
import { decodeAction, type Action } from "./actions.js";
import { formForRound, ROUND_GONE, roundAt } from "./challenge/play.js";
import { dailyForm } from "./daily/opt-in.js";
import { decksForm, decksHere } from "./decks/choose.js";
import { DECK_GONE } from "./decks/manage.js";
import { removeForm, uploadForm } from "./decks/views.js";
import { LOOKUP_FORM } from "./explain.js";
import { findQuestion, hasChanged, show, showing } from "./quiz/show.js";
import { NOT_YOURS } from "./route.js";
import { schedulerForm } from "./settings/scheduler.js";
import { settingsForm } from "./settings/settings.js";
import { LearnerContext, type Services } from "./core/context.js";
import { isTyped } from "./views/card.js";
import { privately } from "./views/parts.js";
import { answerForm } from "./views/question.js";
import { reportForm } from "./views/result.js";

const FORM_VERBS = [
  "type",
  "round-type",
  "report",
  "lookup",
  "daily-form",
  "settings-form",
  "scheduler-form",
  "decks-form",
  "upload-form",
  "remove-deck-form",
] as const;

export type FormAction = Extract<Action, { verb: (typeof FORM_VERBS)[number] }>;

export function isFormAction(action: Action | undefined): action is FormAction {
  return FORM_VERBS.some((verb) => verb === action?.verb);
}

export async function openForm(
  services: Services,
  { action: text, person, place }: PressRequest,
): Promise<Form | Reply> {
  const action = decodeAction(text);
  if (!isFormAction(action)) return NOT_YOURS;
  const context = await LearnerContext.reading(services, person, place.communityId);
  switch (action.verb) {
    case "round-type": {
      const round = await roundAt(context.db, person.platform, place, action.round);
      return round === undefined ? ROUND_GONE : formForRound(context, round);
    }
    case "lookup":
      return LOOKUP_FORM;
    case "daily-form":
      return dailyForm(context.learner);
    case "settings-form":
      return settingsForm(context);
    case "decks-form":
      return decksForm(context);
    case "scheduler-form":
      return schedulerForm(context.learner);
    case "upload-form":
      return uploadForm(await decksHere(context));
    case "remove-deck-form": {
      const decks = await decksHere(context);
      return decks.length === 0 ? DECK_GONE : removeForm(decks);
    }
    case "type":
    case "report": {
      const current = await findQuestion(context, action);
      if (current === undefined) return NOT_YOURS;
      if (action.verb === "report") return reportForm(showing(current));
      const { card } = current.row;
      const open = current.ask.stage === "question" && !hasChanged(current);
      return open && (isTyped(card) || card.kind === "fix")
        ? answerForm(showing(current), card)
        : privately(await show(context, current));
    }
  }
}
