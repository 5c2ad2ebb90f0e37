import { InvalidArgumentError, Option, type Command } from "commander";
import { addImportFlags } from "../../import/flags.js";
import type { DeckExportOptions } from "../commands/deck-export.js";
import type { DeckImportOptions } from "../commands/deck-import.js";
import type { DeckProveOptions } from "../commands/deck-prove.js";
import type { JsonOption } from "../output.js";
import { exits, JSON_FLAG } from "./action.js";

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

function parsePath(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return text;
}

export function addDeckCommands(deck: Command): void {
  deck
    .command("check")
    .description("validate decks, and name the file and line of each fault")
    .argument("[dir]", "a deck, or a folder of decks (default: the bundled ones)")
    .option("--strict", "hold the decks to the rules of the bundled ones")
    .option(...JSON_FLAG)
    .action(
      exits(async (dir: string | undefined, options: JsonOption) =>
        (await import("../commands/deck-check.js")).deckCheck(dir, options),
      ),
    );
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
    .action(
      exits(async (dir: string | undefined, options: DeckProveOptions) =>
        (await import("../commands/deck-prove.js")).deckProve(dir, options),
      ),
    );
  addImportFlags(
    deck.command("import").requiredOption("--out <dir>", "the deck's folder; importing again updates it", parsePath),
  )
    .description("turn an Anki package, CSV or other text into a deck")
    .argument("<file>", ".apkg, .colpkg, .csv, .tsv or .txt; a topic's .yaml, or a .zip of a deck")
    .option(...JSON_FLAG)
    .action(async (file: string, options: DeckImportOptions) =>
      (await import("../commands/deck-import.js")).deckImport(file, options),
    );
  deck
    .command("export")
    .description("write a deck as an Anki package or as CSV")
    .argument("[deck]", "a bundled deck's id, a deck's folder or a folder of decks (default: the bundled ones)")
    .option("--out <file>", "the file to write (default: the deck's id, in this folder)", parsePath)
    .addOption(new Option("--format <format>", "default: by the file's name, else apkg").choices(["apkg", "csv"]))
    .option(...JSON_FLAG)
    .action(async (name: string | undefined, options: DeckExportOptions) =>
      (await import("../commands/deck-export.js")).deckExport(name, options),
    );
}
