import type { App, Context } from "@slack/bolt";
import { WebClient } from "@slack/web-api";
import type { Log } from "../../../common/log.js";
import type { PendingEvents } from "../../shared/pending-events.js";
import { clientOptions } from "../client.js";
import type { ManyWorkspacesConfig } from "../config.js";
import { rootCause, slackCode } from "../errors.js";
import type { RemovalEvent, Workspaces } from "../communities.js";
import { createClients, saysUninstalled } from "./clients.js";
import { installRoutes } from "./flow.js";
import { covers, Installs, type Install, type InstallHost } from "./installs.js";
import { Rotation } from "./rotation.js";

const NO_LONGER_VALID = new Set(["invalid_auth", "invalid_refresh_token"]);

export function manyWorkspaces(config: ManyWorkspacesConfig, log: Log, host: InstallHost): Workspaces {
  const installs = new Installs(host, config.oauth.keys);
  const rotation = new Rotation(config, installs, host.clock, log);

  /**
   * Returns the install with the token that no longer works, if it does not. An event may be resent after a reinstall,
   * so Slack is asked about the token. Without an answer, the times of the event and the install decide.
   */
  async function ifRefused(realm: string, install: Install, eventSeconds: number): Promise<Install[]> {
    let { token } = install;
    try {
      token = await rotation.token(realm, install);
      await new WebClient(token, clientOptions(config, log)).auth.test();
      return [];
    } catch (error) {
      const isRefused = saysUninstalled(error) || NO_LONGER_VALID.has(slackCode(rootCause(error)) ?? "");
      const isOlder = !install.isOrgWide && eventSeconds * 1000 > install.installedAtMs;
      return isRefused || isOlder ? [{ ...install, token }] : [];
    }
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
