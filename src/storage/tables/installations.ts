import { Queries } from "./db.js";

/** Slack's tokens, one row for each workspace or organisation. The tokens arrive here already encrypted. */
export class Installations extends Queries {
  async get(key: string): Promise<string | undefined> {
    return (await this.db.installation.findUnique({ where: { key } }))?.sealed;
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
