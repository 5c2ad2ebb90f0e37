/** A real PostgreSQL server in a scratch folder, for tests that stop it or need settings of their own. */
import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const DEBIAN_VERSIONS = "/usr/lib/postgresql";

/** Debian keeps the server's programs off PATH. */
export function postgresProgram(name: string) {
  if (!existsSync(DEBIAN_VERSIONS)) return name;
  return join(DEBIAN_VERSIONS, String(Math.max(...readdirSync(DEBIAN_VERSIONS).map(Number))), "bin", name);
}

/** PostgreSQL and PgBouncer refuse to run as root, so root runs them as `postgres`. These are options for `spawn`. */
export function serverUser(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export interface PostgresOptions {
  /** Values for postgresql.conf. */
  settings?: Record<string, string>;
  /** Files for the data folder, such as `server.key` or `pg_hba.conf`, which only the server may read. */
  files?: Record<string, string | Buffer>;
}

/** `fast` is an ordinary shutdown. `immediate` is a crash, after which the server recovers from its log. */
export type StopMode = "fast" | "immediate";

export async function startPostgres({ settings, files }: PostgresOptions = {}) {
  const user = serverUser();
  const folder = mkdtempSync(join(tmpdir(), "cppdrill-postgres-"));
  const handOver = (path: string) => chownSync(path, user.uid ?? -1, user.gid ?? -1);
  handOver(folder);
  const data = join(folder, "data");
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(postgresProgram(program), [`--pgdata=${data}`, ...args], { ...user, cwd: folder });

  await run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync");
  const port = await freePort();
  const all = { port, listen_addresses: "127.0.0.1", unix_socket_directories: "", ...settings };
  for (const [name, value] of Object.entries(all))
    appendFileSync(join(data, "postgresql.conf"), `${name} = '${value}'\n`);
  for (const [name, content] of Object.entries(files ?? {})) {
    writeFileSync(join(data, name), content, { mode: 0o600 });
    handOver(join(data, name));
  }

  const server = {
    url: `postgresql://postgres@127.0.0.1:${port}/postgres`,
    port,
    folder,
    start: () => run("pg_ctl", "start", "--log=log"),
    stop: (mode: StopMode) => run("pg_ctl", "stop", `--mode=${mode}`),
    async close() {
      if (existsSync(join(data, "postmaster.pid"))) await server.stop("immediate");
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  return server;
}

export type PostgresServer = Awaited<ReturnType<typeof startPostgres>>;
