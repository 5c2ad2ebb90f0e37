/** What a manager sees of adding and removing decks. */
import type { Block, Choice, Field, Form, View } from "../../../chat/view.js";
import type { Imported } from "../../../import/model.js";
import type { Changes } from "../../../storage/tables/card-rows.js";
import type { DeckRow } from "../../../storage/tables/catalog.js";
import { encodeAction } from "../../actions.js";
import { bold, button, clip, code, command, count, note, paragraph, quoted, rich, row } from "../../views/parts.js";

export const MAX_UPLOAD_MEGABYTES = 50;
const MAX_LISTED = 6;
const MAX_LINE = 160;
const MAX_REFUSAL = 1500;

function choicesOf(decks: readonly DeckRow[]): Choice[] {
  return decks.map((deck) => ({ label: deck.title, value: String(deck.id) }));
}

export function uploadForm(decks: readonly DeckRow[]): Form {
  const line = { kind: "text", required: false, multiline: false } as const;
  const replaces: Field = {
    kind: "select",
    id: "replaces",
    label: "The deck that it replaces",
    required: true,
    multiple: false,
    choices: [{ label: "None: it is a new deck", value: "none" }, ...choicesOf(decks)],
    selected: ["none"],
  };
  return {
    title: "Upload a deck",
    action: encodeAction({ verb: "upload-form" }),
    intro: [
      paragraph(
        "An Anki package or text export, CSV, TSV, Quizlet's text, or cppdrill's YAML (one topic, or a zipped deck). ",
        "Only people here will see it. Replacing a deck keeps everyone's progress.",
      ),
    ],
    fields: [
      { kind: "file", id: "file", label: "File", required: true },
      ...(decks.length === 0 ? [] : [replaces]),
      { ...line, id: "name", label: "Name", maxLength: 75, placeholder: "By default, the file's own" },
      {
        ...line,
        id: "flags",
        label: "Flags, if I have asked for any",
        maxLength: 200,
        placeholder: "--separator semicolon",
      },
    ],
    submitLabel: "Upload",
  };
}

export function removeForm(decks: readonly DeckRow[]): Form {
  return {
    title: "Remove a deck",
    action: encodeAction({ verb: "remove-deck-form" }),
    intro: [paragraph("Its cards are erased for everyone here, so keep its file if you may want it back.")],
    fields: [
      {
        kind: "select",
        id: "deck",
        label: "Deck",
        required: true,
        multiple: false,
        choices: choicesOf(decks),
        selected: [],
      },
    ],
    submitLabel: "Remove",
  };
}

export function refusedView(fileName: string, why: string): View {
  return {
    summary: "The deck was not taken",
    blocks: [
      paragraph("I could not take ", quoted(fileName), ", and nothing has changed."),
      paragraph(why.length > MAX_REFUSAL ? clip(why, MAX_REFUSAL) : why),
      ...row(button("Try again", { verb: "upload-form" })),
    ],
  };
}

/** Remarks that do not fit the message are attached in full as a file. */
function remarkBlocks({ skipped, warnings }: Imported): Block[] {
  const lines = [...skipped.map(({ card, reason }) => `Skipped ${card}: ${reason}`), ...warnings];
  if (lines.length === 0) return [];
  const listed: Block = { kind: "list", items: lines.slice(0, MAX_LISTED).map((line) => rich(clip(line, MAX_LINE))) };
  if (lines.length <= MAX_LISTED && lines.every((line) => line.length <= MAX_LINE)) return [listed];
  return [
    listed,
    note("The file lists them all."),
    { kind: "file", name: "import-notes.txt", text: `${lines.join("\n")}\n` },
  ];
}

export function uploadedView(imported: Imported, { added, changed, removed }: Changes, replaces: boolean): View {
  const { deck, cards, skipped } = imported;
  const verb = replaces ? "Replaced" : "Added";
  const changes = replaces ? ` (${added} new, ${changed} changed, ${removed} removed)` : "";
  const left = skipped.length === 0 ? "" : `, ${skipped.length} skipped`;
  return {
    summary: `${verb} ${deck.title}`,
    blocks: [
      paragraph(`${verb} `, bold(deck.title), " ", code(deck.id), `: ${count(cards, "card")}${changes}${left}.`),
      ...remarkBlocks(imported),
      paragraph(
        "It is in this team's challenges and ",
        command("explain"),
        " now, and ",
        command("quiz", `now ${deck.id}`),
        " drills it. It joins someone's daily quiz when they choose it in ",
        command("quiz", "decks"),
        " here.",
      ),
      ...row(button("Choose decks", { verb: "decks-form" })),
    ],
  };
}
