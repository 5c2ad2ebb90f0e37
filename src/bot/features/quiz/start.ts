/** Starts the day's session, or a drill of a topic or deck. */
import type { Reply } from "../../../chat/request.js";
import type { Pool } from "../../../storage/tables/cards.js";
import type { LearnerContext } from "../../core/context.js";
import { beginSession, todaysQuestion } from "../../core/session/advance.js";
import { drillPlan } from "../../core/session/plan.js";
import { currentView, upcoming } from "../../core/session/show.js";
import { findSubject } from "../../core/subject.js";
import { withoutMarkdown } from "../../views/markdown.js";
import { button, privately, privateMessage, refusal } from "../../views/parts.js";
import { nothingDueView } from "../../views/summary.js";
import { code, command, prose, quoted, shorten } from "../../views/text.js";

export async function quizNow(context: LearnerContext): Promise<Reply> {
  const current = await todaysQuestion(context, { resumeDrill: true });
  if (current === undefined) return privately(nothingDueView(await upcoming(context)));
  return { placement: "session", view: await currentView(current) };
}

/** Without a pool, the drill is of the learner's own decks. */
export async function drill(context: LearnerContext, pool?: Pool): Promise<Reply> {
  const current = await beginSession(context, await drillPlan(context, pool), "drill");
  if (current !== undefined) return { placement: "session", view: await currentView(current) };
  return privateMessage(prose`There is no card to ask there today. Suspended cards can be restored in
    ${command("quiz settings")}.`);
}

export async function drillNamed(context: LearnerContext, name: string): Promise<Reply> {
  const subject = await findSubject(context, context.scope, name);
  if ("pool" in subject) return drill(context, subject.pool);
  const near = subject.nearest.map(({ id, title }) =>
    button(shorten(withoutMarkdown(title), 70), { verb: "drill", topic: id }),
  );
  const { unknown, nearDeck } = subject;
  let advice = near.length > 0 ? ["Is it one of these?"] : [command("quiz decks"), " lists the decks."];
  if (nearDeck !== undefined) advice = ["Did you mean ", code(nearDeck), "?"];
  return privately(refusal(unknown, ["I have no topic or deck called ", quoted(unknown), ". ", ...advice], ...near));
}
