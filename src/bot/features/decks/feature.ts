/** Listing and choosing decks, and a manager's uploads. */
import { chooseDecks, decksHere } from "../../core/deck-choice.js";
import type { Feature } from "../../core/feature.js";
import { inPlace, note, privately, withLead } from "../../views/parts.js";
import { decksForm, decksView } from "./list.js";
import { DECK_GONE, NOT_A_MANAGER, removeDeck, uploadDeck } from "./manage.js";
import { removeForm, uploadForm } from "./views.js";

export const decks = {
  commands: [
    {
      under: "quiz",
      name: "decks",
      description: "List and choose decks",
      writes: false,
      asksIfManager: true,
      run: async (context, { lookups }) => privately(await decksView(context, lookups)),
    },
  ],
  forms: {
    "decks-form": {
      open: decksForm,
      writes: true,
      asksIfManager: true,
      async run(context, { lookups, values }) {
        const remark = (await chooseDecks(context, values)) ?? "Saved.";
        return inPlace(withLead(await decksView(context, lookups), note(remark)));
      },
    },
    "upload-form": {
      open: async (context) => uploadForm(await decksHere(context)),
      // The deck is stored by the deferred work, once its file has been read.
      writes: false,
      managersOnly: NOT_A_MANAGER,
      run: uploadDeck,
    },
    "remove-deck-form": {
      async open(context) {
        const here = await decksHere(context);
        return here.length === 0 ? DECK_GONE : removeForm(here);
      },
      writes: true,
      managersOnly: NOT_A_MANAGER,
      run: (context, { lookups, values }) => removeDeck(context, lookups, values),
    },
  },
} satisfies Feature;
