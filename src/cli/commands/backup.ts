import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { backUp, restoreBackup, salvage } from "../../storage/backup/backup.js";
import type { Counts } from "../../storage/backup/format.js";
import { backupName } from "../../storage/backup/writer.js";
import { readConfig } from "../../server/config.js";
import { counted, printResult, type JsonOption } from "../output.js";

function describeCounts({ Learner: learners = 0, Review: reviews = 0 }: Counts): string {
  return `${counted(learners, "learner")} and ${counted(reviews, "review")}`;
}

export async function backup(target = ".", options: JsonOption & { salvage?: boolean }): Promise<void> {
  const isFolder = target.endsWith("/") || statSync(target, { throwIfNoEntry: false })?.isDirectory();
  const file = resolve(isFolder ? join(target, backupName(options.salvage ? "salvaged" : "backup")) : target);
  const saved = options.salvage ? await salvage(readConfig(), file) : { counts: await backUp(readConfig(), file) };
  const lines = [`Backed up ${describeCounts(saved.counts)} to ${file}`];
  if ("incomplete" in saved) {
    const loss =
      saved.incomplete.length > 0
        ? `Rows are lost in: ${saved.incomplete.join(", ")}.`
        : "Every table was read to its end.";
    lines.push(`${loss} Compare the counts with those of your last backup, and restore the better one.`);
  }
  printResult(options, { file, bytes: statSync(file).size, ...saved }, lines);
}

export async function restore(file: string, options: JsonOption & { force?: boolean }): Promise<void> {
  const config = readConfig();
  const { createdAt, counts, textsChanged, damagedFiles } = await restoreBackup(config, file, { force: options.force });
  const place = config.databaseUrl === undefined ? config.home : "PostgreSQL";
  const lines = [`Restored ${describeCounts(counts)}, as of ${createdAt}, into ${place}`];
  if (textsChanged > 0) lines.push(`PostgreSQL cannot store NUL, so it became U+FFFD in ${textsChanged} of the texts.`);
  if (damagedFiles !== undefined) lines.push(`The damaged database is kept in ${damagedFiles}`);
  printResult(options, { file: resolve(file), createdAt, counts, textsChanged, damagedFiles }, lines);
}
