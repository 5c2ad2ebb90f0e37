import { HISTORY_TABLE } from "../migrations.js";
import { Queries } from "./db.js";

/** Slack's tokens, one row for each workspace or organisation. No token arrives here in plain text. */
export class Installations extends Queries {
  async get(key: string): Promise<string | undefined> {
    return (await this.db.installation.findUnique({ where: { key } }))?.sealed;
  }

  /** When the database was made or last restored, both of which write its history of migrations anew. */
  async createdAtMs(): Promise<number> {
    const text = `SELECT finished_at AS "at", CAST(finished_at AS TEXT) AS "written" FROM ${HISTORY_TABLE} ORDER BY 1 LIMIT 1`;
    const row = await this.first<{ at: Date; written: string }>({ text, values: [] });
    if (row === undefined) return 0;
    // SQLite writes UTC with no zone, which its driver reads as local time.
    return /^[\d-]+ [\d:]+$/.test(row.written) ? Date.parse(`${row.written}Z`) : row.at.getTime();
  }

  /**
   * Stores `sealed` only if the row still holds `expected`, and returns whether it did. `undefined` stands for no row.
   * Of two inserts at once, one breaks the primary key, and its transaction is run again.
   */
  async swap(key: string, expected: string | undefined, sealed: string | undefined): Promise<boolean> {
    const { installation } = this.db;
    if (expected === undefined) {
      if ((await this.get(key)) !== undefined) return false;
      if (sealed !== undefined) await installation.create({ data: { key, sealed } });
      return true;
    }
    const where = { key, sealed: expected };
    const change =
      sealed === undefined ? installation.deleteMany({ where }) : installation.updateMany({ where, data: { sealed } });
    return (await change).count > 0;
  }
}
