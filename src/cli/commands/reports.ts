import { readConfig } from "../../server/config.js";
import { openStore, withStore } from "../../server/database.js";
import { printResult, type JsonOption } from "../output.js";

/** A learner's text must stay on one line, and must not send control codes to the terminal. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/\p{Cc}/gu, "\uFFFD");
}

export function reports(options: JsonOption & { clear?: boolean }): Promise<void> {
  return withStore(openStore(readConfig()), async (store) => {
    const listed = await store.read.reports.list();
    const lines = listed.flatMap(({ at, card, note, answer }) => [
      `${at.toISOString().slice(0, 10)}  ${card}`,
      ...(note === "" ? [] : [`  note:     ${quote(note)}`]),
      ...(answer === null ? [] : [`  answered: ${quote(answer)}`]),
    ]);
    printResult(options, { reports: listed }, lines.length > 0 ? lines : ["No card has been reported."]);
    if (options.clear) await store.write((db) => db.reports.clear(listed));
  });
}
