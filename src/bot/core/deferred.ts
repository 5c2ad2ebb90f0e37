/** Slow work, such as compiling, runs after the commit so that it holds no lock. */
import pTimeout from "p-timeout";
import type { Placement, Reply } from "../../chat/request.js";
import type { View } from "../../chat/view.js";

/** A shorter wait needs no placeholder, because the platform shows that the bot is working. */
const PLACEHOLDER_AFTER_MS = 2500;

export interface DeferredView {
  work: () => Promise<View>;
  /** This is shown while the work takes long. */
  placeholder: View;
  /** The work is known to take long, so the placeholder is shown at once. */
  isLong?: boolean;
  /** What to tell the person if the work throws. The request's own transaction is committed by then. */
  ifFailed: string;
}

export type ViewOrDeferred = View | DeferredView;

/** What a handler returns. */
export interface Outcome {
  placement: Placement;
  view: ViewOrDeferred;
}

/** Changes the view that the outcome shows in the end, and leaves a placeholder as it is. */
export function mapView({ placement, view }: Outcome, change: (view: View) => View): Outcome {
  return { placement, view: "work" in view ? { ...view, work: () => view.work().then(change) } : change(view) };
}

/** Starts the outcome's deferred work, if it has any. */
export async function toReply(
  { placement, view }: Outcome,
  recover: (error: unknown, advice: string) => Reply,
): Promise<Reply> {
  if (!("work" in view)) return { placement, view };
  const sequel = view.work().then(
    (done): Reply => ({ placement, view: done }),
    (error: unknown) => recover(error, view.ifFailed),
  );
  const waiting: Reply = { placement, view: view.placeholder, sequel };
  return view.isLong ? waiting : pTimeout(sequel, { milliseconds: PLACEHOLDER_AFTER_MS, fallback: () => waiting });
}
