import type { Card, GradedBy } from "../../../cards/card.js";
import type { FormView, KindView, ViewFor, VotesView } from "../kind-view.js";
import { choice } from "./choice.js";
import { fill } from "./fill.js";
import { fix } from "./fix.js";
import { output } from "./output.js";
import { recall } from "./recall.js";

type AllViews = { [C in Card as C["kind"]]: ViewFor<C>[GradedBy<C["kind"]>] };

/** A view must be given cards of its own kind, as in `VIEWS[card.kind].answer(card, order)`. */
export const VIEWS: Record<Card["kind"], KindView<Card> & Partial<FormView<Card> & VotesView<Card>>> = {
  choice,
  output,
  fill,
  fix,
  recall,
} satisfies AllViews;
