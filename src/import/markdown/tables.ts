/** Finds Markdown's tables, which are then read as sheets are. */
import type { Table } from "../text/table.js";
import { masked, nextIndex, type Line } from "./lines.js";
import { withoutHtml } from "./text.js";

export interface FoundTable extends Table {
  from: number;
  to: number;
}

/** A pipe inside code is text, as is one after a backslash. */
function cellsOf({ text }: Line): string[] {
  const row = text.trim().replace(/^\||(?<!\\)\|$/g, "");
  const ends = [...masked(row).matchAll(/(?<!\\)\|/g)].map(({ index }) => index);
  return [...ends, row.length].map((end, at) =>
    withoutHtml(
      row
        .slice((ends[at - 1] ?? -1) + 1, end)
        .replaceAll("\\|", "|")
        .trim(),
    ),
  );
}

function isRow({ kind, text, folded }: Line): boolean {
  return kind === "text" && !folded && text.includes("|");
}

export function tablesIn(lines: readonly Line[]): FoundTable[] {
  const tables: FoundTable[] = [];
  for (const [at, line] of lines.entries()) {
    const header = lines[at - 1];
    if (at <= (tables.at(-1)?.to ?? 0) || !header || !isRow(header) || !isRow(line)) continue;
    if (!/^[\s|:-]+$/.test(line.text) || !line.text.includes("-")) continue;
    const names = cellsOf(header).map((name) => name.replace(/[*`]|[\p{Extended_Pictographic}\uFE0F]/gu, "").trim());
    const to = nextIndex(lines, at + 1, (it) => !isRow(it));
    const rows = lines.slice(at + 1, to).map((row) => {
      const cells = cellsOf(row);
      const isWide = cells.slice(names.length).some(Boolean);
      const fault = isWide ? 'it has more cells than the header; write a "|" in a cell as "\\|"' : undefined;
      return { line: row.number, cells: cells.slice(0, names.length), fault };
    });
    tables.push({ from: at - 1, to, names, titles: [], rows: rows.filter(({ cells }) => cells.some(Boolean)) });
  }
  return tables;
}
