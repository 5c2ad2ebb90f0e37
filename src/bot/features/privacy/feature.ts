/** A person's export and erasure, and the erasure of a community that has removed the bot. */
import type { Reply } from "../../../chat/request.js";
import type { Block } from "../../../chat/view.js";
import { isoDate } from "../../../scheduling/days.js";
import { inBatches, ownerName } from "../../../storage/tables/db.js";
import type { LearnerContext } from "../../core/context.js";
import type { DueJob, Feature } from "../../core/feature.js";
import { button, inPlace, message, paragraph, privately, privateMessage, viewOf } from "../../views/parts.js";
import { bold, command, prose } from "../../views/text.js";

const EXPORT_FORMAT = 1;
const CONFIRM_WITHIN_MINUTES = 15;

const NOTHING_STORED = message("Nothing is stored about you.");

/** Each row is put on one line, which is readable and a third of the size of indented JSON. */
async function jsonOf(value: unknown): Promise<string> {
  if (!Array.isArray(value)) return JSON.stringify(value);
  const batches: string[] = [];
  for await (const rows of inBatches(value)) batches.push(rows.map((row) => `\n  ${JSON.stringify(row)}`).join(","));
  return `[${batches.join(",")}]`;
}

async function exportData({ db, account, now, today }: LearnerContext): Promise<Reply> {
  const data = {
    format: EXPORT_FORMAT,
    exportedAt: new Date(now),
    about: "Days are counted from 1970-01-01. Ease is in hundredths, and grades run from 0 to 5.",
    ...(await db.history.everything(account)),
  };
  const parts: string[] = [];
  for (const [name, value] of Object.entries(data)) parts.push(`${JSON.stringify(name)}: ${await jsonOf(value)}`);
  const name = `cppdrill-${isoDate(today.studyDay)}.json`;
  const file: Block = { kind: "file", name, text: `{\n${parts.join(",\n")}\n}\n` };
  return privately(viewOf("Your data", [paragraph("This is all that is stored about you."), file]));
}

function minuteOf(now: number): number {
  return Math.floor(now / 60_000);
}

function askToForget({ now }: LearnerContext): Reply {
  return privateMessage(
    prose`${bold("Erase everything?")} Your progress, settings, challenge answers and points go for good.
      ${command("quiz export")} gives you a copy first.`,
    button("Erase everything", { verb: "forget", askedAt: minuteOf(now) }, { style: "danger" }),
    button("Keep my data", { verb: "keep" }),
  );
}

/** The confirmation expires, so that a stray tap on an old message erases nothing. */
async function forget(context: LearnerContext, askedAt: number): Promise<Reply> {
  if (Math.abs(minuteOf(context.now) - askedAt) > CONFIRM_WITHIN_MINUTES) {
    return inPlace(
      message(prose`That question is too old, so nothing was erased. ${command("quiz forget")} asks again.`),
    );
  }
  await context.db.learners.erase(context.learner.id);
  return inPlace(message("Everything about you is erased. Messages already in this chat stay until you delete them."));
}

const ERASE_COMMUNITIES: DueJob<number> = {
  perTransaction: 1,
  due: (db, ...args) => db.communities.dueForErasure(...args),
  async run({ db, now }, id) {
    const erased = await db.communities.eraseIfDue(id, new Date(now));
    if (erased !== undefined)
      await db.deckChanges.eraseAll(ownerName(erased.platform, erased.externalId), new Date(now));
  },
  postpone: ({ db, now }, id, until) => db.communities.postponeErasure(id, new Date(now), until),
};

export const privacy = {
  commands: [
    {
      name: "quiz export",
      description: "Get all that is stored about you",
      harmless: ["me", "my", "all", "data", "everything", "json", "as"],
      mistakenFor: ["download"],
      writes: false,
      keepsStrangers: true,
      run: (context) => (context.isStranger ? privately(NOTHING_STORED) : exportData(context)),
    },
    {
      name: "quiz forget",
      description: "Erase all that is stored about you",
      harmless: ["me", "about", "my", "all", "data", "everything", "now"],
      mistakenFor: ["delete", "erase", "reset"],
      writes: false,
      keepsStrangers: true,
      skipsWelcome: true,
      run: (context) => (context.isStranger ? privately(NOTHING_STORED) : askToForget(context)),
    },
  ],
  buttons: {
    forget: {
      writes: true,
      keepsStrangers: true,
      skipsWelcome: true,
      run: (context, { action }) => (context.isStranger ? inPlace(NOTHING_STORED) : forget(context, action.askedAt)),
    },
    keep: {
      writes: false,
      keepsStrangers: true,
      run: ({ isStranger }) => inPlace(isStranger ? NOTHING_STORED : message("Nothing was erased.")),
    },
  },
  jobs: { erasure: ERASE_COMMUNITIES },
} satisfies Feature;
