/** The names that commands have in the workspace, with their slashes. A command that is absent keeps its own name. */
export type CommandNames = Partial<Record<string, string>>;

export function slashName(names: CommandNames, command: string): string {
  return names[command] ?? `/${command}`;
}

export interface OAuthConfig {
  clientId: string;
  clientSecret: string;
  /** Without one, the secret is derived from the client secret. */
  stateSecret?: string;
  /** Each key has 32 bytes. The first key encrypts new tokens, and every listed key can decrypt. */
  keys: readonly [Buffer, ...Buffer[]];
}

interface AppConfig {
  transport: { kind: "socket"; appToken: string } | { kind: "http"; signingSecret: string };
  apiUrl?: string;
  commandNames: CommandNames;
}

export type OneWorkspaceConfig = AppConfig & { botToken: string; oauth?: undefined };
export type ManyWorkspacesConfig = AppConfig & { oauth: OAuthConfig };
export type SlackConfig = OneWorkspaceConfig | ManyWorkspacesConfig;
