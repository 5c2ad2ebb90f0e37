/** Works out whether a table is a quiz, and which of its columns hold the options and name the right one. */
import { UserError } from "../../common/errors.js";
import type { ImportContext } from "../model.js";
import { isTally, likeliestQuestion, MAX_CANDIDATES } from "../text/columns.js";
import { isKeyName, plainName, rolesOf } from "../text/names.js";
import { chosenColumn, usedColumns, valuesOf, type Table } from "../text/table.js";
import { inferredQuiz, keyAmong } from "./infer.js";
import { verdictOf } from "./marks.js";
import type { QuizColumns } from "./model.js";
import { listKindOf, seriesIn, type Series } from "./series.js";

function isVerdicts(table: Table, column: number): boolean {
  const verdicts = valuesOf(table, column).map(verdictOf);
  return !verdicts.includes(undefined) && verdicts.includes(true);
}

type Named = Omit<QuizColumns, "front">;

function namedColumns(table: Table, context: ImportContext): Named | undefined {
  const { names = [] } = table;
  const series = seriesIn(names);
  const ofKind = (kind: Series["kind"]): Series | undefined => series.find((it) => it.kind === kind);
  const lists = (kind: "option" | "wrong"): number[] => names.flatMap((it, at) => (listKindOf(it) === kind ? at : []));
  const given = context.options?.flatMap((name) => chosenColumn(table, "--options", name) ?? []);
  const numbered = given === undefined ? (ofKind("option") ?? ofKind("unknown")) : undefined;
  const wrong =
    given === undefined
      ? [
          ...lists("wrong").filter((it) => !isTally(table, it, rolesOf(names).back)),
          ...(ofKind("wrong")?.columns ?? []),
        ]
      : [];
  const options = given ?? numbered?.columns ?? lists("option").slice(0, 1);
  const marked = ofKind("verdict")?.columns ?? [];
  const rest = names.map((name, column) => (options.includes(column) ? "" : name));
  const [keyNamed, { back }] = [rest.findIndex(isKeyName), rolesOf(rest)];
  const key = chosenColumn(table, "--back", context.back) ?? (keyNamed >= 0 ? keyNamed : back);
  if (key !== undefined && options.length > 1 && options.includes(key))
    return { options: [], right: [key], wrong: options.filter((column) => column !== key) };
  if (wrong.length > 0 && options.length === 0) {
    const right = key === undefined ? marked : [key];
    return right.length > 0 ? { options: [], right, wrong } : undefined;
  }
  if (options.length > 0) {
    const perOption = (columns: number[] = []): number[] | undefined =>
      columns.length === options.length ? columns : undefined;
    const repeated = rest.flatMap((name, column) => (isKeyName(name) ? column : []));
    const verdicts = options.length > 1 ? (perOption(marked) ?? perOption(repeated)) : undefined;
    const whys = perOption(ofKind("why")?.columns);
    // Kahoot, Quizizz and Blooket count from 1, and their templates are known by this column.
    const isTemplate = names.some((name) => /^time-(?:limit|in-seconds)$/.test(plainName(name)) && /sec/i.test(name));
    const ruledOut = numbered?.countsFromZero ? "from-1" : isTemplate ? "from-0" : undefined;
    return verdicts ? { options, verdicts, whys } : { options, key, whys, ruledOut };
  }
  // Each row holds one option, and says whether it is right.
  const option = rest.findIndex((name) => /^(?:option|choice)(?:-text)?$/.test(plainName(name)));
  const single = option >= 0 ? option : back;
  if (single !== undefined && keyNamed >= 0 && context.back === undefined && isVerdicts(table, keyNamed))
    return { options: [single], verdicts: [keyNamed], rowPerOption: true };
  if (keyNamed >= 0 && back !== undefined && plainName(names[back] ?? "") === "answers")
    return { options: [back], key };
  return undefined;
}

export function quizColumnsOf(table: Table, context: ImportContext): QuizColumns | undefined {
  const named = namedColumns(table, context);
  const roles = rolesOf(table.names ?? []);
  const chosenFront = chosenColumn(table, "--front", context.front) ?? roles.front;
  if (named === undefined) return inferredQuiz(table, chosenFront, context);
  const taken = [...Object.values(named).flat(), ...Object.values(roles)];
  const free = usedColumns(table)
    .filter((column) => !taken.includes(column))
    .slice(0, MAX_CANDIDATES);
  const front = chosenFront ?? likeliestQuestion(table, free);
  if (front === undefined)
    throw new UserError(
      `No column of ${context.fileName} is named as the question. Name it with --front, or call it "question" in the header.`,
    );
  const needsKey = named.key === undefined && named.verdicts === undefined && named.right === undefined;
  const others = free.filter((column) => column !== front);
  return { ...named, front, ...(needsKey && { key: keyAmong(table, others, named.options) }) };
}
