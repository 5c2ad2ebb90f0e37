import { intervalsFor, type Grade } from "../../scheduling/sm2.js";
import { printResult, type JsonOption } from "../output.js";

export function schedule(options: JsonOption & { grades: Grade[] }): void {
  const intervals = intervalsFor(options.grades);
  const rows = options.grades.map((grade, index) => `${String(grade).padStart(5)}  ${intervals[index] ?? ""}`);
  printResult(options, { intervals }, ["Grade  Interval in days", ...rows]);
}
