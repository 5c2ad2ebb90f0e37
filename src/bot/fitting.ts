import type { View } from "../chat/view.js";
import { withWelcome } from "./greeting.js";
import type { LearnerContext } from "./core/context.js";

/** Whether a view goes into one of the learner's messages, with room for the longest thing that can lead it. */
export function fitsFor({ services, learner }: LearnerContext): (view: View) => boolean {
  const api = services.apis.get(learner.platform);
  return (view) => api?.fits(withWelcome(view, { offerDaily: true })) ?? true;
}
