import type { Reply } from "../../chat/request.js";
import type { View } from "../../chat/view.js";
import type { Outcome } from "./context.js";

/** A shorter wait needs no word of its own: the platform shows that something is going on. */
const PATIENCE_MS = 2500;

/** Starts the slow work of an outcome, if it has any. */
export async function settleOutcome({ placement, view }: Outcome, recover: (error: unknown) => Reply): Promise<Reply> {
  if (!("work" in view)) return { placement, view };
  const sequel = view.work().then((done: View): Reply => ({ placement, view: done }), recover);
  const meanwhile: Reply = { placement, view: view.meanwhile, sequel };
  if (view.isLong) return meanwhile;
  let timer: NodeJS.Timeout | undefined;
  try {
    return await Promise.race([
      sequel,
      new Promise<Reply>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS, meanwhile))),
    ]);
  } finally {
    clearTimeout(timer);
  }
}
