/** Writes a line as Markdown, with only the backslashes that its text needs. */
import { codeSpan } from "../../common/markdown.js";
import { looksAlike, type Run } from "./lines.js";

const WORD = /[\p{L}\p{N}]/u;

/** An asterisk that is `alone` in its paragraph has none to pair with, so it needs no backslash. */
function escaped(text: string, alone: boolean): string {
  return text
    .replace(/\\(?=[!-/:-@[-`{-~]|\s*$)|`|(?<=\])\(/g, "\\$&")
    .replace(/\*+|_+/g, (marks, at: number, whole: string) => {
      const [before, after] = [whole.charAt(at - 1), whole.charAt(at + marks.length)];
      const harmless = marks.startsWith("*") ? alone : WORD.test(before) && WORD.test(after);
      return harmless || (before === " " && after === " ") ? marks : marks.replace(/./g, "\\$&");
    })
    .replace(/<(?=https?:|[^\s<>]*$|[^\s<>]*\\)/gi, (sign, at: number, whole: string) =>
      /^[^\s<>]*[:@]/.test(whole.slice(at + 1, at + 100)) ? `\\${sign}` : sign,
    );
}

function merged(runs: readonly Run[]): Run[] {
  const result: Run[] = [];
  for (const { text, bold, italic, code, href } of runs) {
    const run: Run = href !== undefined ? { text, href } : code ? { text, code } : { text, bold, italic };
    const last = result.at(-1);
    if (last && looksAlike(last, run)) last.text += text;
    else result.push(run);
  }
  return result;
}

/** Markdown knows no emphasis that has punctuation on its inside and a letter on its outside. */
function canEmphasise(before: string, text: string, after: string): boolean {
  const apart = (outer: string, inner: string): boolean =>
    /^[\s!-),-/:-@[\]^{-~]?$/.test(outer) || (WORD.test(inner) && WORD.test(outer));
  return apart(before, text.charAt(0)) && apart(after, text.slice(-1));
}

function withoutFaultyEmphasis(runs: readonly Run[]): Run[] {
  const edge = (run: Run | undefined, at: number): string => {
    const character = run?.text.at(at) ?? "";
    if (character.trim() === "") return character;
    return run?.code || run?.href ? "." : run?.bold || run?.italic ? "*" : character;
  };
  return merged(
    runs.map((run, index) => {
      if (!run.bold && !run.italic) return run;
      const before = /^\s/.test(run.text) ? " " : edge(runs[index - 1], -1);
      const after = /\s$/.test(run.text) ? " " : edge(runs[index + 1], 0);
      const text = run.text.trim();
      return text !== "" && canEmphasise(before, text, after) ? run : { text: run.text };
    }),
  );
}

export function inlineMarkdown(runs: readonly Run[], asteriskIsAlone: boolean): string {
  const parts = withoutFaultyEmphasis(merged(runs));
  const linked = parts.some(({ href }) => href !== undefined);
  const written = parts.map(({ text, bold, italic, code, href }, index) => {
    const core = text.trim();
    if (core === "") return text;
    const prose = (it: string): string => {
      const result = escaped(it, asteriskIsAlone);
      return linked ? result.replace(/[[\]]/g, "\\$&").replace(/!$/, parts[index + 1]?.href ? "\\!" : "!") : result;
    };
    const around = (markdown: string): string => text.replace(core, () => markdown);
    if (code) return around(codeSpan(core));
    if (href !== undefined)
      return around(`[${prose(core)}](${href.replace(/[()|\\`*]/g, (it) => `%${it.charCodeAt(0).toString(16)}`)})`);
    const marks = (bold ? "**" : "") + (italic ? "*" : "");
    return marks === "" ? prose(text) : around(marks + prose(core) + marks);
  });
  return written.join("").trim();
}

/** Escapes whatever would begin a heading, a quote, a list, a rule or a fence. */
export function withPlainStart(line: string): string {
  return line
    .replace(/^(?:#{1,6}(?=\s|$)|>|[-+*](?=\s|$)|[-=](?=[-=\s]*$)|~(?=~~))/, "\\$&")
    .replace(/^(\d{1,9})([.)])(?=\s|$)/, "$1\\$2");
}
