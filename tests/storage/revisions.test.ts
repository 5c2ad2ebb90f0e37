import { describe, expect, it } from "vitest";
import { eitherDatabase, SOURCES } from "./either-database.js";

const option = (text: string, correct: boolean, why?: string) => ({ text, correct, why });
const check = (code: string, that = "It holds.") => ({ that, code });
const edit = (to: string) => [{ replace: "int", with: to }];
const SHARED = { id: "card", prompt: "What now?", code: "int x = ____;" };
const CARDS = {
  choice: { ...SHARED, kind: "choice", options: [option("a", true), option("b", false)] },
  output: { ...SHARED, kind: "output", expect: "prints", output: "1" },
  fill: { ...SHARED, kind: "fill", answers: ["1"] },
  fix: { ...SHARED, kind: "fix", checks: [check("CHECK(x);")], fix: edit("long") },
  recall: { ...SHARED, kind: "recall", answer: "This." },
};
type Change = [kind: keyof typeof CARDS, fields: object];

const KEY_CHANGES: Change[] = [
  ["choice", { prompt: "What next?" }],
  ["choice", { code: "long x = ____;" }],
  ["choice", { options: [option("a", false), option("b", true)] }],
  ["choice", { options: [option("b", false), option("a", true)] }],
  ["output", { output: "2" }],
  ["output", { std: "c++20" }],
  ["fill", { answers: ["2"] }],
  ["fill", { rejects: ["1;"] }],
  ["fill", { judged: true }],
  ["fill", { expect: "compiles" }],
  ["fix", { checks: [check("CHECK(!x);")] }],
  ["fix", { before: "#include <vector>" }],
  ["fix", { after: "int y;" }],
  ["recall", { answer: "That." }],
];
const FREE_CHANGES: Change[] = [
  ["recall", { explanation: "Because.", hint: "Think.", level: 3 }],
  ["output", { needs: { gcc: 14 } }],
  ["choice", { options: [option("a", true), option("b", false, "It is not.")] }],
  ["fix", { checks: [check("CHECK(x);", "Reworded.")], alternatives: [edit("short")], mistakes: [edit("void")] }],
];

describe.each(Object.entries(SOURCES))("the revision of a card from %s", (_, put) => {
  /** Applies each change to a card of its own, and gives the changes that left the revision as it was. */
  async function keepingRevision(changes: Change[], storedRevision?: string) {
    const { store, sql } = await eitherDatabase();
    const cards = changes.map(([kind], index) => ({ ...CARDS[kind], id: `card-${index}` }));
    const revisions = () =>
      Promise.all(cards.map(async (_, index) => (await store.read.cards.get(index + 1)).revision));
    await put(store, cards);
    if (storedRevision !== undefined) await sql.run(`UPDATE "Card" SET revision = '${storedRevision}'`);
    const before = await revisions();
    await put(
      store,
      cards.map((card, index) => ({ ...card, ...changes[index][1] })),
    );
    const after = await revisions();
    return changes.filter((_, index) => after[index] === before[index]);
  }

  it("changes with what is asked and with all that decides the grade, and with nothing else", async () => {
    expect(await keepingRevision([...KEY_CHANGES, ...FREE_CHANGES])).toEqual(FREE_CHANGES);
  });
  it("stays as an earlier release stored it until the key changes", async () => {
    expect(await keepingRevision([...KEY_CHANGES, ["fill", {}], ...FREE_CHANGES], "earlier")).toEqual([
      ["fill", {}],
      ...FREE_CHANGES,
    ]);
  });
});
