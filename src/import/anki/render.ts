import { hiddenIn, parseCloze, renderCloze, type Cloze } from "../cloze.js";
import { convert, textOf } from "../html/convert.js";
import { escapeHtml } from "../html/source.js";
import { checkHtmlLength } from "../limits.js";
import { UnusableCard, type ImportOptions, type Sides } from "../model.js";
import { basicSides, clozeSides } from "../sides.js";
import { expand, type FieldTag, type Template } from "./template.js";

export interface NoteCard {
  front: Template;
  back: Template;
  /** The values are HTML. */
  fields: ReadonlyMap<string, string>;
  /** Anki's special fields are `Tags`, `Deck` and the like. */
  special: ReadonlyMap<string, string>;
  /** Only a cloze card has a cloze number. */
  cloze?: number;
}

interface Side {
  html: string;
  /** Maps each of the note's fields to the HTML that it contributed. */
  shown: Map<string, string>;
  hints: string[];
  /** The learner is asked to type these fields. */
  typed: string[];
  clozes: Map<string, Cloze>;
}

const READING = / ?([^\s>[\]]{1,50})\[(?!sound:)([^[\]]+)\]/g;
const readingAs = (form: string) => (html: string) => html.replaceAll("&nbsp;", " ").replace(READING, form);
const FILTERS = new Map<string, (html: string) => string>([
  ["text", (html) => escapeHtml(textOf(html))],
  ["kanji", readingAs("$1")],
  ["kana", readingAs("$2")],
  ["furigana", readingAs("$1($2)")],
  ["tts", (html) => (html.trim() === "" ? "" : "<audio></audio>")],
]);

function renderSide(card: NoteCard, which: "front" | "back", options: ImportOptions): Side {
  const { fields, special, cloze: number = 0 } = card;
  const side: Side = { html: "", shown: new Map(), hints: [], typed: [], clozes: new Map() };
  const typedClozes: string[] = [];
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

  function fill({ field, filters }: FieldTag): string {
    if (filters.includes("type")) {
      (filters.includes("cloze") ? typedClozes : side.typed).push(field);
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
    checkHtmlLength(side.html);
  }
  // A box for typing a cloze asks nothing without its sentence.
  for (const field of typedClozes) {
    if (!side.clozes.has(field)) side.html += `<div>${fill({ field, filters: ["cloze"] })}</div>`;
  }
  return side;
}

/** The template's own words, such as "Listen:", make no question and no answer. */
function withVisibleFields(html: string, values: readonly string[], { hides }: Template): string {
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
  const question = {
    front: withVisibleFields(front.html, [...front.shown.values()], card.front),
    hint: front.hints.join("<br>"),
  };
  const backOnly = [...back.shown].flatMap(([field, html]) => (front.shown.get(field) === html ? [] : html));
  if (card.cloze !== undefined) {
    const hidden = hiddenIn([...front.clozes.values()].flat(), card.cloze);
    return clozeSides({ ...question, back: withVisibleFields(back.html, backOnly, card.back) }, hidden);
  }
  if (card.fields.has("Question Mask")) throw new UnusableCard("it hides part of an image");
  const typed = [...new Set([...front.typed, ...back.typed])].filter(
    (field) => !back.shown.has(field) || front.shown.has(field),
  );
  const typedHtml = typed.map((field) => `<div>${card.fields.get(field) ?? ""}</div>`).join("");
  if (typedHtml !== "") return basicSides({ ...question, back: typedHtml, extra: backOnly.join("<br>") });
  const answer = backOnly.length === 0 ? back.html : withVisibleFields(back.html, backOnly, card.back);
  return basicSides({ ...question, back: answer });
}
