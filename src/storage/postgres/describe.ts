import { withClient } from "./database.js";

/** Says in a sentence how the database is reached, since an `sslmode` may allow several ways. */
export function describeConnection(url: string): Promise<string> {
  return withClient(url, (_, { address, isPooled, schema }) => {
    const [encryption] = address.encryptions;
    const check = encryption && encryption.rejectUnauthorized ? "is checked" : "is not checked";
    const security = encryption ? `with TLS, and its certificate ${check}` : "without TLS";
    const way = isPooled ? "through a pooler" : "directly";
    return Promise.resolve(`PostgreSQL at ${address.label}, schema ${schema}, is reached ${way}, ${security}.`);
  });
}
