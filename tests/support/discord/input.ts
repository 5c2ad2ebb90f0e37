/** Turns what a person enters into an interaction's data, and stops what Discord's client would not send. */
import { readCommand } from "../commands.js";
import type { RegisteredCommand } from "./command-rules.js";
import type { Modal } from "./message-rules.js";
import type { Channel, DiscordState } from "./state.js";

const OPTION = { subcommand: 1, integer: 4 };
const MAX_OPTION_CHARS = 6000;

function unregistered(state: DiscordState, what: string): never {
  state.violations.push(`${what} is not registered`);
  throw new Error(`${what} is not registered`);
}

export function findCommand(state: DiscordState, type: 1 | 3, name: string, channel: Channel): RegisteredCommand {
  const context = channel.guildId ? 0 : 1;
  const found = state.commands.find((it) => it.type === type && it.name === name && it.contexts.includes(context));
  return found ?? unregistered(state, `the command "${name}" for ${channel.guildId ? "servers" : "the bot's DM"}`);
}

/** `focus` is the option being typed, for autocomplete. */
export function commandData(
  state: DiscordState,
  line: string,
  channel: Channel,
  focus?: { option: string; typed: string },
) {
  const [, name, words] = /^\/?(\S*)\s*([^]*)$/.exec(line) ?? [];
  const command = findCommand(state, 1, name, channel);
  const parsed = readCommand(name, words);
  const offered = [...command.options];
  const subcommand = offered.filter((it) => it.type === 1).find((it) => it.name === parsed.subcommand);
  if (parsed.subcommand !== undefined && !subcommand) unregistered(state, `/${name} ${parsed.subcommand}`);
  const specs = subcommand?.options ?? offered.filter((it) => it.type !== 1);

  const given = { ...parsed.options, ...(focus && { [focus.option]: focus.typed }) };
  const options = Object.entries(given).map(([option, text]) => {
    const spec = specs.find((it) => it.name === option) ?? unregistered(state, `the option "${option}" of ${line}`);
    const focused = option === focus?.option;
    if (focused && !spec.autocomplete) unregistered(state, `autocomplete for "${option}"`);
    if (text.length > MAX_OPTION_CHARS) throw new Error(`Discord takes ${MAX_OPTION_CHARS} characters in an option.`);
    const isInteger = spec.type === OPTION.integer;
    if (isInteger && !/^-?\d+$/.test(text)) throw new Error(`Discord takes only an integer for "${option}".`);
    return { type: spec.type, name: option, value: isInteger ? Number(text) : text, ...(focused && { focused }) };
  });
  const missing = specs.find((spec) => spec.required && !(spec.name in given));
  if (missing && !focus) throw new Error(`Discord requires the option "${missing.name}".`);

  const data = { id: state.newId(), type: 1, name };
  if (subcommand) return { ...data, options: [{ type: OPTION.subcommand, name: subcommand.name, options }] };
  return options.length > 0 ? { ...data, options } : data;
}

export function submitData(
  modal: Modal,
  values: Record<string, string | string[]>,
  attachment?: { id: string },
): object {
  const ids = modal.components.flatMap((part) => (part.type === 18 ? part.component.custom_id : []));
  const stray = Object.keys(values).find((id) => !ids.includes(id));
  if (stray !== undefined) throw new Error(`The form has no field "${stray}".`);

  const components = modal.components.map((part, index) => {
    if (part.type !== 18) return { type: part.type, id: index + 1 };
    const field = part.component;
    const { type, custom_id } = field;
    if (field.type === 19) {
      if (field.required && !attachment) throw new Error(`Discord requires a file for "${custom_id}".`);
      return {
        type: part.type,
        id: index + 1,
        component: { type, custom_id, values: attachment ? [attachment.id] : [] },
      };
    }
    const prefilled = field.type === 4 ? field.value : field.options.filter((it) => it.default).map((it) => it.value);
    const entered = [values[custom_id] ?? prefilled].flat().filter((value) => value !== "");
    const fits =
      field.type === 4
        ? entered.length <= 1 && entered.join("").length <= field.max_length
        : entered.length <= field.max_values && entered.every((it) => field.options.some(({ value }) => value === it));
    if (!fits || (field.required && entered.length === 0)) {
      throw new Error(`Discord would not submit ${JSON.stringify(entered)} for the field "${custom_id}".`);
    }
    const component = { type, custom_id, ...(type === 4 ? { value: entered.join("") } : { values: entered }) };
    return { type: part.type, id: index + 1, component };
  });
  return {
    custom_id: modal.custom_id,
    components,
    ...(attachment && { resolved: { attachments: { [attachment.id]: attachment } } }),
  };
}
