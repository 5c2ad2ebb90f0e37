/** The variables that every command reads. Those of Discord, Slack and the port are in `platform-config.ts`. */
import { delimiter, resolve } from "node:path";
import { homedir } from "node:os";
import envPaths from "env-paths";
import { z } from "zod";
import { UserError } from "../common/errors.js";
import { withPsqlVariables } from "../storage/postgres/url.js";
import { readEnv, type Env } from "./env-file.js";

const pace = z.coerce.number("must be a number").positive("must be above 0");
const MAX_DRAIN_SECONDS = 300;
const DRAIN_RULE = `must be a number from 0 to ${MAX_DRAIN_SECONDS}`;

export function listed(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

const commonSchema = z.object({
  CPPDRILL_HOME: z.string().optional(),
  CPPDRILL_MANAGERS: z.string().default(""),
  CPPDRILL_COMPILER: z.stringbool({ error: "must be on or off" }).default(true),
  CPPDRILL_DECKS: z.string().default(""),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(?:ql)?:\/\//, "must begin with postgresql://; leave it unset for SQLite")
    .optional(),
  CPPDRILL_ROLE: z.enum(["all", "chat", "worker"], "must be all, chat or worker").default("all"),
  DISCORD_MESSAGES_PER_SECOND: pace.default(47),
  SLACK_MESSAGES_PER_SECOND: pace.default(5),
  CPPDRILL_DRAIN_SECONDS: z.coerce.number(DRAIN_RULE).min(0, DRAIN_RULE).max(MAX_DRAIN_SECONDS, DRAIN_RULE).default(0),
  LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], "must be debug, info, warn, error or silent")
    .optional(),
});

const PLATFORM_SECRETS = [
  "DISCORD_TOKEN",
  "SLACK_BOT_TOKEN",
  "SLACK_APP_TOKEN",
  "SLACK_SIGNING_SECRET",
  "SLACK_CLIENT_SECRET",
];
const SECRET_NAMES = [...PLATFORM_SECRETS, "SLACK_STATE_SECRET", "CPPDRILL_METRICS_TOKEN", "DATABASE_URL"];
const PLATFORM_NAMES = [...PLATFORM_SECRETS, "SLACK_CLIENT_ID"];

const configSchema = commonSchema.transform((vars) => ({
  home: folder(vars.CPPDRILL_HOME ?? envPaths("cppdrill", { suffix: "" }).data),
  deckFolders: vars.CPPDRILL_DECKS.split(delimiter).filter(Boolean).map(folder),
  managers: vars.CPPDRILL_MANAGERS.split(/[\s,;]+/).filter(Boolean),
  compiler: vars.CPPDRILL_COMPILER,
  /** PostgreSQL's address. Without one, the database is SQLite, in `home`. */
  databaseUrl: vars.DATABASE_URL,
  role: vars.CPPDRILL_ROLE,
  messagesPerSecond: {
    discord: vars.DISCORD_MESSAGES_PER_SECOND,
    slack: vars.SLACK_MESSAGES_PER_SECOND,
    terminal: Infinity,
  },
  /** How long a process that is told to stop goes on taking events, for a load balancer to notice. */
  drainMs: vars.CPPDRILL_DRAIN_SECONDS * 1000,
  logLevel: vars.LOG_LEVEL,
}));

/** The values in `secrets` are kept out of every log and error message. */
export type Config = z.output<typeof configSchema> & { secrets: string[] };

/** A message names the variable and never its value, which may be a token in the wrong place. */
export function parse<T>(schema: z.ZodType<T>, env: Env): T {
  const parsed = schema.safeParse(env);
  if (parsed.success) return parsed.data;
  throw new UserError(parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`).join("\n"));
}

/** A `.env` file has no shell to expand `~`. */
function folder(path: string): string {
  return resolve(path.replace(/^~(?=$|[\\/])/, homedir()));
}

export function secretsIn(env: Env): string[] {
  const keys = listed(env.CPPDRILL_ENCRYPTION_KEY ?? "");
  return [...SECRET_NAMES.flatMap((name) => env[name] ?? []), ...keys].filter((secret) => secret.length >= 8);
}

export function readConfig(env: Env = readEnv()): Config {
  const config = parse(configSchema, env);
  if (config.role !== "all" && config.databaseUrl === undefined) {
    throw new UserError(
      "CPPDRILL_ROLE needs PostgreSQL, through which processes share their work. Set DATABASE_URL too.",
    );
  }
  const databaseUrl = config.databaseUrl && withPsqlVariables(config.databaseUrl, env);
  return { ...config, databaseUrl, secrets: secretsIn(env) };
}

export function hasPlatform(env: Env): boolean {
  return PLATFORM_NAMES.some((name) => env[name] !== undefined);
}
