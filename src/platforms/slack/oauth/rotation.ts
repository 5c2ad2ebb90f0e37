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
import { slackCode } from "../errors.js";
import type { Install, Installs } from "./installs.js";

const RENEW_AHEAD_MS = 2 * 60 * 60_000;
/** A claim outlasts the call that renews the token. After a failure it is also the wait before the next try. */
const CLAIM_MS = 3 * CALL_TIMEOUT_MS;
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
        if (rotation.claimedUntilMs <= this.clock() && (await this.claim(realm, install))) {
          return await this.renew(realm, install.id, rotation.refreshToken);
        }
      } catch (error) {
        const why = slackCode(error) ?? messageOf(error);
        const err = new SendError("later", `The token of ${realm} was not renewed (${why}).`);
        if (!hasTimeLeft) throw Object.assign(err, { cause: error });
        this.log.warn({ err }, "could not renew a Slack token, and will try again");
      }
      if (hasTimeLeft) return token;
      await sleep(POLL_EVERY_MS);
      install = (await this.installs.of(realm)).find(({ id }) => id === known.id);
    }
    throw new SendError("later", `The token of ${realm} has expired, and is not renewed yet.`);
  }

  private async claim(realm: string, seen: Install): Promise<boolean> {
    const claimed = await this.installs.change(realm, seen.id, (current) =>
      current.token !== seen.token || current.rotation === undefined || current.rotation.claimedUntilMs > this.clock()
        ? undefined
        : { ...current, rotation: { ...current.rotation, claimedUntilMs: this.clock() + CLAIM_MS } },
    );
    return claimed !== undefined;
  }

  private async renew(realm: string, id: string, usedRefreshToken: string): Promise<string> {
    const { clientId, clientSecret } = this.config.oauth;
    const answer = await this.client.oauth.v2.access({
      client_id: clientId,
      client_secret: clientSecret,
      grant_type: "refresh_token",
      refresh_token: usedRefreshToken,
    });
    const { access_token: token, refresh_token: refreshToken, expires_in: seconds } = answer;
    if (!token || !refreshToken || !seconds) throw new Error("Slack's answer held no token");
    const rotation = { refreshToken, expiresAtMs: this.clock() + seconds * 1000, claimedUntilMs: 0 };
    // If the call outlasted the claim, another process may have stored a newer token.
    await this.installs.change(realm, id, (current) =>
      current.rotation?.refreshToken === usedRefreshToken ? { ...current, token, rotation } : undefined,
    );
    return token;
  }
}
