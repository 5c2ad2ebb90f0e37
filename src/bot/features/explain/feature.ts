/** `/explain`: the article for a query, the compiler's verdict on a snippet, and the search among imported cards. */
import type { Choice } from "../../../chat/view.js";
import type { LearnerContext } from "../../core/context.js";
import type { Feature } from "../../core/feature.js";
import { textOption, topicChoice } from "../../core/options.js";
import { textOf } from "../../views/forms.js";
import { inPlace, privately } from "../../views/parts.js";
import { articlePage, explainQuery, lookupForm, QUERY_FIELD, readSharedArticle, shareArticle } from "./explain.js";
import { openCard } from "./imported-cards.js";
import { explainWithFiles } from "./message-files.js";

async function suggestTopics(context: LearnerContext, typed: string): Promise<Choice[]> {
  const index = await context.topicIndex();
  return index.topics(index.lookup.complete(typed)).map(topicChoice);
}

/** No handler here holds the write lock. Only a snippet writes, briefly, to count against the person's compile limit. */
export const explain = {
  commands: [
    {
      name: "explain",
      description: "Look up a C++ term, question or error message, or compile a snippet",
      options: [{ ...textOption("query", "A term, a question or an error message", suggestTopics), takesAll: true }],
      messageAction: { label: "Explain this", description: "Look up the C++ in this message" },
      writes: false,
      run: (context, { options, textFiles = [] }) => explainWithFiles(context, options.query ?? "", textFiles),
    },
  ],
  buttons: {
    article: {
      writes: false,
      run: async (context, { action }) => privately(await articlePage(context, action.topic, 1)),
    },
    "article-page": {
      writes: false,
      run: async (context, { action }) => inPlace(await articlePage(context, action.topic, action.page)),
    },
    card: { writes: false, run: (context, { action }) => openCard(context, action) },
    "shared-open": {
      writes: false,
      skipsWelcome: true,
      run: async (context, { action }) => privately(await readSharedArticle(context, action)),
    },
    "shared-page": {
      writes: false,
      skipsWelcome: true,
      run: async (context, { action }) => inPlace(await readSharedArticle(context, action)),
    },
    share: { writes: false, skipsWelcome: true, run: (context, { action }) => shareArticle(context, action.topic) },
  },
  forms: {
    lookup: {
      open: lookupForm,
      writes: false,
      run: (context, { values }) => explainQuery(context, textOf(values, QUERY_FIELD)),
    },
  },
} satisfies Feature;
