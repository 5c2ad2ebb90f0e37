/** Which decks a learner has chosen. */
import type { Field } from "../../chat/view.js";
import { isOperators, type DeckRow } from "../../storage/tables/catalog.js";
import type { Learner } from "../../storage/tables/learners.js";
import { listOf, type Values } from "../views/forms.js";
import { shorten } from "../views/text.js";
import type { LearnerContext } from "./context.js";

/** A select menu takes no more choices. Decks beyond these stay as they were, and can be drilled by name. */
export const MAX_LISTED_DECKS = 25;

export function isChosen(learner: Learner, deck: DeckRow): boolean {
  return (isOperators(deck) ? learner.deckIds : learner.communityDeckIds)?.includes(deck.id) ?? true;
}

/** The decks of the server or workspace where the learner is. */
export async function decksHere({ db, scopeHere }: LearnerContext): Promise<DeckRow[]> {
  return (await db.catalog.decks(scopeHere)).filter((deck) => !isOperators(deck));
}

export function ownerLabel(deck: DeckRow, { scopeHere }: LearnerContext): string {
  if (isOperators(deck)) return "";
  if (scopeHere.owner === undefined) return " · a team's";
  return deck.owner === scopeHere.owner ? " · this team's" : " · another team's";
}

export async function decksField(context: LearnerContext): Promise<Field> {
  const { db, learner, scope } = context;
  const decks = (await db.catalog.decks(scope)).slice(0, MAX_LISTED_DECKS);
  const hasNamesake = (deck: DeckRow): boolean => decks.some((it) => it !== deck && it.title === deck.title);
  const choices = decks.map((deck) => ({
    label: hasNamesake(deck) ? shorten(deck.title, 50) + ownerLabel(deck, context) : deck.title,
    value: String(deck.id),
  }));
  const selected = decks.filter((deck) => isChosen(learner, deck)).map((deck) => String(deck.id));
  return { kind: "select", id: "decks", label: "Decks to learn", required: true, multiple: true, choices, selected };
}

/** Stores the choice, or returns the reason why it was not taken. */
export async function chooseDecks({ db, learner, scope }: LearnerContext, values: Values): Promise<string | undefined> {
  const picked = listOf(values, "decks");
  const decks = await db.catalog.decks(scope);
  const chosen = decks.filter((deck, index) =>
    index < MAX_LISTED_DECKS ? picked.includes(String(deck.id)) : isChosen(learner, deck),
  );
  if (chosen.length === 0) return "Choose at least one deck; yours are as they were.";
  // The open session was planned from the old choice.
  if (decks.some((deck) => isChosen(learner, deck) !== chosen.includes(deck))) learner.sessionId = null;
  const operators = chosen.filter(isOperators).map((deck) => deck.id);
  learner.deckIds = operators.length === decks.filter(isOperators).length ? null : operators;
  learner.communityDeckIds = chosen.filter((deck) => !isOperators(deck)).map((deck) => deck.id);
  return undefined;
}
