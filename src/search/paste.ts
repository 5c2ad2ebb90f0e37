/** Finds the diagnostics in a paste, among echoed source lines, include chains and the build tool's output. */

interface Diagnostic {
  /** The position and the severity are cut off, but an MSVC code stays. */
  text: string;
  /** The first error has the weight 1. */
  weight: number;
}

export interface Paste {
  /** The heaviest comes first. The list is empty when no line is marked as a diagnostic. */
  diagnostics: Diagnostic[];
  /** Holds the source line under the first error, and the question that was written around the paste. */
  context: string;
  /** The first error is inside the user's own sentence, so it may be no real diagnostic. */
  inSentence: boolean;
}

const SEVERITIES = ["error", "warning", "note"] as const;
interface Line {
  text: string;
  severity?: (typeof SEVERITIES)[number];
  prefix?: string;
}

const SEVERITY = /(?:^|[\s:>\]=`"'])(error|warning|note|message)(?: ?:(?!:)| (?=(?:C|LNK|E)\d{4}))/i;
/** Linkers and run times give no severity. */
const UNMARKED =
  /undefined reference to|multiple definition of|duplicate symbol[ :]['\s]|undefined symbol: |terminate called|terminating (?:due to|with)|pure virtual method called|what\(\): |\b(?:free|malloc|munmap_chunk)\(\): |double free or corruption|Segmentation fault(?: \(core|: 11|$)|Undefined symbols for|Assertion [`']|(?<=^==\d{1,9}== )(?:Invalid|Conditional|Use of|Mismatched|[\d,]{1,20} (?:\(.{1,60}\) )?bytes in)|\b(?:C|LNK)\d{4}\b(?! [a-z])/;
const BUILD_NOISE =
  /ld returned \d|linker command failed|too many errors emitted|^\s*(?:g?make|ninja)\b.{0,8}:|LNK1120|warnings being treated/;
const GCC_TRACE = "In instantiation of ";
const ECHO = /^ {0,12}\d{0,7} \|/;
const UNFINISHED = /^$|^undefined.{0,300}:$/i;
const MAX_LINE_LENGTH = 6000;
const MAX_ERRORS = 4;
const MAX_NOTES = 8;
const LINES_ABOVE = 6;
const LATER_ERROR = 0.3;
const NOTE = 0.4;
const WARNING_ABOVE = 0.7;

function readLine(line: string): Line {
  if (ECHO.test(line)) return { text: line };
  const marked = SEVERITY.exec(line);
  if (marked !== null) {
    const label = marked[1]?.toLowerCase();
    const severity = label === "error" || label === "warning" ? label : "note";
    return { text: line.slice(marked.index + marked[0].length).trim(), severity, prefix: line.slice(0, marked.index) };
  }
  const start = line.search(UNMARKED);
  if (start !== -1) return { text: line.slice(start), severity: "error", prefix: line.slice(0, start) };
  const trace = line.indexOf(GCC_TRACE);
  return trace === -1 ? { text: line } : { text: line.slice(trace), severity: "note" };
}

function readLines(text: string): Line[] {
  const lines: Line[] = [];
  for (const raw of text.split("\n")) {
    if (raw.trim() === "" || BUILD_NOISE.test(raw)) continue;
    const line = readLine(raw.slice(0, MAX_LINE_LENGTH));
    const last = lines.at(-1);
    // Apple's linker names the symbol on the next line, and some editors put the message under a bare "error:".
    const continues = last?.severity === "error" && line.severity === undefined && UNFINISHED.test(last.text);
    if (continues) last.text = `${last.text} ${line.text}`;
    else lines.push(line);
  }
  return lines;
}

export function readPaste(text: string): Paste {
  const lines = readLines(text);
  const worst = SEVERITIES.find((severity) => lines.some((line) => line.severity === severity));
  if (worst === undefined) return { diagnostics: [], context: "", inSentence: false };
  const errors = lines.filter((line) => line.severity === worst).slice(0, MAX_ERRORS);
  const [start = 0, end] = errors.map((error) => lines.indexOf(error));
  const under = lines.slice(start + 1, end);
  // GCC often names the real cause in a warning just above an error that says little.
  const above = lines.slice(Math.max(0, start - LINES_ABOVE), start).filter((line) => line.severity !== undefined);
  const notes = [...above, ...under.filter((line) => line.severity === "note").slice(0, MAX_NOTES)];
  const echo = under.find((line) => ECHO.test(line.text) && /[a-z]/.test(line.text));
  const questions = lines.filter((line) => line.severity === undefined && line.text.trimEnd().endsWith("?"));
  return {
    diagnostics: [
      ...errors.map((line, index) => ({ text: line.text, weight: index === 0 ? 1 : LATER_ERROR / index })),
      ...notes.map((line) => ({ text: line.text, weight: line.severity === "warning" ? WARNING_ABOVE : NOTE })),
    ],
    context: [questions[0]?.text, echo?.text].join("\n"),
    inSentence: lines.length === 1 && /^(?!fatal|runtime)[a-z']+(?: [^\\/:]*)?$/i.test(errors[0]?.prefix ?? ""),
  };
}
