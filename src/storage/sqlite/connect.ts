import Database from "better-sqlite3";
import { codeOf, messageOf, UserError } from "../../common/errors.js";

const NOT_BUILT =
  "SQLite's driver, better-sqlite3, is not built for this version of Node. Remove cppdrill and install it again, " +
  "with --allow-scripts=better-sqlite3 for npm or --allow-build=better-sqlite3 for pnpm. In a checkout, run npm ci.";

/** The driver loads its native part with the first connection. pnpm does not build that part unless it is told to. */
export function connect(file: string, options: Database.Options): Database.Database {
  try {
    return new Database(file, options);
  } catch (error) {
    const notBuilt = codeOf(error) === "ERR_DLOPEN_FAILED" || messageOf(error).includes("locate the bindings file");
    throw notBuilt ? new UserError(NOT_BUILT, { cause: error }) : error;
  }
}
