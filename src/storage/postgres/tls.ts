/** Gives `sslmode` and its companions the meaning that they have to psql, which differs from the driver's. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isIP } from "node:net";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import tls, { type ConnectionOptions, type PeerCertificate, type SecureContextOptions } from "node:tls";
import { cannot, messageOf, UserError } from "../../common/errors.js";

/** `false` is a connection without TLS. */
export type Encryption = ConnectionOptions | false;

const PSQL_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];
/** The driver's own parameter, `ssl`, and the mode that each of its values stands for. */
const SSL_VALUES: Record<string, string> = {
  true: "verify-full",
  "1": "verify-full",
  false: "disable",
  "0": "disable",
  "no-verify": "no-verify",
};
/** Where Debian, Red Hat, SUSE, and Alpine or macOS keep the system's root certificates. */
const SYSTEM_BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];
const DEFAULT_FILES = {
  sslrootcert: "root.crt",
  sslcrl: "root.crl",
  sslcert: "postgresql.crt",
  sslkey: "postgresql.key",
};
type FileParameter = keyof typeof DEFAULT_FILES;

function modeOf(parameters: URLSearchParams): string {
  const trustsSystem = parameters.get("sslrootcert") === "system";
  const ssl = parameters.get("ssl");
  const implied = parameters.get("sslnegotiation") === "direct" ? "require" : "prefer";
  const mode = parameters.get("sslmode") || (ssl ? (SSL_VALUES[ssl] ?? "") : trustsSystem ? "verify-full" : implied);
  if (!PSQL_MODES.includes(mode) && mode !== "no-verify")
    throw new UserError(`The sslmode in DATABASE_URL or PGSSLMODE must be one of ${PSQL_MODES.join(", ")}.`);
  if (trustsSystem && mode !== "verify-full") {
    throw new UserError(
      `sslrootcert=system needs sslmode=verify-full, not ${mode}, since anyone can get a certificate that the system trusts.`,
    );
  }
  return mode;
}

function pathOf(parameters: URLSearchParams, name: FileParameter): string {
  const { APPDATA } = process.env;
  const folder = process.platform === "win32" && APPDATA ? join(APPDATA, "postgresql") : join(homedir(), ".postgresql");
  return parameters.get(name) || join(folder, DEFAULT_FILES[name]);
}

function read(parameters: URLSearchParams, name: FileParameter): string {
  const path = pathOf(parameters, name);
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw cannot(`read ${path}`, error, `Check ${name} in DATABASE_URL, or PG${name.toUpperCase()}.`);
  }
}

function readIfThere(parameters: URLSearchParams, name: FileParameter): string | undefined {
  return existsSync(pathOf(parameters, name)) ? read(parameters, name) : undefined;
}

/** Node has roots of its own, and would not look at the system's. Both are trusted. */
function systemRoots(): string[] {
  const { SSL_CERT_FILE, SSL_CERT_DIR = "", NODE_EXTRA_CA_CERTS = "" } = process.env;
  const inFolders = SSL_CERT_DIR.split(delimiter)
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).flatMap((name) => (/\.\d+$/.test(name) ? join(folder, name) : [])));
  const files = [SSL_CERT_FILE ?? SYSTEM_BUNDLES.find(existsSync) ?? "", NODE_EXTRA_CA_CERTS, ...inFolders];
  return [...tls.rootCertificates, ...files.filter(existsSync).map((file) => readFileSync(file, "utf8"))];
}

/** psql also accepts an IP address that the certificate gives as a host name, which Node does not. */
function checkName(host: string, certificate: PeerCertificate): Error | undefined {
  const names = certificate.subjectaltname?.split(", ") ?? [];
  const isCommonName = (): boolean =>
    !names.some((name) => name.startsWith("IP Address:")) &&
    (certificate as Partial<PeerCertificate>).subject?.CN === host;
  if (isIP(host) !== 0 && (names.includes(`DNS:${host}`) || isCommonName())) return undefined;
  return tls.checkServerIdentity(host, certificate);
}

/** Gives the roots against which the server's certificate is checked, or nothing where it is not checked. */
function rootsFor(mode: string, parameters: URLSearchParams): string | string[] | undefined {
  const named = parameters.get("sslrootcert");
  if (mode === "no-verify") return undefined;
  if (named === "system") return systemRoots();
  if (!mode.startsWith("verify-")) return readIfThere(parameters, "sslrootcert");
  if (named) return read(parameters, "sslrootcert");
  // psql would stop here for want of a root file. Version 1 trusted the public authorities, and its addresses still work.
  return (parameters.has("sslmode") ? readIfThere(parameters, "sslrootcert") : undefined) ?? systemRoots();
}

function optionsFor(mode: string, parameters: URLSearchParams): ConnectionOptions {
  const ca = rootsFor(mode, parameters);
  const isPublic = Array.isArray(ca);
  if (typeof ca === "string" && !ca.includes("CERTIFICATE-----"))
    throw new UserError(`${pathOf(parameters, "sslrootcert")} holds no certificate in PEM form. Check sslrootcert.`);
  const cert = readIfThere(parameters, "sslcert");
  const context: SecureContextOptions = {
    ca,
    crl:
      typeof ca === "string"
        ? (readIfThere(parameters, "sslcrl")?.match(/-----BEGIN[^]*?END X509 CRL-----/g) ?? undefined)
        : undefined,
    cert,
    key: cert === undefined ? undefined : read(parameters, "sslkey"),
    passphrase: parameters.get("sslpassword") ?? undefined,
    minVersion: (parameters.get("ssl_min_protocol_version") ?? undefined) as SecureContextOptions["minVersion"],
  };
  try {
    return {
      secureContext: tls.createSecureContext(context),
      rejectUnauthorized: ca !== undefined,
      // A public authority signs for anyone, so its word is worth nothing without the name.
      checkServerIdentity: mode === "verify-full" || isPublic ? checkName : () => undefined,
    };
  } catch (error) {
    throw new UserError(
      `Cannot use the TLS files for PostgreSQL (${messageOf(error)}). Check sslcert, sslkey, sslpassword and sslcrl.`,
    );
  }
}

/** Lists the ways to connect, in the order in which they are tried. */
export function encryptionsFor(parameters: URLSearchParams, host: string): [Encryption, ...Encryption[]] {
  const mode = modeOf(parameters);
  const isUnixSocket = host.startsWith("/");
  if (mode === "disable" || isUnixSocket) return [false];
  const options = optionsFor(mode, parameters);
  if (mode === "allow") return [false, options];
  return mode === "prefer" ? [options, false] : [options];
}
