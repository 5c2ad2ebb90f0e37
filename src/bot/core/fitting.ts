import type { View } from "../../chat/view.js";
import { withWelcome } from "../views/help.js";
import type { LearnerContext } from "./context.js";

/** Returns a test of whether a view fits one message on the learner's platform, with room for the welcome above it. */
export function fitsFor({ services, account }: LearnerContext): (view: View) => boolean {
  const api = services.apis.get(account.platform);
  return (view) => api?.fits(withWelcome(view, { offerDaily: true })) ?? true;
}
