/** A chat command as data. The features declare the commands, and the platforms register and parse them from this. */
import { readOptions, withoutCourtesies, type OptionSyntax, type Options, type Syntax } from "./option-text.js";

export type { Options };

export interface OptionSpec extends OptionSyntax {
  description: string;
  type: "string" | "integer";
  required?: boolean;
  /** `Bot.complete` has suggestions for it. */
  completes?: boolean;
  /** It exists only where commands are typed as plain text, so neither Discord nor the help lists it. */
  unlisted?: boolean;
}

export interface SubcommandSpec extends Syntax {
  name: string;
  description: string;
  options: readonly OptionSpec[];
}

/** A command has subcommands or options, never both. */
export interface CommandSpec extends SubcommandSpec {
  subcommands: readonly SubcommandSpec[];
  /** The subcommand that is meant where none is typed. */
  defaultSubcommand?: string;
  /** An entry in every message's menu, which runs the command on that message's text. */
  messageAction?: { label: string; description: string };
}

export interface Command {
  name: string;
  /** The word that was typed, which the bot may not know. */
  subcommand?: string;
  options: Options;
  /** The first words that no option took. The bot refuses a command that has any. */
  unread?: string;
}

export function listedOptions({ options }: SubcommandSpec): OptionSpec[] {
  return options.filter((option) => !option.unlisted);
}

/** Reads the words after a command's name, as Slack and the terminal give them. */
export function parseCommand(spec: CommandSpec, typed: string): Command {
  const { name, subcommands } = spec;
  if (subcommands.length === 0) return { name, ...readOptions(spec, typed.trim()) };
  const text = withoutCourtesies(typed);
  const [word = ""] = text.split(/\s/, 1);
  const subcommand = word.toLowerCase().replace(/(?<=\w)[.,:!?]$/, "") || spec.defaultSubcommand;
  const known = subcommands.find((it) => it.name === subcommand);
  return { name, subcommand, ...readOptions(known ?? { options: [] }, text.slice(word.length).trim()) };
}
