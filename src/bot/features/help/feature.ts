/** The list of commands, which is derived from the features' own declarations. */
import type { Feature } from "../../core/feature.js";
import { helpView } from "../../views/help.js";
import { privately } from "../../views/parts.js";

export const help = {
  commands: [
    {
      name: "quiz help",
      description: "What this bot can do",
      writes: false,
      run: ({ learner, commands }) => privately(helpView(commands, { sessionOpen: learner.sessionId !== null })),
    },
  ],
} satisfies Feature;
