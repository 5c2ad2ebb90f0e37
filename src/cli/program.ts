/** Declares the commands and their options. The code of each is in `commands/`. */
import { Argument, Command, InvalidArgumentError, Option } from "commander";
import { addImportFlags } from "../import/flags.js";
import type { Grade } from "../scheduling/sm2.js";
import { readEnv } from "../server/env-file.js";
import { VERSION } from "../server/version.js";
import { print, type JsonOption } from "./output.js";
import { reportUnusedWords, warnOfUnusedFlag } from "./unused-words.js";

const JSON_FLAG = ["--json", "print one JSON value"] as const;

type Action<Args extends unknown[]> = (...args: Args) => unknown;

/** Loads a command's code only when it runs, so that the program starts quickly. A command may return its exit code. */
function lazy<Args extends unknown[]>(load: () => Promise<Action<Args>>): (...args: Args) => Promise<void> {
  return async (...args) => {
    const command = await load();
    const result = await command(...args);
    if (typeof result === "number") process.exitCode = result;
  };
}

const serve = lazy(async () => (await import("./commands/serve.js")).serve);
const chat = lazy(async () => (await import("./commands/chat.js")).chat);

function parseGrades(text: string): Grade[] {
  const grades = text.trim().split(/\s+(?:,\s*)?|,\s*/);
  if (!grades.every((grade) => /^[0-5]$/.test(grade)))
    throw new InvalidArgumentError("Give grades from 0 to 5, such as 5,4,3.");
  return grades.map(Number) as Grade[];
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

function parsePath(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return text;
}

function parseHttpsUrl(text: string): string {
  if (!text.startsWith("https://") || !URL.canParse(text)) throw new InvalidArgumentError("Give an https address.");
  return text;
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

async function serveOrChat(): Promise<void> {
  if ((await import("../server/config.js")).hasPlatform(readEnv())) return serve();
  print(
    "Running in the terminal. To connect Discord or Slack, run `cppdrill setup` (in a checkout, `npm start setup`).",
  );
  return chat();
}

function onlyForSlack({ args }: Command): string | false {
  return args[0] === "discord" && "for Discord, since it is about the Slack app";
}

function addOperatorCommands(program: Command): void {
  program
    .command("setup")
    .description("create the Discord or Slack app, and write .env")
    .addArgument(new Argument("[platform]", "only this one").choices(["discord", "slack"]))
    .option("--manifest", "only print the Slack app's manifest")
    .option("--request-url <url>", "let Slack call this public address, in place of Socket Mode", parseHttpsUrl)
    .hook("preAction", warnOfUnusedFlag("--manifest", onlyForSlack))
    .hook("preAction", warnOfUnusedFlag("--request-url", onlyForSlack))
    .action(lazy(async () => (await import("./commands/setup.js")).setup));
  program
    .command("doctor")
    .description("check the configuration, the database and the tokens")
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/doctor.js")).doctor));
  program
    .command("status")
    .description("count learners, reviews and unsent messages")
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/status.js")).status));
  program
    .command("reports")
    .description("list the cards that learners have reported")
    .option("--clear", "delete the reports after listing them")
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/reports.js")).reports));
  program
    .command("backup")
    .description("write the whole database to one file, also while the bot runs")
    .argument("[file]", "a new file, or a folder for it (default: this folder)")
    .option("--salvage", "back up what can still be read of a damaged SQLite database")
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/backup.js")).backup));
  program
    .command("restore")
    .description("replace the database with a backup from SQLite or PostgreSQL; stop the bot first")
    .argument("<file>", "a file that `cppdrill backup` wrote")
    .option("--force", "replace a database that has learners")
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/backup.js")).restore));
}

function addDeckCommands(deck: Command): void {
  deck
    .command("check")
    .description("validate decks, and name the file and line of each fault")
    .argument("[dir]", "a deck, or a folder of decks (default: the bundled ones)")
    .option("--strict", "hold the decks to the rules of the bundled ones")
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/deck-check.js")).deckCheck));
  deck
    .command("preview")
    .description("take a quiz of every card in a deck, in this terminal; nothing is stored")
    .argument("<dir>", "a deck, or a folder of decks", parsePath)
    .option("--only <id>", "one topic, or one topic/card")
    .action(lazy(async () => (await import("./commands/deck-preview.js")).deckPreview));
  deck
    .command("prove")
    .description("compile and run every snippet with g++ and clang++")
    .argument("[dir]", "a deck, or a folder of decks (default: the bundled ones)")
    .option("--only <id>", "one topic, or one topic/card")
    .option("--jobs <count>", "builds at once (default: one a core)", parseCount)
    .option("--compiler <command...>", "use these compilers")
    .option("--no-cache", "build everything afresh")
    .addOption(
      new Option(
        "--record <mode>",
        "prove what changed and check or update proofs.lock, or prove all and rebuild it",
      ).choices(["check", "update", "rebuild"]),
    )
    .addOption(
      new Option("--sample <count>", "also prove this many of the recorded snippets")
        .argParser(parseCount)
        .implies({ record: "check" }),
    )
    .option("--seed <text>", "what picks the sample (default: chance)")
    .option(...JSON_FLAG)
    .hook(
      "preAction",
      warnOfUnusedFlag("--seed", (it) => it.opts().sample === undefined && "without --sample"),
    )
    .hook(
      "preAction",
      warnOfUnusedFlag("--sample", (it) => it.opts().record === "rebuild" && "with --record rebuild, which proves all"),
    )
    .action(lazy(async () => (await import("./commands/deck-prove.js")).deckProve));
  addImportFlags(
    deck.command("import").requiredOption("--out <dir>", "the deck's folder; importing again updates it", parsePath),
  )
    .description("turn an Anki package, CSV or other text into a deck")
    .argument("<file>", ".apkg, .colpkg, .csv, .tsv or .txt; a topic's .yaml, or a .zip of a deck")
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/deck-import.js")).deckImport));
  deck
    .command("export")
    .description("write a deck as an Anki package or as CSV")
    .argument("[deck]", "a bundled deck's id, a deck's folder or a folder of decks (default: the bundled ones)")
    .option("--out <file>", "the file to write (default: the deck's id, in this folder)", parsePath)
    .addOption(new Option("--format <format>", "default: by the file's name, else apkg").choices(["apkg", "csv"]))
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/deck-export.js")).deckExport));
}

export function createProgram(args: readonly string[]): Command {
  const program = new Command("cppdrill")
    .description(
      "A spaced-repetition C++ tutor for Discord, Slack and the terminal.\nWith no command: serve where a platform is configured, else chat.",
    )
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride();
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
        return (await import("./commands/explain-file.js")).explainFile(options.file, options);
      }
      checkQuery(command, words, args);
      return (await import("./commands/explain.js")).explain(words, options);
    });
  program
    .command("schedule")
    .description("show SM-2's intervals for reviews that are on time")
    .requiredOption("--grades <grades>", "grades from 0 to 5, such as 5,4,3", parseGrades)
    .option(...JSON_FLAG)
    .action(lazy(async () => (await import("./commands/schedule.js")).schedule));
  addOperatorCommands(program);
  addDeckCommands(program.command("deck").description("work with decks"));
  reportUnusedWords(program);
  return program;
}

export async function run(args: readonly string[]): Promise<void> {
  if (args.length === 0) await serveOrChat();
  else await createProgram(args).parseAsync(args, { from: "user" });
}
