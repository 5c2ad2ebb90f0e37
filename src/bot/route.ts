/** Which use case a request belongs to. */
import type { Command } from "../chat/commands.js";
import type { PressRequest, Reply, Request, SubmitRequest } from "../chat/request.js";
import type { View } from "../chat/view.js";
import { formatTime } from "../scheduling/time-text.js";
import { ownPool } from "../storage/tables/cards.js";
import { isChallengeAction, type Action, type AskAction } from "./actions.js";
import { challengeAction, challengeCommand } from "./challenge/route.js";
import type { PlatformLookups } from "./core/lookups.js";
import { optIn, optOut } from "./daily/opt-in.js";
import { pauseQuiz, resumeQuiz } from "./daily/pause.js";
import { chooseDecks, decksView } from "./decks/choose.js";
import { removeDeck, uploadDeck } from "./decks/manage.js";
import { articlePage, explain, QUERY_FIELD, shareArticle, TOPIC_GONE } from "./explain.js";
import { openCard } from "./find-cards.js";
import { textOf, type Values } from "./form-values.js";
import { askToForget, exportData, forget } from "./privacy/own-data.js";
import { finish, next } from "./quiz/advance.js";
import { regrade, report, setSuspended } from "./quiz/afterwards.js";
import { takeStep } from "./quiz/answer.js";
import { findQuestion, show, type CurrentQuestion } from "./quiz/show.js";
import { drill, drillNamed, quizNow } from "./quiz/start.js";
import { typedMessage } from "./quiz/typed-message.js";
import { chooseScheduler } from "./settings/scheduler.js";
import { restoreSuspended, saveSettings, settingsView } from "./settings/settings.js";
import { homeView } from "./stats/home.js";
import { statsView } from "./stats/stats.js";
import type { Outcome, Shown, LearnerContext } from "./core/context.js";
import { ANSWER_FIELD } from "./views/card.js";
import { helpView } from "./views/help.js";
import { command, inPlace, message, note, paragraph, privately, quoted, withLead } from "./views/parts.js";
import { REPORT_FIELD } from "./views/result.js";

export const NOT_YOURS = privately(
  message(["That button is not part of a quiz of yours. ", command("quiz", "now"), " starts one."]),
);

async function quizCommand(
  context: LearnerContext,
  lookups: PlatformLookups,
  { subcommand = "now", options }: Command,
): Promise<Reply> {
  const help = (): View => helpView({ sessionOpen: context.learner.sessionId !== null });
  switch (subcommand) {
    case "now":
      return options.topic === undefined ? quizNow(context) : drillNamed(context, options.topic);
    case "daily":
      return privately(optIn(context, lookups, options));
    case "pause":
      return privately(await pauseQuiz(context, options.days));
    case "resume":
      return privately(resumeQuiz(context, lookups));
    case "stop":
      return privately(await optOut(context));
    case "decks":
      return privately(await decksView(context, lookups));
    case "settings":
      return privately(await settingsView(context));
    case "stats":
      return privately(await statsView(context));
    case "export":
      return exportData(context);
    case "forget":
      return askToForget(context);
    case "help":
      return privately(help());
    default:
      return privately(
        withLead(help(), paragraph("There is no ", quoted(subcommand), " after ", command("quiz"), ".")),
      );
  }
}

function askAction(
  context: LearnerContext,
  current: CurrentQuestion,
  action: AskAction,
  values: Values,
): Promise<Shown> {
  switch (action.verb) {
    case "type":
      return takeStep(context, current, { verb: "text", text: textOf(values, ANSWER_FIELD) });
    case "next":
      return next(context, current);
    case "page":
      return show(context, current, action.page);
    case "finish":
      return finish(context, current.session);
    case "regrade":
      return regrade(context, current, action.to);
    case "suspend":
    case "unsuspend":
      return setSuspended(context, current, { suspended: action.verb === "suspend" });
    case "report":
      return report(context, current, textOf(values, REPORT_FIELD));
    default:
      return takeStep(context, current, action);
  }
}

async function runAction(
  context: LearnerContext,
  lookups: PlatformLookups,
  request: PressRequest | SubmitRequest,
  action: Action,
): Promise<Outcome> {
  const { place } = request;
  const values = request.kind === "submit" ? request.values : {};
  if (isChallengeAction(action)) return challengeAction(context, lookups, place, action, values);
  if ("session" in action) {
    const current = await findQuestion(context, action);
    return current === undefined ? NOT_YOURS : inPlace(await askAction(context, current, action, values));
  }
  switch (action.verb) {
    case "quiz":
      return quizNow(context);
    case "ahead":
      return drill(context, ownPool(context.learner));
    case "drill": {
      const row = (await context.topicIndex()).row(action.topic);
      return row === undefined ? privately(TOPIC_GONE) : drill(context, { topicId: row.id });
    }
    case "article":
      return privately(await articlePage(context, place, action.topic, 1));
    case "article-page":
      return inPlace(await articlePage(context, place, action.topic, action.page));
    case "card":
      return openCard(context, action);
    case "share":
      return shareArticle(context, action.topic);
    case "lookup":
      return explain(context, place, textOf(values, QUERY_FIELD));
    case "daily-form":
      return privately(optIn(context, lookups, { time: textOf(values, "time"), zone: textOf(values, "zone") }));
    case "daily":
      return inPlace(optIn(context, lookups, { time: formatTime(action.minute), zone: action.zone }));
    case "resume":
      return inPlace(resumeQuiz(context, lookups));
    case "settings-form":
      return inPlace(await saveSettings(context, lookups, values));
    case "decks-form": {
      const outcome = (await chooseDecks(context, values)) ?? "Saved.";
      return inPlace(withLead(await decksView(context, lookups), note(outcome)));
    }
    case "scheduler-form": {
      const outcome = await chooseScheduler(context, values);
      return inPlace(withLead(await settingsView(context), outcome));
    }
    case "upload-form":
      return request.kind === "submit" ? uploadDeck(context, lookups, request) : NOT_YOURS;
    case "remove-deck-form":
      return removeDeck(context, lookups, values);
    case "forget":
      return forget(context, action.askedAt);
    case "keep":
      return inPlace(message(["Nothing was erased."]));
    case "restore":
      return inPlace(await restoreSuspended(context));
  }
}

export async function route(
  context: LearnerContext,
  lookups: PlatformLookups,
  request: Request,
  action: Action | undefined,
): Promise<Outcome> {
  switch (request.kind) {
    case "home":
      return inPlace(await homeView(context));
    case "message":
      return { placement: "session", view: await typedMessage(context, request.text) };
    case "command":
      if (request.command.name === "explain")
        return explain(context, request.place, request.command.options.query ?? "");
      if (request.command.name === "challenge")
        return challengeCommand(context, lookups, request.place, request.command);
      return quizCommand(context, lookups, request.command);
    case "press":
    case "submit":
      if (action === undefined) return NOT_YOURS;
      return runAction(context, lookups, request, action);
  }
}
