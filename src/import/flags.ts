/** An import takes the same flags on the command line and in a chat form. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { UserError } from "../common/errors.js";
import { isEncoding } from "../common/text-file.js";
import { DOUBLE_COLONS, KEY_STYLES, MARKUPS, type ImportOptions } from "./model.js";

const NAMED_SEPARATORS = new Map([
  ["tab", "\t"],
  ["comma", ","],
  ["semicolon", ";"],
  ["pipe", "|"],
  ["colon", ":"],
  ["space", " "],
  ["newline", "\n"],
  ["blank-line", "\n\n"],
]);

export function separatorNamed(name: string): string | undefined {
  return NAMED_SEPARATORS.get(name.trim().toLowerCase().replace(/s$/, ""));
}

export function nameOfSeparator(separator: string): string {
  return [...NAMED_SEPARATORS].find(([, value]) => value === separator)?.[0] ?? JSON.stringify(separator);
}

function parseSeparator(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give a name, such as semicolon, or the characters themselves.");
  return separatorNamed(text) ?? text.replaceAll("\\t", "\t").replace(/(?:\\r)?\\n/g, "\n");
}

function parseEncoding(text: string): string {
  if (!isEncoding(text)) throw new InvalidArgumentError("Give an encoding such as windows-1250 or shift_jis.");
  return text;
}

function parseWords(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return text.trim();
}

/** `2-4` stands for `2,3,4`. */
function parseColumns(text: string): string[] {
  return text.split(",").flatMap((part) => {
    const [from = 0, to = 0] = /^(\d{1,3})-(\d{1,3})$/.exec(part.trim())?.slice(1).map(Number) ?? [];
    return to > from ? Array.from({ length: to - from + 1 }, (_, at) => String(from + at)) : parseWords(part);
  });
}

export function addImportFlags(command: Command): Command {
  return command
    .option("--title <title>", "the deck's title (default: from the file)", parseWords)
    .option("--encoding <name>", "the text's code page, such as windows-1250", parseEncoding)
    .option("--separator <text>", "between columns: tab, comma, semicolon, pipe, or any text", parseSeparator)
    .option("--record-separator <text>", "between cards: newline, blank-line, semicolon, or any text", parseSeparator)
    .option("--header", "the first row names the columns")
    .option("--no-header", "the first row is a card")
    .option("--no-quotes", 'a " is text, and encloses no cell')
    .option("--front <column>", "the questions' column, by name or number", parseWords)
    .option("--back <column>", "the answers' column, by name or number", parseWords)
    .option("--options <columns>", "the options' columns, such as 2-5 or red,blue", parseColumns)
    .addOption(new Option("--key <style>", "how the answers' column names the right option").choices(KEY_STYLES))
    .addOption(new Option("--markup <kind>", "how the cells are written").choices(MARKUPS))
    .addOption(new Option("--double-colon <meaning>", "what :: is inside a cloze").choices(DOUBLE_COLONS));
}

/** Phones curl quotes, turn `--` into a dash, and begin a line with a capital. */
function wordsOf(text: string): string[] {
  const straight = text.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'");
  const words = straight.match(/(?:"[^"]*"|(?<!\w)'[^']*'|\S)+/g) ?? [];
  return words.map((word) =>
    word
      .replace(/^[-–—]{1,2}([a-z][a-z-]+)/i, (_, name: string) => `--${name.toLowerCase()}`)
      .replace(/(^|=)(["'])(.*)\2$/s, "$1$3")
      .replace(/^-*—[-—]*$/, (dashes) => dashes.replaceAll("—", "--")),
  );
}

export function optionsFromText(text: string): ImportOptions {
  const command = addImportFlags(new Command())
    .helpOption(false)
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  try {
    return command.parse(wordsOf(text), { from: "user" }).opts<ImportOptions>();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    const cause =
      error.code === "commander.excessArguments"
        ? `"${command.args[0] ?? ""}" follows no flag; put a value with spaces in quotes`
        : error.message.replace(/^error: /, "").replace(/\.?\n|\.$/g, " ");
    const flags = command.options.map(({ long }) => long).join(", ");
    throw new UserError(`These options cannot be used: ${cause.trim()}. The flags are ${flags}.`);
  }
}
