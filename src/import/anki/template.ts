/** Parses Anki's templates: `{{Field}}`, `{{filter:Field}}`, `{{#Field}}…{{/Field}}` and `{{^Field}}…{{/Field}}`. */
import { checkNesting } from "../limits.js";

export interface FieldTag {
  field: string;
  /** The filter next to the field applies first, and comes first here. */
  filters: string[];
}

interface Section {
  field: string;
  whenFilled: boolean;
  nodes: Node[];
}

type Node = string | FieldTag | Section;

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
      checkNesting("its template is", open.push(section));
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

/** Flattens a template, leaving out the sections that do not apply. */
export function expand(nodes: readonly Node[], isFilled: (field: string) => boolean): (string | FieldTag)[] {
  return nodes.flatMap((node) => {
    if (typeof node === "string" || "filters" in node) return [node];
    return isFilled(node.field) === node.whenFilled ? expand(node.nodes, isFilled) : [];
  });
}
