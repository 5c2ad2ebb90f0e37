import type { View } from "../../chat/view.js";
import { withWelcome } from "../views/help.js";
import type { LearnerContext } from "./context.js";

/** Whether a view goes into one of the learner's messages, with room for the longest thing that can lead it. */
export function fitsFor({ services, account }: LearnerContext): (view: View) => boolean {
  const api = services.apis.get(account.platform);
  return (view) => api?.fits(withWelcome(view, { offerDaily: true })) ?? true;
}
