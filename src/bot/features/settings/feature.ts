/** A learner's settings, and their choice of scheduler. */
import type { Feature } from "../../core/feature.js";
import { textOf } from "../../views/forms.js";
import { inPlace, prepend, privately } from "../../views/parts.js";
import { chooseScheduler, schedulerForm } from "./scheduler.js";
import { restoreSuspended, saveSettings, settingsForm, settingsView } from "./settings.js";

export const settings = {
  commands: [
    {
      name: "quiz settings",
      description: "See and change your settings",
      harmless: ["show", "me", "my", "change", "edit"],
      mistakenFor: ["config", "options", "preferences", "prefs", "set"],
      writes: false,
      run: async (context) => privately(await settingsView(context)),
    },
  ],
  buttons: {
    restore: { writes: true, run: async (context) => inPlace(await restoreSuspended(context)) },
  },
  forms: {
    "settings-form": {
      open: settingsForm,
      writes: true,
      opensDm: ({ values }) => textOf(values, "time") !== "",
      run: async (context, { values }) => inPlace(await saveSettings(context, values)),
    },
    "scheduler-form": {
      open: ({ learner }) => schedulerForm(learner),
      writes: true,
      async run(context, { values }) {
        const remark = await chooseScheduler(context, values);
        return inPlace(prepend(await settingsView(context), remark));
      },
    },
  },
  homeSection: async (context, pressed) => (pressed ?? (await settingsView(context))).blocks,
} satisfies Feature;
