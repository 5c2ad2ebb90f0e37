import { codeOf, messageOf, UserError } from "../../common/errors.js";
import type { Address } from "./address.js";

/** The server cannot be reached or has no room, which may be over soon. */
export class UnavailableError extends UserError {
  /** BullMQ knows a lost connection by the driver's code. */
  readonly code = codeOf(this.cause);
}

export const NO_TLS = /does not support SSL/;
export const REFUSED_BY_RULE = /pg_hba\.conf|SSL required|connection is insecure/i;
const NO_ANSWER = /timeout expired|ETIMEDOUT|connection timeout/;

interface Cause {
  /** It is matched against the error's code and message. */
  sign: RegExp;
  advice: string;
  isPassing?: true;
}

const CAUSES: Cause[] = [
  {
    sign: /ALTNAME/,
    advice:
      "Its certificate is for another name. Use that name in DATABASE_URL, or sslmode=verify-ca with sslrootcert.",
  },
  {
    sign: /CERT_(?:HAS_EXPIRED|NOT_YET_VALID|REVOKED)/,
    advice: "It needs a new certificate, unless this clock is wrong.",
  },
  {
    sign: /SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET)|CERT_(?:UNTRUSTED|SIGNATURE)|INVALID_(?:CA|PURPOSE)/,
    advice:
      "Its certificate is not trusted. Set sslrootcert in DATABASE_URL to the file of the authority that signed it. Without a root file, sslmode=require encrypts and checks nothing.",
  },
  {
    sign: /client certificate|certificate authentication|alert (?:.*certificate|unknown ca)/i,
    advice: "It wants a client certificate that it trusts. Check sslcert and sslkey in DATABASE_URL.",
  },
  { sign: NO_TLS, advice: "Turn TLS on there, or set sslmode=prefer in DATABASE_URL." },
  { sign: REFUSED_BY_RULE, advice: "Check sslmode in DATABASE_URL, and the server's rules in pg_hba.conf." },
  {
    sign: /28P01|password|authentication failed|role .* (?:does not exist|is not permitted)|no such user/,
    advice: "Check the user and the password in DATABASE_URL.",
  },
  {
    sign: /3D000|no such database|database .* does not exist/,
    advice: "Create the database, or correct its name in DATABASE_URL.",
  },
  {
    sign: /unsupported startup parameter/,
    advice: "A pooler refuses that parameter. Take it out of DATABASE_URL or PGOPTIONS, and set it with ALTER ROLE.",
  },
  {
    sign: /53300|no more connections|too many clients/,
    advice: "It has no connection left. Stop other clients, or raise max_connections (PgBouncer's max_client_conn).",
    isPassing: true,
  },
  { sign: /ENOTFOUND|EAI_AGAIN/, advice: "The host's name is unknown. Check DATABASE_URL.", isPassing: true },
  {
    sign: /ECONNREFUSED|ENOENT/,
    advice: "The connection was refused. Check that the server runs, and the host and port in DATABASE_URL.",
    isPassing: true,
  },
  {
    sign: /timeout expired|ETIMEDOUT|connection timeout|E(?:HOST|NET)UNREACH/,
    advice: "Check the host and port in DATABASE_URL, any firewall, and that a pooler there reaches its server.",
    isPassing: true,
  },
  {
    sign: /server login has been failing|pgbouncer cannot connect/,
    advice: "The pooler cannot reach its server. Check that the server runs, and see the pooler's log.",
    isPassing: true,
  },
  {
    sign: /57P0[123]|08P01|ECONNRESET|EPIPE|Connection terminated|timeout exceeded/,
    advice: "It may be restarting or overloaded. Try again, and see its log.",
    isPassing: true,
  },
];

function textOf(error: unknown): string {
  return `${codeOf(error) ?? ""} ${messageOf(error)}`;
}

/** Another way of encrypting cannot help where no server has answered. */
export function isUnreachable(error: unknown): boolean {
  return NO_ANSWER.test(textOf(error)) || /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH/.test(textOf(error));
}

function reasonOf(error: unknown, { config }: Address): string {
  if (NO_ANSWER.test(textOf(error))) return `no answer within ${config.connectionTimeoutMillis / 1000} seconds`;
  if (/client password must be/.test(textOf(error))) return "it asks for a password, and none was given";
  // OpenSSL's message also lists its source file and line.
  const { reason } = error as { reason?: string };
  return (reason ?? messageOf(error)).trim() || (codeOf(error) ?? "no reason given");
}

/** Names the cause of a failure to connect, and what to do about it. */
export function cannotConnect(address: Address, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const { advice = "Check DATABASE_URL.", isPassing } = CAUSES.find(({ sign }) => sign.test(textOf(error))) ?? {};
  const message = `Cannot connect to PostgreSQL at ${address.label} (${reasonOf(error, address)}). ${advice}`;
  return new (isPassing ? UnavailableError : UserError)(message, { cause: error });
}
