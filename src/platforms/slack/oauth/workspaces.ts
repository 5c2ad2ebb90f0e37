import type { App, Context } from "@slack/bolt";
import type { Log } from "../../../common/log.js";
import type { PendingEvents } from "../../shared/pending-events.js";
import { clientOptions } from "../client.js";
import type { ManyWorkspacesConfig } from "../config.js";
import type { InstallHost } from "../install-host.js";
import { tokenStatus } from "../token-status.js";
import type { RemovalEvent, Workspaces } from "../communities.js";
import { createClients } from "./clients.js";
import { installRoutes } from "./flow.js";
import { covers, Installs, type Install } from "./installs.js";
import { Rotation } from "./rotation.js";

export function manyWorkspaces(config: ManyWorkspacesConfig, log: Log, host: InstallHost): Workspaces {
  const installs = new Installs(host, config.oauth);
  const rotation = new Rotation(config, installs, host.clock, log);

  /**
   * Returns the install with the token that no longer works, if it does not. An event may be resent after a reinstall,
   * so Slack is asked about the token. Without an answer, the times of the event and the install decide.
   */
  async function ifRefused(realm: string, install: Install, eventSeconds: number): Promise<Install[]> {
    const token = await rotation.token(realm, install).catch(() => install.token);
    const status = await tokenStatus(config, token);
    if (status === "works") return [];
    const isOlder = !install.isOrgWide && eventSeconds * 1000 > install.installedAtMs;
    // A token that expires may be refused only because it could not be renewed, and the renewal has judged that.
    const isRefused = status === "uninstalled" || (status === "refused" && install.rotation === undefined);
    return isRefused || isOlder ? [{ ...install, token }] : [];
  }

  async function storeRemoval(event: RemovalEvent, context: Context): Promise<void> {
    const realm = context.enterpriseId || event.enterprise_id || event.team_id;
    if (!realm) return;
    const refused: Install[] = [];
    for (const install of await installs.of(realm)) {
      if (covers(install, event.team_id)) refused.push(...(await ifRefused(realm, install, event.event_time)));
    }
    await installs.remove(realm, refused, event.team_id);
  }

  const listenWith = (pending: PendingEvents) => (app: App) => {
    app.use(({ context: { isEnterpriseInstall, enterpriseId, teamId }, next }) => {
      if (isEnterpriseInstall && enterpriseId && teamId) {
        // After a failure, the workspace's next event tries again.
        pending.track(installs.noteUse(enterpriseId, teamId)).catch((err: unknown) => {
          log.error({ err }, "could not store a change to a Slack install");
        });
      }
      return next();
    });
    // Slack sends both events, in either order.
    app.event("app_uninstalled", ({ body, context }) => pending.storeMembership(() => storeRemoval(body, context)));
    app.event("tokens_revoked", async ({ event, body, context }) => {
      if (event.tokens.bot?.length) await pending.storeMembership(() => storeRemoval(body, context));
    });
  };

  return {
    clientFor: createClients(clientOptions(config, log), installs, rotation, log),
    async tokenFor(realm, teamId) {
      const install = (await installs.of(realm)).find((each) => covers(each, teamId));
      if (install === undefined) throw new Error("cppdrill is not installed in this workspace");
      return rotation.token(realm, install);
    },
    routes: installRoutes(config, installs, host.clock, log),
    start: (_bot, pending) => Promise.resolve({ botIds: {}, listen: listenWith(pending) }),
  };
}
