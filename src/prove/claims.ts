/** What a deck asserts about its code, as data. Nothing here runs a compiler. */
import type { Deck, LoadedTopic, Path } from "../decks/model.js";
import { BLANK, FAULT_MARK, filled, fixed, listings, occurrences } from "../cards/program.js";
import type { Card, Edit, FillCard, FixCard, Outcome, Program } from "../decks/schema.js";

export type Expectation =
  | { outcome: "compiles" | "link-error" | "leaks" | "undefined" }
  /** With `atMark`, the first error must be at a marked line, if the code has one. */
  | { outcome: "compile-error"; atMark: boolean }
  | { outcome: "prints"; output: string }
  | { outcome: "throws"; exception: string | undefined }
  /** Ends well, whatever it prints. `valgrind` is for the fix of a fault that only valgrind may see. */
  | { outcome: "runs"; valgrind: boolean };

export interface Claim {
  /** `file:line` */
  where: string;
  /** What is claimed about, such as "the fix". */
  about: string;
  program: Program;
  expectation: Expectation;
  /** A claim that the program meets the expectation on every compiler, or that it does so on none. */
  polarity: "meets" | "misses";
}

/** What a learner might send: the whole code of a fix card, or what goes in a blank. */
export interface Attempt {
  card: FixCard | FillCard;
  text: string;
}

/** A claim that the bot's judge passes an attempt, or fails it. */
export interface JudgedClaim extends Pick<Claim, "where" | "about" | "polarity"> {
  attempt: Attempt;
}

/** An example or a card that shows code. With no claims, it is not proven. */
export interface Snippet {
  /** `topic/card` or `topic/example-1` */
  name: string;
  where: string;
  needs: Program["needs"];
  claims: (Claim | JudgedClaim)[];
}

interface Filling {
  about: string;
  path: Path;
  /** Absent where the code stands as it is. */
  answer?: string;
  polarity: Claim["polarity"];
}

function expectationOf(outcome: Outcome, program: Program, polarity: Claim["polarity"]): Expectation {
  switch (outcome) {
    case "prints":
      return { outcome, output: program.output ?? "" };
    case "throws":
      return { outcome, exception: program.exception };
    case "compile-error":
      // A wrong option that fails to compile on some other line would still be a right answer.
      return { outcome, atMark: polarity === "meets" };
    default:
      return { outcome };
  }
}

function afterFix(outcome: Outcome): Expectation {
  if (outcome === "compiles" || outcome === "compile-error") return { outcome: "compiles" };
  return { outcome: "runs", valgrind: outcome === "undefined" || outcome === "leaks" };
}

function fillings(card: Card | undefined): Filling[] {
  const filling = (noun: string, path: Path, answer: string, right: boolean): Filling => ({
    about: `${noun} \`${answer.trim().replace(/\s+/g, " ")}\``,
    path,
    answer,
    polarity: right ? "meets" : "misses",
  });
  if (card?.kind === "fill") {
    return [
      ...card.answers.map((answer, index) => filling("the answer", ["answers", index], answer, true)),
      ...card.rejects.map((answer, index) => filling("the rejected answer", ["rejects", index], answer, false)),
    ];
  }
  const options = (card?.kind === "choice" ? card.options : []).flatMap(({ code, correct }, index) =>
    code === undefined ? [] : filling(`the ${correct ? "right" : "wrong"} option`, ["options", index], code, correct),
  );
  return options.length > 0 ? options : [{ about: "the code", path: ["expect"], polarity: "meets" }];
}

/** A mark on the blank's line covers every line of the answer. */
function withAnswer(program: Program, answer: string | undefined): Program {
  if (answer === undefined) return program;
  const lines = listings(program).flatMap(({ code }) => code.split("\n"));
  const marked = lines.some((line) => line.includes(BLANK) && FAULT_MARK.test(line));
  return filled(program, marked ? answer.trimEnd().replaceAll("\n", " // @here\n") : answer);
}

function claimsOf(program: Program, card: Card | undefined, locate: (path: Path) => string): Claim[] {
  const outcome = program.expect ?? (card?.kind === "output" ? "prints" : undefined);
  if (outcome === undefined) return [];
  const all = fillings(card);
  const claims = all.map(({ about, path, answer, polarity }) => ({
    where: locate(path),
    about,
    program: withAnswer(program, answer),
    expectation: expectationOf(outcome, program, polarity),
    polarity,
  }));
  // A reject may compile and still fail the checks, so there the judged claims stand in for these.
  const own = card?.kind === "fill" && card.checks?.length ? [] : claims;
  if (program.fix === undefined) return own;
  const mended = fixed(program);
  const right = all.filter(({ polarity }) => polarity === "meets");
  const fixes = (occurrences(mended, BLANK) > 0 ? right : right.slice(0, 1)).map(({ about, answer, polarity }) => ({
    where: locate(["fix"]),
    about: answer === undefined ? "the fixed code" : `the fixed code with ${about}`,
    program: withAnswer(mended, answer),
    expectation: afterFix(outcome),
    polarity,
  }));
  return [...own, ...fixes];
}

function repairs(card: FixCard): Filling[] {
  const repair = (about: string, path: Path, edits: readonly Edit[], polarity: Claim["polarity"]): Filling => ({
    about,
    path,
    answer: fixed(card, edits).code,
    polarity,
  });
  return [
    repair("the starting code", ["code"], [], "misses"),
    { about: "empty code", path: ["checks"], answer: "", polarity: "misses" },
    ...(card.fix === undefined ? [] : [repair("the fixed code", ["fix"], card.fix, "meets")]),
    ...card.alternatives.map((edits, at) => repair(`alternative ${at + 1}`, ["alternatives", at], edits, "meets")),
    ...card.mistakes.map((edits, at) => repair(`mistake ${at + 1}`, ["mistakes", at], edits, "misses")),
  ];
}

function judgedClaims(card: Card | undefined, locate: (path: Path) => string): JudgedClaim[] {
  if (card?.kind !== "fix" && !(card?.kind === "fill" && card.judged === true)) return [];
  return (card.kind === "fix" ? repairs(card) : fillings(card)).map(({ about, path, answer = "", polarity }) => ({
    where: locate(path),
    about,
    attempt: { card, text: answer },
    polarity,
  }));
}

function topicSnippets(topic: LoadedTopic): Snippet[] {
  const snippet = (name: string, at: Path, program: Program, card?: Card): Snippet[] => {
    if (listings(program).length === 0) return [];
    const locate = (path: Path): string => topic.locate([...at, ...path]);
    const claims = [...claimsOf(program, card, locate), ...judgedClaims(card, locate)];
    return [{ name: `${topic.id}/${name}`, where: topic.locate(at), needs: program.needs, claims }];
  };
  return [
    ...topic.examples.flatMap((example, index) => snippet(`example-${index + 1}`, ["examples", index], example)),
    ...topic.cards.flatMap((card, index) => snippet(card.id, ["cards", index], card, card)),
  ];
}

export function snippetsOf(decks: readonly Deck[]): Snippet[] {
  return decks.flatMap((deck) => deck.topics).flatMap(topicSnippets);
}
