import { COMMANDS } from "../../src/bot/registry.js";
import { parseCommand, type Command } from "../../src/chat/commands.js";

/** Reads the words after a command's name. A command that the bot does not have takes no options. */
export function readCommand(name: string, text: string): Command {
  const spec = COMMANDS.find((it) => it.name === name);
  return spec === undefined ? { name, options: {} } : parseCommand(spec, text);
}
