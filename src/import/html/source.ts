/** Turns the content of a field into HTML that shows what its author meant. */

const NEED_NO_END = /^(?:br|hr|img|p|li|div|span|td|tr|b|i|u|wbr|col|tbody|ul|ol|font|code|pre|BR|HR|LI)$/;
const SURE_MARKUP =
  /<\/[a-z][a-z\d]*>|<[bh]r ?\/?>|<(?:img|hr|audio|video) [^<>]*=|&(?:[lg]t|amp|nbsp|quot|apos|#\d+|#x[\da-f]+);/i;
/** Anki's editor saved each tab in this element as a space. */
const TABS_AS_SPACES = /(?<=<span class="Apple-tab-span"[^<>]{0,60}>) +(?=<)/g;

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Plain C++ such as `vector<int>` must not count as HTML. */
export function looksLikeHtml(text: string): boolean {
  return SURE_MARKUP.test(text);
}

/** A browser would swallow the `<int>` of a `vector<int>` that nobody escaped. */
export function withStrayTagsAsText(html: string): string {
  if (!html.includes("<")) return html;
  const closed = new Set(html.toLowerCase().match(/(?<=<\/)[a-z][\w:-]*/g));
  return html.replace(/<([a-z][\w:-]*)(?=([^<>]*>?))/gi, (opening, name: string, rest: string) => {
    const bare = /^\s*\/?>$/.test(rest);
    const isTag =
      /\s[\w:-]+\s?=\s?["']|^\s+[a-z-]+=[^=]/i.test(rest) ||
      (closed.has(name.toLowerCase()) ? bare || /^\s/.test(rest) : bare && NEED_NO_END.test(name));
    return isTag ? opening : `&lt;${name}`;
  });
}

function keepingSpaces(text: string): string {
  return text
    .replaceAll("\t", "    ")
    .replace(/^ +| {2,}/gm, (spaces) => "\u00A0".repeat(spaces.length))
    .replaceAll("\n", "<br>");
}

/** Anki writes a sound as `[sound:file]`. */
export function withSounds(html: string): string {
  return html.replace(/\[sound:[^[\]]+\]|\[anki:tts[^[\]]*\][^[]*\[\/anki:tts\]/g, "<audio></audio>");
}

export function plainAsHtml(text: string): string {
  return keepingSpaces(escapeHtml(text));
}

/** A field with line ends and no element that makes lines was laid out by hand. */
export function fieldAsHtml(written: string): string {
  const field = written.replace(TABS_AS_SPACES, (spaces) => "    ".repeat(spaces.length));
  if (!field.includes("\n") || /<(?:br|div|p|pre|li|table|h[r\d]|script|style|svg|!--)\b/i.test(field)) return field;
  return field.replace(/(<[^<>]*>)|[^<]+/g, (text, tag?: string) => tag ?? keepingSpaces(text));
}
