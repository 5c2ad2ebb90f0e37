/**
 * Renews tokens that expire. A refresh token works once, so a process claims the renewal before it asks Slack.
 * `InstallProvider.authorize` makes no such claim, and hides a renewal that failed.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { WebClient } from "@slack/web-api";
import { SendError } from "../../../chat/platform-api.js";
import type { Log } from "../../../common/log.js";
import { messageOf } from "../../../common/errors.js";
import { CALL_TIMEOUT_MS, clientOptions } from "../client.js";
import type { ManyWorkspacesConfig } from "../config.js";
import { slackCode, toSendError } from "../errors.js";
import { saysUninstalled, tokenStatus } from "../token-status.js";
import { newRenewal, type Install, type Installs, type Renewal } from "./installs.js";

const RENEW_AHEAD_MS = 2 * 60 * 60_000;
/** A claim outlasts the call that renews the token, and the call that looks into a refusal. */
const CLAIM_MS = 3 * CALL_TIMEOUT_MS;
const RETRY_AFTER_MS = 30_000;
const POLL_EVERY_MS = 100;
const MAX_POLLS = 50;

export class Rotation {
  private readonly client: WebClient;

  constructor(
    private readonly config: ManyWorkspacesConfig,
    private readonly installs: Installs,
    private readonly clock: () => number,
    private readonly log: Log,
  ) {
    this.client = new WebClient(undefined, clientOptions(config, log));
  }

  /** Rejects with a `SendError` of the kind `later` where there is no token that has time left. */
  async token(realm: string, known: Install): Promise<string> {
    let install: Install | undefined = known;
    for (let polls = 0; install !== undefined && polls < MAX_POLLS; polls++) {
      const { rotation, token } = install;
      if (rotation === undefined || rotation.expiresAtMs - this.clock() > RENEW_AHEAD_MS) return token;
      const hasTimeLeft = rotation.expiresAtMs - this.clock() > CALL_TIMEOUT_MS;
      try {
        if (this.isFree(rotation) && (await this.claim(realm, install, rotation))) {
          return await this.renew(realm, install, rotation);
        }
      } catch (error) {
        const why = slackCode(error) ?? messageOf(error);
        const err = new SendError("later", `The token of ${realm} was not renewed (${why}).`);
        if (!hasTimeLeft) throw err;
        this.log.warn({ err }, "could not renew a Slack token, and will try again");
      }
      if (hasTimeLeft) return token;
      // No renewal is under way, so there is none to wait for.
      if (rotation.retryAtMs > this.clock()) break;
      await sleep(POLL_EVERY_MS);
      install = (await this.installs.of(realm)).find(({ id }) => id === known.id);
    }
    throw new SendError("later", `The token of ${realm} has expired, and is not renewed yet.`);
  }

  private isFree({ claimedUntilMs, retryAtMs }: Renewal): boolean {
    return Math.max(claimedUntilMs, retryAtMs) <= this.clock();
  }

  /** Changes nothing if another process has stored a newer refresh token than the one in `seen`. */
  private change(
    realm: string,
    id: string,
    seen: Renewal,
    edit: (rotation: Renewal) => Partial<Install> | undefined,
  ): Promise<Install | undefined> {
    return this.installs.change(realm, id, (current) => {
      const changes = current.rotation?.refreshToken === seen.refreshToken ? edit(current.rotation) : undefined;
      return changes && { ...current, ...changes };
    });
  }

  private claim(realm: string, { id }: Install, seen: Renewal): Promise<Install | undefined> {
    return this.change(realm, id, seen, (rotation) => {
      if (!this.isFree(rotation)) return undefined;
      const claimedUntilMs = this.clock() + CLAIM_MS;
      return { rotation: { ...rotation, claimedUntilMs, possibleUses: rotation.possibleUses + 1 } };
    });
  }

  private async renew(realm: string, install: Install, used: Renewal): Promise<string> {
    const { clientId, clientSecret } = this.config.oauth;
    const answer = await this.client.oauth.v2
      .access({
        client_id: clientId,
        client_secret: clientSecret,
        grant_type: "refresh_token",
        refresh_token: used.refreshToken,
      })
      .catch(async (error: unknown) => {
        await this.noteFailure(realm, install, used, error);
        throw error;
      });
    const { access_token: token, refresh_token: refreshToken, expires_in: seconds } = answer;
    if (!token || !refreshToken || !seconds) throw new Error("Slack's answer held no token");
    const rotation = newRenewal(refreshToken, this.clock() + seconds * 1000);
    await this.change(realm, install.id, used, () => ({ token, rotation, clientId, renewedAtMs: Date.now() }));
    return token;
  }

  /**
   * Ends the claim, and removes an install that is gone. Slack answers `invalid_refresh_token` after an uninstall, but
   * also for a refresh token that was used before or is another app's. So it counts only where the access token does
   * not work either, and the row rules out those other causes.
   */
  private async noteFailure(realm: string, { id, token }: Install, used: Renewal, error: unknown): Promise<void> {
    const status = slackCode(error) === "invalid_refresh_token" ? await tokenStatus(this.config, token) : undefined;
    const mayBeUsed = toSendError(error).failure === "unknown" || status === "works";
    const current = await this.change(realm, id, used, (rotation) => ({
      rotation: {
        ...rotation,
        claimedUntilMs: 0,
        retryAtMs: this.clock() + RETRY_AFTER_MS,
        possibleUses: rotation.possibleUses - (mayBeUsed ? 0 : 1),
      },
    }));
    if (current === undefined) return;
    const isGone =
      saysUninstalled(error) ||
      status === "uninstalled" ||
      (status === "refused" && (await this.installs.hasUnusedRefreshToken(current)));
    if (isGone) await this.installs.remove(realm, [current]);
    else if (status === "works" || status === "refused") {
      this.log.error(
        { realm },
        "Slack refuses a refresh token: check SLACK_CLIENT_ID, or have that workspace install again",
      );
    }
  }
}
