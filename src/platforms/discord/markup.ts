import type { Block, Rich, Span } from "../../chat/view.js";

export type TextBlock = Exclude<Block, { kind: "divider" | "buttons" | "chart" | "file" }>;
type TextSpan = Extract<Span, { kind: "text" }>;

/** A zero-width space. It separates marks where a backslash cannot: inside code, and between two pieces of markup. */
const ZERO_WIDTH = "\u200b";

/** A colon before anything but a space could open `:emoji:` or continue `https:`. */
function escapeInline(text: string): string {
  return text.replace(/[\\*_~|`[\]<@]|:(?!\s)|(?<=^|\])\(/g, "\\$&");
}

function escapeLineStarts(text: string): string {
  return text
    .replace(/^([^\S\r\n\u2028\u2029]*)([#>+-])/gm, "$1\\$2")
    .replace(/^([^\S\r\n\u2028\u2029]*\d+)\.(?!\S)/gm, "$1\\.");
}

function breakRuns(text: string, run: RegExp): string {
  return text.replace(run, (ticks) => ticks.split("").join(ZERO_WIDTH));
}

function inlineCode(code: string): string {
  let text = breakRuns(code.replace(/\r?\n/g, " "), /`{3,}/g);
  if (text === "") return "";
  const runs: string[] = text.match(/`+/g) ?? [];
  const fence = runs.includes("`") ? "``" : "`";
  // A fence of three would open a block, so code with runs of both one and two has no fence left.
  if (runs.includes(fence)) text = breakRuns(text, /``/g);
  const before = text.trimStart().startsWith("`") ? " " : "";
  const after = text.trimEnd().endsWith("`") ? " " : "";
  return fence + before + text + after + fence;
}

function styled({ text, bold, italic }: TextSpan): string {
  const mark = (bold ? "**" : "") + (italic ? "*" : "");
  if (mark === "") return escapeInline(text);
  // Emphasis cannot begin or end with a space, nor pass from one line of a list or note to the next.
  return text.replace(/\S(?:.*\S)?/g, (words) => mark + escapeLineStarts(escapeInline(words)) + mark);
}

function link(text: string, url: string): string {
  if (!/^https?:\/\/\S/.test(url)) return escapeInline(text);
  const target = `<${url
    .replace(/[\s<>\\`]/g, encodeURIComponent)
    .replaceAll("(", "%28")
    .replaceAll(")", "%29")}>`;
  if (text === url || text.trim() === "") return target;
  // A link's label takes no backslash escapes, so one that needs them stands beside its address.
  const isPlain = !/[\\*_~|`[\]<@:\n]/.test(text.replace(/^\[(.*)\]$/, "$1"));
  return isPlain ? `[${text}](${target})` : `${escapeInline(text)} (${target})`;
}

function renderSpan(span: Span): string {
  switch (span.kind) {
    case "text":
      return styled(span);
    case "code":
      return inlineCode(span.text);
    case "link":
      return link(span.text, span.url);
    case "command":
      return inlineCode(`/${span.name} ${span.words}`.trim());
    case "person":
      return /^\d+$/.test(span.userId) ? `<@${span.userId}>` : escapeInline(span.userId);
    case "time":
      return `<t:${Math.floor(span.epochMs / 1000)}:f>`;
  }
}

function renderRich(spans: Rich): string {
  const pieces = spans.map(renderSpan).filter((piece) => piece !== "");
  const parted = pieces.map((piece, index) => {
    const marksMeet = /^[*`]/.test(piece) && pieces[index - 1]?.endsWith(piece.charAt(0));
    return marksMeet ? ZERO_WIDTH + piece : piece;
  });
  return escapeLineStarts(parted.join("").trim());
}

function renderBlock(block: TextBlock): string {
  switch (block.kind) {
    case "heading": {
      const text = renderRich([{ kind: "text", text: block.text.replace(/\s+/g, " ") }]);
      // Closing hashes are dropped from a heading, escaped or not.
      return text === "" ? "" : `### ${text}${text.endsWith("#") ? ZERO_WIDTH : ""}`;
    }
    case "paragraph":
      return renderRich(block.spans);
    case "list":
      return block.items
        .map((item, index) => {
          const mark = block.ordered ? `${index + 1}. ` : "- ";
          return mark + (renderRich(item) || ZERO_WIDTH).replaceAll("\n", `\n${" ".repeat(mark.length)}`);
        })
        .join("\n");
    case "code": {
      // With nothing between the fences, the language would be shown as the code.
      const code = block.code.trim() === "" ? ZERO_WIDTH : breakRuns(block.code, /`{3,}/g);
      return `\`\`\`${block.language}\n${code}\n\`\`\``;
    }
    case "note":
      return renderRich(block.spans).replace(/^[^\S\r\n\u2028\u2029]*(?=\S)/gm, "-# ");
  }
}

/** Headings and code boxes bring their own margins, and a blank line beside one wastes a phone's screen. */
function spaceBetween(above: TextBlock, below: TextBlock): string {
  if (above.kind === "list") return "\n\n";
  const hasMargin = [above, below].some(({ kind }) => kind === "heading" || kind === "code");
  const belongsAbove = below.kind === "note" || (below.kind === "list" && above.kind === "paragraph");
  return hasMargin || belongsAbove ? "\n" : "\n\n";
}

/** Renders consecutive blocks as Discord's Markdown, which is empty where they have nothing to show. */
export function toMarkdown(blocks: readonly TextBlock[]): string {
  let text = "";
  let above: TextBlock | undefined;
  for (const block of blocks) {
    const piece = renderBlock(block);
    if (piece === "") continue;
    text += above === undefined ? piece : spaceBetween(above, block) + piece;
    above = block;
  }
  return text;
}

export function isText(block: Block): block is TextBlock {
  return block.kind !== "divider" && block.kind !== "buttons" && block.kind !== "chart" && block.kind !== "file";
}
