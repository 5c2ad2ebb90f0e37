/** Finds cards as Obsidian and Logseq mark them: by a tag, by a line with only `?`, or by `::`. */
import { hasCloze } from "../cloze.js";
import type { ImportOptions } from "../model.js";
import { labelOf } from "./labels.js";
import { indentOf, isContent, masked, nextIndex, type Line } from "./lines.js";
import { divided, withText, type Found } from "./sides.js";

const TAG = /(?<!\S)#(?:flash)?card(?<reversed>[-/]reversed?)?(?!\S)/i;
const DIVIDER = /^(?:\?\??|#(?:flash)?card)$/;
const NAMESPACE = /(?:^|\W)(?:std|boost|absl|chrono|filesystem|fs|ranges|views|ios|ios_base|this_thread|pmr)$/;

export function isDeckTag({ kind, text }: Line): boolean {
  return (
    kind === "text" &&
    /^#[\p{L}][^\s#]*(?: +#[^\s#]+)*$/u.test(text) &&
    !DIVIDER.test(text) &&
    !/^#(?:else|endif)/.test(text)
  );
}

function endsParagraph(line: Line): boolean {
  return !isContent(line) || isDeckTag(line);
}

export function aroundDividers(lines: readonly Line[]): Found[] {
  const found: Found[] = [];
  for (let from = 0, to: number; from < lines.length; from = to + 1) {
    to = nextIndex(lines, from, endsParagraph);
    const paragraph = lines.slice(from, to);
    const dividers = paragraph.filter(({ kind, text }) => kind === "text" && DIVIDER.test(text.trim()));
    const [divider] = dividers;
    if (divider === undefined) continue;
    const at = paragraph.indexOf(divider);
    const fault = dividers.length > 1 ? "it runs into the next card; put an empty line between them" : undefined;
    const sides = { front: paragraph.slice(0, at), back: paragraph.slice(at + 1) };
    if (at > 0) found.push({ from, to, ...sides, reversed: divider.text.trim() === "??", fault });
  }
  return found;
}

export function withTags(lines: readonly Line[]): Found[] {
  const tagIn = ({ kind, text }: Line): RegExpExecArray | null =>
    kind === "text" || kind === "heading" ? TAG.exec(masked(text)) : null;
  return lines.flatMap((line, from): Found[] => {
    const tag = tagIn(line);
    if (tag === null || isDeckTag(line) || DIVIDER.test(line.text)) return [];
    const text = (line.text.slice(0, tag.index) + line.text.slice(tag.index + tag[0].length)).trimEnd();
    const start = nextIndex(lines, from + 1, ({ kind }) => kind !== "blank");
    const hasChildren = /^\s*[-*+] /.test(text) && indentOf(lines[start] ?? line) > indentOf(line);
    const ends = (next: Line): boolean => {
      if (line.level !== undefined)
        return next.kind === "taken" || (next.kind === "heading" && (next.level ?? 0) <= line.level);
      return hasChildren
        ? next.kind === "taken" || (next.text !== "" && indentOf(next) <= indentOf(line))
        : endsParagraph(next);
    };
    const isWhole = hasCloze(text) || masked(text).includes(" :: ");
    const to = isWhole ? from + 1 : nextIndex(lines, start, (next) => ends(next) || tagIn(next) !== null);
    const card = [withText(line, text), ...lines.slice(from + 1, to)];
    const sides = divided(card) ??
      (isWhole ? atColons(card.slice(0, 1), {})[0] : undefined) ?? { front: card.slice(0, 1), back: card.slice(1) };
    return [{ ...sides, from, to, reversed: tag.groups?.reversed !== undefined }];
  });
}

/** `name` stands for a `::` that is part of a C++ name, and `doubtful` for one that may be. */
function meaningOf(before: string, after: string): "separator" | "word" | "doubtful" | "name" {
  if (/^\s/.test(after) || /[?.!？。`*"\]]$|[^\0-~]$/.test(before) || /^[^\0-~]|^[`"\d]/.test(after))
    return NAMESPACE.test(before) ? "name" : "separator";
  if (NAMESPACE.test(before) || /(?:^|[\s>(,<])$/.test(before) || /^[~*]/.test(after)) return "name";
  return /::\w+$|_[a-z\d]+$|\)$/i.test(before) || /^\w*(?:[_(<]|::)|^(?:operator|iterator|type|value)\b/.test(after)
    ? "doubtful"
    : "word";
}

function withoutLabel(line: Line, text: string): Line {
  const label = labelOf(text);
  return withText(line, label?.part === "question" && label.rest !== "" ? label.rest : text);
}

/** `RAII::cleanup` is a card only in a file of such cards, since `Base::draw` looks the same. */
export function atColons(
  lines: readonly Line[],
  { doubleColon }: ImportOptions,
): (Found & { betweenWords: boolean })[] {
  const prose = lines.filter((line) => line.kind === "text" && !isDeckTag(line));
  const hasColons = ({ kind, text }: Line): boolean =>
    kind === "text" && !hasCloze(text) && masked(text).includes("::");
  const isDeck =
    prose.filter(hasColons).length > 0.6 * prose.length || lines.some(({ text }) => text.includes("#flashcards"));
  return lines.flatMap((line, from) => {
    if (!hasColons(line) || line.text.trimStart().startsWith("|")) return [];
    const text = masked(line.text);
    const colons = [...text.matchAll(/:{2,3}/g)].map(({ 0: marks, index }) => {
      const end = index + marks.length;
      return { index, end, meaning: meaningOf(text.slice(Math.max(0, index - 40), index), text.slice(end, end + 40)) };
    });
    const isSpaced = ({ index, end }: { index: number; end: number }): boolean =>
      text[index - 1] === " " && text[end] === " ";
    const sure = colons.find(isSpaced) ?? colons.find(({ meaning }) => meaning === "separator");
    const possible = isDeck && doubleColon !== "scope" ? colons.filter(({ meaning }) => meaning !== "name") : [];
    const at = sure ?? possible[0];
    if (at === undefined || text.slice(0, at.index).trim() === "") return [];
    const isDoubtful = sure === undefined && (possible.length > 1 || at.meaning === "doubtful");
    return {
      from,
      to: from + 1,
      front: [withoutLabel(line, line.text.slice(0, at.index))],
      back: [withText(line, line.text.slice(at.end))],
      reversed: at.end - at.index === 3,
      fault: isDoubtful
        ? 'its "::" may be part of a C++ name; put spaces around the one that parts the sides'
        : undefined,
      betweenWords: sure === undefined && !isDoubtful,
    };
  });
}

/** Each paragraph or list item that has a cloze is a note. */
export function withClozes(lines: readonly Line[]): Found[] {
  const found: Found[] = [];
  for (let from = 0, to: number; from < lines.length; from = to) {
    const first = lines[from];
    const isNote = ({ kind, text }: Line): boolean => kind === "text" && hasCloze(text) && hasCloze(first?.text ?? "");
    to = first && isContent(first) ? nextIndex(lines, from + 1, (it) => endsParagraph(it) || isNote(it)) : from + 1;
    const front = lines.slice(from, to);
    if (front.some((line) => isContent(line) && hasCloze(line.text))) found.push({ from, to, front, back: [] });
  }
  return found;
}
