/** A person's export, and their erasure. */
import type { Reply } from "../../../chat/request.js";
import { isoDate } from "../../../scheduling/days.js";
import type { LearnerContext } from "../../core/context.js";
import { bold, button, command, inPlace, message, paragraph, privately } from "../../views/parts.js";

const EXPORT_FORMAT = 1;
const CONFIRM_WITHIN_MINUTES = 15;

export const NOTHING_STORED = message(["Nothing is stored about you."]);

export async function exportData({ db, account, now, today }: LearnerContext): Promise<Reply> {
  const data = {
    format: EXPORT_FORMAT,
    exportedAt: new Date(now),
    about: "Days are counted from 1970-01-01. Ease is in hundredths, and grades run from 0 to 5.",
    ...(await db.history.everything(account)),
  };
  // Each row is put on one line, which is readable and a third of the size of indented JSON.
  const parts = Object.entries(data).map(([name, value]) => {
    const text = Array.isArray(value)
      ? `[${value.map((it) => `\n  ${JSON.stringify(it)}`).join(",")}]`
      : JSON.stringify(value);
    return `${JSON.stringify(name)}: ${text}`;
  });
  const file = {
    kind: "file",
    name: `cppdrill-${isoDate(today.studyDay)}.json`,
    text: `{\n${parts.join(",\n")}\n}\n`,
  } as const;
  return privately({ summary: "Your data", blocks: [paragraph("This is all that is stored about you."), file] });
}

function minuteOf(now: number): number {
  return Math.floor(now / 60_000);
}

export function askToForget({ now }: LearnerContext): Reply {
  return privately(
    message(
      [
        bold("Erase everything?"),
        " Your progress, settings, challenge answers and points go for good. ",
        command("quiz", "export"),
        " gives you a copy first.",
      ],
      button("Erase everything", { verb: "forget", askedAt: minuteOf(now) }, { style: "danger" }),
      button("Keep my data", { verb: "keep" }),
    ),
  );
}

/** The confirmation expires, so that a stray tap on an old message erases nothing. */
export async function forget(context: LearnerContext, askedAt: number): Promise<Reply> {
  if (Math.abs(minuteOf(context.now) - askedAt) > CONFIRM_WITHIN_MINUTES) {
    return inPlace(
      message(["That question is too old, so nothing was erased. ", command("quiz", "forget"), " asks again."]),
    );
  }
  await context.db.learners.erase(context.learner.id);
  return inPlace(
    message(["Everything about you is erased. Messages already in this chat stay until you delete them."]),
  );
}
