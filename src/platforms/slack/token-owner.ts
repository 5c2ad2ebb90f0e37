/**
 * Remembers which workspace `SLACK_BOT_TOKEN` is for, since Slack no longer says so once it has revoked the token. The
 * row holds a hash of the token that last started the bot, so that the refusal of any other token removes nothing.
 */
import { createHash } from "node:crypto";
import type { Log } from "../../common/log.js";
import type { InstallHost } from "./install-host.js";

/** No workspace or organisation has such an id. */
const ROW = "bot-token";

export class TokenOwner {
  private readonly hash: string;

  constructor(
    private readonly host: InstallHost,
    token: string,
    private readonly log: Log,
  ) {
    this.hash = createHash("sha256").update(token).digest("base64url");
  }

  async remember(teamId: string): Promise<void> {
    const row = `${teamId} ${this.hash}`;
    const stored = await this.host.get(ROW);
    // A swap fails only where another process has just started, and the later of the two may stand.
    if (stored !== row) await this.host.swap(ROW, stored, row);
  }

  /** Tells the bot that the token's workspace has removed the app. Never rejects. */
  async noteRemoval(): Promise<void> {
    try {
      const { teamId, hash } = await this.read();
      if (teamId === undefined || hash !== this.hash) return;
      await this.host.noteCommunity({ platform: "slack", kind: "removed", communityId: teamId });
      // A process with the token of a reinstall may have started meanwhile.
      const now = await this.read();
      if (now.teamId !== teamId || now.hash === hash) return;
      await this.host.noteCommunity({ platform: "slack", kind: "added", communityId: teamId });
    } catch (err) {
      this.log.error({ err }, "could not store a Slack uninstall, and will try again when its token is next refused");
    }
  }

  private async read(): Promise<{ teamId?: string; hash?: string }> {
    const [teamId, hash] = (await this.host.get(ROW))?.split(" ") ?? [];
    return { teamId, hash };
  }
}
