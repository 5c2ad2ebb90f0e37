import type { Place, Reply } from "../../../chat/request.js";
import type { Form, View } from "../../../chat/view.js";
import { SNIPPET_JOB } from "../../../compiler/snippet.js";
import type { Topic } from "../../../decks/model.js";
import { MAX_QUERY_LENGTH } from "../../../search/lookup.js";
import { referenceSearchUrl } from "../../../search/reference-link.js";
import { snippetIn } from "../../../search/snippet.js";
import { encodeAction } from "../../actions.js";
import { spendCompile, waitingNote } from "../../core/compiler.js";
import { LearnerContext, transact } from "../../core/context.js";
import type { Outcome } from "../../core/deferred.js";
import { fitsFor } from "../../core/fitting.js";
import type { TopicIndex } from "../../core/topics.js";
import { TRY_AGAIN } from "../../views/apology.js";
import {
  articleView,
  drillButton,
  explainView,
  TOPIC_GONE,
  topicButton,
  topicListBlocks,
} from "../../views/article.js";
import { paged } from "../../views/pages.js";
import { button, command, message, note, paragraph, privately, quoted, rich, row } from "../../views/parts.js";
import { cardButtons, cardView, findCards } from "./imported-cards.js";
import { reportOnSnippet, snippetView } from "./snippet.js";

export const QUERY_FIELD = "query";
/** Slack takes no more characters in a form's field. */
const MAX_PASTE = 3000;

export const LOOKUP_FORM: Form = {
  title: "Explain",
  action: encodeAction({ verb: "lookup" }),
  intro: [],
  fields: [
    {
      kind: "text",
      id: QUERY_FIELD,
      label: "An error message, code or a question",
      required: true,
      multiline: true,
      maxLength: MAX_PASTE,
    },
  ],
  submitLabel: "Explain",
};

const NOT_FROM_HERE = message(["That article belongs to another team, so I cannot post it here."]);

const ASK_FOR_QUERY = message(
  [
    "Give me a term, a question, an error message or code: ",
    command("explain", "this->template"),
    ". Several lines go in the form.",
  ],
  button("Paste an error or code", { verb: "lookup" }, { style: "primary" }),
);

function referenceLink(query: string): ReturnType<typeof rich> {
  return rich({ kind: "link", text: "Search cppreference", url: referenceSearchUrl(query) });
}

function nearestView(query: string, topics: readonly Topic[]): View {
  return {
    summary: "The nearest topics",
    blocks: [paragraph("Nearest to ", quoted(query), ":"), ...topicListBlocks(topics), note(referenceLink(query))],
  };
}

export interface Reader {
  inChannel: boolean;
  sessionOpen: boolean;
}

export function answerQuery(topicIndex: TopicIndex, query: string, reader: Reader): View {
  if (query.trim() === "") return ASK_FOR_QUERY;
  if (query.length > MAX_QUERY_LENGTH) {
    return message([
      `That is over ${MAX_QUERY_LENGTH.toLocaleString("en")} characters. The first error and its notes are enough.`,
    ]);
  }
  const found = topicIndex.lookup.find(query);
  const [best, ...others] = topicIndex.topics(found.topics);
  if (best === undefined) return message(["The decks do not cover ", quoted(query), ". ", referenceLink(query)]);
  if (!found.sure) return nearestView(query, [best, ...others]);
  return explainView(best, { ...reader, related: [...others, ...topicIndex.topics(best.related)] });
}

function readerAt(context: LearnerContext, place: Place): Reader {
  return { inChannel: !place.isBotDm, sessionOpen: context.learner.sessionId !== null };
}

/** Whichever answers better is shown, an article or an imported card, and the other is offered. */
async function answerWithCards(
  context: LearnerContext,
  topicIndex: TopicIndex,
  query: string,
  place: Place,
): Promise<View> {
  const { rows, fit } = await findCards(context, topicIndex, query.slice(0, MAX_QUERY_LENGTH));
  const [best, ...others] = rows;
  const found = topicIndex.lookup.find(query);
  if (best === undefined || (found.sure ? fit !== "exact" : found.topics.length > 0 && fit === "loose")) {
    const answer = answerQuery(topicIndex, query, readerAt(context, place));
    const view = { ...answer, blocks: [...answer.blocks, ...cardButtons("Imported cards", rows)] };
    return found.sure && !fitsFor(context)(view) ? articlePage(context, place, found.topics[0] ?? "", 1) : view;
  }
  const articles = row(...topicIndex.topics(found.topics).map(topicButton));
  const closing = [
    ...cardButtons("More cards", others),
    ...(articles.length === 0 ? [] : [note("See also"), ...articles]),
  ];
  return cardView(context, best, 1, closing);
}

export async function explainQuery(context: LearnerContext, place: Place, query: string): Promise<Outcome> {
  const { sandbox } = context.services;
  const topicIndex = await context.topicIndex();
  const code = sandbox === undefined || query.length > MAX_QUERY_LENGTH ? undefined : snippetIn(query);
  if (sandbox === undefined || code === undefined)
    return privately(await answerWithCards(context, topicIndex, query, place));
  const refusal = await transact(context.services, async (transaction) => {
    const writing = await LearnerContext.of(transaction, context.account);
    if (writing.isStranger) Object.assign(writing.learner, context.learner, { id: writing.learner.id });
    await writing.register();
    const overLimit = spendCompile(writing);
    await writing.save();
    return overLimit;
  });
  if (refusal !== undefined) return privately(message([refusal]));
  const { block, isLong } = waitingNote(sandbox, SNIPPET_JOB);
  const work = async (): Promise<View> => snippetView(await reportOnSnippet(sandbox, topicIndex, code));
  return privately({ work, ifFailed: TRY_AGAIN, isLong, placeholder: { summary: "Compiling", blocks: [block] } });
}

export async function articlePage(context: LearnerContext, place: Place, slug: string, page: number): Promise<View> {
  const topicIndex = await context.topicIndex();
  const topic = topicIndex.row(slug)?.topic;
  if (topic === undefined) return TOPIC_GONE;
  const view = explainView(topic, { ...readerAt(context, place), related: topicIndex.topics(topic.related) });
  return paged(view, {
    fits: fitsFor(context),
    page,
    actionFor: (to) => ({ verb: "article-page", topic: slug, page: to }),
  });
}

export async function shareArticle(context: LearnerContext, slug: string): Promise<Reply> {
  const topic = (await context.topicIndex(context.scopeHere)).row(slug)?.topic;
  if (topic === undefined) return privately((await context.topicIndex()).row(slug) ? NOT_FROM_HERE : TOPIC_GONE);
  const credit = note(rich("Shared by ", { kind: "person", userId: context.account.userId }));
  return { placement: "channel", view: articleView(topic, credit, ...row(drillButton(topic))) };
}
