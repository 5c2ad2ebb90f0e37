import { Argument, InvalidArgumentError, type Command } from "commander";
import type { RestoreOptions } from "../commands/restore.js";
import type { SetupOptions } from "../commands/setup.js";
import { readEnv } from "../../server/env-file.js";
import type { JsonOption } from "../output.js";
import { exits, JSON_FLAG } from "./action.js";

function parseHttpsUrl(text: string): string {
  if (!text.startsWith("https://") || !URL.canParse(text)) throw new InvalidArgumentError("Give an https address.");
  return text;
}

export function addOperatorCommands(program: Command): void {
  program
    .command("setup")
    .description("create the Discord or Slack app, and write .env")
    .addArgument(new Argument("[platform]", "only this one").choices(["discord", "slack"]))
    .option("--manifest", "only print the Slack app's manifest")
    .option("--request-url <url>", "let Slack call this public address, in place of Socket Mode", parseHttpsUrl)
    .action(async (platform: "discord" | "slack" | undefined, options: SetupOptions) =>
      (await import("../commands/setup.js")).setup(readEnv(), platform, options),
    );
  program
    .command("doctor")
    .description("check the configuration, the database and the tokens")
    .option(...JSON_FLAG)
    .action(exits(async (options: JsonOption) => (await import("../commands/doctor.js")).doctor(readEnv(), options)));
  program
    .command("status")
    .description("count learners, reviews and unsent messages")
    .option(...JSON_FLAG)
    .action(async (options: JsonOption) => (await import("../commands/status.js")).status(readEnv(), options));
  program
    .command("reports")
    .description("list the cards that learners have reported")
    .option("--clear", "delete the reports after listing them")
    .option(...JSON_FLAG)
    .action(async (options: JsonOption) => (await import("../commands/reports.js")).reports(readEnv(), options));
  program
    .command("backup")
    .description("write the whole database to one file, also while the bot runs")
    .argument("[file]", "a new file, or a folder for it (default: this folder)")
    .option(...JSON_FLAG)
    .action(async (file: string | undefined, options: JsonOption) =>
      (await import("../commands/backup.js")).backup(readEnv(), file, options),
    );
  program
    .command("restore")
    .description("replace the database with a backup from SQLite or PostgreSQL; stop the bot first")
    .argument("<file>", "a file that `cppdrill backup` wrote")
    .option("--force", "replace a database that has learners")
    .option(...JSON_FLAG)
    .action(async (file: string, options: RestoreOptions) =>
      (await import("../commands/restore.js")).restore(readEnv(), file, options),
    );
}
