/** What a manager sees of adding and removing decks. */
import type { Block, Choice, Field, Form, View } from "../../../chat/view.js";
import type { Imported } from "../../../import/model.js";
import { firstCards, readingOf } from "../../../import/preview.js";
import type { Changes } from "../../../storage/tables/card-rows.js";
import type { DeckRow } from "../../../storage/tables/catalog.js";
import { formOf, selectField, textField } from "../../views/forms.js";
import { button, list, note, paragraph, row, viewOf } from "../../views/parts.js";
import { bold, code, command, count, prose, quoted, rich, shorten } from "../../views/text.js";

export const MAX_UPLOAD_MEGABYTES = 50;
const MAX_LISTED = 6;
const MAX_LINE = 160;
const MAX_REFUSAL = 1500;

function choicesOf(decks: readonly DeckRow[]): Choice[] {
  return decks.map((deck) => ({ label: deck.title, value: String(deck.id) }));
}

export function uploadForm(decks: readonly DeckRow[]): Form {
  const choices = [{ label: "None: it is a new deck", value: "none" }, ...choicesOf(decks)];
  const intro = paragraph(
    "An Anki package or text export, CSV, TSV, a quiz sheet, Markdown, Quizlet's text, or cppdrill's YAML (one topic, or a zipped deck). ",
    "Only people here will see it. Replacing a deck keeps everyone's progress.",
  );
  const fields: Field[] = [
    { kind: "file", id: "file", label: "File", required: true },
    ...(decks.length === 0 ? [] : [selectField("replaces", "The deck that it replaces", choices, "none")]),
    textField("name", "Name", { maxLength: 75, placeholder: "By default, the file's own" }),
    textField("flags", "Flags, if I have asked for any", { maxLength: 200, placeholder: "--separator semicolon" }),
  ];
  return formOf("Upload a deck", { verb: "upload-form" }, { intro: [intro], fields, submitLabel: "Upload" });
}

export function removeForm(decks: readonly DeckRow[]): Form {
  const intro = [paragraph("Its cards are erased for everyone here, so keep its file if you may want it back.")];
  const fields = [selectField("deck", "Deck", choicesOf(decks))];
  return formOf("Remove a deck", { verb: "remove-deck-form" }, { intro, fields, submitLabel: "Remove" });
}

export function refusedView(fileName: string, why: string): View {
  return viewOf("The deck was not taken", [
    paragraph("I could not take ", quoted(fileName), ", and nothing has changed."),
    paragraph(why.length > MAX_REFUSAL ? shorten(why, MAX_REFUSAL) : why),
    row(button("Try again", { verb: "upload-form" })),
  ]);
}

/** Remarks that do not fit the message are attached in full as a file. */
function remarkBlocks({ skipped, warnings }: Imported): Block[] {
  const lines = [...skipped.map(({ card, reason }) => `Skipped ${card}: ${reason}`), ...warnings];
  if (lines.length === 0) return [];
  const listed = list(lines.slice(0, MAX_LISTED).map((line) => rich(shorten(line, MAX_LINE))));
  if (lines.length <= MAX_LISTED && lines.every((line) => line.length <= MAX_LINE)) return [listed];
  const file: Block = { kind: "file", name: "import-notes.txt", text: `${lines.join("\n")}\n` };
  return [listed, note("The file lists them all."), file];
}

/** A manager can see at once whether the file was read as they meant it. */
function previewBlocks(imported: Imported): Block[] {
  const cards = firstCards(imported.deck).map(({ question, answer, wrong }) =>
    rich(question, " → ", bold(answer), wrong.length > 0 ? ` (not: ${shorten(wrong.join(" | "), MAX_LINE)})` : ""),
  );
  return [paragraph(readingOf(imported).join(" ")), list(cards, { ordered: true })];
}

export function uploadedView(imported: Imported, { added, changed, removed }: Changes, replaces: boolean): View {
  const { deck, cards, skipped } = imported;
  const verb = replaces ? "Replaced" : "Added";
  const changes = replaces ? ` (${added} new, ${changed} changed, ${removed} removed)` : "";
  const left = skipped.length === 0 ? "" : `, ${skipped.length} skipped`;
  return viewOf(`${verb} ${deck.title}`, [
    paragraph(prose`${verb} ${bold(deck.title)} ${code(deck.id)}: ${count(cards, "card")}${changes}${left}.`),
    previewBlocks(imported),
    remarkBlocks(imported),
    paragraph(prose`It is in this team's challenges and ${command("explain")} now, and ${command(`quiz now ${deck.id}`)}
      drills it. It joins someone's daily quiz when they choose it in ${command("quiz decks")} here.`),
    row(button("Choose decks", { verb: "decks-form" })),
  ]);
}
