/** The app's manifest, which registers the commands, the scopes and the events. */
import type { CommandSpec } from "../../chat/commands.js";
import { slashName, type CommandNames } from "./config.js";

const FILE_SCOPES = ["files:write", "files:read"];
export const REQUIRED_SCOPES = ["commands", "chat:write", "im:write", "im:history", "users:read", ...FILE_SCOPES];

/** These scopes show who created a channel. The bot also runs without them. */
export const CHANNEL_SCOPES: readonly string[] = ["channels:read", "groups:read"];

/** These scopes show whether a post in doubt reached a channel. Older installs lack them, and work without. */
export const HISTORY_SCOPES: readonly string[] = ["channels:history", "groups:history"];

export const BOT_SCOPES: readonly string[] = [...REQUIRED_SCOPES, ...CHANNEL_SCOPES, ...HISTORY_SCOPES];

const BOT_EVENTS = ["message.im", "app_home_opened", "app_uninstalled", "tokens_revoked"];

export const EVENTS_PATH = "/slack/events";
export const INSTALL_PATH = "/slack/install";
export const REDIRECT_PATH = "/slack/oauth_redirect";

export function shortcutId({ name }: CommandSpec): string {
  return `${name}_message`;
}

function usageHint({ subcommands, options }: CommandSpec): string {
  if (subcommands.length > 0) return subcommands.map(({ name }) => name).join(" | ");
  return options.map(({ name }) => `[${name}]`).join(" ");
}

interface ManifestOptions {
  commands: readonly CommandSpec[];
  commandNames: CommandNames;
  /** The public address of `/slack/events`. Without one, the app uses Socket Mode. */
  requestUrl?: string;
  /** The public address of `/slack/oauth_redirect`, for an app that many workspaces install. */
  redirectUrl?: string;
}

export function slackManifest({ commands, commandNames, requestUrl, redirectUrl }: ManifestOptions): object {
  const forMany = redirectUrl !== undefined;
  const endpoint = requestUrl === undefined ? {} : { request_url: requestUrl };
  return {
    display_information: { name: "cppdrill", description: "A spaced-repetition C++ tutor" },
    features: {
      bot_user: { display_name: "cppdrill", always_online: true },
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      slash_commands: commands.map((command) => ({
        command: slashName(commandNames, command.name),
        description: command.description,
        usage_hint: usageHint(command),
        // A command's text then arrives in the same form as a message's.
        should_escape: true,
        ...(requestUrl !== undefined && { url: requestUrl }),
      })),
      shortcuts: commands.flatMap((command) => {
        if (command.messageAction === undefined) return [];
        const { label, description } = command.messageAction;
        return { name: label, type: "message", callback_id: shortcutId(command), description };
      }),
    },
    oauth_config: { scopes: { bot: BOT_SCOPES }, ...(forMany && { redirect_urls: [redirectUrl] }) },
    settings: {
      event_subscriptions: { bot_events: BOT_EVENTS, ...endpoint },
      interactivity: { is_enabled: true, ...endpoint },
      socket_mode_enabled: requestUrl === undefined,
      org_deploy_enabled: forMany,
      token_rotation_enabled: forMany,
    },
  };
}

export function slackCreateAppUrl(manifest: object): string {
  return `https://api.slack.com/apps?new_app=1&manifest_json=${encodeURIComponent(JSON.stringify(manifest))}`;
}
