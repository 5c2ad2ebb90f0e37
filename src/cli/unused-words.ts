/**
 * Names every word that has no effect, in every command. An extra argument is refused. A flag gets only a warning,
 * because scripts that pass it must keep working.
 */
import type { Command } from "commander";
import { closest, distance } from "fastest-levenshtein";

const MAX_TYPOS = 2;

function pathOf(command: Command): string {
  return command.parent === null ? command.name() : `${pathOf(command.parent)} ${command.name()}`;
}

function warn(command: Command, text: string): void {
  command.configureOutput().writeErr?.(`warning: ${text}\n`);
}

function refuseExtraArguments(command: Command): void {
  const { registeredArguments: declared, args, options } = command;
  const extra = declared.some((argument) => argument.variadic) ? undefined : args[declared.length];
  if (extra === undefined) return;
  const flags = options.flatMap(({ long }) => long ?? []);
  const near = closest(`--${extra}`, [...flags, "--help"]);
  const advice = distance(`--${extra}`, near) <= MAX_TYPOS ? ` Did you mean ${near}?` : "";
  command.error(`error: too many arguments: ${command.name()} has no use for '${extra}'.${advice}`);
}

/** Commander lets the later of two flags for one setting win in silence. */
function warnOfOverridden(command: Command): void {
  const given = new Map<string, string>();
  for (const option of command.options.filter(({ variadic }) => !variadic)) {
    command.on(`option:${option.name()}`, (value?: string) => {
      const typed = [option.long, value].join(" ").trim();
      const earlier = given.get(option.attributeName()) ?? typed;
      if (earlier !== typed) warn(command, `'${earlier}' has no effect before '${typed}'.`);
      given.set(option.attributeName(), typed);
    });
  }
}

/** Call this once all the commands are declared. */
export function reportUnusedWords(command: Command): void {
  command.commands.forEach(reportUnusedWords);
  const path = pathOf(command);
  command.showHelpAfterError(`Usage: ${path} ${command.usage()}\n\`${path} --help\` says more.`);
  if (command.commands.length > 0) return;
  command.allowExcessArguments().hook("preAction", refuseExtraArguments);
  warnOfOverridden(command);
}

/** Warns where `flag` is given and `reason` finds why it does nothing. */
export function warnOfUnusedFlag(
  flag: string,
  reason: (command: Command) => string | false,
): (command: Command) => void {
  return (command) => {
    const option = command.options.find(({ long }) => long === flag);
    const why = command.getOptionValueSource(option?.attributeName() ?? "") === "cli" && reason(command);
    if (why !== false) warn(command, `${flag} has no effect ${why}.`);
  };
}
