/** What a kind of card must define. The kinds are in `kinds/`, and `card.ts` lists them. */
import type { z } from "zod";
import type { Path, RuleViolation } from "./rules.js";
import type { Check, Option, Outcome, Program } from "./schema.js";

export interface CardKind<Card> {
  schema: z.ZodType<Card> & z.core.$ZodTypeDiscriminable;
  /** The kind's fields that hold a number or a boolean. YAML under any other name is read as text, in every kind. */
  nonTextFields: string[];
  grading: Grading<Card>;
  /** Checks the rules that span several fields. A card that breaks one is not loaded. */
  violations(card: Card): Iterable<RuleViolation>;
  /** Checks the further rules of `deck check --strict`. */
  houseViolations(card: Card): Iterable<RuleViolation>;
  proof(card: Card): Proof;
  /** Sorting texts by `shuffleKey` shuffles them, in the same way in every export. */
  exported(card: Card, shuffleKey: (text: string) => string): ExportedParts;
}

/** How an answer is graded. The regrades, the need for the compiler and the use in challenges follow from `by`. */
export type Grading<Card> =
  | { by: "pick"; options(card: Card): readonly Option[]; shuffles(card: Card): boolean }
  /** With `judgedBlank`, the compiler may still accept an answer that `isRight` refuses. */
  | { by: "text"; isRight(card: Card, typed: string): boolean; judgedBlank?(card: Card): BlankTask | undefined }
  | { by: "repair"; task(card: Card): RepairTask }
  | { by: "learner"; answer(card: Card): string | undefined };

/** Code that the learner rewrites until it passes the checks. */
export type RepairTask = Program & { checks: Check[] };

/** Code with a blank, in which the compiler tries an answer that is not listed. */
export type BlankTask = Program & { answers: string[]; rejects: string[]; judged?: boolean; checks?: Check[] };

/** A right or a wrong answer that the deck itself gives, for `deck prove` to try. */
export interface SampleAnswer {
  /** Names it in a failure, as in "mistake 2". */
  about: string;
  path: Path;
  text: string;
  right: boolean;
}

export function filling(noun: string, path: Path, text: string, right: boolean): SampleAnswer {
  return { about: `${noun} \`${text.trim().replace(/\s+/g, " ")}\``, path, text, right };
}

export interface Proof {
  /** The outcome to prove where the card has no `expect`. */
  expect?: Outcome;
  /** Each is compiled in the card's blank. Without any, the code is compiled as it stands. */
  fillings?: SampleAnswer[];
  /** Each is graded as the bot would grade a learner's answer. */
  judged?: SampleAnswer[];
  /** Set where `judged` replaces compiling the fillings against `expect`. */
  onlyJudged?: boolean;
}

/** The kind's share of an exported note, in Markdown. Without `answer`, the explanation is the answer. */
export interface ExportedParts {
  options?: string;
  answer?: string;
  remarks?: string;
  /** Set where `answer` is the fixed code, so that it is not listed twice. */
  showsFix?: boolean;
}
