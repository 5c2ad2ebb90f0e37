/** Checks a challenge's options, and describes them in words. */
import type { Options } from "../../../chat/commands.js";
import type { View } from "../../../chat/view.js";
import { formatSeconds, parseSeconds } from "../../../scheduling/span-text.js";
import type { Format } from "../../../storage/tables/challenges.js";
import type { LearnerContext } from "../../core/context.js";
import { findSubject } from "../../core/subject.js";
import { message, refusal } from "../../views/parts.js";
import { code, command, count, prose, quoted } from "../../views/text.js";

const MAX_QUESTIONS = 10;
const MIN_SECONDS = 30;
const MAX_SECONDS = 86_400;

function parseUpTo(text: string, max: number): number | undefined {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= max ? Number(text) : undefined;
}

export function noCardSuits({ subject = "The decks", level }: Pick<Format, "subject" | "level">): View {
  return message(`${subject}: no card${level ? ` of level ${level}` : ""} there suits a challenge.`);
}

/** Returns the format, or a view that says which option cannot be used. */
export async function readFormat(
  context: LearnerContext,
  options: Options,
  defaultSeconds: (questions: number) => number,
): Promise<Format | View> {
  const { questions = "1", duration } = options;
  const level = parseUpTo(options.level ?? "", 3);
  if (options.level !== undefined && level === undefined)
    return refusal(options.level, prose`The level is 1, 2 or 3, not ${quoted(options.level)}.`);
  const asked = parseUpTo(questions, MAX_QUESTIONS);
  if (asked === undefined)
    return refusal(questions, prose`A challenge has 1 to ${MAX_QUESTIONS} questions, not ${quoted(questions)}.`);
  const secondsEach = duration === undefined ? defaultSeconds(asked) : (parseSeconds(duration) ?? 0);
  if (secondsEach < MIN_SECONDS || secondsEach > MAX_SECONDS)
    return refusal(
      duration ?? "",
      prose`The time for each question is from ${code("30s")} to ${code("1d")}, not ${quoted(duration ?? "")}.`,
    );
  const subject =
    options.topic === undefined
      ? { pool: { deckIds: null, ...context.scopeHere }, title: undefined }
      : await findSubject(context, context.scopeHere, options.topic);
  if ("nearest" in subject) {
    const {
      unknown,
      nearest: [nearest],
    } = subject;
    const near = subject.nearDeck ?? (nearest?.imported ? nearest.title : nearest?.id);
    const advice =
      near === undefined ? [command("quiz decks"), " lists the decks."] : ["Did you mean ", code(near), "?"];
    return refusal(unknown, ["I have no topic or deck called ", quoted(unknown), ". ", ...advice]);
  }
  const available = (await context.db.cards.gradable(subject.pool, level, () => 0)).length;
  if (available === 0) return noCardSuits({ subject: subject.title, level });
  return { pool: subject.pool, subject: subject.title, level, questions: Math.min(asked, available), secondsEach };
}

export function describeFormat({ subject, level, questions, secondsEach }: Format): string {
  const time = `${formatSeconds(secondsEach)}${questions > 1 ? " each" : ""}`;
  return [count(questions, "question"), subject, level && `level ${level}`, time].filter(Boolean).join(", ");
}
