/** The features' declarations, merged into the tables that the router, the outbox and the ticker look things up in. */
import type { CommandSpec, SubcommandSpec } from "../chat/commands.js";
import type { Action } from "./actions.js";
import type { CommandHandler, Feature, FormHandler, Handler } from "./core/feature.js";
import { FEATURES } from "./features/index.js";

/** Two features that claim one name are refused at start-up, since one would silently hide the other. */
export function tableOf<T>(what: string, entries: readonly (readonly [string, T])[]): ReadonlyMap<string, T> {
  const table = new Map<string, T>();
  for (const [name, value] of entries) {
    if (table.has(name) && table.get(name) !== value) throw new Error(`The ${what} "${name}" is declared twice.`);
    table.set(name, value);
  }
  return table;
}

function merged<T>(what: string, part: (feature: Feature) => Record<string, T> | undefined): ReadonlyMap<string, T> {
  const entries = FEATURES.flatMap((feature) => Object.entries(part(feature) ?? {}));
  return tableOf(what, entries);
}

function specOf({ name, description, options = [], harmless }: CommandHandler): SubcommandSpec {
  const specs = options.map(({ complete, ...it }) => ({ ...it, completes: complete !== undefined }));
  return { name: name.slice(name.indexOf(" ") + 1), description, harmless, options: specs };
}

export function commandSpecs(handlers: readonly CommandHandler[]): CommandSpec[] {
  const commands = handlers.filter(({ name }) => !name.includes(" "));
  const orphan = handlers.find((it) => !commands.some(({ name }) => name === it.name.split(" ")[0]));
  if (orphan) throw new Error(`The subcommand "${specOf(orphan).name}" is under a command that no feature declares.`);
  return commands.map((command) => ({
    ...specOf(command),
    defaultSubcommand: command.defaultSubcommand,
    messageAction: command.messageAction,
    subcommands: handlers.filter(({ name }) => name.startsWith(`${command.name} `)).map(specOf),
  }));
}

const DECLARED = FEATURES.flatMap((feature) => feature.commands ?? []);

export const COMMANDS: readonly CommandSpec[] = commandSpecs(DECLARED);
export const COMMAND_HANDLERS = tableOf(
  "command",
  DECLARED.map((it) => [it.name, it]),
);
export const COMPLETERS = tableOf(
  "completer",
  DECLARED.flatMap(({ options = [] }) =>
    options.flatMap((it) => (it.complete ? [[it.name, it.complete] as const] : [])),
  ),
);
export const BUTTONS = merged<Handler<{ action: Action }>>("button", (feature) => feature.buttons);
export const FORMS = merged<FormHandler<Action>>("form", (feature) => feature.forms);
export const JOBS = merged("job", (feature) => feature.jobs);
export const OUTBOX_HOOKS = merged("outbox purpose", (feature) => feature.outbox);
