/** What a deck asserts about its code, as data. Nothing here runs a compiler. */
import { KINDS, type Card } from "../cards/card.js";
import type { Proof, SampleAnswer } from "../cards/kind.js";
import { BLANK, FAULT_MARK, filled, fixed, listings, occurrences } from "../cards/program.js";
import type { Path } from "../cards/rules.js";
import type { Check, Outcome, Program } from "../cards/schema.js";
import type { Deck, LoadedTopic } from "../decks/model.js";

export type Expectation =
  | { outcome: "compiles" | "link-error" | "leaks" | "undefined" }
  /** With `atMark`, the first error must be at a marked line, if the code has one. */
  | { outcome: "compile-error"; atMark: boolean }
  | { outcome: "prints"; output: string }
  | { outcome: "throws"; exception: string | undefined }
  /** The program exits cleanly, whatever it prints. `valgrind` is for the fix of a fault that only valgrind may see. */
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
  card: Card & { checks?: Check[] };
  text: string;
}

/** A claim that the bot's grading passes an attempt, or fails it. */
export interface JudgedClaim extends Pick<Claim, "where" | "about" | "polarity"> {
  attempt: Attempt;
}

export type AnyClaim = Claim | JudgedClaim;

/** An example or a card that shows code. With no claims, it is not proven. */
export interface Snippet {
  /** `topic/card` or `topic/example-1` */
  name: string;
  where: string;
  needs: Program["needs"];
  claims: AnyClaim[];
}

/** Stands in for the fillings of code that has no blank. */
const AS_IT_STANDS = { about: "the code", path: ["expect"], text: undefined, right: true };

function polarityOf(right: boolean): Claim["polarity"] {
  return right ? "meets" : "misses";
}

function expectationOf(outcome: Outcome, program: Program, right: boolean): Expectation {
  switch (outcome) {
    case "prints":
      return { outcome, output: program.output ?? "" };
    case "throws":
      return { outcome, exception: program.exception };
    case "compile-error":
      // A wrong option that fails to compile on some other line would still be a right answer.
      return { outcome, atMark: right };
    default:
      return { outcome };
  }
}

function afterFix(outcome: Outcome): Expectation {
  if (outcome === "compiles" || outcome === "compile-error") return { outcome: "compiles" };
  return { outcome: "runs", valgrind: outcome === "undefined" || outcome === "leaks" };
}

/** A mark on the blank's line covers every line of the answer. */
function withAnswer(program: Program, answer: string | undefined): Program {
  if (answer === undefined) return program;
  const lines = listings(program).flatMap(({ code }) => code.split("\n"));
  const marked = lines.some((line) => line.includes(BLANK) && FAULT_MARK.test(line));
  return filled(program, marked ? answer.trimEnd().replaceAll("\n", " // @here\n") : answer);
}

function claimsOf(program: Program, proof: Proof, locate: (path: Path) => string): Claim[] {
  const outcome = program.expect ?? proof.expect;
  if (outcome === undefined) return [];
  const fillings: (SampleAnswer | typeof AS_IT_STANDS)[] = proof.fillings?.length ? proof.fillings : [AS_IT_STANDS];
  const claims = (proof.onlyJudged ? [] : fillings).map(({ about, path, text, right }) => ({
    where: locate(path),
    about,
    program: withAnswer(program, text),
    expectation: expectationOf(outcome, program, right),
    polarity: polarityOf(right),
  }));
  if (program.fix === undefined) return claims;
  const fixedProgram = fixed(program);
  const right = fillings.filter((filling) => filling.right);
  const fixes = (occurrences(fixedProgram, BLANK) > 0 ? right : right.slice(0, 1)).map(({ about, text }): Claim => ({
    where: locate(["fix"]),
    about: text === undefined ? "the fixed code" : `the fixed code with ${about}`,
    program: withAnswer(fixedProgram, text),
    expectation: afterFix(outcome),
    polarity: "meets",
  }));
  return [...claims, ...fixes];
}

function cardClaims(card: Card, locate: (path: Path) => string): AnyClaim[] {
  const proof = KINDS[card.kind].proof(card);
  const judged = (proof.judged ?? []).map(({ about, path, text, right }) => ({
    where: locate(path),
    about,
    attempt: { card, text },
    polarity: polarityOf(right),
  }));
  return [...claimsOf(card, proof, locate), ...judged];
}

function topicSnippets(topic: LoadedTopic): Snippet[] {
  const snippet = (name: string, at: Path, program: Program, card?: Card): Snippet[] => {
    if (listings(program).length === 0) return [];
    const locate = (path: Path): string => topic.locate([...at, ...path]);
    const claims = card === undefined ? claimsOf(program, {}, locate) : cardClaims(card, locate);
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
