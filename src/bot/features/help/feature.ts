/** The list of commands, which is derived from the features' own declarations. */
import type { CommandSpec } from "../../../chat/commands.js";
import type { View } from "../../../chat/view.js";
import type { Feature } from "../../core/feature.js";
import { textOption } from "../../core/options.js";
import { helpView, usageBlocks } from "../../views/help.js";
import { privately, refusal, viewOf } from "../../views/parts.js";
import { command, prose, quoted } from "../../views/text.js";

function helpOn(commands: readonly CommandSpec[], typed: string): View {
  const name = typed.toLowerCase().replace(/^\//, "");
  const parent = commands.find((it) => it.name === name && it.subcommands.length > 0);
  if (parent !== undefined) return helpView([parent], { sessionOpen: false });
  const names = [name, ...commands.map((it) => `${it.name} ${name}`)];
  const blocks = names.flatMap((it) => usageBlocks(commands, it));
  if (blocks.length > 0) return viewOf(`How to use ${name}`, blocks);
  return refusal(typed, prose`There is no command ${quoted(typed)}. ${command("quiz help")} lists them.`);
}

export const help = {
  commands: [
    {
      name: "quiz help",
      description: "What this bot can do",
      options: [{ ...textOption("command", "Only this command"), takesRest: true, unlisted: true }],
      harmless: ["me"],
      mistakenFor: ["commands"],
      writes: false,
      run: ({ learner, commands }, { options }) =>
        privately(
          options.command === undefined
            ? helpView(commands, { sessionOpen: learner.sessionId !== null })
            : helpOn(commands, options.command),
        ),
    },
  ],
} satisfies Feature;
