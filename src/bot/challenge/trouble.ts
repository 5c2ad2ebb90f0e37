import { DAY_MS } from "../../scheduling/days.js";
import type { TransactionContext } from "../core/context.js";
import { message } from "../views/parts.js";

/** By DM; where that cannot be sent, at their next command. */
export async function tellStarter(
  { db, now }: TransactionContext,
  learnerId: number | null,
  text: string,
): Promise<void> {
  const starter = learnerId === null ? undefined : await db.learners.byId(learnerId);
  if (starter === undefined) return;
  const { platform, realm, dmChannelId: channelId } = starter;
  const window = { notBefore: new Date(now), expiresAt: new Date(now + 7 * DAY_MS) };
  await db.outbox.add({ purpose: "word", platform, realm, channelId, learnerId, view: message([text]), ...window });
}
