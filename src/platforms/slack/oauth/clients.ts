/** Clients that find their token at each call. */
import { WebClient, type WebAPICallResult, type WebClientOptions } from "@slack/web-api";
import { SendError } from "../../../chat/platform-api.js";
import { messageOf } from "../../../common/errors.js";
import type { ClientFor } from "../client.js";
import { rootCause, slackCode } from "../errors.js";
import { Memo } from "../memo.js";
import { covers, type Install, type Installs } from "./installs.js";
import type { Rotation } from "./rotation.js";

/** Nothing was done, and another workspace of the organisation may see what this one does not. */
const ELSEWHERE = new Set(["channel_not_found", "user_not_found", "user_not_visible", "team_access_not_granted"]);
const UNINSTALLED = new Set(["account_inactive", "token_revoked"]);

type Args = Record<string, unknown>;
type Call = (token: string) => Promise<WebAPICallResult>;

class TokenlessClient extends WebClient {
  constructor(
    options: WebClientOptions,
    private readonly withToken: (args: Args, call: Call) => Promise<WebAPICallResult>,
  ) {
    super(undefined, options);
  }

  override apiCall(method: string, args: Args = {}): Promise<WebAPICallResult> {
    return this.withToken(args, (token) => super.apiCall(method, { ...args, token }));
  }
}

/** Whether Slack's answer, to a call or to the renewal before it, says that the app is gone from there. */
export function saysUninstalled(error: unknown): boolean {
  return UNINSTALLED.has(slackCode(rootCause(error)) ?? "");
}

export function createClients(options: WebClientOptions, installs: Installs, rotation: Rotation): ClientFor {
  /** The install that last reached a channel or a person. */
  const reached = new Memo<string>(Infinity);

  async function inOrder(realm: string, teamId: string | undefined, subject: string): Promise<Install[]> {
    const all = await installs.of(realm).catch((error: unknown) => {
      throw error instanceof SendError ? error : new SendError("later", `No token was read (${messageOf(error)}).`);
    });
    const last = await reached.peek(subject);
    const rank = (install: Install): number => (covers(install, teamId) ? 0 : install.id === last ? 1 : 2);
    return all.sort((a, b) => rank(a) - rank(b));
  }

  /** The events may have come while no process ran. A token that has since been replaced proves nothing. */
  async function dropIfCurrent(realm: string, { id }: Install, token: string): Promise<void> {
    const gone = (await installs.of(realm)).filter((each) => each.id === id && each.token === token);
    if (gone.length > 0) await installs.remove(realm, gone);
  }

  async function tryEach(realm: string, teamId: string | undefined, args: Args, call: Call): Promise<WebAPICallResult> {
    const subject = `${realm}/${String([args.channel, args.user, args.users].find((id) => typeof id === "string"))}`;
    const candidates = await inOrder(realm, teamId, subject);
    let failure: unknown;
    let unseen: unknown;
    for (const install of candidates) {
      let { token } = install;
      try {
        token = await rotation.token(realm, install);
        const result = await call(token);
        if (candidates.length > 1) reached.set(subject, Promise.resolve(install.id));
        return result;
      } catch (error) {
        if (ELSEWHERE.has(slackCode(error) ?? "")) unseen = error;
        else if (saysUninstalled(error) || error instanceof SendError) failure = error;
        else throw error;
        if (saysUninstalled(error)) await dropIfCurrent(realm, install, token);
      }
    }
    // A workspace that could not be asked may be the right one, so its failure outranks "not found".
    const error = failure ?? unseen;
    throw error instanceof Error ? error : new SendError("later", `cppdrill is not installed in ${realm}.`);
  }

  return (realm, teamId) => new TokenlessClient(options, (args, call) => tryEach(realm, teamId, args, call));
}
