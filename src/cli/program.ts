/** Each command's code is loaded only when it runs, so that the program starts quickly. */
import { Command, InvalidArgumentError } from "commander";
import type { Grade } from "../scheduling/sm2.js";
import { readEnv } from "../server/env-file.js";
import { VERSION } from "../server/version.js";
import { print, type JsonOption } from "./output.js";
import { JSON_FLAG } from "./program/action.js";
import { addDeckCommands } from "./program/deck.js";
import { addOperatorCommands } from "./program/operator.js";

function parseGrades(text: string): Grade[] {
  const grades = text.trim().split(/\s*,\s*|\s+/);
  if (!grades.every((grade) => /^[0-5]$/.test(grade)))
    throw new InvalidArgumentError("Give grades from 0 to 5, such as 5,4,3.");
  return grades.map(Number) as Grade[];
}

/** Returns the words before `--`, after which nothing is an option. */
export function optionWords(args: readonly string[]): readonly string[] {
  return args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
}

/** `-Wreorder` and `->template` are queries, but `--jsno` is a mistyped option. */
function checkQuery(command: Command, words: readonly string[], args: readonly string[]): void {
  const typo = optionWords(args).find((word) => /^--[a-z]\S*$/.test(word) && words.includes(word));
  if (typo !== undefined) command.error(`error: unknown option '${typo}'. To look it up, put -- before it.`);
  if (words.join("").trim() === "") command.error("error: the query is empty");
}

async function serve(): Promise<void> {
  return (await import("./commands/serve.js")).serve(readEnv());
}

async function chat(): Promise<void> {
  return (await import("./commands/chat.js")).chat(readEnv());
}

async function serveOrChat(): Promise<void> {
  if ((await import("../server/config.js")).hasPlatform(readEnv())) return serve();
  print(
    "Running in the terminal. To connect Discord or Slack, run `cppdrill setup` (in a checkout, `npm start setup`).",
  );
  return chat();
}

function createProgram(args: readonly string[]): Command {
  const program = new Command("cppdrill")
    .description(
      "A spaced-repetition C++ tutor for Discord, Slack and the terminal.\nWith no command: serve where a platform is configured, else chat.",
    )
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError("`cppdrill --help` lists the commands and options.");
  program.command("serve").description("run the bot on every configured platform").action(serve);
  program.command("chat").description("talk to the bot in this terminal").action(chat);
  program
    .command("explain")
    .description("find the article for a term, a question or an error message")
    .argument("[query...]", "the query, or - to read it from standard input")
    .option("--file <file>", "compile this C++ file, and explain its first error")
    .allowUnknownOption()
    .option(...JSON_FLAG)
    .action(async (words: string[], options: JsonOption & { file?: string }, command: Command) => {
      if (options.file !== undefined) {
        if (words.length > 0) command.error("error: give a query or --file, not both");
        return (await import("./commands/explain-file.js")).explainFile(readEnv(), options.file, options);
      }
      checkQuery(command, words, args);
      return (await import("./commands/explain.js")).explain(readEnv(), words, options);
    });
  program
    .command("schedule")
    .description("show SM-2's intervals for reviews that are on time")
    .requiredOption("--grades <grades>", "grades from 0 to 5, such as 5,4,3", parseGrades)
    .option(...JSON_FLAG)
    .action(async (options: JsonOption & { grades: Grade[] }) => {
      (await import("./commands/schedule.js")).schedule(options);
    });
  addOperatorCommands(program);
  addDeckCommands(program.command("deck").description("work with decks"));
  return program;
}

export async function run(args: readonly string[]): Promise<void> {
  if (args.length === 0) await serveOrChat();
  else await createProgram(args).parseAsync(args, { from: "user" });
}
