import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { SingleBar } from "cli-progress";
import { cannot, UserError } from "../../common/errors.js";
import { BUNDLED_DECKS, deckIdOf, findDecks } from "../../decks/folders.js";
import { importDeck, type Imported, type ImportOptions } from "../../import/import.js";
import { checkBytes, MAX_FILE_BYTES } from "../../import/limits.js";
import { firstCards, readingOf } from "../../import/preview.js";
import { earlierImport, writeDeckFolder } from "../../import/write-folder.js";
import { counted, printResult, type JsonOption } from "../output.js";

interface DeckImportOptions extends ImportOptions, JsonOption {
  out: string;
}

/** `removed` names the files of an earlier import that are gone now. */
type Written = Imported & { removed: string[] };

function read(file: string): Buffer {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) throw new UserError(`${file} is a folder. Name one file to import.`);
    checkBytes(file, stats.size, MAX_FILE_BYTES);
    return readFileSync(file);
  } catch (error) {
    throw cannot(`read ${file}`, error, "Name a file to import.");
  }
}

async function importInto(file: string, options: DeckImportOptions, id: string): Promise<Written> {
  // The bar is drawn only if standard error is a terminal.
  const bar = new SingleBar({
    format: "{step} [{bar}] {value} of {total}",
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  });
  const show = (step: string, done: number, total: number): void => {
    if (!bar.isActive) bar.start(total, done, { step });
    bar.setTotal(total);
    bar.update(done, { step });
  };
  try {
    const onProgress = show.bind(undefined, "Converting");
    const imported = await importDeck(read(file), basename(file), { ...options, id, onProgress });
    const removed = writeDeckFolder(options.out, imported.deck, (done) => {
      show("Writing topics", done, imported.deck.topics.length);
    });
    return { ...imported, removed };
  } finally {
    bar.stop();
  }
}

export async function deckImport(file: string, options: DeckImportOptions): Promise<void> {
  const { out } = options;
  const id = deckIdOf(out);
  if (findDecks(BUNDLED_DECKS).some((deck) => deck.id === id))
    throw new UserError(`A bundled deck is called "${id}", so the bot would not load ${out}. Give --out another name.`);
  // This throws for a folder that cannot be used, before the slow work is done.
  earlierImport(out);
  const written = await importInto(file, options, id);
  const { deck, cards, skipped, warnings, removed, columns = {}, layout = null } = written;
  const first = firstCards(deck);
  const topics = deck.topics.length;
  const andSkipped = skipped.length > 0 ? `, and skipped ${skipped.length}` : "";
  const result = { deck: id, title: deck.title, topics, cards, skipped, warnings, removed };
  printResult(options, { ...result, columns, layout, firstCards: first }, [
    ...readingOf(written),
    ...first.flatMap(({ question, answer, wrong }) => [
      `  Q: ${question}`,
      `  A: ${answer}${wrong.length > 0 ? `   (not: ${wrong.join(" | ")})` : ""}`,
    ]),
    ...skipped.map(({ card, reason }) => `Skipped, since ${reason}: ${card}`),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...removed.map((name) => `Removed ${name}, which an earlier import wrote.`),
    `Imported ${counted(cards, "card")} in ${counted(topics, "topic")} into ${out}${andSkipped}.`,
    `To study them, name that folder in CPPDRILL_DECKS, and ask for /quiz now ${id}`,
  ]);
}
