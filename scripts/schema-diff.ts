/** The SQL that the migrations still lack, from Prisma's WebAssembly schema engine: the native one needs a download. */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as engine from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";
import { migratePostgres } from "../src/storage/postgres/migrate.js";
import { migrateSqlite } from "../src/storage/sqlite/migrate.js";
import { postgresSchema } from "./postgres-schema.js";
import { createScratchDatabase } from "./scratch-database.js";

export const SCHEMA: string = readFileSync(new URL("../prisma/schema.prisma", import.meta.url), "utf8");

const folder = dirname(createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm"));
const wasm = new WebAssembly.Module(readFileSync(join(folder, "schema_engine_bg.wasm")));
const { exports } = new WebAssembly.Instance(wasm, { "./schema_engine_bg.js": engine });
engine.__wbg_set_wasm(exports);
exports.__wbindgen_start();

type Adapter = Parameters<typeof bindMigrationAwareSqlAdapterFactory>[0];

async function diff(factory: Adapter, schema: string): Promise<string | undefined> {
  const adapter = bindMigrationAwareSqlAdapterFactory(factory);
  const schemaEngine = await engine.SchemaEngine.new({ datamodels: [["schema.prisma", schema]] }, () => {}, adapter);
  const files = [{ path: "schema.prisma", content: schema }];
  const { exitCode, stdout } = await schemaEngine.diff({
    from: { tag: "schemaDatasource", files, configDir: "." },
    to: { tag: "schemaDatamodel", files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode === 0 ? undefined : (stdout ?? "");
}

export async function missingSql(schema: string = SCHEMA): Promise<string | undefined> {
  const scratch = mkdtempSync(join(tmpdir(), "cppdrill-diff-"));
  try {
    const file = join(scratch, "migrated.db");
    await migrateSqlite(file);
    return await diff(new PrismaBetterSqlite3({ url: file }), schema);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The adapter cannot read the types `"char"` and `name`, which the system catalogs use, so they are passed off as text. */
const AS_TEXT: Record<number, number> = { 18: 25, 19: 25, 1002: 1009, 1003: 1009 };

function catalogPool(url: string): pg.Pool {
  const pool = new pg.Pool({ connectionString: url });
  const query = pool.query.bind(pool);
  pool.query = async (config, values) => {
    const getTypeParser = (oid, format) => config.types.getTypeParser(AS_TEXT[oid] ?? oid, format);
    const result = await query(config.types ? { ...config, types: { getTypeParser } } : config, values);
    for (const field of result.fields ?? []) field.dataTypeID = AS_TEXT[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };
  return pool;
}

/** `serverUrl` is any database of a server on which a scratch one may be made. */
export async function missingPostgresSql(serverUrl: string, schema: string = SCHEMA): Promise<string | undefined> {
  const scratch = await createScratchDatabase(serverUrl);
  const pool = catalogPool(scratch.url);
  try {
    await migratePostgres(scratch.url);
    return await diff(new PrismaPg(pool), postgresSchema(schema));
  } finally {
    await pool.end();
    await scratch.drop();
  }
}
