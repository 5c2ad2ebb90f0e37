/** A chat command as data. The features declare the commands, and the platforms register and parse them from this. */

/** By option name, as text. An option that was left out is absent. */
export type Options = Record<string, string>;

export interface OptionSpec {
  name: string;
  description: string;
  type: "string" | "integer";
  required?: boolean;
  /** `Bot.complete` has suggestions for it. */
  completes?: boolean;
}

export interface SubcommandSpec {
  name: string;
  description: string;
  options: readonly OptionSpec[];
  /** Reads the options where they are typed as plain text. Without it, the whole text is the first option. */
  readText?: (text: string) => Options;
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
}

export function withoutEmpty(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== ""));
}

function readOptions(spec: SubcommandSpec | undefined, text: string): Options {
  const first = spec?.options[0];
  return withoutEmpty(spec?.readText?.(text) ?? (first === undefined ? {} : { [first.name]: text }));
}

/** Reads the words after a command's name, as Slack and the terminal give them. */
export function parseCommand(spec: CommandSpec, typed: string): Command {
  const { name, subcommands } = spec;
  const text = typed.trim();
  if (subcommands.length === 0) return { name, options: readOptions(spec, text) };
  const [word = ""] = text.split(/\s/, 1);
  const subcommand = word.toLowerCase() || spec.defaultSubcommand;
  const known = subcommands.find((it) => it.name === subcommand);
  return { name, subcommand, options: readOptions(known, text.slice(word.length).trim()) };
}
