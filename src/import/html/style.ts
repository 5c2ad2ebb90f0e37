export interface Style {
  bold?: boolean;
  italic?: boolean;
  code?: boolean;
  href?: string;
  hidden?: boolean;
  /** Spaces and line ends are preserved. */
  verbatim?: boolean;
  /** Only a code block has a language, which may be "". */
  language?: string;
  /** This element is a paragraph with no space around it, as word processors write each line. */
  tight?: boolean;
  depth: number;
  /** Describes the innermost list. Only a numbered list has `next`. */
  list?: { next?: number };
}

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(" "));
}

export const BLOCKS = setOf(
  "div li tr dt dd center section article header footer details summary figure figcaption caption",
);
export const PARAGRAPHS = setOf("p pre hr ul ol dl table blockquote h1 h2 h3 h4 h5 h6");
const BOLD = setOf("b strong th h1 h2 h3 h4 h5 h6");
const ITALIC = setOf("i em cite dfn var");
const CODE = setOf("code tt kbd samp");
const HIDDEN = setOf("script style template head title noscript button canvas rp annotation");
const MEDIA = { image: setOf("img svg object"), sound: setOf("audio"), video: setOf("video iframe embed") };
const MONOSPACE = /mono(?!type)|courier|consol|menlo|monaco|fira code|source code/i;
const MAX_ALT = 200;

export function styleInside(outer: Style, name: string, attributes: Record<string, string>): Style {
  const { style: css = "", class: classes = "", face = "", href = "", start = "" } = attributes;
  const noMargin = /margin(?:-bottom)?:\s*0(?:\.0*)?[a-z]*\s*(?:;|$)/.test(css) || /^(?:p\d+|MsoNormal)$/.test(classes);
  const style = { ...outer };
  style.tight = name === "p" && noMargin;
  const monospace = MONOSPACE.test(/font-family:([^;]*)/i.exec(css)?.[1] ?? face);
  const lineNumbers = /\b(?:linenos?|linenodiv|gutter)\b/.test(classes);
  if (HIDDEN.has(name) || "hidden" in attributes || /display:\s*none/i.test(css) || lineNumbers) style.hidden = true;
  if (BOLD.has(name) || /font-weight:\s*(?:bold|[6-9]00)/i.test(css)) style.bold = true;
  if (ITALIC.has(name) || /font-style:\s*italic/i.test(css)) style.italic = true;
  if (CODE.has(name) || monospace) style.code = true;
  if (CODE.has(name) || name === "pre" || /white-space:\s*(?:pre|break-spaces)/i.test(css)) style.verbatim = true;
  if (name === "pre" || (name === "div" && monospace && style.verbatim)) style.language ??= "";
  if (style.language === "") style.language = /\blang(?:uage)?-([\w+#-]{1,20})/.exec(classes)?.[1] ?? "";
  if (name === "a" && /^https?:\/\/\S+$/.test(href) && URL.canParse(href)) style.href = new URL(href).href;
  if (name === "ul" || name === "ol") {
    style.depth += 1;
    style.list = name === "ol" ? { next: /^\d{1,6}$/.test(start) ? Number(start) : 1 } : {};
  }
  if (name === "li") style.depth ||= 1;
  return style;
}

/** A file's name is left out, since it often gives the answer away. */
export function mediaPlaceholder(name: string, { alt = "" }: Record<string, string>): string | undefined {
  const kind = Object.entries(MEDIA).find(([, elements]) => elements.has(name))?.[0];
  if (kind === undefined) return undefined;
  const words = alt.replace(/\s+/g, " ").trim();
  return words === "" || words.length > MAX_ALT || /\.\w{3,4}$/.test(words) ? `[${kind}]` : `[${kind}: ${words}]`;
}
