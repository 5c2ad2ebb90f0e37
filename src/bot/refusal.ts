/** Refuses a command that has a word which it does not understand. The router does this for every command. */
import { distance } from "fastest-levenshtein";
import type { Command } from "../chat/commands.js";
import { asksForHelp } from "../chat/option-text.js";
import type { Block, Rich, View } from "../chat/view.js";
import type { CommandHandler } from "./core/feature.js";
import { COMMAND_HANDLERS, COMMANDS } from "./registry.js";
import { helpView, usageBlocks } from "./views/help.js";
import { message, paragraph, prepend, viewOf } from "./views/parts.js";
import { code, command, prose, quoted, rich, shorten } from "./views/text.js";

const MAX_COMPARED_LENGTH = 20;

/** Two letters that have changed places count as one slip, though they are two edits. */
function nearMiss(typed: string, known: readonly string[]): string | undefined {
  const word = /^\W{0,2}(\w*)/.exec(typed.slice(0, MAX_COMPARED_LENGTH).toLowerCase())?.[1] ?? "";
  const letters = (text: string): string => Array.from(text).sort().join("");
  const slips = (other: string): number => {
    const edits = distance(word, other);
    const isSwap = edits === 2 && letters(word) === letters(other);
    return isSwap || (word.length >= 3 && edits > 0 && other.startsWith(word)) ? 1 : edits;
  };
  const allowed = word.length < 3 ? 0 : word.length < 7 ? 1 : 2;
  return known.filter((other) => slips(other) <= allowed).sort((a, b) => slips(a) - slips(b))[0];
}

/** The full name of the command that a word may stand for. The subcommands of the command `under` come first. */
function commandMeant(word: string, under: string, { exactly = false } = {}): string | undefined {
  const handlers = [...COMMAND_HANDLERS.values()];
  const own = handlers.filter(({ name }) => name.startsWith(`${under} `));
  const names = [own, handlers].flatMap((some) => [
    ...some.map(({ name }) => ({ word: name.slice(name.indexOf(" ") + 1), name })),
    ...some.flatMap(({ name, mistakenFor = [] }) => mistakenFor.map((it) => ({ word: it, name }))),
  ]);
  const known = names.map((it) => it.word);
  const meant = exactly ? word.toLowerCase() : nearMiss(word, known);
  return names.find((it) => it.word === meant && it.name !== under)?.name;
}

function unknownSubcommand({ name, subcommand = "", unread = "" }: Command): View {
  const own = COMMANDS.filter((it) => it.name === name);
  const help = helpView(own, { sessionOpen: false });
  if (asksForHelp(subcommand)) return help;
  const meant = commandMeant(subcommand, name);
  const withTopic = COMMAND_HANDLERS.get(name)?.subcommandForTopic;
  let advice: Rich = [];
  if (meant !== undefined) advice = prose` Did you mean ${command(shorten(`${meant} ${unread}`, 100))}?`;
  else if (withTopic !== undefined)
    advice = prose` If it is a topic, use ${command(shorten(`${name} ${withTopic} ${subcommand} ${unread}`, 100))}.`;
  const sentence = prose`There is no ${quoted(subcommand)} after ${command(name)}.${advice}`;
  return { ...prepend(help, paragraph(sentence)), summary: message(sentence).summary };
}

function suggestion({ name, options = [] }: CommandHandler, text: string): Rich {
  const [word = ""] = text.split(/[\s=:]/, 1);
  const own = options.flatMap((option) => [option.name, ...(option.otherNames ?? []), ...(option.words ?? [])]);
  const other = commandMeant(word, name.split(" ")[0] ?? "", { exactly: true });
  if (other !== undefined && other !== name && !own.includes(word)) return prose`Did you mean ${command(other)}?`;
  const near = nearMiss(word, own);
  return near === undefined || near === word.toLowerCase() ? [] : prose`Did you mean ${code(near)}?`;
}

function usageOf({ name }: CommandHandler): Block[] {
  return usageBlocks(COMMANDS, name);
}

/** Adds the near miss and the usage to a refusal, whether the router's or the command's own. */
export function withUsage(handler: CommandHandler, view: View, refused: string): View {
  const advice = suggestion(handler, refused);
  const end = view.blocks.findLastIndex((block) => block.kind !== "buttons") + 1;
  const [text, buttons] = [view.blocks.slice(0, end), view.blocks.slice(end)];
  return viewOf(view.summary, [text, advice.length > 0 && paragraph(advice), usageOf(handler), buttons]);
}

/** Returns nothing where the handler has a place for every word. `handler` is the parent's for an unknown subcommand. */
export function refusalOf(handler: CommandHandler, typed: Command): View | undefined {
  if (typed.subcommand !== undefined && handler.name === typed.name) return unknownSubcommand(typed);
  // Discord's clients keep an old registration for a while, so an option that no longer exists can arrive.
  const unknown = Object.keys(typed.options).find((name) => !handler.options?.some((it) => it.name === name));
  const unread = typed.unread ?? unknown;
  if (unread === undefined) return undefined;
  if (asksForHelp(unread)) return viewOf(handler.description, [usageOf(handler)]);
  const sentence = rich("I do not understand ", quoted(unread), " here, so nothing has changed.");
  return withUsage(handler, message(sentence), unread);
}
