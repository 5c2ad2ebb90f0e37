import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { likelyDecodings, nonAsciiLines, type Decoding } from "./code-page.js";
import { UserError } from "./errors.js";

export interface DecodeOptions {
  /** The encoding to use where the file has no byte-order mark. */
  encoding?: string;
  /** The command-line flag that sets `encoding`, which error messages then name. */
  flag?: string;
  /** Extracts the part of the text that matters. Code pages that agree on that part need not be told apart. */
  relevantPart?: (text: string) => string;
  /** Called where the code page had to be detected. */
  onDetected?: (encoding: string) => void;
}

export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !/^(?:base64|hex)$/i.test(name);
}

function encodingFromBom(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 4).toString("hex");
  if (head === "fffe0000" || head === "0000feff") return "utf-32";
  if (head.startsWith("fffe") || head.startsWith("feff")) return "utf-16";
  return head.startsWith("efbbbf") && isUtf8(bytes) ? "utf-8" : undefined;
}

/** In any script, UTF-16 has a zero byte in each space, separator and line end, and always on the same side. */
function utf16WithoutBom(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 4000);
  if (bytes.length % 2 === 1 || !head.includes(0)) return undefined;
  const zerosAt = (side: number): number => head.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  const form = odd > even ? "utf-16le" : "utf-16be";
  const gaps = (text: string): number => text.match(/[\t\n ,;:=]/g)?.length ?? 0;
  const fits = 3 * gaps(iconv.decode(head, form)) >= gaps(head.toString("latin1"));
  return fits && Math.max(even, odd) > Math.max(1, 3 * Math.min(even, odd)) ? form : undefined;
}

function lineOf(text: string, at: number): number {
  return text.slice(0, at).split(/\r\n?|\n/).length;
}

function ambiguityError(name: string, first: Decoding, second: Decoding, flag: string | undefined): UserError {
  let at = 0;
  while (at < first.text.length && first.text[at] === second.text[at]) at += 1;
  const word = ({ text, encoding }: Decoding): string => {
    const before = /(?<![^\s,;])[^\s,;]*$/.exec(text.slice(Math.max(0, at - 12), at))?.[0] ?? "";
    return `"${before}${/^[^\s,;\p{Cc}]*/u.exec(text.slice(at, at + 12))?.[0] ?? ""}" in ${encoding}`;
  };
  const advice = flag === undefined ? "" : `, or add ${flag} ${first.encoding} or ${flag} ${second.encoding}`;
  return new UserError(
    `${name}:${lineOf(first.text, at)}: the file does not say its code page, and this is ${word(first)} but ${word(second)}. Save it as UTF-8${advice}.`,
  );
}

/** This happens when a line is added in another editor. One valid line proves little, since it can be so by chance. */
function isPartlyUtf8(bytes: Buffer): boolean {
  const lines = nonAsciiLines(bytes);
  const valid = lines.filter((line) => isUtf8(Buffer.from(line, "latin1")));
  return 4 * valid.length > lines.length;
}

function decodeCodePage(bytes: Buffer, name: string, { flag, relevantPart, onDetected }: DecodeOptions): string {
  const mostlyUtf8 = isPartlyUtf8(bytes);
  const [first, ...others] = mostlyUtf8 ? [] : likelyDecodings(bytes);
  if (first === undefined) {
    const loose = bytes.toString("utf8");
    if (relevantPart !== undefined && !relevantPart(loose).includes("\uFFFD")) return loose;
    const cause = mostlyUtf8
      ? "this line is not UTF-8, as others are. Retype it"
      : "this is not text in any encoding that is known here. Save it as UTF-8";
    const advice = flag === undefined ? "" : `, or name the encoding with ${flag}`;
    throw new UserError(`${name}:${lineOf(loose, loose.indexOf("\uFFFD"))}: ${cause}${advice}.`);
  }
  const alternative = others.find(
    ({ text }) => relevantPart === undefined || relevantPart(text) !== relevantPart(first.text),
  );
  if (alternative !== undefined) throw ambiguityError(name, first, alternative, flag);
  onDetected?.(first.encoding);
  return first.text;
}

function decodeAs(encoding: string, bytes: Buffer, name: string): string {
  if (!isEncoding(encoding)) throw new UserError(`"${encoding}" is no encoding. Give one such as windows-1250.`);
  const text = iconv.decode(bytes, encoding);
  const errorAt = /^utf-?8$/i.test(encoding) && isUtf8(bytes) ? -1 : text.indexOf("\uFFFD");
  if (errorAt >= 0)
    throw new UserError(`${name}:${lineOf(text, errorAt)}: this is not ${encoding}. Name another encoding, or none.`);
  return text;
}

function decode(bytes: Buffer, name: string, options: DecodeOptions): string {
  const marked = encodingFromBom(bytes);
  if (marked === undefined && options.encoding !== undefined) return decodeAs(options.encoding, bytes, name);
  const form = marked ?? utf16WithoutBom(bytes);
  if (form !== undefined) return iconv.decode(bytes, form);
  return isUtf8(bytes) ? bytes.toString("utf8") : decodeCodePage(bytes, name, options);
}

/** Returns a file's text, with no byte-order mark and with `\n` line ends, however it was saved. */
export function decodeText(bytes: Buffer, name: string, options: DecodeOptions = {}): string {
  return decode(bytes, name, options)
    .replace(/^\uFEFF+/, "")
    .replace(/\r{1,2}\n|\r/g, "\n");
}
