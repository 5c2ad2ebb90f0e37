/** What leads a reply once: the welcome, or a notice that could not be sent. */
import type { Request } from "../chat/request.js";
import type { View } from "../chat/view.js";
import { isChallengeAction, type Action } from "./actions.js";
import type { Shown, LearnerContext } from "./core/context.js";
import { WELCOME } from "./views/help.js";
import { paragraph, row, withLead } from "./views/parts.js";
import { dailyOffer } from "./views/summary.js";

export function withWelcome(view: View, { offerDaily }: { offerDaily: boolean }): View {
  const offer = dailyOffer();
  const offered = view.blocks.some(
    (block) => block.kind === "buttons" && block.buttons.some((it) => it.action === offer.action),
  );
  return withLead(view, WELCOME, ...row(offerDaily && !offered && offer), { kind: "divider" });
}

/** Team play is not interrupted by a welcome, nor is someone who has come to leave. */
function suitsWelcome(request: Request, action: Action | undefined): boolean {
  if (request.kind === "command")
    return request.command.name !== "challenge" && request.command.subcommand !== "forget";
  return request.kind !== "home" && !isChallengeAction(action) && action?.verb !== "forget";
}

function led(shown: Shown, lead: (view: View) => View): Shown {
  return "work" in shown ? { ...shown, work: () => shown.work().then(lead) } : lead(shown);
}

export function greet({ learner }: LearnerContext, request: Request, action: Action | undefined, shown: Shown): Shown {
  if (action?.verb === "share" || (request.place.isHome && action?.verb !== "quiz")) return shown;
  if (!learner.welcomed && suitsWelcome(request, action)) {
    learner.welcomed = true;
    return led(shown, (view) => withWelcome(view, { offerDaily: learner.dailyState === "off" }));
  }
  const { notice } = learner;
  if (notice === null || request.kind !== "command") return shown;
  learner.notice = null;
  return led(shown, (view) => withLead(view, paragraph(notice), { kind: "divider" }));
}
