/** What one person does in a round. Every reply is private, and none before the reveal says who is right. */
import { gradedBy, isRight, optionsOf } from "../../../cards/card.js";
import { letter } from "../../../cards/kinds/choice.js";
import type { Reply } from "../../../chat/request.js";
import type { Form, Rich, View } from "../../../chat/view.js";
import type { Entry, Round } from "../../../storage/tables/challenges.js";
import { EDIT_EVERY_MS } from "../../../storage/tables/outbox.js";
import type { ActionOf } from "../../actions.js";
import type { LearnerContext, RequestContext } from "../../core/context.js";
import { decksHere, isChosen } from "../../core/deck-choice.js";
import { whyUngradable } from "../../views/card.js";
import { inlineMarkdown } from "../../views/markdown.js";
import { button, inPlace, message, privately, privateMessage } from "../../views/parts.js";
import { dailyOffer } from "../../views/summary.js";
import { bold, command, count, prose, quoted, rich } from "../../views/text.js";
import { CARD_SCORES_ONCE_IN_DAYS, isSolo } from "./points.js";
import { noteAnsweredMessage } from "./round-messages.js";
import { roundForm } from "./round-views.js";
import { queueRefresh, revealPage, reviewMisses } from "./rounds.js";

type RoundAnswer = { slot: number } | { text: string } | "pass";
type GradedAnswer = Pick<Entry, "pick" | "typed" | "right">;

export const ROUND_GONE = privateMessage(prose`That question is no longer open. ${command("challenge start")} asks a new
  one.`);
const NOT_REVEALED = privateMessage("This question has not been revealed yet.");
const CLOSED = "This question has been revealed, so it takes no more answers.";

/** A round is found only from its own channel. */
export async function roundAt({ db, account, place }: RequestContext, id: string): Promise<Round | undefined> {
  const round = await db.challenges.round(id);
  const isHere = round?.challenge.platform === account.platform && round.challenge.channelId === place.channelId;
  return isHere ? round : undefined;
}

function answerLabel({ question }: Round, { pick, typed }: GradedAnswer): Rich {
  if (pick !== null) return rich(bold(letter(question.order.indexOf(pick))));
  return rich(typed === null ? bold("I don't know") : quoted(typed));
}

function gradeEntry({ question: { card, order } }: Round, given: RoundAnswer): GradedAnswer | undefined {
  if (given === "pass") return { pick: null, typed: null, right: false };
  if ("text" in given)
    return gradedBy(card) === "text" ? { pick: null, typed: given.text, right: isRight(card, given.text) } : undefined;
  const pick = order[given.slot];
  return pick === undefined ? undefined : { pick, typed: null, right: optionsOf(card)[pick]?.correct ?? false };
}

export async function answerRound(context: RequestContext, round: Round, given: RoundAnswer): Promise<Reply> {
  await noteAnsweredMessage(context, round);
  if (round.revealedAt !== null)
    return privateMessage(CLOSED, button("My result", { verb: "round-result", round: round.id }));
  const refused = given !== "pass" && "text" in given ? whyUngradable(given.text) : undefined;
  if (refused !== undefined) return privateMessage(refused);
  const answer = gradeEntry(round, given);
  if (answer === undefined) return ROUND_GONE;
  await context.register();
  const { db, learner, now } = context;
  await db.challenges.putAnswer({ roundId: round.id, learnerId: learner.id, at: new Date(now), ...answer });
  await queueRefresh(context, round, EDIT_EVERY_MS);
  return privateMessage(prose`Your answer: ${answerLabel(round, answer)}. You can change it until the reveal.`);
}

export async function formForRound({ db, learner }: LearnerContext, round: Round): Promise<Form | Reply> {
  if (round.revealedAt !== null) return privateMessage(CLOSED);
  const earlier = await db.challenges.answer(round.id, learner.id);
  return roundForm(round, earlier?.typed ?? undefined) ?? ROUND_GONE;
}

function pointsSentence(round: Round, own: Entry, entries: readonly Entry[]): string {
  if (own.points > 0) return `${own.points} points.`;
  if (!round.challenge.ranked) return "No points: this one was just for fun.";
  if (isSolo(round, entries)) return "No points: they begin when someone besides the starter answers.";
  return `No points: a card gives them once in ${CARD_SCORES_ONCE_IN_DAYS} days.`;
}

/** A miss does not take a team's deck into someone's DMs. */
async function unchosenNote(context: LearnerContext): Promise<Rich> {
  if ((await decksHere(context)).every((deck) => isChosen(context.learner, deck))) return [];
  return rich(" Cards of this team's own decks come up once you choose those in ", command("quiz decks"), ".");
}

async function ownResultView(context: LearnerContext, round: Round, entries: readonly Entry[]): Promise<View> {
  const { learner } = context;
  const own = entries.find((entry) => entry.learnerId === learner.id);
  if (own === undefined) return message("You did not answer this one.");
  if (own.right)
    return message(prose`${bold("✓ Right: ")}${answerLabel(round, own)}. ${pointsSentence(round, own, entries)}`);
  const why = optionsOf(round.question.card)[own.pick ?? -1]?.why;
  const whyNot = why === undefined ? [] : rich(inlineMarkdown(why), " ");
  const review = own.reviewed ? "The card is in your own reviews now." : "I can bring this card back until it sticks.";
  const teamDecks = round.question.imported ? await unchosenNote(context) : [];
  return message(
    ["You answered ", answerLabel(round, own), ". ", whyNot, review, teamDecks],
    !own.reviewed && button("Add to my reviews", { verb: "enrol" }, { style: "primary" }),
  );
}

export async function roundResult(context: LearnerContext, round: Round): Promise<Reply> {
  if (round.revealedAt === null) return NOT_REVEALED;
  return privately(await ownResultView(context, round, await context.db.challenges.entries(round)));
}

export async function readReveal(
  context: LearnerContext,
  round: Round,
  { action: { verb, page } }: { action: ActionOf<"round-open" | "round-page"> },
): Promise<Reply> {
  if (round.revealedAt === null) return NOT_REVEALED;
  return (verb === "round-open" ? privately : inPlace)(await revealPage(context, round, page, "round-page"));
}

/** The one press that makes a player a learner. */
export async function enrol(context: LearnerContext): Promise<Reply> {
  context.learner.enrolled = true;
  const added = (await reviewMisses(context)).length;
  const news = added > 0 ? `I have added ${count(added, "card")} to your reviews. ` : "";
  return privateMessage(
    [`${news}Whatever you miss in a challenge goes into your own reviews.`, await unchosenNote(context)],
    button("Start a quiz now", { verb: "quiz" }),
    context.learner.dailyState === "off" && dailyOffer(),
  );
}
