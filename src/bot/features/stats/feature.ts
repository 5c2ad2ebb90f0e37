/** A learner's streak, retention, mastery and weakest topics. */
import type { Feature } from "../../core/feature.js";
import { WELCOME } from "../../views/help.js";
import { button, privately, row } from "../../views/parts.js";
import { NO_STATS, statsView } from "./stats.js";

export const stats = {
  commands: [
    {
      under: "quiz",
      name: "stats",
      description: "Your streak, retention and weakest topics",
      writes: false,
      run: async (context) => privately(await statsView(context)),
    },
  ],
  async homeSection(context) {
    const view = await statsView(context);
    const start = row(button("Start a quiz", { verb: "quiz" }, { style: "primary" }));
    return [...(view === NO_STATS ? [WELCOME] : view.blocks), ...start];
  },
} satisfies Feature;
