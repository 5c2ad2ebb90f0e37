export interface DiscordConfig {
  token: string;
  /** The API's address without its version, as discord.js takes it in `rest.api`. */
  apiUrl?: string;
  /** This process's part of the shards. Without it, the process connects as many as Discord advises. */
  shards?: { ids: number[]; count: number };
}
