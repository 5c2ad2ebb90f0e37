/** Short ways to build a form, and to read it once it is filled in. */
import type { SubmitRequest } from "../../chat/request.js";
import type { Choice, Field, Form, TextField } from "../../chat/view.js";
import { encodeAction, type Action } from "../actions.js";

export type Values = SubmitRequest["values"];

type FormContent = Pick<Form, "fields"> & Partial<Pick<Form, "intro" | "submitLabel">>;
type TextOptions = Pick<TextField, "maxLength"> & Partial<Omit<TextField, "kind" | "id" | "label">>;

export function formOf(title: string, action: Action, content: FormContent): Form {
  return { title, action: encodeAction(action), intro: [], submitLabel: "Save", ...content };
}

export function textField(id: string, label: string, options: TextOptions): Field {
  return { kind: "text", id, label, required: false, multiline: false, ...options };
}

export function selectField(id: string, label: string, choices: Choice[], selected?: string): Field {
  return { kind: "select", id, label, required: true, multiple: false, choices, selected: selected ? [selected] : [] };
}

export function timeField(value: string, { required }: { required: boolean }): Field {
  const label = required ? "Your local time" : "Daily quiz time (empty for none)";
  return textField("time", label, { required, maxLength: 20, value, placeholder: "09:00" });
}

export function zoneField(zone: string | undefined, { required }: { required: boolean }): Field {
  const label = "Time zone or nearest big city";
  return textField("zone", label, { required, maxLength: 64, value: zone ?? "", placeholder: "Europe/Berlin" });
}

export function textOf(values: Values, field: string): string {
  return [values[field] ?? ""].flat().join(" ").trim();
}

export function listOf(values: Values, field: string): string[] {
  return [values[field] ?? []].flat();
}
