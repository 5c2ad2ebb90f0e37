/** A deck's Markdown as the HTML of an Anki field. As in the bot, `vector<int>` is text. */
import { Marked, type Token } from "marked";
import { escapeHtml } from "../import/html/source.js";

/** Anki acts on `[sound:…]`, `[latex]` and the like, also in code. */
function escaped(text: string): string {
  return escapeHtml(text).replace(/\[(?=sound:|latex\]|\$\$?\]|anki:|\[type:)/gi, "&#91;");
}

function prose({ raw }: Pick<Token, "raw">): string {
  return escaped(raw)
    .replaceAll("\n", " ")
    .replace(/(?<= ) |\u00A0/g, "&nbsp;");
}

const nothing = (): undefined => undefined;
const marked = new Marked({
  gfm: false,
  tokenizer: { html: nothing, tag: nothing, def: nothing },
  renderer: {
    code: ({ text, lang = "" }) => {
      const language = /^[\w+#-]+$/.test(lang) ? ` class="language-${lang}"` : "";
      return `<pre><code${language}>${escaped(text)}</code></pre>`;
    },
    codespan: ({ text }) => `<code>${escaped(text)}</code>`,
    image: prose,
    hr: (token) => `<p>${prose(token)}</p>`,
    link: (token) => (/^https?:\/\/[^\s|]+$/.test(token.href) ? false : prose(token)),
    text(token) {
      if (token.type === "escape") return escaped(token.text);
      return token.tokens === undefined ? prose(token) : this.parser.parseInline(token.tokens);
    },
  },
});

export function htmlOf(markdown: string): string {
  // Control characters are dropped, since U+001F separates a note's fields.
  const html = marked.parse(markdown.replace(/[^\P{Cc}\t\n]/gu, ""), { async: false }).trim();
  return html.replaceAll("</p>\n", "</p>");
}
