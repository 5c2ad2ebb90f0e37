import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";

export interface Screen {
  colors: Colors;
  columns: number;
}

const MAX_COLUMNS = 80;

export function screenOf(output: { isTTY?: boolean; columns?: number }): Screen {
  const colors = picocolors.createColors(output.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb");
  return { colors, columns: Math.min(MAX_COLUMNS, output.columns || MAX_COLUMNS) };
}
