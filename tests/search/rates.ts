/** Scores a lookup on one half of the table, for the tests and the benchmark. */
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { z } from "zod";
import type { Lookup } from "../../src/search/lookup.js";

const rowSchema = z.object({
  query: z.string(),
  kind: z.enum(["question", "message", "other"]),
  topic: z.string().optional(),
  /** These other topics answer the query as well. */
  also: z.array(z.string()).default([]),
});
export type Row = z.infer<typeof rowSchema>;

export const MEASURES = [
  { name: "questions, right topic first", kind: "question", places: 1, target: 0.85 },
  { name: "questions, among the first three", kind: "question", places: 3, target: 0.95 },
  { name: "messages, right topic first", kind: "message", places: 1, target: 0.85 },
  { name: "messages, among the first three", kind: "message", places: 3, target: 0.95 },
  { name: "other subjects, no match", kind: "other", places: 3, target: 0.8 },
] as const;

export function readRows(file: string): Row[] {
  return z.array(rowSchema).parse(parse(readFileSync(new URL(file, import.meta.url), "utf8")));
}

export function isRight(row: Row, found: readonly string[]): boolean {
  return row.kind === "other" ? found.length === 0 : found.some((id) => id === row.topic || row.also.includes(id));
}

export function measure(
  lookup: Lookup,
  rows: readonly Row[],
  { kind, places }: { kind: Row["kind"]; places: number },
): { right: number; total: number } {
  const own = rows.filter((row) => row.kind === kind);
  const right = own.filter((row) => isRight(row, lookup.find(row.query).topics.slice(0, places)));
  return { right: right.length, total: own.length };
}
