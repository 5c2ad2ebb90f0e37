import { intervalsFor, type Grade } from "../../scheduling/sm2.js";
import { print, printJson, type JsonOption } from "../output.js";

export function schedule({ grades, json }: JsonOption & { grades: Grade[] }): void {
  const intervals = intervalsFor(grades);
  if (json) printJson({ intervals });
  else
    print(
      "Grade  Interval in days",
      ...grades.map((grade, index) => `${String(grade).padStart(5)}  ${intervals[index] ?? ""}`),
    );
}
