/** What is asked of the platform before a handler runs, since no transaction may wait on the network. */
import type { PlatformLookups } from "../chat/platform-api.js";
import type { Request } from "../chat/request.js";
import { messageOf } from "../common/errors.js";
import { LearnerContext, readOnly, transact, type Services } from "./core/context.js";
import type { Route } from "./router.js";

async function isManager(services: Services, { person, place, manages }: Request): Promise<boolean> {
  if (place.communityId === undefined) return false;
  if (services.managers.has(person.userId)) return true;
  return manages ?? (await services.apis.get(person.platform)?.manages(person, place.channelId)) ?? false;
}

export async function lookUp(
  services: Services,
  request: Request,
  { handler, input }: Route,
): Promise<PlatformLookups> {
  const needsDm = handler.opensDm?.(input) ?? false;
  const { person } = request;
  const api = services.apis.get(person.platform);
  const { account, learner } = await LearnerContext.of(readOnly(services), person).catch((error: unknown) => {
    if (!handler.writes) throw error;
    // Only a transaction waits for a database that is restarting, and what the person sent must not be lost.
    return transact(services, (transaction) => LearnerContext.of(transaction, person));
  });
  const lookups: PlatformLookups = {};
  if (learner.zoneSource === "default" || (needsDm && learner.zoneSource === "profile"))
    lookups.profileZone = await api?.profileZone(person);
  if (handler.asksIfManager ?? handler.managersOnly !== undefined) lookups.manages = await isManager(services, request);
  if (!needsDm || (account.dmChannelId && learner.dailyState !== "blocked")) return lookups;
  try {
    // The DM is opened now, after the person's own action, because platforms limit a bot that opens many at 09:00.
    return { ...lookups, dmChannelId: await api?.openDm(person) };
  } catch (error) {
    return { ...lookups, dmFailure: messageOf(error) };
  }
}
