/** Tells the person who started or scheduled a challenge that it has failed. */
import type { SendError } from "../../../chat/platform-api.js";
import type { PlatformName } from "../../../chat/request.js";
import { DAY_MS } from "../../../scheduling/days.js";
import type { OutboxMessage } from "../../../storage/tables/outbox.js";
import { withProfile, type TransactionContext } from "../../core/context.js";
import { message, rich } from "../../views/parts.js";

export async function tellStarter(
  { db, now }: TransactionContext,
  platform: PlatformName,
  learnerId: number | null,
  text: string,
): Promise<void> {
  const starter = await db.accounts.recipientOf({ learnerId, platform });
  if (starter === undefined) return;
  const { realm, dmChannelId: channelId } = starter.account;
  const window = { notBefore: new Date(now), expiresAt: new Date(now + 7 * DAY_MS) };
  await db.outbox.add({ purpose: "word", platform, realm, channelId, learnerId, view: message([text]), ...window });
}

/** Where the starter takes no DMs, the text is shown at their next command. */
export async function keepAsNotice(
  transaction: TransactionContext,
  dm: OutboxMessage,
  error: SendError,
): Promise<void> {
  if (error.failure !== "unreachable") return;
  await withProfile(transaction, await transaction.db.accounts.recipientOf(dm), ({ learner }) => {
    learner.notice = rich(...(dm.view?.blocks ?? []).map((block) => ("spans" in block ? block.spans : "")));
  });
}
