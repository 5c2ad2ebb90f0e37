/** Lays HTML out in the lines that a browser would show. */
import { Parser } from "htmlparser2";
import { clean } from "../clean.js";
import { checkNesting } from "../limits.js";
import { withSounds, withStrayTagsAsText } from "./source.js";
import { BLOCKS, mediaPlaceholder, PARAGRAPHS, styleInside, type Style } from "./style.js";

export interface Run extends Pick<Style, "bold" | "italic" | "code" | "href"> {
  text: string;
  /** The run is a placeholder for an image or a sound. */
  media?: boolean;
}

export interface Line {
  runs: Run[];
  /** Only a line in a code block has a language, which may be "". */
  language?: string;
  /** The depth counts the lists around the line. */
  depth: number;
  /** The first line of a list item has a marker such as "-" or "3.". */
  marker?: string;
}

/** Every key is present, so that all styles have one shape and copying them stays fast. */
const PLAIN: Style = {
  bold: undefined,
  italic: undefined,
  code: undefined,
  href: undefined,
  hidden: false,
  verbatim: false,
  language: undefined,
  tight: false,
  depth: 0,
  list: undefined,
};
const DELIMITERS: Record<string, [string, string] | undefined> = {
  rt: ["(", ")"],
  q: ["“", "”"],
  s: ["~~", "~~"],
  del: ["~~", "~~"],
  strike: ["~~", "~~"],
};
const SUB_AND_SUP = new Map([
  ["sup", { sign: "^", digits: "⁰¹²³⁴⁵⁶⁷⁸⁹" }],
  ["sub", { sign: "_", digits: "₀₁₂₃₄₅₆₇₈₉" }],
]);

export function textOfLine({ runs }: Pick<Line, "runs">): string {
  return runs.map(({ text }) => text).join("");
}

export function isBlank(line: Line): boolean {
  return line.runs.every(({ text }) => text.trim() === "");
}

export function looksAlike(a: Omit<Run, "text">, b: Omit<Run, "text">): boolean {
  return a.bold === b.bold && a.italic === b.italic && a.code === b.code && a.href === b.href;
}

class LineBuilder {
  readonly lines: Line[] = [];
  private readonly styles: Style[] = [];
  private line?: Line;
  private marker?: string;
  /** The gap is written only if more text follows on the line. */
  private gap = "";
  private atStartOfPre = false;
  private readonly scriptStarts: { line?: Line; run: number }[] = [];

  private get style(): Style {
    return this.styles.at(-1) ?? PLAIN;
  }

  private start(): Line {
    const { language, depth } = this.style;
    const line = { runs: [], language, depth, marker: this.marker };
    this.lines.push(line);
    this.marker = undefined;
    this.gap = "";
    return line;
  }

  private add(written: string, media?: boolean): void {
    if (written === "") return;
    const { bold, italic, code, href } = this.style;
    const { runs } = (this.line ??= this.start());
    const last = runs.at(-1);
    if (this.gap === " " && last !== undefined && looksAlike(last, this.style)) last.text += " ";
    else if (this.gap !== "") runs.push({ text: this.gap });
    this.gap = "";
    const text = written.replaceAll("\u00A0", " ").replaceAll("\u200B", "");
    runs.push(media ? { text, media } : { text, bold, italic, code, href });
  }

  private breakLine(): void {
    if (this.line === undefined && this.marker === undefined) this.start();
    this.line = undefined;
  }

  private edge(name: string, { tight }: Style): void {
    if (BLOCKS.has(name) || PARAGRAPHS.has(name)) this.line = undefined;
    const { language, depth } = this.style;
    if (PARAGRAPHS.has(name) && !tight && language === undefined && depth === 0) this.lines.push({ runs: [], depth });
  }

  /** Chat has no superscript, and 2<sup>10</sup> must not become 210. */
  private convertSubOrSup({ sign, digits }: { sign: string; digits: string }): void {
    const from = this.scriptStarts.pop();
    const runs = this.line?.runs.splice(from?.line === this.line ? from.run : 0) ?? [];
    const whole = textOfLine({ runs });
    const text = whole.trim();
    this.add(whole.slice(0, whole.length - whole.trimStart().length));
    if (/^\d*$/.test(text)) this.add(text.replace(/\d/g, (digit) => digits.charAt(Number(digit))));
    else this.add(/^(?:.|\[.*\]|\p{L}+)$/u.test(text) ? sign + text : `${sign}(${text})`);
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    checkNesting("its HTML is", this.styles.length + 1);
    const style = styleInside(this.style, name, attributes);
    if (!style.hidden) this.edge(name, style);
    this.styles.push(style);
    const mark = style.hidden ? undefined : mediaPlaceholder(name, attributes);
    if (mark !== undefined) {
      this.add(clean(mark), true);
      this.styles.splice(-1, 1, { ...style, hidden: true });
    }
    if (this.style.hidden) return;
    this.atStartOfPre = name === "pre";
    if (name === "br") this.breakLine();
    if (name === "li") this.marker = style.list?.next === undefined ? "-" : `${style.list.next++}.`;
    if ((name === "td" || name === "th") && this.line !== undefined && style.language === undefined) this.gap = " | ";
    if (SUB_AND_SUP.has(name)) this.scriptStarts.push({ line: this.line, run: this.line?.runs.length ?? 0 });
    this.add(DELIMITERS[name]?.[0] ?? "");
  }

  onclosetag(name: string): void {
    const { style } = this;
    const script = SUB_AND_SUP.get(name);
    if (!style.hidden) this.add(DELIMITERS[name]?.[1] ?? "");
    if (!style.hidden && script) this.convertSubOrSup(script);
    this.styles.pop();
    if (name === "li") this.marker = undefined;
    if (!style.hidden) this.edge(name, style);
  }

  ontext(raw: string): void {
    if (this.style.hidden) return;
    const text = clean(raw);
    if (this.style.verbatim) {
      for (const [index, part] of (this.atStartOfPre ? text.replace(/^\n/, "") : text).split("\n").entries()) {
        if (index > 0) this.breakLine();
        this.add(part);
      }
    } else {
      const words = text.replace(/[ \t\n]+/g, " ");
      if (words.startsWith(" ")) this.gap ||= " ";
      this.add(words.replace(/^ | $/g, ""));
      if (words.endsWith(" ")) this.gap ||= " ";
    }
    this.atStartOfPre = false;
  }
}

export function linesOf(html: string): Line[] {
  const builder = new LineBuilder();
  new Parser(builder).end(withStrayTagsAsText(withSounds(html)));
  return builder.lines;
}
