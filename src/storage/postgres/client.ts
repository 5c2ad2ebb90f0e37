/** Every query to PostgreSQL passes through this client: Prisma's, BullMQ's, the migrations' and a backup's. */
import { Socket } from "node:net";
import pTimeout from "p-timeout";
import pg from "pg";
import { messageOf } from "../../common/errors.js";
import { storableValue } from "../../common/storable-text.js";
import type { Address } from "./address.js";
import { cannotConnect, isUnreachable, NO_TLS, REFUSED_BY_RULE } from "./errors.js";

const CLOSE_MS = 1000;

type Callback = (error: unknown, result?: pg.QueryResult) => void;

export interface ClientConfig extends pg.ClientConfig {
  localSettings?: string | undefined;
}

export class Client extends pg.Client {
  declare readonly processID: number | null;
  declare readonly readyForQuery: boolean;
  /**
   * `SET LOCAL` statements with which each transaction begins; a query outside a transaction then gets one of its own.
   * A pooler may give each transaction another server connection, so a plain `SET` would reach other clients, not us.
   */
  localSettings: string | undefined;
  private inTransaction = false;
  private lostBy: Error | undefined;

  constructor(config: ClientConfig = {}) {
    super(config);
    this.localSettings = config.localSettings;
    // A lost connection also fails the running query, which reports the error.
    this.on("error", (error) => (this.lostBy ??= error));
  }

  get socket(): Socket {
    const { stream } = this.connection;
    if (!(stream instanceof Socket)) throw new Error("The connection to PostgreSQL is not a socket.");
    return stream;
  }

  /** Prisma passes an object, and the driver's pool a text, its values and a callback. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type satisfies all the overloads
  override query: pg.Client["query"] = (query: any, values?: any, done?: unknown): any => {
    const callback = done as Callback | undefined;
    const config = typeof query === "string" ? { text: query } : (query as pg.QueryConfig);
    const result = this.run({ ...config, values: storableValue(values ?? config.values) as unknown[] | undefined });
    if (callback === undefined) return result;
    result.then((it) => {
      callback(undefined, it);
    }, callback);
    return undefined;
  };

  /** Unlike `end`, this does not wait for a server that may have gone. A transaction that is still open is rolled back. */
  async close(): Promise<void> {
    await pTimeout(this.end(), { milliseconds: CLOSE_MS, message: false });
    this.socket.destroy();
  }

  private async run(query: pg.QueryConfig): Promise<pg.QueryResult> {
    const { text } = query;
    if (text.startsWith("BEGIN")) return this.begin(text);
    if (text === "COMMIT" || text === "ROLLBACK") return this.finish(text);
    if (this.inTransaction || this.localSettings === undefined) return super.query(query);
    try {
      await this.begin("BEGIN");
      const result = await super.query(query);
      await this.finish("COMMIT");
      return result;
    } catch (error) {
      await this.finish("ROLLBACK").catch(() => undefined);
      throw error;
    }
  }

  private begin(text: string): Promise<pg.QueryResult> {
    this.inTransaction = true;
    return super.query(this.localSettings === undefined ? text : `${text}; ${this.localSettings}`);
  }

  private async finish(text: "COMMIT" | "ROLLBACK"): Promise<pg.QueryResult> {
    this.inTransaction = false;
    // BullMQ lets the failure of its rollback replace the error that led to it.
    if (text === "ROLLBACK" && this.lostBy !== undefined) throw this.lostBy;
    const result = await super.query(text);
    // After a query has failed, PostgreSQL answers a COMMIT with a rollback and no error.
    if (result.command !== text) throw new Error("Nothing was stored, because a query in the transaction had failed.");
    return result;
  }
}

/** Tries each way of encrypting that the address allows, as psql does, and remembers the one that worked. */
export async function connect(address: Address): Promise<Client> {
  const ways = address.encryptions;
  const errors: unknown[] = [];
  for (const ssl of ways) {
    const client = new Client({ ...address.config, ssl });
    try {
      await client.connect();
      address.encryptions = [ssl, ...ways.filter((other) => other !== ssl)];
      return client;
    } catch (error) {
      // The driver leaves the socket open after an error of its own, such as a missing password.
      client.socket.destroy();
      errors.push(error);
      if (isUnreachable(error)) break;
    }
  }
  // That the server refuses one of the two ways says less than what went wrong with the other.
  const withTlsAtHand = errors.filter((error) => !NO_TLS.test(messageOf(error)));
  const telling = withTlsAtHand.find((error) => !REFUSED_BY_RULE.test(messageOf(error)));
  throw cannotConnect(address, telling ?? withTlsAtHand[0] ?? errors[0]);
}
