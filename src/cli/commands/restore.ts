import { resolve } from "node:path";
import { restoreBackup } from "../../storage/backup/backup.js";
import { readConfig } from "../../server/config.js";
import type { Env } from "../../server/env-file.js";
import { print, printJson, type JsonOption } from "../output.js";
import { describeCounts } from "./backup.js";

export interface RestoreOptions extends JsonOption {
  force?: boolean;
}

export async function restore(env: Env, file: string, { json, force }: RestoreOptions): Promise<void> {
  const config = readConfig(env);
  const { createdAt, counts, textsChanged } = await restoreBackup(config, file, { force });
  if (json) printJson({ file: resolve(file), createdAt, counts, textsChanged });
  else {
    const place = config.databaseUrl === undefined ? config.home : "PostgreSQL";
    print(`Restored ${describeCounts(counts)}, as of ${createdAt}, into ${place}`);
    if (textsChanged > 0) print(`PostgreSQL cannot store NUL, so it became U+FFFD in ${textsChanged} of the texts.`);
  }
}
