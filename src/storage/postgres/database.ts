/** Finds out what an address leads to, and opens connections that suit it. */
import pg from "pg";
import { messageOf } from "../../common/errors.js";
import { notify } from "../../common/notices.js";
import { parseAddress, type Address } from "./address.js";
import { Client, connect, type ClientConfig } from "./client.js";
import { cannotConnect, NO_TLS, REFUSED_BY_RULE } from "./errors.js";
import { NOTICE_SECONDS, watch } from "./watchdog.js";

/** A migration or a backup may take longer than the operator allows a query, and a backup needs exact floats. */
const LONG_WORK =
  "SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0; SET LOCAL extra_float_digits = 3";
const FACTS = `SELECT pg_backend_pid() AS pid, coalesce(current_schema(), 'public') AS "defaultSchema",
  ARRAY(SELECT schemaname::text FROM pg_tables WHERE tablename = 'ChallengeAnswer') AS "schemasInUse"`;

export interface Database {
  address: Address;
  /** A pooler stands between, so nothing may outlast a transaction: no setting, lock, prepared statement or LISTEN. */
  isPooled: boolean;
  /** The schema of cppdrill's tables. */
  schema: string;
  /** The schema that a connection uses unless it is told another. */
  defaultSchema: string;
}

const toldOfSchema = new Set<string>();

/** Version 1 ignored `?schema=`. The data that it stored must not seem to vanish. */
function chooseSchema({ schema, url }: Address, defaultSchema: string, schemasInUse: readonly string[]): string {
  if (schema === undefined || schemasInUse.includes(schema)) return schema ?? defaultSchema;
  if (!schemasInUse.includes(defaultSchema)) return schema;
  if (!toldOfSchema.has(url))
    notify(`cppdrill's tables are in the schema ${defaultSchema}, so schema=${schema} in DATABASE_URL is ignored.`);
  toldOfSchema.add(url);
  return defaultSchema;
}

async function inspect(address: Address, client: Client): Promise<Database> {
  const { rows } = await client.query(FACTS).catch((error: unknown) => {
    throw cannotConnect(address, error);
  });
  const [{ pid, defaultSchema, schemasInUse }] = rows as [
    { pid: number; defaultSchema: string; schemasInUse: string[] },
  ];
  // A pooler makes up the process id that it gives a client at login.
  const isPooled = address.saysPooled || pid !== client.processID;
  return { address, isPooled, defaultSchema, schema: chooseSchema(address, defaultSchema, schemasInUse) };
}

function searchPath(schema: string): string {
  return `SET LOCAL search_path = ${pg.escapeIdentifier(schema)}`;
}

/** Makes the client's further transactions work in `schema`, with no limit on their time. */
export function workIn(client: Client, schema: string): void {
  client.localSettings = `${LONG_WORK}; ${searchPath(schema)}`;
}

/** Gives `use` a connection for long work. Closing it rolls back a transaction that is still open. */
export async function withClient<T>(url: string, use: (client: Client, database: Database) => Promise<T>): Promise<T> {
  const address = parseAddress(url);
  const notice = setTimeout(() => {
    notify(`Waiting for the database. PostgreSQL at ${address.label} has not answered yet.`);
  }, NOTICE_SECONDS * 1000);
  const client = await connect(address).finally(() => {
    clearTimeout(notice);
  });
  try {
    watch(address, client);
    const database = await inspect(address, client);
    workIn(client, database.schema);
    return await use(client, database);
  } finally {
    await client.close();
  }
}

export interface PoolOptions {
  max: number;
  /** The schema in which the queries' unqualified names are looked up. */
  schema: string;
  /** The server then refuses a write, except behind a pooler. */
  isReadOnly?: boolean;
}

function sessionConfig(database: Database, { schema, isReadOnly }: PoolOptions): ClientConfig {
  const needsPath = schema !== database.defaultSchema;
  if (database.isPooled) return { localSettings: needsPath ? searchPath(schema) : undefined };
  const options = [
    database.address.config.options,
    needsPath && `-c search_path=${pg.escapeIdentifier(schema).replace(/[\s\\]/g, "\\$&")}`,
    isReadOnly && "-c default_transaction_read_only=on",
  ];
  return { options: options.filter(Boolean).join(" ") };
}

export class Pool extends pg.Pool {
  private readonly address: Address;

  constructor(database: Database, options: PoolOptions) {
    const { address } = database;
    const { max } = options;
    super({ ...address.config, ...sessionConfig(database, options), ssl: address.encryptions[0], max, Client });
    this.address = address;
    this.on("connect", (client) => {
      watch(address, client as unknown as Client);
    });
    // The pool has already dropped the idle connection that failed.
    this.on("error", () => undefined);
  }

  /** The pool's own `query` passes a callback. */
  override connect(callback?: (error: never, client: never, release: never) => void): Promise<pg.PoolClient> {
    const connecting = this.connectEitherWay();
    const done = callback as ((error: unknown, client?: pg.PoolClient) => void) | undefined;
    if (done) {
      connecting.then((client) => {
        done(undefined, client);
      }, done);
    }
    return connecting;
  }

  private async connectEitherWay(): Promise<pg.PoolClient> {
    try {
      return await super.connect().catch(async (error: unknown) => {
        if (!NO_TLS.test(messageOf(error)) && !REFUSED_BY_RULE.test(messageOf(error))) throw error;
        // The server's rules for TLS have changed since the start.
        await (await connect(this.address)).close();
        this.options.ssl = this.address.encryptions[0];
        return super.connect();
      });
    } catch (error) {
      throw this.ending ? error : cannotConnect(this.address, error);
    }
  }
}
