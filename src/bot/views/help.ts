import type { OptionSpec } from "../../chat/commands.js";
import { COMMANDS } from "../commands.js";
import type { Block, Rich, View } from "../../chat/view.js";
import { bold, button, command, paragraph, rich, row } from "./parts.js";

function usage(word: string, options: readonly OptionSpec[]): string {
  return [word, ...options.slice(0, 3).map((option) => `[${option.name}]`), options.length > 3 ? "…" : ""]
    .join(" ")
    .trim();
}

function commandList(only: string | undefined): Rich[] {
  return COMMANDS.filter(({ name }) => name === (only ?? name)).flatMap(({ name, description, options, subcommands }) =>
    (subcommands.length > 0 ? subcommands : [{ name: "", description, options }]).map((spec) =>
      rich(command(name, usage(spec.name, spec.options)), ` ${spec.description}`),
    ),
  );
}

export function helpView({ sessionOpen, only }: { sessionOpen: boolean; only?: string }): View {
  return {
    summary: "What cppdrill can do",
    blocks: [
      paragraph("I ask a few C++ questions a day, and bring each back just before you would forget it."),
      { kind: "list", items: commandList(only) },
      ...row(button(sessionOpen ? "Back to the quiz" : "Start a quiz", { verb: "quiz" }, { style: "primary" })),
    ],
  };
}

export const WELCOME: Block = paragraph(
  bold("Welcome to cppdrill."),
  " Three minutes a day on the traps of C++: what you miss comes back soon, what you know comes back later.",
);
