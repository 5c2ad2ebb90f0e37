/** Each address is given to psql too, whose outcome is the right one. */
import { execFile, execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, afterEach, beforeAll, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { UserError } from "../../../src/common/errors.js";
import { readConfig } from "../../../src/server/config.js";
import { Pool, withClient } from "../../../src/storage/postgres/database.js";
import { describeConnection } from "../../../src/storage/postgres/describe.js";
import { freePort, postgresProgram, startPostgres, type PostgresServer } from "../../support/postgres-server.js";
import { scratch } from "../fixture.js";
import { makeCertificate, revoke } from "./certificates.js";
import { connectDirectly, expectEverythingToWork } from "./work.js";

const MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];
const HOW =
  "SELECT CASE WHEN ssl THEN 'encrypted' ELSE 'plain' END AS how FROM pg_stat_ssl WHERE pid = pg_backend_pid()";
const RULES = `hostssl all tls_only all trust
hostnossl all plain_only all trust
hostssl all certified all cert
host all guarded all scram-sha-256
host all postgres all trust`;

const folder = mkdtempSync(join(tmpdir(), "cppdrill-tls-"));
const own = makeCertificate(folder, "server", "127.0.0.1");
const foreign = makeCertificate(folder, "foreign", "127.0.0.1");
const client = makeCertificate(folder, "client", "certified", "server");
let server: PostgresServer;

beforeAll(async () => {
  server = await startPostgres({
    settings: { ssl: "on", ssl_ca_file: "server.crt", fsync: "off" },
    files: { "server.crt": readFileSync(own.crt), "server.key": readFileSync(own.key), "pg_hba.conf": RULES },
  });
  await withClient(server.url, (admin) =>
    admin.query(`CREATE USER tls_only; CREATE USER plain_only; CREATE USER certified SUPERUSER;
      CREATE USER guarded PASSWORD 'open/sesame'`),
  );
});
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});
beforeEach(() => void vi.stubEnv("HOME", folder));
afterEach(() => void vi.unstubAllEnvs());

const address = (query: string, user = "postgres", host = "127.0.0.1") =>
  `postgresql://${user}@${host}:${server.port}/postgres?${query}`;

function attempt(url: string, env = {}) {
  const { databaseUrl } = readConfig({ DATABASE_URL: url, ...env });
  return withClient(databaseUrl!, async (it) => (await it.query(HOW)).rows[0].how as string);
}

const ours = (url: string, env = {}) =>
  attempt(url, env).catch((error) => (error instanceof UserError ? "refused" : Promise.reject(error)));

const psql = (url: string, env = {}) =>
  promisify(execFile)(postgresProgram("psql"), ["-XAtw", "-c", HOW, url], { env: { ...process.env, ...env } }).then(
    ({ stdout }) => stdout.trim(),
    (error) => (error.code === 2 ? "refused" : Promise.reject(error)),
  );

/** The outcomes are written out as well, so that a server which refused everybody could not pass. */
async function expectAsPsql(outcomes: string, urlFor: (mode: string) => string, envFor?: (mode: string) => object) {
  const through = async (open: typeof ours) =>
    (await Promise.all(MODES.map((mode) => open(urlFor(mode), envFor?.(mode))))).join(" ");
  expect({ psql: await through(psql), ours: await through(ours) }).toEqual({ psql: outcomes, ours: outcomes });
}

it.each([
  ["no root file", "", "postgres", "127.0.0.1", "plain plain encrypted encrypted refused refused"],
  ["its own root", own.crt, "postgres", "127.0.0.1", "plain plain encrypted encrypted encrypted encrypted"],
  ["another name", own.crt, "postgres", "localhost", "plain plain encrypted encrypted encrypted refused"],
  ["another root", foreign.crt, "postgres", "127.0.0.1", "plain plain plain refused refused refused"],
  ["a missing root", `${folder}/none`, "postgres", "127.0.0.1", "plain plain encrypted encrypted refused refused"],
  ["a need for TLS", "", "tls_only", "127.0.0.1", "refused encrypted encrypted encrypted refused refused"],
  ["a ban on TLS", own.crt, "plain_only", "127.0.0.1", "plain plain plain refused refused refused"],
])("connects as psql does in every sslmode to a self-signed server with %s", (_, root, user, host, outcomes) =>
  expectAsPsql(outcomes, (mode) => address(`sslmode=${mode}&sslrootcert=${root}`, user, host)),
);

it("reads psql's variables, also for a client certificate, and lets the address overrule them", async () => {
  const files = { PGSSLROOTCERT: own.crt, PGSSLCERT: client.crt, PGSSLKEY: client.key };
  await expectAsPsql(
    "refused encrypted encrypted encrypted encrypted encrypted",
    () => address("", "certified"),
    (mode) => ({ ...files, PGSSLMODE: mode }),
  );
  expect(await ours(address("sslmode=disable"), { PGSSLMODE: "require" })).toBe("plain");
  expect([await ours(address("")), await psql(address(""))]).toEqual(["encrypted", "encrypted"]);
});

it("refuses a revoked certificate", () => {
  const files = `sslrootcert=${own.crt}&sslcrl=${revoke(folder, "server")}`;
  return expectAsPsql("plain plain plain refused refused refused", (mode) => address(`sslmode=${mode}&${files}`));
});

it("unlocks a client's key with sslpassword", async () => {
  const key = join(folder, "locked.key");
  execFileSync("openssl", ["pkey", "-in", client.key, "-aes128", "-passout", "pass:open", "-out", key]);
  const url = address(`sslcert=${client.crt}&sslkey=${key}&sslpassword=open`, "certified");
  expect([await ours(url), await psql(url), await ours(`${url}x`)]).toEqual(["encrypted", "encrypted", "refused"]);
});

it("finds the root file in ~/.postgresql", async () => {
  const { home } = scratch();
  mkdirSync(join(home, ".postgresql"));
  copyFileSync(foreign.crt, join(home, ".postgresql/root.crt"));
  vi.stubEnv("HOME", home);
  await expectAsPsql("plain plain plain refused refused refused", (mode) => address(`sslmode=${mode}`));
});

it("trusts the system's roots with sslrootcert=system, and always checks the name against them", async () => {
  expect(await ours(address("sslrootcert=system"))).toBe("refused");
  vi.stubEnv("SSL_CERT_FILE", own.crt);
  for (const query of ["sslrootcert=system", "sslmode=verify-full", "sslmode=verify-ca", "ssl=true", "ssl=1"]) {
    const outcomes = [await ours(address(query)), await ours(address(query, "postgres", "localhost"))];
    expect(outcomes, query).toEqual(["encrypted", "refused"]);
  }
  await expect(attempt(address("sslrootcert=system&sslmode=require"))).rejects.toThrow("needs sslmode=verify-full");
});

it.each(
  [
    ["sslmode=no-verify", "encrypted"],
    [`sslmode=no-verify&sslrootcert=${foreign.crt}`, "encrypted"],
    ["ssl=no-verify", "encrypted"],
    [`ssl=true&sslrootcert=${own.crt}`, "encrypted"],
    ["ssl=true", "refused"],
    ["ssl=0", "plain"],
    ["uselibpqcompat=true&sslmode=require", "encrypted"],
    [`uselibpqcompat=true&sslmode=verify-ca&sslrootcert=${own.crt}`, "encrypted"],
  ].map(([query, outcome]) => ({ query, outcome, shown: query.replace(folder, "") })),
)("keeps the driver's own $shown", async ({ query, outcome }) => expect(await ours(address(query))).toBe(outcome));

it("uses the same TLS for tables, migrations, queues, backups and restores", () =>
  expectEverythingToWork(address(`sslmode=require&sslcert=${client.crt}&sslkey=${client.key}`, "certified")));

it("tells the doctor whether the certificate is checked", async () => {
  expect(await describeConnection(address("sslmode=require"))).toMatch(/directly, with TLS, .* is not checked/);
  expect(await describeConnection(address(`sslmode=require&sslrootcert=${own.crt}`))).toMatch(/certificate is checked/);
  expect(await describeConnection(address("", "plain_only"))).toMatch(/without TLS/);
});

it("names the cause of each failure, and never the password", async () => {
  const user = "postgres:hunter2";
  const failures: [string, RegExp][] = [
    [address("sslmode=verify-full", user), /self.signed certificate.*not trusted.*sslrootcert/],
    [address(`sslmode=verify-full&sslrootcert=${own.crt}`, user, "localhost"), /for another name/],
    [address(`sslmode=verify-ca&sslrootcert=${folder}/none`, user), /Cannot read .*none \(ENOENT\).*sslrootcert/],
    [address(`sslrootcert=${own.key}`, user), /holds no certificate/],
    [address(`sslcert=${client.crt}&sslkey=${foreign.key}`, user), /key values mismatch.*sslkey/],
    [address("", "certified:hunter2"), /wants a client certificate/],
    [address(`sslcert=${foreign.crt}&sslkey=${foreign.key}`, "certified:hunter2"), /wants a client certificate/],
    [address("sslmode=disable", "tls_only:hunter2"), /no encryption.*Check sslmode/],
    [address("sslmode=required", user), /must be one of disable, allow/],
    [address("", "guarded:hunter2"), /password authentication failed.*Check the user and the password/],
    [address("", "guarded"), /asks for a password, and none was given/],
    [address("", user).replace("/postgres?", "/typo?"), /"typo" does not exist.*Create the database/],
    [`postgresql://${user}@127.0.0.1:${await freePort()}/postgres`, /ECONNREFUSED.*Check that the server runs/],
    [address("", "guarded:open/hunter2"), /write \/ as %2F/],
    [address("", "guarded:2#hunter2"), /write \/ as %2F/],
  ];
  for (const [url, cause] of failures) {
    const error = await attempt(url).catch((it) => it);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(cause);
    expect(error.message).not.toContain("hunter2");
  }
  expect(await ours(address("", "guarded:open%2Fsesame"))).toBe("encrypted");
});

it("falls back when the server turns TLS off, even in a pool that is already open", async () => {
  const pool = new Pool(await withClient(address(""), async (_, it) => it), { max: 1, schema: "public" });
  onTestFinished(() => pool.end());
  const admin = await connectDirectly(server.url);
  await admin.query("ALTER SYSTEM SET ssl = off");
  await admin.query("SELECT pg_reload_conf()");
  await vi.waitUntil(async () => (await psql(address(""))) === "plain", 10_000);
  await expectAsPsql("plain plain plain refused refused refused", (mode) => address(`sslmode=${mode}`));
  await expect(attempt(address("sslmode=require"))).rejects.toThrow(/does not support SSL.*Turn TLS on/);
  expect((await pool.query(HOW)).rows).toEqual([{ how: "plain" }]);
});
