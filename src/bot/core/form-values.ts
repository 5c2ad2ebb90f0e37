import type { SubmitRequest } from "../../chat/request.js";

export type Values = SubmitRequest["values"];

export function textOf(values: Values, field: string): string {
  return [values[field] ?? ""].flat().join(" ").trim();
}

export function listOf(values: Values, field: string): string[] {
  return [values[field] ?? []].flat();
}
