/** What the features that compile code have in common. */
import type { Block } from "../../chat/view.js";
import type { Job, NoVerdict, Sandbox } from "../../compiler/sandbox.js";
import { note } from "../views/parts.js";
import { count } from "../views/text.js";
import type { LearnerContext } from "./context.js";

/** A person may compile this many times at once, and then once in each interval. */
const BURST = 12;
const INTERVAL_MS = 5000;
const NOTICEABLE_WAIT_MS = 4000;

/** Counts one compile against the person's rate limit, or returns the sentence that refuses it. */
export function spendCompile({ learner, now }: LearnerContext): string | undefined {
  const freeAt = Math.max(now, learner.compileFreeAt?.getTime() ?? 0) + INTERVAL_MS;
  const waitMs = freeAt - now - BURST * INTERVAL_MS;
  if (waitMs > 0) return `That is a lot of compiling. Try again in ${count(Math.ceil(waitMs / 1000), "second")}.`;
  learner.compileFreeAt = new Date(freeAt);
  return undefined;
}

export function waitingNote(sandbox: Sandbox, job: Pick<Job, "std" | "mode">): { block: Block; isLong: boolean } {
  const waitMs = sandbox.expectedWaitMs(job);
  const isLong = waitMs >= NOTICEABLE_WAIT_MS;
  const seconds = 5 * Math.ceil(waitMs / 5000);
  const text = isLong ? `Waiting for the compiler, which needs about ${seconds} seconds to get ready…` : "Compiling…";
  return { isLong, block: note(text) };
}

export function noVerdictSentence(result: NoVerdict): string {
  switch (result.outcome) {
    case "unsupported":
      return `My sandbox cannot handle ${result.what}. That is its limit, and says nothing about your code.`;
    case "busy":
      return "The compiler has too much waiting just now. Please try again in a minute.";
    case "fault":
      return "The compiler failed on my side, not because of your code. Please try again.";
  }
}
