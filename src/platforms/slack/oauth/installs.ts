/**
 * A row holds all the installs of one realm, since a scheduled send knows only its realm. That is a lone workspace's
 * install, or on Grid the organisation's own and those of single workspaces in it.
 */
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { SendError } from "../../../chat/platform-api.js";
import type { CommunityEvent } from "../../../chat/request.js";
import type { OAuthConfig } from "../config.js";
import { seal, unseal } from "./seal.js";

const MAX_SWAP_TRIES = 20;

/** What installs need of the program around them, also in a process that never starts the platform. */
export interface InstallHost {
  get(key: string): Promise<string | undefined>;
  /** Compare-and-set, with `undefined` for no row. Gives false where the row is not as expected. */
  swap(key: string, expected: string | undefined, sealed: string | undefined): Promise<boolean>;
  noteCommunity(event: CommunityEvent): Promise<void>;
  clock(): number;
}

const installSchema = z.object({
  /** New with each install, and kept when the token is renewed. */
  id: z.string(),
  isOrgWide: z.boolean(),
  /** Its workspace, or those in which an org-wide install has been used. */
  teamIds: z.array(z.string()),
  installedAtMs: z.number(),
  token: z.string(),
  rotation: z.object({ refreshToken: z.string(), expiresAtMs: z.number(), claimedUntilMs: z.number() }).optional(),
});

export type Install = z.infer<typeof installSchema>;

export function covers(install: Install, teamId: string | undefined): boolean {
  return install.isOrgWide || (teamId !== undefined && install.teamIds.includes(teamId));
}

export class Installs {
  constructor(
    private readonly host: InstallHost,
    private readonly keys: OAuthConfig["keys"],
  ) {}

  /** Never remembered, since another process may have changed them. A row under an older key is sealed anew. */
  async of(realm: string): Promise<Install[]> {
    const sealed = await this.host.get(realm);
    if (sealed === undefined) return [];
    const opened = this.open(realm, sealed);
    if (opened === undefined) {
      throw new SendError("later", `No key in CPPDRILL_ENCRYPTION_KEY opens the tokens of ${realm}: list the old one.`);
    }
    if (opened.isOldKey) await this.host.swap(realm, sealed, this.close(realm, opened.installs));
    return opened.installs;
  }

  /** `change` gives nothing to leave the install alone. Gives the install as it was stored, if it was. */
  async amend(realm: string, id: string, change: (now: Install) => Install | undefined): Promise<Install | undefined> {
    const stored = await this.update(realm, (installs) => {
      const current = installs.find((each) => each.id === id);
      const changed = current && change(current);
      return changed && installs.map((each) => (each === current ? changed : each));
    });
    return stored?.find((each) => each.id === id);
  }

  async add(realm: string, fresh: Omit<Install, "id">): Promise<void> {
    const isReplaced = (old: Install): boolean =>
      old.isOrgWide === fresh.isOrgWide && (old.isOrgWide || covers(old, fresh.teamIds[0]));
    await this.update(realm, (installs) => [
      { ...fresh, id: randomUUID(), teamIds: installs.find(isReplaced)?.teamIds ?? fresh.teamIds },
      ...installs.filter((old) => !isReplaced(old)),
    ]);
    await this.note("added", [realm, ...fresh.teamIds]);
  }

  /** Slack does not say which workspaces an org-wide install serves, and its removal must reach them all. */
  async noteUse(realm: string, teamId: string): Promise<void> {
    const install = (await this.of(realm)).find(({ isOrgWide }) => isOrgWide);
    if (install === undefined || install.teamIds.includes(teamId)) return;
    await this.amend(realm, install.id, (now) => ({ ...now, teamIds: [...new Set([...now.teamIds, teamId])] }));
    await this.note("added", [teamId]);
  }

  /** An organisation's learners stay while any install in it does. With nothing `gone`, this only tells the bot again. */
  async remove(realm: string, gone: readonly Install[], teamId?: string): Promise<void> {
    await this.update(realm, (installs) =>
      gone.length === 0 ? undefined : installs.filter((each) => !gone.some(({ id }) => id === each.id)),
    );
    const left = await this.of(realm);
    const teamIds = [...gone.flatMap((install) => install.teamIds), ...(teamId ? [teamId] : [])];
    const uncovered = teamIds.filter((id) => !left.some((install) => covers(install, id)));
    await this.note("removed", left.length === 0 ? [realm, ...uncovered] : uncovered);
  }

  private async note(kind: "added" | "removed", ids: string[]): Promise<void> {
    for (const communityId of new Set(ids)) await this.host.noteCommunity({ platform: "slack", kind, communityId });
  }

  /** A row that no key opens counts as empty, so that a reinstall mends a lost key. */
  private async update(
    realm: string,
    change: (installs: Install[]) => Install[] | undefined,
  ): Promise<Install[] | undefined> {
    for (let tries = 0; tries < MAX_SWAP_TRIES; tries++) {
      const sealed = await this.host.get(realm);
      const changed = change((sealed === undefined ? undefined : this.open(realm, sealed))?.installs ?? []);
      if (changed === undefined || (await this.host.swap(realm, sealed, this.close(realm, changed)))) return changed;
    }
    throw new SendError("later", `The tokens of ${realm} kept changing while they were being stored.`);
  }

  private open(realm: string, sealed: string): { installs: Install[]; isOldKey: boolean } | undefined {
    for (const [index, key] of this.keys.entries()) {
      const text = unseal(key, realm, sealed);
      if (text !== undefined) return { installs: installSchema.array().parse(JSON.parse(text)), isOldKey: index > 0 };
    }
    return undefined;
  }

  private close(realm: string, installs: Install[]): string | undefined {
    return installs.length === 0 ? undefined : seal(this.keys[0], realm, JSON.stringify(installs));
  }
}
