/** Undoes what terminals, phones and chat clients do to text, and takes paths out of it. */

/** A paste often loses the escape character and keeps the rest of a colour code. */
const ORPHAN_COLOUR = /(?:\^\[|\\e|\\033|\\x1b|[\u241b\ufffd])?\[(?:\d[\d;]{0,15}m|m(?=\W{0,2}\[K)|(?<=m\W{0,2}\[)K)/g;
const FENCE = /```(?:[a-z+]{1,12}(?=\n))?/g;
const FILE_NAME =
  /\w\.(?:[ch](?:pp|xx|c|h|\+\+)?|[it]pp|tcc|inl|ixx|cppm|cu|o|obj|so|lib|dll|exe|vcxproj)(?![\w(]|\.\w)/i;
const FILE_POSITION = /[\w>](?::\d+:|\(\d+(?:,\d+)?\):)|\.\w{1,4}\(\d|\(\.\w+[+.]/;
const FOLDER = /\\\w|^[^\w/]{0,3}\/[\w.]|\w\/[^/]{1,80}\/|\w\/[\w-]{1,80}\.\w|^\W?[a-z]:[\\/]/i;
/** How many words of a folder's name, such as "My Old Projects", can stand between two of its slashes. */
const MAX_WORDS_IN_FOLDER = 4;

export function clean(text: string): string {
  // eslint-disable-next-line no-control-regex -- colour codes begin with the escape character
  const uncoloured = text.replace(/\u001b\[[\d;]{0,30}[A-Za-z]/g, "");
  return uncoloured
    .replace(ORPHAN_COLOUR, "")
    .replace(/\r\n?/g, "\n")
    .replace(FENCE, "\n")
    .replace(/[‘’‚′´]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐‑–—−]/g, "-")
    .replace(/[→…»«]/g, (sign) => ({ "→": "->", "…": "...", "»": ">>", "«": "<<" })[sign] ?? sign)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u200b-\u200d\u2060\ufeff]/g, "")
    .replace(/[\t\u00a0\u202f\u3000]/g, " ");
}

/** Drops each word that is a path, a file's name or a position in a file. */
export function withoutPaths(line: string): string {
  const kept: string[] = [];
  let openFolderAt: number | undefined;
  for (const word of line.split(/\s+/)) {
    const isFile = FILE_NAME.test(word) || FILE_POSITION.test(word);
    const continues = openFolderAt !== undefined && kept.length - openFolderAt <= MAX_WORDS_IN_FOLDER;
    if (isFile || FOLDER.test(word) || (continues && /\w\/\w/.test(word))) {
      if (continues) kept.length = openFolderAt ?? kept.length;
      openFolderAt = isFile || /[:'"]$/.test(word) ? undefined : kept.length;
    } else if (word !== "") {
      kept.push(word);
    }
  }
  return kept.join(" ");
}
