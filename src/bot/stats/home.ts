/** Slack's App Home: the statistics, then the settings. */
import type { View } from "../../chat/view.js";
import { settingsView } from "../settings/settings.js";
import type { LearnerContext } from "../core/context.js";
import { WELCOME } from "../views/help.js";
import { button, row } from "../views/parts.js";
import { NO_STATS, statsView } from "./stats.js";

const START = row(button("Start a quiz", { verb: "quiz" }, { style: "primary" }));

/** `settings` is that part as a press has just left it. */
export async function homeView(context: LearnerContext, settings?: View): Promise<View> {
  const stats = await statsView(context);
  const top = stats === NO_STATS ? [WELCOME] : stats.blocks;
  return {
    summary: "cppdrill",
    blocks: [...top, ...START, { kind: "divider" }, ...(settings ?? (await settingsView(context))).blocks],
  };
}
