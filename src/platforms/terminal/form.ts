import type { SubmitRequest } from "../../chat/request.js";
import type { Field, Form } from "../../chat/view.js";
import { editInEditor, editorCommand } from "./editor.js";
import type { Lines } from "./lines.js";

type Select = Field & { kind: "select" };
type Text = Field & { kind: "text" };

async function askSelect(lines: Lines, field: Select): Promise<string[] | undefined> {
  lines.print([field.label, ...field.choices.map(({ label }, index) => `  ${index + 1}. ${label}`)].join("\n"));
  const current = field.choices.flatMap(({ value }, index) => (field.selected.includes(value) ? index + 1 : []));
  for (;;) {
    const line = await lines.ask(`${field.multiple ? "Numbers" : "Number"} [${current.join(" ")}]: `);
    if (line === undefined) return undefined;
    if (line.trim() === "") return field.selected;
    const numbers = line.trim().split(/[\s,]+/);
    const values = numbers.flatMap((number) => field.choices[Number(number) - 1]?.value ?? []);
    if (values.length === numbers.length && (field.multiple || values.length === 1)) return values;
    lines.print(`Give ${field.multiple ? "numbers" : "one number"} from 1 to ${field.choices.length}.`);
  }
}

/** The text ends at a line with a dot, since pasted code and error messages have empty lines of their own. */
async function askLines(lines: Lines, field: Text): Promise<string | undefined> {
  lines.print(`${field.label} (end with a line that has only a dot)`);
  const typed: string[] = [];
  for (let line = await lines.ask("| "); line !== undefined && line.trim() !== "."; line = await lines.ask("| "))
    typed.push(line);
  if (lines.interrupted) return undefined;
  return typed.length === 0 ? (field.value ?? "") : typed.join("\n");
}

async function askText(lines: Lines, field: Text): Promise<string | undefined> {
  if (field.isCode) {
    const editor = editorCommand();
    const edited = editor && (await lines.lendTerminal((input) => editInEditor(editor, field.value ?? "", input)));
    if (edited !== undefined) return edited;
    const advice = editor ? "The editor gave no code. Paste" : "Set EDITOR to edit it there, or paste";
    lines.print(`${advice} the whole of the repaired code.`);
  }
  if (field.multiline) return askLines(lines, field);
  const kept = field.value ? ` [${field.value}${field.required ? "" : "; - clears it"}]` : "";
  const line = (await lines.ask(`${field.label}${kept}: `))?.trim();
  if (line === "-") return "";
  return line === "" ? (field.value ?? "") : line;
}

/** A chat's form stops the typing at the field's limit, and a terminal cannot, so it asks again. */
async function askWithinLimit(lines: Lines, field: Text): Promise<string | undefined> {
  for (;;) {
    const text = await askText(lines, field);
    // The bot itself refuses code that is too long, and shows it again so that it is not lost.
    if (text === undefined || field.isCode || text.length <= field.maxLength) return text;
    lines.print(`That is ${text.length} characters, and ${field.maxLength} is the most.`);
  }
}

/** Asks field by field; Enter keeps a value. Returns nothing if the input ends first. */
export async function fillForm(lines: Lines, form: Form): Promise<SubmitRequest["values"] | undefined> {
  const values: SubmitRequest["values"] = {};
  for (const field of form.fields) {
    // Only the managers of a server or a workspace are asked for a file.
    if (field.kind === "file") continue;
    const value = field.kind === "select" ? await askSelect(lines, field) : await askWithinLimit(lines, field);
    if (value === undefined) return undefined;
    values[field.id] = value;
  }
  return values;
}
