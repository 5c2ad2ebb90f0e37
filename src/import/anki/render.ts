/** One card of a note, by its template. */
import { hiddenIn, parseCloze, renderCloze, type Cloze } from "../cloze.js";
import { convert, textOf } from "../html/convert.js";
import { escapeHtml } from "../html/source.js";
import { figure, MAX_HTML_LENGTH } from "../limits.js";
import { Unusable, type ImportOptions, type Sides } from "../model.js";
import { basicSides, clozeSides } from "../sides.js";
import { expand, type Slot, type Template } from "./template.js";

export interface NoteCard {
  front: Template;
  back: Template;
  /** The note's own, in HTML. */
  fields: ReadonlyMap<string, string>;
  /** `Tags`, `Deck` and the like. */
  special: ReadonlyMap<string, string>;
  /** Set for a cloze card. */
  cloze?: number;
}

interface Side {
  html: string;
  /** What the note's own fields gave, by field. */
  shown: Map<string, string>;
  hints: string[];
  /** Fields that the learner is to type. */
  typed: string[];
  clozes: Map<string, Cloze>;
}

const READING = / ?([^\s>[\]]{1,50})\[(?!sound:)([^[\]]+)\]/g;
const FILTERS = new Map<string, (html: string) => string>([
  ["text", (html) => escapeHtml(textOf(html))],
  ["kanji", (html) => html.replaceAll("&nbsp;", " ").replace(READING, "$1")],
  ["kana", (html) => html.replaceAll("&nbsp;", " ").replace(READING, "$2")],
  ["furigana", (html) => html.replaceAll("&nbsp;", " ").replace(READING, "$1($2)")],
  ["tts", (html) => (html.trim() === "" ? "" : "<audio></audio>")],
]);

function renderSide(card: NoteCard, which: "front" | "back", options: ImportOptions): Side {
  const { fields, special, cloze: number = 0 } = card;
  const side: Side = { html: "", shown: new Map(), hints: [], typed: [], clozes: new Map() };
  const valueOf = (field: string): string => fields.get(field) ?? special.get(field) ?? "";
  const isFilled = (field: string): boolean =>
    field === `c${number}` || valueOf(field).replace(/\s|<\/?(?:br|div) ?\/?>/gi, "") !== "";

  function filtered(html: string, filter: string, field: string): string {
    if (filter !== "cloze" && filter !== "cloze-only") return FILTERS.get(filter.split(" ")[0] ?? "")?.(html) ?? html;
    const cloze = parseCloze(html, options);
    const { answers } = hiddenIn(cloze, number);
    if (answers.length === 0) return "";
    side.clozes.set(field, cloze);
    if (filter === "cloze") return renderCloze(cloze, number, which);
    return which === "front" ? "..." : answers.join(", ");
  }

  function fill({ field, filters }: Slot): string {
    if (filters.includes("type")) {
      if (!filters.includes("cloze")) side.typed.push(field);
      return "";
    }
    const html = filters.reduce((value, filter) => filtered(value, filter, field), valueOf(field));
    if (which === "front" && filters.includes("hint")) {
      if (isFilled(field)) side.hints.push(html);
      return "";
    }
    if (fields.has(field) && html.trim() !== "" && !(side.shown.has(field) && html.startsWith("<audio")))
      side.shown.set(field, html);
    return html;
  }

  // `{{FrontSide}}` is no field, so it gives nothing: the bot shows the question itself.
  for (const node of expand(card[which].nodes, isFilled)) {
    side.html += typeof node === "string" ? node : fill(node);
    if (side.html.length > MAX_HTML_LENGTH)
      throw new Unusable(`its HTML is over ${figure(MAX_HTML_LENGTH)} characters long`);
  }
  return side;
}

/** The template's own words, such as "Listen:", make no question and no answer. */
function usable(html: string, values: readonly string[], { hides }: Template): string {
  const fieldsAlone = values.map((value) => `<div>${value}</div>`).join("");
  if (!hides && values.some((value) => !/<(?:img|audio|video|svg)|\[sound:/i.test(value))) return html;
  const texts = values.map((value) => textOf(value).replace(/\s/g, "")).filter((text) => text !== "");
  if (texts.length === 0) return fieldsAlone;
  if (!hides) return html;
  // Where a script would have brought the fields into view, they are shown plainly.
  const seen = convert(html).text.replace(/\s/g, "");
  return texts.some((text) => seen.includes(text.slice(0, 20))) ? html : fieldsAlone;
}

export function renderCard(card: NoteCard, options: ImportOptions): Sides {
  const [front, back] = [renderSide(card, "front", options), renderSide(card, "back", options)];
  const question = { front: usable(front.html, [...front.shown.values()], card.front), hint: front.hints.join("<br>") };
  const news = [...back.shown].flatMap(([field, html]) => (front.shown.get(field) === html ? [] : html));
  if (card.cloze !== undefined) {
    const hidden = hiddenIn([...front.clozes.values()].flat(), card.cloze);
    return clozeSides({ ...question, back: usable(back.html, news, card.back) }, hidden);
  }
  if (card.fields.has("Question Mask")) throw new Unusable("it hides part of an image");
  const typed = [...new Set([...front.typed, ...back.typed])].filter(
    (field) => !back.shown.has(field) || front.shown.has(field),
  );
  const typedHtml = typed.map((field) => `<div>${card.fields.get(field) ?? ""}</div>`).join("");
  if (typedHtml !== "") return basicSides({ ...question, back: typedHtml, extra: news.join("<br>") });
  return basicSides({ ...question, back: news.length === 0 ? back.html : usable(back.html, news, card.back) });
}
