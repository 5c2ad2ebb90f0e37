/**
 * A row holds all the installs of one realm, since a scheduled send knows only its realm. That is a lone workspace's
 * install, or on Grid the organisation's own and those of single workspaces in it.
 */
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { SendError } from "../../../chat/platform-api.js";
import type { OAuthConfig } from "../config.js";
import type { InstallHost } from "../install-host.js";
import { decrypt, encrypt } from "./encryption.js";

const MAX_UPDATE_TRIES = 20;

const renewalSchema = z.object({
  refreshToken: z.string(),
  expiresAtMs: z.number(),
  /** A process is renewing the token until then. */
  claimedUntilMs: z.number(),
  /** After a failure, no process tries again until then. */
  retryAtMs: z.number().default(0),
  /** The tries that may have used up the refresh token, although no newer one is stored. */
  possibleUses: z.number().default(0),
});

export type Renewal = z.infer<typeof renewalSchema>;

export function newRenewal(refreshToken: string, expiresAtMs: number): Renewal {
  return { refreshToken, expiresAtMs, claimedUntilMs: 0, retryAtMs: 0, possibleUses: 0 };
}

const installSchema = z.object({
  /** The id is new with each install, and is kept when the token is renewed. */
  id: z.string(),
  isOrgWide: z.boolean(),
  /** The workspace of the install, or those in which an org-wide install has been used. */
  teamIds: z.array(z.string()),
  installedAtMs: z.number(),
  renewedAtMs: z.number().optional(),
  /** The app that the tokens are for. Version 1 did not store it. */
  clientId: z.string().optional(),
  token: z.string(),
  rotation: renewalSchema.optional(),
});

export type Install = z.infer<typeof installSchema>;

/** Returns the installs to store, or nothing to leave the row as it is. */
type RowChange = (installs: Install[]) => Promise<Install[]> | Install[] | undefined;

export function covers(install: Install, teamId: string | undefined): boolean {
  return install.isOrgWide || (teamId !== undefined && install.teamIds.includes(teamId));
}

export class Installs {
  constructor(
    private readonly host: InstallHost,
    private readonly app: Pick<OAuthConfig, "clientId" | "keys">,
  ) {}

  /** Reads the row each time, since another process may have changed it. A row under an older key, or with no client id, is stored anew. */
  async of(realm: string): Promise<Install[]> {
    const encrypted = await this.host.get(realm);
    if (encrypted === undefined) return [];
    const decoded = this.decode(realm, encrypted);
    if (decoded === undefined) {
      throw new SendError("later", `No key in CPPDRILL_ENCRYPTION_KEY opens the tokens of ${realm}: list the old one.`);
    }
    if (!decoded.isOldKey && decoded.installs.every(({ clientId }) => clientId !== undefined)) return decoded.installs;
    const installs = decoded.installs.map((install) => ({ clientId: this.app.clientId, ...install }));
    await this.host.swap(realm, encrypted, this.encode(realm, installs));
    return installs;
  }

  /**
   * Whether the refresh token is known to be this app's and unused. One that is older than the database came from a
   * backup, and may have been used after that was made.
   */
  async hasUnusedRefreshToken({ clientId, rotation, installedAtMs, renewedAtMs }: Install): Promise<boolean> {
    if (clientId !== this.app.clientId || rotation?.possibleUses !== 0) return false;
    return (renewedAtMs ?? installedAtMs) >= (await this.host.createdAtMs());
  }

  /** Changes one install, unless `edit` returns nothing. Returns the changed install. */
  async change(
    realm: string,
    id: string,
    edit: (current: Install) => Install | undefined,
  ): Promise<Install | undefined> {
    const stored = await this.update(realm, (installs) => {
      const current = installs.find((each) => each.id === id);
      const changed = current && edit(current);
      return changed && installs.map((each) => (each === current ? changed : each));
    });
    return stored?.find((each) => each.id === id);
  }

  async add(realm: string, fresh: Omit<Install, "id">): Promise<void> {
    const isReplaced = (old: Install): boolean =>
      old.isOrgWide === fresh.isOrgWide && (old.isOrgWide || covers(old, fresh.teamIds[0]));
    await this.update(realm, (installs) => [
      {
        ...fresh,
        id: randomUUID(),
        clientId: this.app.clientId,
        teamIds: installs.find(isReplaced)?.teamIds ?? fresh.teamIds,
      },
      ...installs.filter((old) => !isReplaced(old)),
    ]);
    await this.update(realm, (installs) => this.report(realm, installs, [realm, ...fresh.teamIds]));
  }

  /** Slack does not say which workspaces an org-wide install serves, and its removal must reach them all. */
  async noteUse(realm: string, teamId: string): Promise<void> {
    const isNewTo = (install: Install): boolean => install.isOrgWide && !install.teamIds.includes(teamId);
    if (!(await this.of(realm)).some(isNewTo)) return;
    await this.update(realm, (installs) => {
      const extended = installs.map((it) => (isNewTo(it) ? { ...it, teamIds: [...it.teamIds, teamId] } : it));
      return this.report(realm, installs.some(isNewTo) ? extended : installs, [teamId]);
    });
  }

  /**
   * Deletes the installs in `refused` that still have the refused token. The bot is told first: if that fails, the
   * token stays, and Slack's next refusal of it leads here again.
   */
  async remove(realm: string, refused: readonly Install[], teamId?: string): Promise<void> {
    const isRefused = (install: Install): boolean =>
      refused.some(({ id, token }) => id === install.id && token === install.token);
    await this.update(realm, (installs) => {
      const teamIds = [...refused, ...installs.filter(isRefused)].flatMap((install) => install.teamIds);
      const left = installs.some(isRefused) ? installs.filter((install) => !isRefused(install)) : installs;
      return this.report(realm, left, [realm, ...teamIds, ...(teamId ? [teamId] : [])]);
    });
  }

  /**
   * Tells the bot whether these installs serve each community. An organisation is served while any install in it stays.
   * This runs inside `update`, which repeats it where the row has changed meanwhile, so no stale report stands.
   */
  private async report(realm: string, installs: Install[], communityIds: string[]): Promise<Install[]> {
    for (const communityId of new Set(communityIds)) {
      const isServed = installs.some((install) => communityId === realm || covers(install, communityId));
      await this.host.noteCommunity({ platform: "slack", kind: isServed ? "added" : "removed", communityId });
    }
    return installs;
  }

  /** A row that no key decrypts counts as empty, so that a reinstall recovers from a lost key. */
  private async update(realm: string, change: RowChange): Promise<Install[] | undefined> {
    for (let tries = 0; tries < MAX_UPDATE_TRIES; tries++) {
      const encrypted = await this.host.get(realm);
      const installs = (encrypted === undefined ? undefined : this.decode(realm, encrypted))?.installs ?? [];
      const changed = await change(installs);
      if (changed === undefined) return undefined;
      // An unchanged row is swapped for itself, which checks it without making other writers start again.
      const next = changed === installs ? encrypted : this.encode(realm, changed);
      if (await this.host.swap(realm, encrypted, next)) return changed;
    }
    throw new SendError("later", `The tokens of ${realm} kept changing while they were being stored.`);
  }

  private decode(realm: string, encrypted: string): { installs: Install[]; isOldKey: boolean } | undefined {
    for (const [index, key] of this.app.keys.entries()) {
      const text = decrypt(key, realm, encrypted);
      if (text !== undefined) return { installs: installSchema.array().parse(JSON.parse(text)), isOldKey: index > 0 };
    }
    return undefined;
  }

  private encode(realm: string, installs: Install[]): string | undefined {
    return installs.length === 0 ? undefined : encrypt(this.app.keys[0], realm, JSON.stringify(installs));
  }
}
