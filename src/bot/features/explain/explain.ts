import type { Reply } from "../../../chat/request.js";
import type { Form, Rich, View } from "../../../chat/view.js";
import { SNIPPET_JOB } from "../../../compiler/snippet.js";
import type { Topic } from "../../../decks/model.js";
import { MAX_QUERY_LENGTH, type Found } from "../../../search/lookup.js";
import { referenceSearchUrl } from "../../../search/reference-link.js";
import { snippetIn } from "../../../search/snippet.js";
import type { Action } from "../../actions.js";
import { spendCompile, waitingNote } from "../../core/compiler.js";
import { fitsFor, LearnerContext, transact, type RequestContext } from "../../core/context.js";
import type { Outcome } from "../../core/deferred.js";
import type { TopicIndex } from "../../core/topics.js";
import { TRY_AGAIN } from "../../views/apology.js";
import {
  explainView,
  sharedArticleView,
  TOPIC_GONE,
  topicButton,
  topicListBlocks,
  withSharer,
  type Reader,
} from "../../views/article.js";
import { formOf, textField } from "../../views/forms.js";
import { paged } from "../../views/pages.js";
import { button, labelledRow, message, note, paragraph, privately, privateMessage, viewOf } from "../../views/parts.js";
import { command, prose, quoted, rich } from "../../views/text.js";
import { cardButtons, cardView, findCards } from "./imported-cards.js";
import { reportOnSnippet, snippetView } from "./snippet.js";

export const QUERY_FIELD = "query";
/** Slack takes no more characters in a form's field. */
const MAX_PASTE = 3000;

export function lookupForm(): Form {
  const options = { required: true, multiline: true, maxLength: MAX_PASTE };
  const fields = [textField(QUERY_FIELD, "An error message, code or a question", options)];
  return formOf("Explain", { verb: "lookup" }, { fields, submitLabel: "Explain" });
}

const LONGEST_USER_ID = "9".repeat(20);

const NOT_FROM_HERE = message("That article belongs to another team, so I cannot post it here.");

const TOO_LONG = message(
  `That is over ${MAX_QUERY_LENGTH.toLocaleString("en")} characters. The first error and its notes are enough.`,
);

const ASK_FOR_QUERY = message(
  prose`Give me a term, a question, an error message or code: ${command("explain this->template")}. Several lines go in
    the form.`,
  button("Paste an error or code", { verb: "lookup" }, { style: "primary" }),
);

function referenceLink(query: string): Rich {
  return rich({ kind: "link", text: "Search cppreference", url: referenceSearchUrl(query) });
}

function nearestView(query: string, topics: readonly Topic[]): View {
  return viewOf("The nearest topics", [
    paragraph("Nearest to ", quoted(query), ":"),
    topicListBlocks(topics),
    note(referenceLink(query)),
  ]);
}

function readerOf({ place, learner }: RequestContext): Reader {
  return { inChannel: !place.isBotDm, sessionOpen: learner.sessionId !== null };
}

/** `searched` is the lookup's result for this query, where the caller has it already. */
export function answerQuery(topicIndex: TopicIndex, query: string, reader: Reader, searched?: Found): View {
  if (query.trim() === "") return ASK_FOR_QUERY;
  if (query.length > MAX_QUERY_LENGTH) return TOO_LONG;
  const found = searched ?? topicIndex.lookup.find(query);
  const [best, ...others] = topicIndex.topics(found.topics);
  if (best === undefined) return message(prose`The decks do not cover ${quoted(query)}. ${referenceLink(query)}`);
  if (!found.sure) return nearestView(query, [best, ...others]);
  return explainView(best, reader, [...others, ...topicIndex.topics(best.related)]);
}

/** Whichever answers better is shown, an article or an imported card, and the other is offered. */
async function answerWithCards(context: RequestContext, topicIndex: TopicIndex, query: string): Promise<View> {
  const { rows, fit } = await findCards(context, topicIndex, query.slice(0, MAX_QUERY_LENGTH));
  const [best, ...others] = rows;
  const found = topicIndex.lookup.find(query);
  if (best === undefined || (found.sure ? fit !== "exact" : found.topics.length > 0 && fit === "loose")) {
    const answer = answerQuery(topicIndex, query, readerOf(context), found);
    const view = { ...answer, blocks: [...answer.blocks, ...cardButtons("Imported cards", rows)] };
    return found.sure && !fitsFor(context)(view) ? articlePage(context, found.topics[0] ?? "", 1) : view;
  }
  const articles = labelledRow("See also", topicIndex.topics(found.topics).map(topicButton));
  return cardView(context, best, 1, [...cardButtons("More cards", others), ...articles]);
}

export async function explainQuery(context: RequestContext, query: string): Promise<Outcome> {
  const { sandbox } = context.services;
  const topicIndex = await context.topicIndex();
  const code = sandbox === undefined || query.length > MAX_QUERY_LENGTH ? undefined : snippetIn(query);
  if (sandbox === undefined || code === undefined) return privately(await answerWithCards(context, topicIndex, query));
  const refusal = await transact(context.services, async (transaction) => {
    const writing = await LearnerContext.of(transaction, context.account);
    if (writing.isStranger) Object.assign(writing.learner, context.learner, { id: writing.learner.id });
    await writing.register();
    const overLimit = spendCompile(writing);
    await writing.save();
    return overLimit;
  });
  if (refusal !== undefined) return privateMessage(refusal);
  const { block, isLong } = waitingNote(sandbox, SNIPPET_JOB);
  const work = async (): Promise<View> => snippetView(await reportOnSnippet(sandbox, topicIndex, code));
  return privately({ work, ifFailed: TRY_AGAIN, isLong, placeholder: { summary: "Compiling", blocks: [block] } });
}

export async function articlePage(context: RequestContext, slug: string, page: number): Promise<View> {
  const topicIndex = await context.topicIndex();
  const topic = topicIndex.row(slug)?.topic;
  if (topic === undefined) return TOPIC_GONE;
  const view = explainView(topic, readerOf(context), topicIndex.topics(topic.related));
  const actionFor = (to: number): Action => ({ verb: "article-page", topic: slug, page: to });
  return paged(view, { fits: fitsFor(context), page, actionFor });
}

/** Every copy leaves room for the sharer's name, so that a reader's page 2 begins where the channel's page 1 ends. */
function sharedPage(context: LearnerContext, topic: Topic, page: number, verb: "shared-open" | "shared-page"): View {
  const fits = (view: View): boolean => fitsFor(context)(withSharer(view, LONGEST_USER_ID));
  return paged(sharedArticleView(topic), { fits, page, actionFor: (to) => ({ verb, topic: topic.id, page: to }) });
}

/** The channel's message stays on page 1, since a turn of its page would interrupt every other reader. */
export async function shareArticle(context: LearnerContext, slug: string): Promise<Reply> {
  const topic = (await context.topicIndex(context.scopeHere)).row(slug)?.topic;
  if (topic === undefined) return privately((await context.topicIndex()).row(slug) ? NOT_FROM_HERE : TOPIC_GONE);
  return {
    placement: "channel",
    view: withSharer(sharedPage(context, topic, 1, "shared-open"), context.account.userId),
  };
}

export async function readSharedArticle(context: LearnerContext, at: { topic: string; page: number }): Promise<View> {
  const topic = (await context.topicIndex()).row(at.topic)?.topic;
  return topic === undefined ? TOPIC_GONE : sharedPage(context, topic, at.page, "shared-page");
}
