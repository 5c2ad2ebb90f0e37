/** The list of decks, and the form that chooses among them. */
import type { Form, View } from "../../../chat/view.js";
import type { LearnerContext, RequestContext } from "../../core/context.js";
import { decksField, isChosen, MAX_LISTED_DECKS, ownerLabel } from "../../core/deck-choice.js";
import { formOf } from "../../views/forms.js";
import { withoutMarkdown } from "../../views/markdown.js";
import { button, heading, list, note, row, viewOf } from "../../views/parts.js";
import { bold, code, command, rich, shorten } from "../../views/text.js";

export async function decksView(context: RequestContext): Promise<View> {
  const { db, learner } = context;
  const { manages = false } = context.lookups;
  const all = await db.catalog.decks(context.scope);
  const decks = all.slice(0, MAX_LISTED_DECKS);
  const others = all.slice(MAX_LISTED_DECKS).map(({ slug }) => slug);
  const items = [];
  for (const deck of decks) {
    const seen = await db.progress.countSeen(learner.id, deck.id);
    const state = isChosen(learner, deck) ? "on" : "off";
    const about =
      deck.description === null || decks.length > 12 ? "" : `\n${shorten(withoutMarkdown(deck.description), 160)}`;
    const standing = `${ownerLabel(deck, context)} · ${state} · ${seen} of ${deck.cardCount} seen`;
    items.push(rich(bold(deck.title), " ", code(deck.slug), standing, about));
  }
  const hasOwnDeck = decks.some(({ owner }) => owner === context.scopeHere.owner);
  return viewOf("Your decks", [
    heading("Decks"),
    list(items),
    others.length > 0 && note(`And ${others.length} more: ${shorten(others.join(", "), 300)}`),
    note(rich("To drill one: ", command(`quiz now ${decks[0]?.slug ?? ""}`))),
    row(
      button("Choose decks", { verb: "decks-form" }),
      manages && button("Upload a deck", { verb: "upload-form" }),
      manages && hasOwnDeck && button("Remove a deck", { verb: "remove-deck-form" }),
    ),
  ]);
}

export async function decksForm(context: LearnerContext): Promise<Form> {
  return formOf("Choose decks", { verb: "decks-form" }, { fields: [await decksField(context)] });
}
