/** Guides the operator through creating the apps, checks each token as it is given, and writes `.env`. */
import { randomBytes } from "node:crypto";
import { resolve } from "node:path";
import {
  EVENTS_PATH,
  INSTALL_PATH,
  REDIRECT_PATH,
  slackCreateAppUrl,
  slackManifest,
} from "../../platforms/slack/registration.js";
import { COMMANDS } from "../../bot/registry.js";
import { UserError } from "../../common/errors.js";
import { Lines } from "../../platforms/terminal/lines.js";
import { readPlatformConfigs, slackCommandNames, slackPublicUrl } from "../../server/platform-config.js";
import { ENV_FILE, readEnv, updateEnvFile, type Env } from "../../server/env-file.js";
import { print, printJson } from "../output.js";
import { checkPlatforms, findings, printFindings } from "./doctor.js";

interface SetupOptions {
  manifest?: boolean;
  /** With a request URL, Slack uses HTTP instead of Socket Mode. */
  requestUrl?: string;
}

interface Guide {
  steps: string[];
  prompts: [variable: string, label: string][];
  /** These variables are set without a prompt. One that would override the answers is `undefined`, and is removed. */
  presets?: Env;
  /** This step needs the answers, and runs before they are checked. */
  beforeCheck?: (lines: Lines, candidate: Env) => Promise<void>;
}

async function invite(lines: Lines, candidate: Env): Promise<void> {
  const { discord } = readPlatformConfigs(candidate);
  if (discord === undefined) return;
  const { discordInviteUrl } = await import("../../platforms/discord/doctor.js");
  print("  4. Open this link and add the bot to your server.", "", await discordInviteUrl(discord), "");
  await lines.ask("Press Enter when that is done. ");
}

const DISCORD: Guide = {
  steps: [
    "Discord",
    "  1. Open https://discord.com/developers/applications and press New Application.",
    "  2. Under Bot, press Reset Token and copy the token. Leave the privileged intents off.",
    "  3. Paste it here, and you get the link that invites the bot to your server.",
  ],
  prompts: [["DISCORD_TOKEN", "Bot token"]],
  beforeCheck: invite,
};

/** `publicUrl` is given for an app that many workspaces install. */
function slackGuide(env: Env, manifest: object, { requestUrl }: SetupOptions, publicUrl: string | undefined): Guide {
  const socket = requestUrl === undefined;
  const usesOAuth = publicUrl !== undefined;
  const tokens: Guide["prompts"] = usesOAuth
    ? [
        ["SLACK_CLIENT_ID", "Client ID"],
        ["SLACK_CLIENT_SECRET", "Client secret"],
      ]
    : [["SLACK_BOT_TOKEN", "Bot token (xoxb-)"]];
  const newKey = env.CPPDRILL_ENCRYPTION_KEY === undefined && {
    CPPDRILL_ENCRYPTION_KEY: randomBytes(32).toString("hex"),
  };
  return {
    steps: [
      "Slack",
      "  1. Open this link, pick your workspace and press Create. It carries the app's manifest,",
      "     which `cppdrill setup --manifest` prints.",
      "",
      slackCreateAppUrl(manifest),
      "",
      usesOAuth
        ? "  2. Under Basic Information, copy the Client ID and the Client Secret."
        : "  2. Under Install App, install it and copy the Bot User OAuth Token.",
      socket
        ? "  3. Under Basic Information, generate an app-level token with the scope connections:write."
        : "  3. Under Basic Information, copy the Signing Secret.",
      ...(usesOAuth
        ? [
            `  4. Under Manage Distribution, turn on public distribution. Workspaces install at ${publicUrl}${INSTALL_PATH}.`,
            "     Their tokens are sealed with CPPDRILL_ENCRYPTION_KEY: keep a copy of it, apart from the backups.",
          ]
        : []),
    ],
    prompts: [
      ...tokens,
      socket ? ["SLACK_APP_TOKEN", "App-level token (xapp-)"] : ["SLACK_SIGNING_SECRET", "Signing secret"],
    ],
    presets: {
      [socket ? "SLACK_SIGNING_SECRET" : "SLACK_APP_TOKEN"]: undefined,
      ...(usesOAuth && { SLACK_BOT_TOKEN: undefined, SLACK_PUBLIC_URL: publicUrl, ...newKey }),
    },
  };
}

/** Prompts until the platform accepts the answers. Returns whether they were saved. */
async function connect(lines: Lines, env: Env, guide: Guide): Promise<boolean> {
  if (lines.interrupted) return false;
  print("", ...guide.steps, "");
  const withoutTokens = Object.fromEntries(
    Object.entries(env).filter(([name]) => !/(?<!METRICS)_(?:TOKEN|SECRET|CLIENT_ID)$/.test(name)),
  );
  for (;;) {
    const answers: Env = { ...guide.presets };
    for (const [name, label] of guide.prompts) {
      const typed = await lines.ask(`${label}, not shown as you paste (Enter skips): `, { secret: true });
      answers[name] = typed?.trim().replace(/^["']|["']$/g, "");
      if (!answers[name]) return false;
    }
    const candidate = { ...withoutTokens, ...answers };
    const found = await findings(async () => {
      await guide.beforeCheck?.(lines, candidate);
      return checkPlatforms(readPlatformConfigs(candidate));
    });
    printFindings(found, candidate);
    if (found.every((finding) => finding.ok) || /^y/i.test((await lines.ask("Save it all the same? [y/N] ")) ?? "")) {
      updateEnvFile(answers);
      print(`Saved in ${resolve(ENV_FILE)}.`);
      for (const name of Object.keys(answers)) {
        const inShell = process.env[name]?.trim();
        if (inShell && inShell !== answers[name]) print(`${name} is also set in your shell, which wins: unset it.`);
      }
      return true;
    }
  }
}

export async function setup(platform: "discord" | "slack" | undefined, options: SetupOptions): Promise<void> {
  const env = readEnv();
  const requestUrl = options.requestUrl
    ?.replace(/(?<!\/)\/+$/, "")
    .replace(EVENTS_PATH, "")
    .concat(EVENTS_PATH);
  const publicUrl = slackPublicUrl(env) ?? (env.SLACK_CLIENT_ID && requestUrl?.replace(EVENTS_PATH, ""));
  if (platform !== "discord" && env.SLACK_CLIENT_ID !== undefined && publicUrl === undefined)
    throw new UserError(
      "An app for many workspaces needs SLACK_PUBLIC_URL: the https address at which browsers reach the bot.",
    );
  const redirectUrl = publicUrl?.concat(REDIRECT_PATH);
  const manifest = slackManifest({ commands: COMMANDS, commandNames: slackCommandNames(env), requestUrl, redirectUrl });
  if (options.manifest) {
    printJson(manifest);
    return;
  }
  const lines = new Lines({ input: process.stdin, output: process.stdout });
  try {
    print("This connects cppdrill to Discord, Slack or both. Press Enter to skip one.");
    const discord = platform !== "slack" && (await connect(lines, env, DISCORD));
    const slack = platform !== "discord" && (await connect(lines, env, slackGuide(env, manifest, options, publicUrl)));
    const start =
      "Start the bot from this folder with `cppdrill serve` (in a checkout, `npm start`), then try /quiz in chat.";
    print("", discord || slack ? start : "Nothing was saved. `cppdrill chat` works with no platform.");
  } finally {
    lines.close();
  }
}
