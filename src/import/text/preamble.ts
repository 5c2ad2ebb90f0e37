/** Reads what precedes a text file's rows: Anki's `#key:value` headers, Excel's `sep=`, comments, a Markdown fence. */
import { UserError } from "../../common/errors.js";
import { separatorNamed } from "../flags.js";
import type { ImportContext } from "../model.js";

export interface Preamble {
  /** The keys are in lower case. */
  headers: ReadonlyMap<string, string>;
  separator?: string;
  /** The preamble's lines are blanked, not removed, so that line numbers stay right. */
  body: string;
}

const HEADER =
  /^#\s*(separator|html|tags|columns|notetype|deck|(?:notetype|deck|tags|guid) column|if matches|match scope)\s*:(.*)$/i;
/** `#include <map>,…` and `# operator,…` are cards. */
const COMMENT = /^#(?: [\w ]{1,30}: |(?: [^\t,;|]*(?![^\t,;|])|[\w ]{1,30}:[^\s,;|]+)?[\t,;| ]*$(?<!(?:---| - ).*))/;
const MAX_LINES = 200;

/** A spreadsheet pads each line with separators, and may quote it. */
function asWritten(line: string): string {
  const quoted = /^"(#(?:[^"]|"")*)"[\t,; ]*$/.exec(line)?.[1];
  return quoted?.replaceAll('""', '"') ?? line;
}

function separatorIn(value: string): string | undefined {
  const name = /^\s*([a-z]+)/i.exec(value)?.[1];
  return name === undefined ? value.replace(/^ +(?=\S)/, "")[0] : separatorNamed(name);
}

function withoutFence(text: string): string {
  if (!/^\s*```\w*[ ]*\n/.test(text)) return text;
  const opened = text.replace(/```\w*/, "");
  return opened.trimEnd().replace(/\n```$/, "");
}

/** Only Anki writes headers other than the separator. */
export function isFromAnki(headers: Preamble["headers"]): boolean {
  return [...headers.keys()].some((key) => !key.startsWith("sep"));
}

export function readPreamble(text: string, { fileName, separator: givenSeparator }: ImportContext): Preamble {
  const unfenced = withoutFence(text);
  const headers = new Map<string, string>();
  let [separator, taken, length] = [givenSeparator, 0, 0];
  for (const line of unfenced.split("\n", MAX_LINES)) {
    if (line.length > 2000) break;
    const [, key = "", value = ""] = HEADER.exec(asWritten(line)) ?? /^"?(sep)=(.)"?[\t,; ]*$/i.exec(line) ?? [];
    if (key === "" && line.trim() !== "" && !COMMENT.test(line)) break;
    if (/^sep/i.test(key)) {
      separator ??= separatorIn(value);
      if (separator === undefined)
        throw new UserError(`${fileName}:${taken + 1}: "${value.trim()}" is no separator. Name it with --separator.`);
    }
    if (key !== "")
      headers.set(
        key.toLowerCase(),
        /^columns$/i.test(key) ? value : value.replace(/(?<![\t,; ])[\t,; ]+$/, "").trim(),
      );
    taken += 1;
    length += line.length + 1;
  }
  return { headers, separator, body: "\n".repeat(taken) + unfenced.slice(length) };
}
