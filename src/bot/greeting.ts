/** What stands above a reply once: the welcome, or a notice that could not be sent as a DM. */
import type { Request } from "../chat/request.js";
import type { View } from "../chat/view.js";
import type { LearnerContext } from "./core/context.js";
import type { Outcome } from "./core/deferred.js";
import type { Handler } from "./core/feature.js";
import { withWelcome } from "./views/help.js";
import { paragraph, withLead } from "./views/parts.js";

function mapView({ placement, view }: Outcome, change: (view: View) => View): Outcome {
  return { placement, view: "work" in view ? { ...view, work: () => view.work().then(change) } : change(view) };
}

export function greet({ learner }: LearnerContext, request: Request, handler: Handler, outcome: Outcome): Outcome {
  if (request.place.isHome && outcome.placement === "replace") return outcome;
  if (!learner.welcomed && !handler.skipsWelcome) {
    learner.welcomed = true;
    return mapView(outcome, (view) => withWelcome(view, { offerDaily: learner.dailyState === "off" }));
  }
  const { notice } = learner;
  if (notice === null || request.kind !== "command") return outcome;
  learner.notice = null;
  return mapView(outcome, (view) => withLead(view, paragraph(notice), { kind: "divider" }));
}
