import { z } from "zod";
import { COMMANDS } from "../bot/registry.js";
import { UserError } from "../common/errors.js";
import type { DiscordConfig } from "../platforms/discord/config.js";
import { type CommandNames, type OAuthConfig, type SlackConfig } from "../platforms/slack/config.js";
import { listed, parse } from "./config.js";
import type { Env } from "./env-file.js";
import type { HttpConfig } from "./monitoring/http.js";

const token = z
  .string()
  .regex(/^[!-~]+$/, "holds a space or an unusual character; copy it again")
  .optional();
const address = z.url({ protocol: /^https?$/, error: "must be an http or https address" }).optional();
const PORT_RULE = "must be a number from 1 to 65535";
const DEFAULT_PORT = 3000;
const SHARDS_RULE = "must be a shard or a range, then the total, such as 0-3/16 or 5/16; shards count from 0";
const KEY_RULE = "must be 64 hex digits, as from `openssl rand -hex 32`, with any older keys after commas";

const shards = z
  .string()
  .regex(/^\d{1,5}(?:-\d{1,5})?\/\d{1,5}$/, SHARDS_RULE)
  .transform((text) => {
    const [range = "", count] = text.split("/");
    const [first = 0, last = first] = range.split("-").map(Number);
    return { ids: Array.from({ length: last - first + 1 }, (_, index) => first + index), count: Number(count) };
  })
  .refine(({ ids, count }) => (ids.at(-1) ?? count) < count, SHARDS_RULE);

const encryptionKeys = z
  .string()
  .refine((text) => listed(text).every((key) => /^[\da-f]{64}$/i.test(key)), KEY_RULE)
  .transform((text) => listed(text).map((key) => Buffer.from(key, "hex")));

function slashCommand(fallback: string): z.ZodType<string> {
  return z
    .string()
    .regex(/^\/?[a-z0-9_-]{1,31}$/, "must be a short lower-case word, such as /cppquiz")
    .transform((name) => name.replace(/^\/?/, "/"))
    .default(fallback);
}

const platformSchema = z.object({
  DISCORD_TOKEN: z.preprocess((value) => (typeof value === "string" ? value.replace(/^Bot\s+/i, "") : value), token),
  DISCORD_API_URL: address,
  DISCORD_SHARDS: shards.optional(),
  SLACK_BOT_TOKEN: token,
  SLACK_CLIENT_ID: token,
  SLACK_CLIENT_SECRET: token,
  SLACK_STATE_SECRET: token,
  SLACK_PUBLIC_URL: z.url({ protocol: /^https$/, error: "must be an https address" }).optional(),
  CPPDRILL_ENCRYPTION_KEY: encryptionKeys.optional(),
  CPPDRILL_METRICS_TOKEN: token,
  SLACK_APP_TOKEN: token,
  SLACK_SIGNING_SECRET: token,
  SLACK_API_URL: address,
  PORT: z.coerce.number(PORT_RULE).int(PORT_RULE).min(1, PORT_RULE).max(65_535, PORT_RULE).optional(),
  HOST: z.string().optional(),
});

export const NO_PLATFORM =
  "No platform is configured. Set DISCORD_TOKEN, or SLACK_BOT_TOKEN with SLACK_APP_TOKEN or SLACK_SIGNING_SECRET; `cppdrill setup` shows how.";

export interface PlatformConfigs {
  discord?: DiscordConfig;
  slack?: SlackConfig;
  /** Absent where the process does not listen. */
  http?: HttpConfig;
}

/** The variable that renames a command on Slack, such as SLACK_QUIZ_COMMAND. */
export function nameVariable(command: string): string {
  return `SLACK_${command.toUpperCase()}_COMMAND`;
}

export function slackCommandNames(env: Env): CommandNames {
  const schema = z.object(
    Object.fromEntries(COMMANDS.map(({ name }) => [nameVariable(name), slashCommand(`/${name}`)])),
  );
  const vars = parse(schema, env);
  const names = Object.fromEntries(COMMANDS.map(({ name }) => [name, vars[nameVariable(name)]]));
  if (new Set(Object.values(names)).size < Object.keys(names).length)
    throw new UserError("Two SLACK_…_COMMAND variables give one name; make them differ.");
  return names;
}

/** Returns the address at which browsers reach the bot, with no closing slash. */
export function slackPublicUrl(env: Env): string | undefined {
  return parse(platformSchema, env).SLACK_PUBLIC_URL?.replace(/(?<!\/)\/+$/, "");
}

type PlatformVars = z.infer<typeof platformSchema>;

function oauthConfig(vars: PlatformVars): OAuthConfig | undefined {
  const { SLACK_CLIENT_ID: clientId, SLACK_CLIENT_SECRET: clientSecret } = vars;
  if ((clientId ?? clientSecret) === undefined) return undefined;
  if (vars.SLACK_BOT_TOKEN !== undefined)
    throw new UserError(
      "Set SLACK_BOT_TOKEN for one workspace, or SLACK_CLIENT_ID and SLACK_CLIENT_SECRET for many, not both.",
    );
  if (clientId === undefined || clientSecret === undefined)
    throw new UserError(
      "Slack needs both SLACK_CLIENT_ID and SLACK_CLIENT_SECRET, from the app's Basic Information page.",
    );
  const [key, ...older] = vars.CPPDRILL_ENCRYPTION_KEY ?? [];
  if (key === undefined)
    throw new UserError(
      "SLACK_CLIENT_ID needs CPPDRILL_ENCRYPTION_KEY, to seal the workspaces' tokens: make one with `openssl rand -hex 32`.",
    );
  return { clientId, clientSecret, stateSecret: vars.SLACK_STATE_SECRET, keys: [key, ...older] };
}

function slackConfig(env: Env, vars: PlatformVars): SlackConfig | undefined {
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_SIGNING_SECRET: signingSecret } = vars;
  const oauth = oauthConfig(vars);
  if ((oauth ?? botToken ?? appToken ?? signingSecret) === undefined) return undefined;
  const tokens = botToken === undefined ? oauth && { oauth } : { botToken };
  if (tokens === undefined)
    throw new UserError("Slack needs SLACK_BOT_TOKEN too: the xoxb- token on the app's OAuth & Permissions page.");
  const common = { ...tokens, apiUrl: vars.SLACK_API_URL, commandNames: slackCommandNames(env) };
  if (appToken !== undefined) return { ...common, transport: { kind: "socket", appToken } };
  if (signingSecret !== undefined) return { ...common, transport: { kind: "http", signingSecret } };
  const given = oauth ? "SLACK_CLIENT_ID" : "SLACK_BOT_TOKEN";
  throw new UserError(`${given} needs SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP) beside it.`);
}

export function readPlatformConfigs(env: Env): PlatformConfigs {
  const vars = parse(platformSchema, env);
  const { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl, DISCORD_SHARDS: shards } = vars;
  const slack = slackConfig(env, vars);
  const slackCalls = env.CPPDRILL_ROLE !== "worker" && (slack?.oauth !== undefined || slack?.transport.kind === "http");
  const port = vars.PORT ?? (slackCalls ? DEFAULT_PORT : undefined);
  return {
    discord: token === undefined ? undefined : { token, apiUrl, shards },
    slack,
    http: port === undefined ? undefined : { port, host: vars.HOST, metricsToken: vars.CPPDRILL_METRICS_TOKEN },
  };
}
