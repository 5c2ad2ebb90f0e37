import { hostname } from "node:os";
import pg from "pg";
import { UserError } from "../../common/errors.js";
import { encryptionsFor, type Encryption } from "./tls.js";
import { splitUrl } from "./url.js";

const CONNECT_TIMEOUT_SECONDS = 10;
/** An idle connection to a host that has vanished is noticed about twenty seconds later. */
const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };
/** The driver would let these override the settings that we give it beside the address. */
const OWN_PARAMETERS = /^(?:ssl|uselibpqcompat=|options=)/;
/** A password with a bare `/`, `?` or `#` would be read as a port or a database, and then shown in an error. */
const BROKEN_BY_PASSWORD = /^[^/]*\/\/[^/?#@:]*:[^/?#@]*[/?#][^=]*@/;
/** This is an address with no user, whose database may have an `@` in its name. */
const HOST_PORT_AND_DATABASE = /^[^/]*\/\/[^/?#@:]+:\d+\/[^/:?#]+(?:\?|$)/;

/** This tells the process's connections from all others in `pg_stat_activity`, which keeps 63 ASCII characters. */
export const APPLICATION_NAME = `cppdrill ${process.pid} on ${hostname()}`.replace(/[^ -~]/g, "").slice(0, 63);

export interface Address {
  url: string;
  /** The host and port, for messages. It holds no password. */
  label: string;
  /** The driver's settings, without `ssl`. */
  config: pg.ClientConfig & { connectionTimeoutMillis: number };
  /** The way that worked last comes first. */
  encryptions: [Encryption, ...Encryption[]];
  schema: string | undefined;
  /** The address says that it leads to a pooler, as Prisma's own addresses do. */
  saysPooled: boolean;
}

function malformed(): UserError {
  return new UserError(
    "DATABASE_URL is not of the form postgresql://user:password@host:port/database, with one host. In a password, write / as %2F, ? as %3F, # as %23 and % as %25.",
  );
}

function destinationOf(connectionString: string): { host: string; port: number } {
  try {
    return new pg.Client({ connectionString, ssl: true });
  } catch {
    throw malformed();
  }
}

export function parseAddress(url: string): Address {
  if (BROKEN_BY_PASSWORD.test(url) && !HOST_PORT_AND_DATABASE.test(url)) throw malformed();
  const { base, query, parameters } = splitUrl(url);
  // The rest stays as it was typed, since the driver escapes an address again if its password has a space or a bare %.
  const rest = query.split("&").filter((parameter) => !OWN_PARAMETERS.test(parameter));
  const connectionString = `${base}?${rest.join("&")}`;
  const { host, port } = destinationOf(connectionString);
  const timeoutSeconds = Number(parameters.get("connect_timeout"));
  return {
    url,
    label: host.startsWith("/") ? `${host}/.s.PGSQL.${port}` : `${host.includes(":") ? `[${host}]` : host}:${port}`,
    config: {
      ...KEEP_ALIVE,
      connectionString,
      connectionTimeoutMillis: 1000 * (timeoutSeconds > 0 ? timeoutSeconds : CONNECT_TIMEOUT_SECONDS),
      fallback_application_name: APPLICATION_NAME,
      options: parameters.get("options") ?? process.env.PGOPTIONS,
      sslnegotiation: parameters.get("sslnegotiation") === "direct" ? "direct" : undefined,
    },
    encryptions: encryptionsFor(parameters, host),
    schema: parameters.get("schema") || undefined,
    saysPooled: parameters.get("pgbouncer") === "true",
  };
}
