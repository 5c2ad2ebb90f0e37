/** Lists a collection's cards in the order in which Anki would teach them. */
import { rootOf } from "../assemble.js";
import { textOf } from "../html/convert.js";
import { escapeHtml, fieldAsHtml } from "../html/source.js";
import { UnusableCard, type Draft, type ImportOptions, type Sides, type SourceDeck } from "../model.js";
import type { CardRow, Collection } from "./collection.js";
import { deckPath } from "./deck-names.js";
import { renderCard } from "./render.js";
import { parseTemplate, type Template } from "./template.js";

export function collectionSource({ cards, notes, noteTypes, decks }: Collection, options: ImportOptions): SourceDeck {
  const templates = new Map<string, Template>();
  const parsed = (source: string): Template => {
    const template = templates.get(source) ?? parseTemplate(source);
    templates.set(source, template);
    return template;
  };
  const byName = new Intl.Collator("en", { numeric: true });
  const sorted = [...decks].sort(([, a], [, b]) => byName.compare(a.name, b.name));
  const deckInfo = new Map(sorted.map(([id, { name }], rank) => [id, { rank, path: deckPath(name) }]));

  function render({ noteId, deckId, ordinal }: CardRow): Sides {
    const note = notes.get(noteId);
    if (note === undefined) throw new UnusableCard("its note is not in the file");
    const type = noteTypes.get(note.typeId);
    const template = type?.templates.get(type.isCloze ? 0 : ordinal);
    if (type === undefined || template === undefined) throw new UnusableCard("its template is not in the file");
    const values = note.fields.split("\x1F");
    const path = deckInfo.get(deckId)?.path ?? [];
    const special = {
      Tags: note.tags.trim(),
      Type: type.name,
      Card: template.name,
      Deck: path.join("::"),
      Subdeck: path.at(-1) ?? "",
    };
    const card = {
      front: parsed(template.front),
      back: parsed(template.back),
      fields: new Map(type.fields.map((name, index) => [name.trim(), fieldAsHtml(values[index] ?? "")])),
      special: new Map(Object.entries(special).map(([name, value]) => [name, escapeHtml(value)])),
      cloze: type.isCloze ? ordinal + 1 : undefined,
    };
    return renderCard(card, options);
  }

  function draftOf(card: CardRow): Draft {
    const note = notes.get(card.noteId);
    return {
      key: `${note?.guid || card.noteId}/${card.ordinal}`,
      location: `note ${card.noteId}, card ${card.ordinal + 1}`,
      excerpt: note?.fields.split("\x1F", 1)[0] ?? "",
      path: deckInfo.get(card.deckId)?.path ?? [],
      render: () => render(card),
    };
  }

  const rankOf = ({ deckId }: CardRow): number => deckInfo.get(deckId)?.rank ?? 0;
  const inTeachingOrder = (a: CardRow, b: CardRow): number =>
    rankOf(a) - rankOf(b) || a.position - b.position || a.noteId - b.noteId || a.ordinal - b.ordinal;
  const drafts = cards.toSorted(inTeachingOrder).map(draftOf);
  const root = rootOf(drafts);
  const description = [...decks.values()].find(({ name }) => name === root)?.description;
  const used = new Set(cards.map(({ noteId }) => noteId));
  const orphans = [...notes.keys()].filter((id) => !used.has(id)).length;
  const warnings: string[] = [];
  if (orphans > 0) warnings.push(`Notes that have no card in Anki, and so have none here: ${orphans}.`);
  return { drafts, description: textOf(description ?? ""), warnings };
}
