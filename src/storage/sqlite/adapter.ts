/**
 * Prisma's SQLite adapter prepares every statement afresh, which takes longer than running it. This one keeps them, and
 * takes raw queries directly, since their way through Prisma's client takes longer still.
 */
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import type Database from "better-sqlite3";
import { LRUCache } from "lru-cache";
import { storableValue } from "../../common/storable-text.js";
import { jsonOrText } from "../tables/json.js";
import type { Statement } from "../tables/raw.js";

const MAX_KEPT_SQL_CHARACTERS = 100_000;
export const LATE_QUERY = "A query came after the end of its transaction.";

const PRAGMAS = {
  // The page cache is small, since every commit of the writer empties it.
  reader: ["query_only = ON", "busy_timeout = 1000", "cache_size = -200"],
  // A commit is on disk, and what is erased is overwritten. SQLite's own wait for a lock would block the event loop.
  writer: ["synchronous = FULL", "secure_delete = ON", "busy_timeout = 0"],
};

/** Prisma would fail the whole query over one column that is not JSON. */
function asValidJson(text: string): string {
  return jsonOrText(text) === text ? JSON.stringify(text) : text;
}

/** What Prisma's adapter uses of a statement. The driver's own `bind` is permanent, so this one only keeps the values. */
class ReusableStatement {
  readonly reader: boolean;
  private readonly definitions: Database.ColumnDefinition[];
  private readonly jsonColumns: number[];
  private values: unknown[] = [];

  constructor(private readonly statement: Database.Statement<[unknown[]], unknown[]>) {
    this.reader = statement.reader;
    this.definitions = this.reader ? statement.raw().columns() : [];
    this.jsonColumns = this.definitions.flatMap(({ type }, index) => (type === "JSONB" ? index : []));
  }

  bind(values: unknown[]): this {
    this.values = values.map(storableValue);
    return this;
  }

  raw(): this {
    return this;
  }

  columns(): Database.ColumnDefinition[] {
    return this.definitions;
  }

  run(): Database.RunResult {
    const { source, database } = this.statement;
    try {
      return this.statement.run(this.values.splice(0));
    } finally {
      // Prisma leaves the transaction open when its commit fails, and could then begin no other.
      if (source === "COMMIT" && database.inTransaction) database.exec("ROLLBACK");
    }
  }

  all(): unknown[][] {
    const rows = this.statement.all(this.values.splice(0));
    for (const row of rows)
      for (const index of this.jsonColumns) if (typeof row[index] === "string") row[index] = asValidJson(row[index]);
    return rows;
  }
}

type Connected = Awaited<ReturnType<PrismaBetterSqlite3["connect"]>>;

/** The keys are the numbers by which Prisma's adapters name the column types Boolean, DateTime and Json. */
const READERS: Partial<Record<number, (value: string) => unknown>> = {
  5: Boolean,
  10: (text) => new Date(text),
  11: JSON.parse,
};
const ANY_TYPE = { scalarType: "unknown", arity: "scalar" } as const;

export class SqliteAdapter extends PrismaBetterSqlite3 {
  private current: Connected | undefined;

  constructor(
    file: string,
    private readonly role: keyof typeof PRAGMAS,
  ) {
    super({ url: file }, { timestampFormat: "unixepoch-ms" });
  }

  get connection(): Database.Database {
    return (this.current as unknown as { client: Database.Database }).client;
  }

  override async connect(): Promise<Connected> {
    const adapter = await super.connect();
    this.current = adapter;
    const { connection } = this;
    for (const pragma of PRAGMAS[this.role]) connection.pragma(pragma);
    const prepare = connection.prepare.bind(connection);
    const statements = new LRUCache<string, ReusableStatement>({
      maxSize: MAX_KEPT_SQL_CHARACTERS,
      sizeCalculation: (_, sql) => sql.length,
      memoMethod: (sql) => new ReusableStatement(prepare(sql)),
    });
    const reuse = (sql: string): ReusableStatement => {
      // After some errors, such as a full disk, SQLite rolls back by itself, and would commit each later write alone.
      if (this.role === "writer" && sql !== "BEGIN" && !connection.inTransaction) throw new Error(LATE_QUERY);
      return statements.memo(sql);
    };
    Object.assign(connection, { prepare: reuse });
    return adapter;
  }

  async run({ text, values }: Statement): Promise<unknown[]> {
    if (this.current === undefined) throw new Error("The database is not open.");
    const query = { sql: text, args: values, argTypes: values.map(() => ANY_TYPE) };
    const { columnNames, columnTypes, rows } = await this.current.queryRaw(query);
    return rows.map((row) => {
      const fields: Record<string, unknown> = {};
      for (const [index, name] of columnNames.entries()) {
        const read = READERS[columnTypes[index] ?? -1];
        fields[name] = read === undefined || row[index] === null ? row[index] : read(row[index] as string);
      }
      return fields;
    });
  }
}
