/** Compiles the code given to `/explain`, and finds the topics for its first error or for what it uses. */
import type { Block, View } from "../../../chat/view.js";
import { MAX_SOURCE_LENGTH, type Diagnostic, type Result, type Sandbox } from "../../../compiler/sandbox.js";
import { checkSnippet, SNIPPET_JOB } from "../../../compiler/snippet.js";
import type { Topic } from "../../../decks/model.js";
import { topicsUsedBy } from "../../../search/constructs.js";
import { noVerdictSentence } from "../../core/compiler.js";
import type { TopicIndex } from "../../core/topics.js";
import { topicListBlocks } from "../../views/article.js";
import { errorBlocks } from "../../views/listing.js";
import { note, paragraph, viewOf } from "../../views/parts.js";
import { bold } from "../../views/text.js";

const MAX_TOPICS_USED = 4;
/** An error about templates is long, and its report has no card to share the message with. */
const MAX_MESSAGE_LENGTH = 2000;
const SNIPPET_FILE = "snippet.cpp";

export interface SnippetReport {
  code: string;
  result: Result;
  /** The topics that explain the first error or, where there is none, the topics that the code uses. */
  topics: Topic[];
}

/** The first error with its notes. */
function firstError(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const start = diagnostics.findIndex((it) => it.severity === "error");
  const from = diagnostics.slice(Math.max(0, start));
  const end = from.findIndex((it, index) => index > 0 && it.severity !== "note");
  return end < 0 ? from : from.slice(0, end);
}

/** Formats the diagnostics as Clang prints them, which is the form that the search knows. */
function asPrinted(code: string, diagnostics: readonly Diagnostic[]): string {
  const lines = code.split("\n");
  const printed = diagnostics.map(({ file, line, column, severity, message }) => {
    const echo = file === SNIPPET_FILE ? `\n${String(line).padStart(5)} | ${lines[line - 1] ?? ""}` : "";
    return `${file}:${line}:${column}: ${severity}: ${message}${echo}`;
  });
  return printed.join("\n");
}

const TOO_LONG: Result = {
  outcome: "limit",
  limit: "source",
  message: `The code is over ${MAX_SOURCE_LENGTH.toLocaleString("en")} characters. Cut it down to the part in question.`,
};

export async function reportOnSnippet(sandbox: Sandbox, topicIndex: TopicIndex, code: string): Promise<SnippetReport> {
  if (code.length > MAX_SOURCE_LENGTH) return { code, result: TOO_LONG, topics: [] };
  const result = await checkSnippet(sandbox, code);
  const used = topicsUsedBy(code);
  if (result.outcome !== "compile-error")
    return { code, result, topics: topicIndex.topics(used).slice(0, MAX_TOPICS_USED) };
  const { topics, sure } = topicIndex.lookup.find(asPrinted(code, firstError(result.diagnostics)));
  // Topics share messages, and what the code uses tells them apart.
  const ranked = sure ? topics : topics.toSorted((a, b) => Number(used.includes(b)) - Number(used.includes(a)));
  return { code, result, topics: topicIndex.topics(ranked) };
}

function outcomeBlocks({ code, result, topics }: SnippetReport): Block[] {
  const uses = topics.length === 0 ? "" : " It touches on:";
  switch (result.outcome) {
    case "compile-error": {
      const trace = firstError(result.diagnostics);
      const line = trace.find((it) => it.file === SNIPPET_FILE)?.line;
      const intro =
        topics.length === 0 ? "No topic of the decks explains this error." : "What explains it, the likeliest first:";
      return [...errorBlocks(code, trace[0]?.message ?? "", line, MAX_MESSAGE_LENGTH), paragraph(intro)];
    }
    case "compiles":
    case "ran":
      return [paragraph(bold("✓ This compiles."), uses)];
    case "limit":
    case "link-error":
      return [paragraph(result.message, uses)];
    default:
      return [paragraph(noVerdictSentence(result), uses)];
  }
}

const SUMMARIES: Partial<Record<Result["outcome"], string>> = {
  compiles: "This code compiles",
  "compile-error": "This code does not compile",
};

export function snippetView(report: SnippetReport): View {
  const summary = SUMMARIES[report.result.outcome];
  return viewOf(summary ?? "This code was not compiled", [
    outcomeBlocks(report),
    topicListBlocks(report.topics),
    summary !== undefined && note(`Clang, ${SNIPPET_JOB.std.toUpperCase()}`, "compiled only, not linked or run"),
  ]);
}
