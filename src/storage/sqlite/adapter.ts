/** Prisma's SQLite adapter prepares every statement afresh, which takes longer than running it. This one keeps them. */
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import type Database from "better-sqlite3";
import { LRUCache } from "lru-cache";

const MAX_KEPT_SQL_CHARACTERS = 100_000;

/** Prisma would fail the whole query. As a JSON string, the text reaches `parseRow`, which names the damaged row. */
function asValidJson(text: string): string {
  try {
    JSON.parse(text);
    return text;
  } catch {
    return JSON.stringify(text);
  }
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
    this.values = values;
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

export class SqliteAdapter extends PrismaBetterSqlite3 {
  constructor(
    file: string,
    private readonly pragmas: readonly string[],
  ) {
    super({ url: file }, { timestampFormat: "unixepoch-ms" });
  }

  override async connect(): ReturnType<PrismaBetterSqlite3["connect"]> {
    const adapter = await super.connect();
    const connection = (adapter as unknown as { client: Database.Database }).client;
    for (const pragma of this.pragmas) connection.pragma(pragma);
    const prepare = connection.prepare.bind(connection);
    const statements = new LRUCache<string, ReusableStatement>({
      maxSize: MAX_KEPT_SQL_CHARACTERS,
      sizeCalculation: (_, sql) => sql.length,
      memoMethod: (sql) => new ReusableStatement(prepare(sql)),
    });
    Object.assign(connection, { prepare: (sql: string) => statements.memo(sql) });
    return adapter;
  }
}
