/** The parameters of a `postgresql://` address. Nothing here loads the driver. */

const VARIABLES = {
  sslmode: "PGSSLMODE",
  sslrootcert: "PGSSLROOTCERT",
  sslcrl: "PGSSLCRL",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
  connect_timeout: "PGCONNECT_TIMEOUT",
};

/** `URL` is not used, since it refuses an address with a user and no host, which names a Unix socket. */
export function splitUrl(url: string): { base: string; query: string; parameters: URLSearchParams } {
  const [base = "", ...rest] = url.split("?");
  const query = rest.join("?").replace(/#.*/s, "");
  return { base, query, parameters: new URLSearchParams(query) };
}

/** Adds the parameters that psql's variables give and the address does not. The variables may come from `.env`. */
export function withPsqlVariables(url: string, env: Record<string, string | undefined>): string {
  const { parameters } = splitUrl(url);
  const added = Object.entries(VARIABLES).flatMap(([name, variable]) => {
    const value = env[variable];
    const isGiven = parameters.has(name) || (name === "sslmode" && parameters.has("ssl"));
    return value === undefined || isGiven ? [] : `${name}=${encodeURIComponent(value)}`;
  });
  return added.length === 0 ? url : `${url}${url.includes("?") ? "&" : "?"}${added.join("&")}`;
}
