/** Refuses an argument or a flag that would have no effect, in every command. */
import type { Command } from "commander";
import { closest, distance } from "fastest-levenshtein";

const MAX_TYPOS = 2;

function pathOf(command: Command): string {
  return command.parent === null ? command.name() : `${pathOf(command.parent)} ${command.name()}`;
}

function refuse(command: Command, reason: string): never {
  return command.error(`error: ${reason}`);
}

function refuseExtraArguments(command: Command): void {
  const { registeredArguments: declared, args, options } = command;
  const extra = declared.some((argument) => argument.variadic) ? undefined : args[declared.length];
  if (extra === undefined) return;
  const flags = options.flatMap(({ long }) => long ?? []);
  const near = closest(`--${extra}`, [...flags, "--help"]);
  const advice = distance(`--${extra}`, near) <= MAX_TYPOS ? ` Did you mean ${near}?` : "";
  refuse(command, `too many arguments: ${command.name()} has no use for '${extra}'.${advice}`);
}

/** Commander lets the later of two flags for one setting win in silence. */
function refuseOverridden(command: Command): void {
  const given = new Map<string, string>();
  for (const option of command.options.filter(({ variadic }) => !variadic)) {
    command.on(`option:${option.name()}`, (value?: string) => {
      const typed = [option.long, value].join(" ").trim();
      const earlier = given.get(option.attributeName()) ?? typed;
      if (earlier !== typed) refuse(command, `'${earlier}' has no effect before '${typed}'. Give one of them.`);
      given.set(option.attributeName(), typed);
    });
  }
}

/** Call this once all the commands are declared. */
export function refuseUnusedWords(command: Command): void {
  command.commands.forEach(refuseUnusedWords);
  const path = pathOf(command);
  command.showHelpAfterError(`Usage: ${path} ${command.usage()}\n\`${path} --help\` says more.`);
  if (command.commands.length > 0) return;
  command.allowExcessArguments().hook("preAction", refuseExtraArguments);
  refuseOverridden(command);
}

/** `flag` is refused where it is given and `reason` finds why it would do nothing. */
export function refuseIdleFlag(flag: string, reason: (command: Command) => string | false): (command: Command) => void {
  return (command) => {
    const option = command.options.find(({ long }) => long === flag);
    const why = command.getOptionValueSource(option?.attributeName() ?? "") === "cli" && reason(command);
    if (why !== false) refuse(command, `${flag} has no effect ${why}.`);
  };
}
