/** Detects a text's Windows code page. Statistics alone fail on a text with few accents, so spelling comes first. */
import { createRequire } from "node:module";
import iconv from "iconv-lite";

export interface Decoding {
  encoding: string;
  text: string;
}

const WESTERN = "windows-1252";
const PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((number) => `windows-${number}`),
  ...["cp874", "cp932", "gb18030", "cp949", "big5"],
];
const SAMPLE_BYTES = 20_000;
/** Most files are Western, and the detector does not know that. */
const WESTERN_WEIGHT = 1.5;
/** The factor by which the likeliest decoding's score must lead. A few letters, or a script that is not Latin, mislead more easily. */
const LEAD = { usual: 1.3, cautious: 2 };
const FEW_BYTES = 6;
/** The letters beyond ASCII of French, German, Spanish, Portuguese, Italian, the Nordic languages, and of Central and Eastern Europe. */
const ALPHABETS = [
  ...["àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíñóúüç", "áâãàçéêíóôõú", "àèéìíòóùúçï", "åäöæøé", "áðéíóúýþæöø"],
  ...["áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "çğıİöşüâî"],
  ...["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"],
].map((letters) => letters + letters.toUpperCase());
/** Greek, Cyrillic, Hebrew, Arabic and Thai. */
const OTHER_ALPHABET = String.raw`[\u0370-\u06FF\u0E00-\u0E7F]`;
const MISSPELLINGS = [
  new RegExp(String.raw`\p{sc=Latn}(?=${OTHER_ALPHABET})|${OTHER_ALPHABET}(?=\p{sc=Latn})`, "gu"),
  /\p{Ll}(?![A-Z])\p{Lu}/gu,
  /\p{L}(?![\0-\x7F´])[\p{S}\p{No}§¶†‡‰¿¡]+\p{L}/gu,
  /(?:(?![a-zA-Z])\p{sc=Latn}){4}/gu,
  /[a-z][\p{sc=Han}\p{sc=Hang}]|[\uFF61-\uFF9F\p{Co}]/gu,
];

/** The lines that are not plain ASCII, with one character for each byte. */
export function nonAsciiLines(bytes: Buffer): string[] {
  const lines = bytes.toString("latin1").split(/[\r\n]/);
  return lines.filter((line) => /[\x80-\xFF]/.test(line));
}

/** Takes each line that is not plain ASCII from shortly before its first such byte. */
function sampleOf(bytes: Buffer): Buffer {
  let sample = "";
  for (const line of nonAsciiLines(bytes)) {
    if (sample.length > SAMPLE_BYTES) break;
    const rest = line.slice(Math.max(0, line.search(/[\x80-\xFF]/) - 40));
    // A cut inside a two-byte character would look like an error, and no such character ends with a space.
    const cut = rest.indexOf(" ", SAMPLE_BYTES);
    sample += `${cut < 0 ? rest : rest.slice(0, cut)}\n`;
  }
  return Buffer.from(sample, "latin1");
}

function misspellings(text: string): number {
  const accented = text.match(/(?![a-zA-Zªº])\p{sc=Latn}/gu) ?? [];
  const foreign = Math.min(...ALPHABETS.map((letters) => accented.filter((it) => !letters.includes(it)).length));
  return MISSPELLINGS.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), foreign);
}

function confidences(sample: Buffer, pages: string[]): Map<string | undefined, number> {
  // The detector is loaded late, because its models are large and nearly every file is UTF-8.
  const { detectAll } = createRequire(import.meta.url)("jschardet") as typeof import("jschardet");
  // The detector writes a warning unless the Western page is among them.
  const found = detectAll(sample, { detectEncodings: [...pages, WESTERN], minimumThreshold: 0 });
  return new Map(found.map(({ encoding, confidence }) => [encoding?.toLowerCase(), confidence]));
}

/** Returns the decodings that the bytes allow, the likeliest first. Where the code page is clear, there is one. */
export function likelyDecodings(bytes: Buffer): Decoding[] {
  const sample = sampleOf(bytes);
  const possible = PAGES.map((encoding) => ({ encoding, text: iconv.decode(sample, encoding) }))
    .filter(({ text }) => !/[\uFFFD\x80-\x9F]/.test(text))
    .map((decoding) => ({ ...decoding, misspellings: misspellings(decoding.text) }));
  const highBytes = sample.filter((byte) => byte > 0x7f).length;
  // A long text has the odd foreign name, which must not outweigh the statistics.
  const allowed = Math.min(...possible.map((it) => it.misspellings)) + highBytes / 30;
  const plausible = possible.filter((it) => it.misspellings <= allowed);
  const distinct = plausible.filter(({ text }, index) => plausible.findIndex((it) => it.text === text) === index);
  const pages = plausible.map(({ encoding }) => encoding);
  const confidence = distinct.length > 1 ? confidences(sample, pages) : undefined;
  const scored = distinct.map(({ encoding, text }) => {
    const best = Math.max(...plausible.map((it) => (it.text === text ? (confidence?.get(it.encoding) ?? 0) : 0)));
    return { encoding, text, score: best * (encoding === WESTERN ? WESTERN_WEIGHT : 1) };
  });
  const [first] = scored.sort((a, b) => b.score - a.score);
  if (first === undefined) return [];
  const cautious = first.encoding !== WESTERN && (highBytes < FEW_BYTES || /(?!\p{sc=Latn})\p{L}/u.test(first.text));
  const lead = cautious ? LEAD.cautious : LEAD.usual;
  return scored
    .filter(({ score }) => score * lead >= first.score)
    .map(({ encoding }) => ({ encoding, text: iconv.decode(bytes, encoding) }))
    .filter(({ text }) => !text.includes("\uFFFD"));
}
