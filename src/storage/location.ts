import { UserError } from "../common/errors.js";

export const DATABASE_FILE = "cppdrill.db";

export interface DatabaseLocation {
  home: string;
  /** Without a URL, the database is the SQLite file in `home`. */
  databaseUrl?: string | undefined;
}

export function botIsRunning(change: "restored" | "upgraded to this version"): UserError {
  return new UserError(
    `A bot is running on this database, so it was not ${change}. Stop every cppdrill process first.`,
  );
}
