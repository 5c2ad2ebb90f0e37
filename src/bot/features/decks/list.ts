/** The list of decks, and the form that chooses among them. */
import type { Form, View } from "../../../chat/view.js";
import { encodeAction } from "../../actions.js";
import type { LearnerContext } from "../../core/context.js";
import { decksField, isChosen, MAX_LISTED_DECKS, ownerLabel } from "../../core/deck-choice.js";
import type { PlatformLookups } from "../../core/lookups.js";
import { withoutMarkdown } from "../../views/markdown.js";
import { bold, button, clip, code, command, note, rich, row } from "../../views/parts.js";

export async function decksView(context: LearnerContext, { manages = false }: PlatformLookups): Promise<View> {
  const { db, learner } = context;
  const decks = (await db.catalog.decks(context.scope)).slice(0, MAX_LISTED_DECKS);
  const items = [];
  for (const deck of decks) {
    const seen = await db.progress.countSeen(learner.id, deck.id);
    const state = isChosen(learner, deck) ? "on" : "off";
    const about =
      deck.description === null || decks.length > 12 ? "" : `\n${clip(withoutMarkdown(deck.description), 160)}`;
    const standing = `${ownerLabel(deck, context)} · ${state} · ${seen} of ${deck.cardCount} seen`;
    items.push(rich(bold(deck.title), " ", code(deck.slug), standing, about));
  }
  return {
    summary: "Your decks",
    blocks: [
      { kind: "heading", text: "Decks" },
      { kind: "list", items },
      note(rich("To drill one: ", command("quiz", `now ${decks[0]?.slug ?? ""}`))),
      ...row(
        button("Choose decks", { verb: "decks-form" }),
        manages && button("Upload a deck", { verb: "upload-form" }),
        manages &&
          decks.some(({ owner }) => owner === context.scopeHere.owner) &&
          button("Remove a deck", { verb: "remove-deck-form" }),
      ),
    ],
  };
}

export async function decksForm(context: LearnerContext): Promise<Form> {
  const fields = [await decksField(context)];
  return {
    title: "Choose decks",
    action: encodeAction({ verb: "decks-form" }),
    intro: [],
    fields,
    submitLabel: "Save",
  };
}
