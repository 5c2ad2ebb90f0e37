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
  return tableOf(
    what,
    FEATURES.flatMap((feature) => Object.entries(part(feature) ?? {})),
  );
}

function specOf({ name, description, options = [], readText }: CommandHandler): SubcommandSpec {
  return {
    name,
    description,
    readText,
    options: options.map(({ complete, ...it }) => ({ ...it, completes: complete !== undefined })),
  };
}

export function commandSpecs(handlers: readonly CommandHandler[]): CommandSpec[] {
  const commands = handlers.filter(({ under }) => under === undefined);
  const orphan = handlers.find(({ under }) => under !== undefined && !commands.some(({ name }) => name === under));
  if (orphan !== undefined)
    throw new Error(`The subcommand "${orphan.name}" is under a command that no feature declares.`);
  return commands.map((command) => ({
    ...specOf(command),
    defaultSubcommand: command.defaultSubcommand,
    messageAction: command.messageAction,
    subcommands: handlers.filter(({ under }) => under === command.name).map(specOf),
  }));
}

const DECLARED = FEATURES.flatMap((feature) => feature.commands ?? []);

export const COMMANDS: readonly CommandSpec[] = commandSpecs(DECLARED);
/** The keys are the words that are typed: `explain`, `quiz daily`. */
export const COMMAND_HANDLERS = tableOf(
  "command",
  DECLARED.map((it) => [`${it.under ?? ""} ${it.name}`.trim(), it]),
);
export const COMPLETERS = tableOf(
  "completer",
  DECLARED.flatMap(({ options = [] }) => options).flatMap(({ name, complete }) =>
    complete ? [[name, complete] as const] : [],
  ),
);
export const BUTTONS = merged<Handler<{ action: Action }>>("button", (feature) => feature.buttons);
export const FORMS = merged<FormHandler<Action>>("form", (feature) => feature.forms);
export const JOBS = merged("job", (feature) => feature.jobs);
export const OUTBOX_HOOKS = merged("outbox purpose", (feature) => feature.outbox);
