/** A deck's Markdown as the HTML of an Anki field. As in the bot, `vector<int>` is text. */
import { parseMarkdown, type Inline, type MarkdownBlock } from "../common/markdown-tree.js";
import { escapeHtml } from "../import/html/source.js";

/** Anki acts on `[sound:…]`, `[latex]` and the like, also in code. */
function escaped(text: string): string {
  return escapeHtml(text).replace(/\[(?=sound:|latex\]|\$\$?\]|anki:|\[type:)/gi, "&#91;");
}

function inlineHtml(inlines: readonly Inline[]): string {
  const parts = inlines.map((inline) => {
    switch (inline.kind) {
      case "text":
        return escaped(inline.text)
          .replaceAll("\n", " ")
          .replace(/(?<= ) |\u00A0/g, "&nbsp;");
      case "code":
        return `<code>${escaped(inline.text)}</code>`;
      case "break":
        return "<br>";
      case "strong":
      case "em":
        return `<${inline.kind}>${inlineHtml(inline.children)}</${inline.kind}>`;
      case "link":
        return `<a href="${escaped(inline.url).replaceAll('"', "%22")}">${inlineHtml(inline.children)}</a>`;
    }
  });
  return parts.join("");
}

function blockHtml(blocks: readonly MarkdownBlock[]): string {
  const parts = blocks.map((block) => {
    switch (block.kind) {
      case "paragraph":
        return block.tight ? inlineHtml(block.children) : `<p>${inlineHtml(block.children)}</p>`;
      case "heading":
        return `<h${block.level}>${inlineHtml(block.children)}</h${block.level}>\n`;
      case "listing": {
        const language = /^[\w+#-]+$/.test(block.language) ? ` class="language-${block.language}"` : "";
        return `<pre><code${language}>${escaped(block.code)}</code></pre>`;
      }
      case "quote":
        return `<blockquote>\n${blockHtml(block.blocks)}</blockquote>\n`;
      case "list": {
        const items = block.items.map((item) => `<li>${blockHtml(item)}</li>\n`).join("");
        if (block.start === undefined) return `<ul>\n${items}</ul>\n`;
        return `<ol${block.start === 1 ? "" : ` start="${block.start}"`}>\n${items}</ol>\n`;
      }
    }
  });
  return parts.join("");
}

export function htmlOf(markdown: string): string {
  // Control characters are dropped, since U+001F separates a note's fields.
  return blockHtml(parseMarkdown(markdown.replace(/[^\P{Cc}\t\n]/gu, ""))).trim();
}
