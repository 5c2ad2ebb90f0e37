/** HTML as the lines that a browser would show. */
import { Parser } from "htmlparser2";
import { clean } from "../clean.js";
import { MAX_NESTING } from "../limits.js";
import { Unusable } from "../model.js";
import { withStrayTagsAsText } from "./source.js";
import { BLOCKS, mediaMark, PARAGRAPHS, styleInside, type Style } from "./style.js";

export interface Run extends Pick<Style, "bold" | "italic" | "code" | "href"> {
  text: string;
  /** It stands for an image or a sound. */
  media?: boolean;
}

export interface Line {
  /** None for an empty line. */
  runs: Run[];
  /** Set in a block of code: its language, or "". */
  language?: string;
  /** How many lists it is in. */
  depth: number;
  /** On the first line of a list's item: "-" or "3." */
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
const AROUND: Record<string, [string, string] | undefined> = {
  rt: ["(", ")"],
  q: ["“", "”"],
  s: ["~~", "~~"],
  del: ["~~", "~~"],
  strike: ["~~", "~~"],
};
const RAISED: Record<string, { sign: string; digits: string } | undefined> = {
  sup: { sign: "^", digits: "⁰¹²³⁴⁵⁶⁷⁸⁹" },
  sub: { sign: "_", digits: "₀₁₂₃₄₅₆₇₈₉" },
};

export function textOfLine({ runs }: Line): string {
  return runs.map(({ text }) => text).join("");
}

export function looksAlike(a: Omit<Run, "text">, b: Omit<Run, "text">): boolean {
  return a.bold === b.bold && a.italic === b.italic && a.code === b.code && a.href === b.href;
}

class Page {
  readonly lines: Line[] = [];
  private readonly styles: Style[] = [];
  private line?: Line;
  private marker?: string;
  /** Written only if more follows on the line. */
  private gap = "";
  private atStartOfPre = false;
  private readonly raisedFrom: { line?: Line; run: number }[] = [];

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
  private raise({ sign, digits }: { sign: string; digits: string }): void {
    const from = this.raisedFrom.pop();
    const runs = this.line?.runs.splice(from?.line === this.line ? from.run : 0) ?? [];
    const whole = runs.map(({ text }) => text).join("");
    const text = whole.trim();
    this.add(whole.slice(0, whole.length - whole.trimStart().length));
    if (/^\d*$/.test(text)) this.add(text.replace(/\d/g, (digit) => digits.charAt(Number(digit))));
    else this.add(/^(?:.|\[.*\]|\p{L}+)$/u.test(text) ? sign + text : `${sign}(${text})`);
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    if (this.styles.length === MAX_NESTING) throw new Unusable(`its HTML is nested more than ${MAX_NESTING} deep`);
    const style = styleInside(this.style, name, attributes);
    if (!style.hidden) this.edge(name, style);
    this.styles.push(style);
    const mark = style.hidden ? undefined : mediaMark(name, attributes);
    if (mark !== undefined) {
      this.add(clean(mark), true);
      this.styles.splice(-1, 1, { ...style, hidden: true });
    }
    if (this.style.hidden) return;
    this.atStartOfPre = name === "pre";
    if (name === "br") this.breakLine();
    if (name === "li") this.marker = style.list?.next === undefined ? "-" : `${style.list.next++}.`;
    if ((name === "td" || name === "th") && this.line !== undefined && style.language === undefined) this.gap = " | ";
    if (Object.hasOwn(RAISED, name)) this.raisedFrom.push({ line: this.line, run: this.line?.runs.length ?? 0 });
    this.add(AROUND[name]?.[0] ?? "");
  }

  onclosetag(name: string): void {
    const { style } = this;
    const { hidden } = style;
    const raised = Object.hasOwn(RAISED, name) ? RAISED[name] : undefined;
    if (!hidden) this.add(AROUND[name]?.[1] ?? "");
    if (!hidden && raised) this.raise(raised);
    this.styles.pop();
    if (name === "li") this.marker = undefined;
    if (!hidden) this.edge(name, style);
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
  const page = new Page();
  new Parser(page).end(withStrayTagsAsText(html));
  return page.lines;
}
