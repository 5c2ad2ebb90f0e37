/** Asks the server, over a new connection, why some of our queries get no answer. */
import pTimeout from "p-timeout";
import { APPLICATION_NAME, type Address } from "./address.js";
import { connect, type Client } from "./client.js";
import { cannotConnect } from "./errors.js";

const ANSWER_MS = 3000;

/** A pooler hides the ids of the server's processes, so there only the application's name tells which are ours. */
const OUR_QUERIES = `SELECT ours.pid, ours.application_name AS name, holder.*
  FROM pg_stat_activity ours LEFT JOIN LATERAL (
    SELECT id AS "holderPid", usename AS "user", application_name AS application, host(client_addr) AS host, state,
      round(extract(epoch FROM now() - coalesce(xact_start, state_change)))::int AS seconds,
      application_name LIKE 'cppdrill %' AND (state = 'active' OR state_change > now() - interval '5 s') AS "isBusyPeer"
    FROM unnest(pg_blocking_pids(ours.pid)) id LEFT JOIN pg_stat_activity ON pid = id
    ORDER BY cardinality(pg_blocking_pids(id)) LIMIT 1
  ) holder ON true
  WHERE ours.state = 'active' AND ours.pid <> pg_backend_pid() AND ours.usename = session_user
    AND ("holderPid" IS NOT NULL OR ours.query_start < now() - interval '0.3 s')
    AND CASE WHEN pg_backend_pid() = $1 THEN ours.pid = ANY($2)
      ELSE ours.application_name = current_setting('application_name') END`;

const CANCEL = "SELECT pg_cancel_backend(pid) FROM unnest($1::int[]) pid";

interface OurQuery {
  pid: number;
  name: string;
  holderPid: number | null;
  /** The server shows little about another user's session. */
  user: string | null;
  application: string | null;
  host: string | null;
  state: string | null;
  seconds: number | null;
  /** The holder is a cppdrill that is making progress, as in a long migration. */
  isBusyPeer: boolean | null;
}

export interface StallCause {
  /** `working` may take as long as it needs. `unavailable` is worth another try on a new connection, and `lock` is not. */
  kind: "working" | "lock" | "unavailable";
  /** What is waited for, and what to do about it. */
  text: string;
}

function describeLock({ holderPid, user, application, host, state, seconds }: OurQuery, label: string): string {
  const facts = [
    user && `user ${user}`,
    application && `application "${application}"`,
    host && `from ${host}`,
    state && `${state} for ${seconds ?? 0} s`,
  ].filter(Boolean);
  const advice =
    state === "idle"
      ? "That session is idle, so the lock was left behind, as an older cppdrill did through a pooler. End it"
      : "Let it finish, or end it";
  return `A lock in PostgreSQL at ${label} is held by process ${holderPid ?? 0} (${facts.join(", ")}). ${advice} with: SELECT pg_terminate_backend(${holderPid ?? 0});`;
}

function causeOf(queries: readonly OurQuery[] | undefined, label: string): StallCause {
  // A pooler lets a client in by itself, and only the first query waits for the server.
  if (queries === undefined) {
    const text = `The pooler at ${label} has no free connection to PostgreSQL: its pool is full, or its server is down. PgBouncer's SHOW SERVERS lists who has the connections. Raise default_pool_size, or use pool_mode = transaction.`;
    return { kind: "unavailable", text };
  }
  const blocked = queries.filter(({ holderPid }) => holderPid !== null);
  const worst = blocked.find(({ isBusyPeer }) => isBusyPeer !== true) ?? blocked[0];
  if (worst !== undefined) return { kind: worst.isBusyPeer ? "working" : "lock", text: describeLock(worst, label) };
  if (queries.length > 0) return { kind: "working", text: `PostgreSQL at ${label} is still working on a query.` };
  const text = `A connection to PostgreSQL at ${label} has gone silent, though the server answers. Check the network, and any pooler between.`;
  return { kind: "unavailable", text };
}

/** `pids` are those of the silent connections. `decide` gets the cause, and says whether it has closed them. */
export async function investigate(
  address: Address,
  pids: readonly (number | null)[],
  decide: (cause: StallCause) => boolean,
): Promise<void> {
  let client: Client | undefined;
  try {
    client = await connect({ ...address, config: { ...address.config, connectionTimeoutMillis: ANSWER_MS } });
    const limit = { milliseconds: ANSWER_MS, message: false } as const;
    const queries = (await pTimeout(client.query<OurQuery>(OUR_QUERIES, [client.processID, pids]), limit))?.rows;
    if (!decide(causeOf(queries, address.label)) || queries === undefined) return;
    // A query that waits for a lock does not notice that its client has gone, and would keep its connection.
    const surelyOurs = queries.filter(({ pid, name }) => name === APPLICATION_NAME || pids.includes(pid));
    await pTimeout(client.query(CANCEL, [surelyOurs.map(({ pid }) => pid)]), limit).catch(() => undefined);
  } catch (error) {
    decide({ kind: "unavailable", text: cannotConnect(address, error).message });
  } finally {
    await client?.close();
  }
}
