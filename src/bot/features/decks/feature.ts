/** Listing and choosing decks, and a manager's uploads. */
import { chooseDecks, decksHere } from "../../core/deck-choice.js";
import type { DueJob, Feature } from "../../core/feature.js";
import { inPlace, note, prepend, privately } from "../../views/parts.js";
import { decksForm, decksView } from "./list.js";
import { DECK_GONE, NOT_A_MANAGER, removeDeck, uploadDeck } from "./manage.js";
import { removeForm, uploadForm } from "./views.js";

/** Erases the cards of a removed deck, and finishes or undoes an upload whose process has died. */
const FINISH_DECK_CHANGES: DueJob<number> = {
  perTransaction: 1,
  due: (db, ...args) => db.deckChanges.due(...args),
  run: ({ db, now }, deckId) => db.deckChanges.advance(deckId, new Date(now)),
};

export const decks = {
  commands: [
    {
      name: "quiz decks",
      description: "List and choose decks",
      harmless: ["show", "list", "my", "all", "choose"],
      mistakenFor: ["list", "upload", "import"],
      writes: false,
      asksIfManager: true,
      run: async (context) => privately(await decksView(context)),
    },
  ],
  forms: {
    "decks-form": {
      open: decksForm,
      writes: true,
      asksIfManager: true,
      async run(context, { values }) {
        const remark = (await chooseDecks(context, values)) ?? "Saved.";
        return inPlace(prepend(await decksView(context), note(remark)));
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
      run: removeDeck,
    },
  },
  jobs: { "deck-change": FINISH_DECK_CHANGES },
} satisfies Feature;
