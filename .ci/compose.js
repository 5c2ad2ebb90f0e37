// Checks what Compose makes of docker-compose.yml: `node .ci/compose.js FOLDER COMPOSE...`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { COMMANDS } from "../dist/bot/registry.js";
import { nameVariable } from "../dist/server/platform-config.js";

const [cwd, command, ...words] = process.argv.slice(2);
const NOT_PASSED = ["CPPDRILL_HOME", "CPPDRILL_DECKS", "PORT", "HOST"];

function servicesWith(lines) {
  if (lines.length > 0) writeFileSync(join(cwd, ".env"), lines.join("\n"));
  const env = { PATH: process.env.PATH, HOME: process.env.HOME };
  return parse(execFileSync(command, [...words, "config"], { cwd, env, encoding: "utf8" })).services;
}

// Version 1 of Compose also lists the services of a profile that is off.
const single = Object.entries(servicesWith([])).filter(([, service]) => service.profiles === undefined);
assert.deepEqual(
  single.map(([name, { environment }]) => [name, environment.DATABASE_URL ?? null]),
  [["bot", null]],
);

const declared = ["src/server/config.ts", "src/server/platform-config.ts"].flatMap((file) =>
  readFileSync(file, "utf8").match(/(?<=^ +)[A-Z][A-Z_]+(?=: )/gm),
);
const variables = [
  ...declared.filter((name) => !NOT_PASSED.includes(name)),
  ...COMMANDS.map(({ name }) => nameVariable(name)),
];
assert(variables.includes("DISCORD_TOKEN"));
const passed = servicesWith(variables.map((name) => `${name}=from-the-file`)).bot.environment;
const lost = variables.filter((name) => passed[name] !== "from-the-file");
assert.deepEqual(lost, [], `docker-compose.yml does not pass ${lost.join(", ")} from .env to the container.`);

const advice = readFileSync("docker-compose.yml", "utf8").match(/(?<=^# {3})[A-Z_]+=.*/gm);
const { postgres, ...processes } = servicesWith([...advice, "DISCORD_TOKEN=token"]);
assert.deepEqual(
  Object.entries(processes).map(([name, { environment }]) => [name, environment.CPPDRILL_ROLE]),
  [
    ["bot", "chat"],
    ["worker", "worker"],
  ],
);
assert(postgres.environment.POSTGRES_PASSWORD);
for (const { environment } of Object.values(processes)) {
  const { hostname, username } = new URL(environment.DATABASE_URL);
  assert.deepEqual(
    [hostname, username, environment.PGPASSWORD, environment.DISCORD_TOKEN],
    ["postgres", postgres.environment.POSTGRES_USER, postgres.environment.POSTGRES_PASSWORD, "token"],
  );
}
assert.equal(processes.worker.ports, undefined, "Workers that publish a port cannot be scaled.");
assert.equal(postgres.ports, undefined, "The database must not be published.");
console.log(`docker-compose.yml is valid with and without its profile, and passes ${variables.length} variables.`);
