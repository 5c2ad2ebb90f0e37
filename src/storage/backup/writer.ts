/** Rows are written synchronously, since SQLite's driver reads them so. */
import { createHash, randomBytes } from "node:crypto";
import { closeSync, existsSync, fsyncSync, linkSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { cannot, UserError } from "../../common/errors.js";
import type { Migration, Provider } from "../migrations.js";
import { FORMAT, FORMAT_VERSION, type Counts, type Row, type Table } from "./format.js";

/** Each chunk is a gzip member of its own, and every reader of gzip joins them. */
const CHUNK_CHARACTERS = 1 << 20;

/** Throws unless the file could be restored. */
export type Verify = (file: string) => Promise<void>;

export function timeInName(): string {
  return new Date().toISOString().replace(/[-:]|\.\d+/g, "");
}

export function backupName(label: string): string {
  return `cppdrill-${label}-${timeInName()}.jsonl.gz`;
}

function refuseExisting(file: string): void {
  if (existsSync(file)) throw new UserError(`${file} exists already. Give another name, or delete it first.`);
}

export function syncFolder(folder: string): void {
  // Windows cannot open a folder.
  if (process.platform === "win32") return;
  const fd = openSync(folder, "r");
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

/** The file gets its name only once it is whole, on disk and verified. Call `close` whatever happens. */
export class BackupWriter {
  private readonly partialFile: string;
  private readonly hash = createHash("sha256");
  private readonly counts: Counts = {};
  private fd: number | undefined;
  private table = "";
  private chunk = "";

  constructor(
    private readonly file: string,
    provider: Provider,
    migrations: readonly Migration[],
    tables: readonly Table[],
  ) {
    refuseExisting(file);
    this.partialFile = `${file}.${randomBytes(4).toString("hex")}.partial`;
    this.add({
      format: FORMAT,
      version: FORMAT_VERSION,
      createdAt: new Date().toISOString(),
      provider,
      migrations: migrations.map(({ name }) => name),
      checksums: Object.fromEntries(migrations.map(({ name, checksum }) => [name, checksum])),
      tables: tables.map((table) => ({ ...table, columns: table.columns.map(({ name }) => name) })),
    });
  }

  beginTable(table: string): void {
    this.table = table;
    this.counts[table] = 0;
    this.add({ table });
  }

  addRow(row: Row): void {
    this.counts[this.table] = (this.counts[this.table] ?? 0) + 1;
    this.add(row);
  }

  async finish(verify: Verify): Promise<Counts> {
    this.flush();
    this.add({ counts: this.counts, sha256: this.hash.copy().digest("hex") });
    this.flush();
    this.withFile(fsyncSync);
    await verify(this.partialFile);
    this.withFile(() => {
      try {
        // Unlike a rename, a link never replaces a file that has appeared meanwhile.
        linkSync(this.partialFile, this.file);
      } catch {
        refuseExisting(this.file);
        // Some file systems have no links.
        renameSync(this.partialFile, this.file);
      }
      syncFolder(dirname(this.file));
    });
    return this.counts;
  }

  close(): void {
    if (this.fd === undefined) return;
    closeSync(this.fd);
    rmSync(this.partialFile, { force: true });
  }

  private add(line: object): void {
    this.chunk += `${JSON.stringify(line)}\n`;
    if (this.chunk.length >= CHUNK_CHARACTERS) this.flush();
  }

  private flush(): void {
    const bytes = Buffer.from(this.chunk);
    this.chunk = "";
    this.hash.update(bytes);
    this.withFile((fd) => {
      writeFileSync(fd, gzipSync(bytes));
    });
  }

  private withFile(work: (fd: number) => void): void {
    try {
      work((this.fd ??= openSync(this.partialFile, "wx", 0o600)));
    } catch (error) {
      throw cannot(`write the backup ${this.file}`, error, "Check that its folder exists, is yours and has room.");
    }
  }
}
