/** Clients that find their token at each call. */
import type { WebAPICallResult, WebClient, WebClientOptions } from "@slack/web-api";
import { LRUCache } from "lru-cache";
import { SendError } from "../../../chat/platform-api.js";
import { messageOf } from "../../../common/errors.js";
import type { Log } from "../../../common/log.js";
import { lookupCache } from "../../shared/lookup-cache.js";
import type { ClientFor } from "../client.js";
import { slackCode } from "../errors.js";
import { saysUninstalled } from "../token-status.js";
import { TokenlessClient, type Args, type Call } from "../tokenless-client.js";
import { covers, type Install, type Installs } from "./installs.js";
import type { Rotation } from "./rotation.js";

/** With these codes nothing was done, and another workspace of the organisation may see what this one does not. */
const NOT_VISIBLE = new Set(["channel_not_found", "user_not_found", "user_not_visible", "team_access_not_granted"]);
/** Clients are kept, because making one binds each of the Web API's methods. */
const MAX_CLIENTS = 200;

export function createClients(options: WebClientOptions, installs: Installs, rotation: Rotation, log: Log): ClientFor {
  /** The install that last reached a channel or a person. */
  const reached = lookupCache();

  async function likeliestFirst(realm: string, teamId: string | undefined, subject: string): Promise<Install[]> {
    const all = await installs.of(realm).catch((error: unknown) => {
      throw error instanceof SendError ? error : new SendError("later", `No token was read (${messageOf(error)}).`);
    });
    const last = reached.get(subject);
    const rank = (install: Install): number => (covers(install, teamId) ? 0 : install.id === last ? 1 : 2);
    return all.sort((a, b) => rank(a) - rank(b));
  }

  /** The uninstall's events may have come while no process ran, or may not have been stored. */
  async function removeRefused(realm: string, install: Install): Promise<void> {
    await installs.remove(realm, [install]).catch((err: unknown) => {
      log.error({ err }, "could not store a Slack uninstall, and will try again when its token is next refused");
    });
  }

  async function tryEach(realm: string, teamId: string | undefined, args: Args, call: Call): Promise<WebAPICallResult> {
    const subject = `${realm}/${String([args.channel, args.user, args.users].find((id) => typeof id === "string"))}`;
    const candidates = await likeliestFirst(realm, teamId, subject);
    let failure: unknown;
    let notVisible: unknown;
    for (const install of candidates) {
      let { token } = install;
      try {
        token = await rotation.token(realm, install);
        const result = await call(token);
        if (candidates.length > 1) reached.set(subject, install.id);
        return result;
      } catch (error) {
        if (NOT_VISIBLE.has(slackCode(error) ?? "")) notVisible = error;
        else if (saysUninstalled(error) || error instanceof SendError) failure = error;
        else throw error;
        if (saysUninstalled(error)) await removeRefused(realm, { ...install, token });
      }
    }
    // A workspace that could not be asked may be the right one, so its failure outranks "not found".
    const error = failure ?? notVisible;
    throw error instanceof Error ? error : new SendError("later", `cppdrill is not installed in ${realm}.`);
  }

  const clients = new LRUCache<string, WebClient, { realm: string; teamId?: string }>({
    max: MAX_CLIENTS,
    memoMethod: (_key, _stale, { context: { realm, teamId } }) =>
      new TokenlessClient(options, (args, call) => tryEach(realm, teamId, args, call)),
  });
  return (realm, teamId) => clients.memo(`${realm}/${teamId ?? ""}`, { context: { realm, teamId } });
}
