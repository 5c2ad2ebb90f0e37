import { describe, expect, it, onTestFinished, vi } from "vitest";
import { BUNDLED_DECKS, findDecks } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { REMOVED_CARD, REMOVED_QUESTION, storedCardSchema } from "../../src/storage/tables/content.js";
import type { Session } from "../../src/storage/tables/sessions.js";
import { ON_POSTGRES } from "../contract/databases.js";
import { deckOf, eitherDatabase, SOURCES } from "./either-database.js";
import { enrol } from "./fixture.js";

const recall = (id: string) => ({ id, kind: "recall", level: 1, std: "c++17", prompt: `${id}?`, answer: "This." });
const planned = { cardId: 1, topicId: 1 };
const session = (id: string, learnerId: number): Session => ({
  id,
  learnerId,
  studyDay: 1,
  drill: false,
  ended: false,
  plan: [planned],
  asks: [
    {
      ...planned,
      revision: "r",
      order: [1, 0],
      stage: "answered",
      isNew: true,
      hinted: false,
      typed: " as typed ",
      repair: { code: "a", tries: 2, failure: { code: "b", text: "c", compileError: true, line: 3, that: "d" } },
      answer: { reviewNumber: 1, grade: 2, firstGrade: 4, pick: 0 },
    },
  ],
});

function warnings(): string[] {
  const heard: string[] = [];
  const spy = vi.spyOn(process, "emitWarning").mockImplementation((warning) => void heard.push(String(warning)));
  onTestFinished(() => spy.mockRestore());
  return heard;
}

it("reads a stored card unchanged where it breaks the limits of the deck format", () => {
  const { answer, ...rest } = { ...recall("_7"), prompt: "    indented code\n" };
  const cards = [
    REMOVED_CARD,
    { ...rest, answer: "" },
    { ...rest, kind: "fill", answers: [""], rejects: [] },
    {
      ...rest,
      kind: "choice",
      options: [
        { text: answer, correct: true },
        { code: "", correct: false },
      ],
      explanation: "\n\n",
    },
  ];
  expect(cards.map((card) => storedCardSchema.parse(card))).toEqual(cards);
});
it.each([{ kind: "essay" }, { prompt: 7 }, { kind: "fill" }, { kind: "choice", options: [{ correct: "yes" }] }])(
  "refuses a stored card with %j",
  (damage) => expect(storedCardSchema.safeParse({ ...recall("a"), ...damage }).success).toBe(false),
);
it("reads a bundled deck as it was written", async () => {
  const { store } = await eitherDatabase();
  const { decks } = loadDecks(findDecks(BUNDLED_DECKS).slice(0, 1));
  await store.write((db) => db.sync.replaceDecks(decks, "fingerprint"));
  const topics = (await store.read.catalog.topics()).map((row) => row.topic);
  expect(topics).toEqual(decks[0].topics.map((topic) => ({ ...topic, locate: undefined })));
});

// PostgreSQL stores no text that is not JSON.
describe.each(ON_POSTGRES ? ['{"a": 1}'] : ['{"a": 1}', '{"cut o'])("a column that holds %s", (damage) => {
  it("takes its card out of use until the card is next edited, and leaves the others", async () => {
    const { store, sql } = await eitherDatabase();
    const heard = warnings();
    await SOURCES["a deck file"](store, [recall("a"), recall("b")]);
    await sql.run(`UPDATE "Card" SET content = '${damage}' WHERE id = 1`);
    expect(await store.read.cards.get(1)).toMatchObject({ retired: true, card: REMOVED_CARD });
    expect(heard).toEqual([expect.stringMatching(/^Row 1 of the table Card is damaged \(content/)]);
    expect((await store.read.catalog.topics())[0].topic.cards).toEqual([recall("b")]);
    await SOURCES["a deck file"](store, [{ ...recall("a"), hint: "New." }, recall("b")]);
    expect(await store.read.cards.get(1)).toMatchObject({ retired: false, card: recall("a") });
  });
  it("hides its topic, and leaves the others", async () => {
    const { store, sql } = await eitherDatabase();
    const heard = warnings();
    const deck = deckOf([recall("a")]);
    deck.topics.push({ ...deck.topics[0], id: "other" });
    await store.write((db) => db.sync.replaceDecks([deck], "fingerprint"));
    await sql.run(`UPDATE "Topic" SET content = '${damage}' WHERE id = 1`);
    expect((await store.read.catalog.topics()).map((row) => row.topic.id)).toEqual(["other"]);
    expect(heard).toEqual([expect.stringMatching(/^Row 1 of the table Topic is damaged/)]);
  });
  it.each(["plan", "asks"])("hides its session, and leaves the others (%s)", async (column) => {
    const { store, sql } = await eitherDatabase();
    const heard = warnings();
    const { id } = await store.write((db) => enrol(db, "a"));
    for (const name of ["bad", "good"]) await store.write((db) => db.sessions.save(session(name, id)));
    await sql.run(`UPDATE "Session" SET ${column} = '${damage}' WHERE id = 'bad'`);
    expect(await store.read.sessions.find("bad", id)).toBeUndefined();
    expect(heard).toEqual([expect.stringContaining(`Row bad of the table Session is damaged (${column}`)]);
    expect(await store.read.sessions.find("good", id)).toEqual(session("good", id));
  });
  it.each([
    ["Round", "question", "round", { question: REMOVED_QUESTION }],
    [
      "Challenge",
      "format",
      "1",
      { challenge: { format: { pool: { deckIds: null }, questions: 1, secondsEach: 300 } } },
    ],
  ])("gives its %s a default, so that the round can still end", async (table, column, key, fallback) => {
    const { store, sql } = await eitherDatabase();
    const heard = warnings();
    await SOURCES["a deck file"](store, [recall("a")]);
    const question = {
      card: REMOVED_CARD,
      order: [],
      topic: { id: "t", title: "T" },
      imported: true,
      hasArticle: false,
    };
    const format = {
      pool: { deckIds: null, owner: "discord:1" },
      subject: "All",
      level: 2,
      questions: 1,
      secondsEach: 30,
    };
    const challenge = await store.write(async (db) => {
      const community = await db.communities.findOrCreate({ platform: "discord", externalId: "1" });
      const place = { platform: "discord" as const, realm: "", channelId: "c", communityId: community.id };
      const start = { starterId: null, scheduleId: null, startedAt: new Date(1234), ranked: true };
      const created = await db.challenges.create({ ...place, ...start, format });
      await db.challenges.addRound({ id: "round", challengeId: created.id, number: 1, cardId: 1, question });
      return created;
    });
    expect(await store.read.challenges.round("round")).toMatchObject({ question, challenge });
    await sql.run(`UPDATE "${table}" SET ${column} = '${damage}'`);
    expect(await store.read.challenges.round("round")).toMatchObject(fallback);
    expect(heard).toEqual([expect.stringContaining(`Row ${key} of the table ${table} is damaged`)]);
  });
});
