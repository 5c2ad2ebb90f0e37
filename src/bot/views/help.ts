import { listedOptions, type CommandSpec, type OptionSpec } from "../../chat/commands.js";
import type { Block, Rich, View } from "../../chat/view.js";
import { button, list, note, paragraph, prepend, privateMessage, row, viewOf } from "./parts.js";
import { dailyOffer } from "./summary.js";
import { bold, code, command, prose, rich } from "./text.js";

function usage(word: string, options: readonly OptionSpec[]): string {
  const shown = options.slice(0, 3).map((option) => `[${option.name}]`);
  return [word, ...shown, options.length > 3 ? "…" : ""].join(" ").trim();
}

function commandLines({ name, description, options, subcommands }: CommandSpec): Rich[] {
  return (subcommands.length > 0 ? subcommands : [{ name: "", description, options }]).map((spec) =>
    rich(command(`${name} ${usage(spec.name, listedOptions(spec))}`), ` ${spec.description}`),
  );
}

/** `name` is the words that are typed, such as `quiz daily`. A command that does not exist has no blocks. */
export function usageBlocks(commands: readonly CommandSpec[], name: string): Block[] {
  const [first, ...words] = name.split(" ");
  const second = words.length === 0 ? undefined : words.join(" ");
  const parent = commands.find((it) => it.name === first);
  const spec = second === undefined ? parent : parent?.subcommands.find((it) => it.name === second);
  if (spec === undefined) return [];
  const options = listedOptions(spec);
  const line = paragraph("Usage: ", command([name, ...options.map((it) => `[${it.name}]`)].join(" ")));
  const items = options.map((it) => rich(code(it.name), ` ${it.description}`));
  return [line, note(spec.description), ...(items.length > 0 ? [list(items)] : [])];
}

export function helpView(commands: readonly CommandSpec[], { sessionOpen }: { sessionOpen: boolean }): View {
  return viewOf("What cppdrill can do", [
    paragraph("I ask a few C++ questions a day, and bring each back just before you would forget it."),
    list(commands.flatMap(commandLines)),
    row(button(sessionOpen ? "Back to the quiz" : "Start a quiz", { verb: "quiz" }, { style: "primary" })),
  ]);
}

export const NOT_YOURS = privateMessage(prose`That button is not part of a quiz of yours. ${command("quiz now")} starts
  one.`);

export const WELCOME: Block = paragraph(
  bold("Welcome to cppdrill."),
  " Three minutes a day on the traps of C++: what you miss comes back soon, what you know comes back later.",
);

export function withWelcome(view: View, { offerDaily }: { offerDaily: boolean }): View {
  const offer = dailyOffer();
  const offered = view.blocks.some(
    (block) => block.kind === "buttons" && block.buttons.some((it) => it.action === offer.action),
  );
  return prepend(view, WELCOME, ...row(offerDaily && !offered && offer), { kind: "divider" });
}
