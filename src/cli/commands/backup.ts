import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { backUp, restoreBackup } from "../../storage/backup/backup.js";
import type { Counts } from "../../storage/backup/format.js";
import { backupName } from "../../storage/backup/writer.js";
import { readConfig } from "../../server/config.js";
import { counted, printResult, type JsonOption } from "../output.js";

function describeCounts({ Learner: learners = 0, Review: reviews = 0 }: Counts): string {
  return `${counted(learners, "learner")} and ${counted(reviews, "review")}`;
}

export async function backup(target = ".", options: JsonOption): Promise<void> {
  const isFolder = target.endsWith("/") || statSync(target, { throwIfNoEntry: false })?.isDirectory();
  const file = resolve(isFolder ? join(target, backupName("backup")) : target);
  const counts = await backUp(readConfig(), file);
  const bytes = statSync(file).size;
  printResult(options, { file, bytes, counts }, [`Backed up ${describeCounts(counts)} to ${file}`]);
}

export async function restore(file: string, options: JsonOption & { force?: boolean }): Promise<void> {
  const config = readConfig();
  const { createdAt, counts, textsChanged } = await restoreBackup(config, file, { force: options.force });
  const place = config.databaseUrl === undefined ? config.home : "PostgreSQL";
  const lines = [`Restored ${describeCounts(counts)}, as of ${createdAt}, into ${place}`];
  if (textsChanged > 0) lines.push(`PostgreSQL cannot store NUL, so it became U+FFFD in ${textsChanged} of the texts.`);
  printResult(options, { file: resolve(file), createdAt, counts, textsChanged }, lines);
}
