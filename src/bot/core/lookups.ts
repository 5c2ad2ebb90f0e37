/** What has to be asked of the platform before a turn, since no transaction may wait on the network. */
import type { Request } from "../../chat/request.js";
import { messageOf } from "../../common/errors.js";
import type { Action } from "../actions.js";
import { textOf } from "../form-values.js";
import type { Services } from "./context.js";

export interface PlatformLookups {
  profileZone?: string;
  dmChannelId?: string;
  /** Why the DM could not be opened. */
  dmFailure?: string;
  manages?: boolean;
}

function isCommand(request: Request, name: string, ...subcommands: string[]): boolean {
  return (
    request.kind === "command" &&
    request.command.name === name &&
    subcommands.includes(request.command.subcommand ?? "")
  );
}

function mayTurnDailyOn(request: Request, action: Action | undefined): boolean {
  if (request.kind === "submit" && action?.verb === "settings-form") return textOf(request.values, "time") !== "";
  return isCommand(request, "quiz", "daily") || action?.verb === "daily" || action?.verb === "daily-form";
}

function needsManager(request: Request, action: Action | undefined): boolean {
  if (isCommand(request, "challenge", "stop", "schedule") || action?.verb === "unschedule") return true;
  const aboutDecks = ["decks-form", "upload-form", "remove-deck-form"].includes(action?.verb ?? "");
  return request.place.communityId !== undefined && (aboutDecks || isCommand(request, "quiz", "decks"));
}

async function manages(services: Services, { person, place, manages: said }: Request): Promise<boolean> {
  if (services.managers.has(person.userId)) return true;
  return said ?? (await services.apis.get(person.platform)?.manages(person, place.channelId)) ?? false;
}

export async function lookUp(
  services: Services,
  request: Request,
  action: Action | undefined,
): Promise<PlatformLookups> {
  // Answers are the hot path: a whole team may give one at once.
  if (action !== undefined && ("session" in action || "round" in action)) return {};
  const { person } = request;
  const api = services.apis.get(person.platform);
  const learner = await services.store.read.learners.find(person);
  const forDaily = mayTurnDailyOn(request, action);
  const lookups: PlatformLookups = {};
  if ((learner?.zoneSource ?? "default") === "default" || (forDaily && learner?.zoneSource === "profile")) {
    lookups.profileZone = await api?.profileZone(person);
  }
  if (needsManager(request, action)) lookups.manages = await manages(services, request);
  if (!forDaily || (learner?.dmChannelId && learner.dailyState !== "blocked")) return lookups;
  try {
    // It is opened now, after the person's own action, because platforms punish opening many at 09:00.
    return { ...lookups, dmChannelId: await api?.openDm(person) };
  } catch (error) {
    return { ...lookups, dmFailure: messageOf(error) };
  }
}
