import { OAuth2Scopes, PermissionFlagsBits, type APIApplication } from "discord.js";
import { messageOf } from "../../common/errors.js";
import type { Finding } from "../shared/platform.js";
import { askDiscord, fetchApplication, obstacles } from "./application.js";
import type { DiscordConfig } from "./config.js";

const PERMISSIONS =
  PermissionFlagsBits.ViewChannel |
  PermissionFlagsBits.SendMessages |
  PermissionFlagsBits.SendMessagesInThreads |
  PermissionFlagsBits.ReadMessageHistory |
  PermissionFlagsBits.AttachFiles;

function inviteUrl(application: APIApplication): string {
  const query = new URLSearchParams({
    client_id: application.id,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(PERMISSIONS),
  });
  return `https://discord.com/oauth2/authorize?${query.toString()}`;
}

/** The link that adds the token's bot to a server. Rejects with a `Problem`. */
export async function discordInviteUrl(config: DiscordConfig): Promise<string> {
  return inviteUrl(await askDiscord(config, fetchApplication));
}

function installFindings(application: APIApplication): Finding[] {
  const findings: Finding[] = [];
  const servers = application.approximate_guild_count;
  if (application.bot_require_code_grant) {
    findings.push({
      ok: false,
      text: "The invite link cannot work: turn off Requires OAuth2 Code Grant on the Bot page.",
    });
  }
  if (servers === 0) {
    findings.push({ ok: false, text: `The Discord bot is in no server yet: add it with ${inviteUrl(application)}` });
  } else if (servers !== undefined) {
    findings.push({ ok: true, text: `The Discord bot is in ${servers} ${servers === 1 ? "server" : "servers"}.` });
  }
  return findings;
}

/** Only reads, so it is safe while the bot runs. */
export async function checkDiscord(config: DiscordConfig): Promise<Finding[]> {
  try {
    return await askDiscord(config, async (rest) => {
      const application = await fetchApplication(rest);
      return [
        { ok: true, text: `Discord accepts the token, for the application "${application.name}".` },
        ...(await obstacles(rest, application)).map((text) => ({ ok: false, text })),
        ...installFindings(application),
      ];
    });
  } catch (error) {
    return [{ ok: false, text: messageOf(error) }];
  }
}
