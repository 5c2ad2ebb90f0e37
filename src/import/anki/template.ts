/** Anki's card templates: `{{Field}}`, `{{filter:Field}}`, `{{#Field}}…{{/Field}}` and `{{^Field}}…{{/Field}}`. */
import { MAX_NESTING } from "../limits.js";
import { Unusable } from "../model.js";

export interface Slot {
  field: string;
  /** In the order that they apply: the one next to the field first. */
  filters: string[];
}

interface Section {
  field: string;
  whenFilled: boolean;
  nodes: Node[];
}

type Node = string | Slot | Section;

export interface Template {
  nodes: Node[];
  /** A script or a style may keep fields from view. */
  hides: boolean;
}

const TAG = /\{\{((?:(?!\}\}|\{\{[^{]).){1,300})\}\}/gs;
const OLD_DELIMITERS = "{{=<% %>=}}";

/** Scripts can be most of a template, and would be parsed again for every card. Their tags still count. */
function withoutCode(source: string): string {
  return source.replace(/<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1\s*>|$)/gis, (code, name?: string) =>
    name === undefined ? "" : `<${name}>${code.match(TAG)?.join("") ?? ""}</${name}>`,
  );
}

export function parseTemplate(written: string): Template {
  const modern = written.trimStart().startsWith(OLD_DELIMITERS)
    ? written.replace(OLD_DELIMITERS, "").replaceAll("<%", "{{").replaceAll("%>", "}}")
    : written;
  const source = withoutCode(modern);
  const top: Node[] = [];
  const open: Section[] = [];
  for (const [index, piece] of source.split(TAG).entries()) {
    const nodes = open.at(-1)?.nodes ?? top;
    const tag = piece.replace(/^\{+/, "").trim();
    const field = tag.slice(1).trim();
    if (index % 2 === 0) nodes.push(piece);
    else if (/^[#^]./.test(tag)) {
      const section = { field, whenFilled: tag.startsWith("#"), nodes: [] };
      nodes.push(section);
      if (open.push(section) > MAX_NESTING) throw new Unusable(`its template is nested more than ${MAX_NESTING} deep`);
    } else if (/^\/./.test(tag)) {
      // Older versions of Anki let sections overlap.
      const at = open.findLastIndex((section) => section.field === field);
      if (at >= 0) open.length = at;
    } else {
      const [name = "", ...filters] = tag.split(":").reverse();
      nodes.push({ field: name.trim(), filters: filters.map((filter) => filter.trim()) });
    }
  }
  return { nodes: top, hides: /<script|display:\s*none|\shidden\b/i.test(source) };
}

/** The template's text and slots, without the sections that do not apply. */
export function expand(nodes: readonly Node[], isFilled: (field: string) => boolean): (string | Slot)[] {
  return nodes.flatMap((node) => {
    if (typeof node === "string" || "filters" in node) return [node];
    return isFilled(node.field) === node.whenFilled ? expand(node.nodes, isFilled) : [];
  });
}
