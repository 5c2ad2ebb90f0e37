import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { backUp } from "../../storage/backup/backup.js";
import type { Counts } from "../../storage/backup/format.js";
import { backupName } from "../../storage/backup/writer.js";
import { readConfig } from "../../server/config.js";
import type { Env } from "../../server/env-file.js";
import { counted, print, printJson, type JsonOption } from "../output.js";

export function describeCounts({ Learner: learners = 0, Review: reviews = 0 }: Counts): string {
  return `${counted(learners, "learner")} and ${counted(reviews, "review")}`;
}

export async function backup(env: Env, target = ".", { json }: JsonOption): Promise<void> {
  const isFolder = target.endsWith("/") || statSync(target, { throwIfNoEntry: false })?.isDirectory();
  const file = resolve(isFolder ? join(target, backupName("backup")) : target);
  const counts = await backUp(readConfig(env), file);
  if (json) printJson({ file, bytes: statSync(file).size, counts });
  else print(`Backed up ${describeCounts(counts)} to ${file}`);
}
