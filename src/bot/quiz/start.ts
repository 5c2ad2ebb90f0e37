/** Starting a session: the day's own, or a drill of a topic or deck. */
import { randomBytes } from "node:crypto";
import type { Reply } from "../../chat/request.js";
import { MAX_NEW_PER_SESSION, planDrill, planSession, type Planned } from "../../scheduling/session-plan.js";
import { ownPool, type Pool } from "../../storage/tables/cards.js";
import { askable } from "../compiler.js";
import { findSubject } from "../subject.js";
import type { LearnerContext } from "../core/context.js";
import { withoutMarkdown } from "../views/markdown.js";
import { button, clip, command, message, privately, quoted } from "../views/parts.js";
import { nothingDueView } from "../views/summary.js";
import { currentSession, openQuestion } from "./advance.js";
import { outlook, show, type CurrentQuestion } from "./show.js";

function begin(
  context: LearnerContext,
  plan: Planned[],
  kind: "daily" | "drill",
): Promise<CurrentQuestion | undefined> {
  if (plan.length === 0) return Promise.resolve(undefined);
  context.learner.enrolled = true;
  const id = randomBytes(9).toString("base64url");
  const { studyDay } = context.today;
  return openQuestion(context, {
    id,
    learnerId: context.learner.id,
    studyDay,
    drill: kind === "drill",
    ended: false,
    plan,
    asks: [],
  });
}

/** Goes on with today's open session, or plans one. Gives nothing where no card is due or new. */
export async function todaysQuestion(
  context: LearnerContext,
  { resumeDrill }: { resumeDrill: boolean },
): Promise<CurrentQuestion | undefined> {
  const { sessionSize } = context.learner;
  const { studyDay, learnerDay } = context.today;
  const open = await currentSession(context);
  const resumed =
    open?.studyDay === studyDay && (resumeDrill || !open.drill) ? await openQuestion(context, open) : undefined;
  if (resumed !== undefined) return resumed;
  const candidates = await askable(context, ownPool(context.learner), {
    unseen: MAX_NEW_PER_SESSION,
    dueBy: learnerDay,
  });
  return begin(context, planSession(candidates, learnerDay, sessionSize), "daily");
}

export async function quizNow(context: LearnerContext): Promise<Reply> {
  const current = await todaysQuestion(context, { resumeDrill: true });
  if (current === undefined) return privately(nothingDueView(await outlook(context)));
  return { placement: "session", view: await show(context, current) };
}

export async function drill(context: LearnerContext, pool: Pool): Promise<Reply> {
  const { sessionSize } = context.learner;
  const candidates = await askable(context, pool, { unseen: sessionSize });
  const current = await begin(context, planDrill(candidates, context.today.learnerDay, sessionSize), "drill");
  if (current !== undefined) return { placement: "session", view: await show(context, current) };
  return privately(
    message(["There is no card to ask there. Suspended cards can be restored in ", command("quiz", "settings"), "."]),
  );
}

export async function drillNamed(context: LearnerContext, name: string): Promise<Reply> {
  const subject = await findSubject(context, context.scope, name);
  if ("pool" in subject) return drill(context, subject.pool);
  const near = subject.nearest.map(({ id, title }) =>
    button(clip(withoutMarkdown(title), 70), { verb: "drill", topic: id }),
  );
  const advice = near.length > 0 ? ["Is it one of these?"] : [command("quiz", "decks"), " lists the decks."];
  return privately(message(["I have no topic or deck called ", quoted(name), ". ", ...advice], ...near));
}
