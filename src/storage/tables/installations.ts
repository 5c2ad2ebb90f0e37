import { Table } from "./db.js";

/** Slack's tokens, one row for each workspace or organisation. The tokens arrive here already encrypted. */
export class Installations extends Table {
  async get(key: string): Promise<string | undefined> {
    return (await this.db.installation.findUnique({ where: { key } }))?.sealed;
  }

  async put(key: string, sealed: string): Promise<void> {
    await this.db.installation.upsert({ where: { key }, create: { key, sealed }, update: { sealed } });
  }

  /** Gives false where another process has changed the row since `expected` was read. */
  async replace(key: string, expected: string, sealed: string): Promise<boolean> {
    return (await this.db.installation.updateMany({ where: { key, sealed: expected }, data: { sealed } })).count > 0;
  }

  async remove(key: string): Promise<void> {
    await this.db.installation.deleteMany({ where: { key } });
  }
}
