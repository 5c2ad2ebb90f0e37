/** Makes the cards of a table whose rows have options. */
import { paragraphs } from "../../cards/markdown.js";
import { fence } from "../../common/markdown.js";
import { deckPath } from "../anki/deck-names.js";
import { UnusableCard, type Draft, type ImportContext, type Sides } from "../model.js";
import { cellHtml, cellMarkdown, sideMarkdown, trimmed } from "../text/cells.js";
import { plainName, rolesOf } from "../text/names.js";
import type { Sheet, Table } from "../text/table.js";
import { choiceSides, inNeutralOrder } from "./choice.js";
import type { QuizColumns } from "./model.js";
import type { Question, Questions } from "./questions.js";

export function quizSheet(
  table: Table,
  quiz: QuizColumns,
  { questions, namedBy }: Questions,
  { markup }: ImportContext,
): Sheet {
  const { names = [] } = table;
  const columnNamed = (pattern: RegExp): number | undefined =>
    [...names.keys()].find((column) => pattern.test(plainName(names[column] ?? "")) && column !== quiz.front);
  const { hint, id, deck, extra = columnNamed(/^(?:feedback|reason|why|explanations)$/) } = rolesOf(names);
  const code = columnNamed(/^(?:code-?)?snippet$|^(?:question-)?code$/);

  function sidesOf({ cells, choices, fault }: Question): Sides {
    if (fault !== undefined) throw new UnusableCard(fault);
    const text = (column: number | undefined): string => cellMarkdown(trimmed(cells[column ?? -1]), markup);
    const listing = trimmed(cells[code ?? -1]);
    const prompt = paragraphs(
      sideMarkdown("front", trimmed(cells[quiz.front]), markup),
      listing.startsWith("```") ? listing : listing && fence(listing, "cpp"),
    );
    const written = choices.map((choice, index) => ({
      text: choice.text && sideMarkdown("back", choice.text, markup),
      correct: choice.correct,
      why: text(quiz.whys?.[index]),
    }));
    const lostMedia = prompt.includes("[image]") ? "front" : undefined;
    const question = { prompt, explanation: text(extra), hint: text(hint), lostMedia } as const;
    return choiceSides(question, quiz.right === undefined ? written : inNeutralOrder(written));
  }

  const drafts = questions.map((question): Draft => {
    const cell = (column: number | undefined): string => trimmed(question.cells[column ?? -1]);
    return {
      key: `${cell(id) || cell(quiz.front).replace(/\s+/g, " ")}/0`,
      location: `line ${question.line}`,
      excerpt: cellHtml(cell(quiz.front), markup),
      path: deckPath(cell(deck)),
      render: () => sidesOf(question),
    };
  });
  const uses = {
    question: [quiz.front, code],
    options: quiz.options,
    answer: quiz.right ?? quiz.verdicts ?? [quiz.key],
    "wrong answers": quiz.wrong ?? [],
    explanation: [extra, ...(quiz.whys ?? [])],
    hint: [hint],
    topic: [deck],
    id: [id],
  };
  return { drafts, uses, layout: namedBy && `The right option is named by ${namedBy}` };
}
