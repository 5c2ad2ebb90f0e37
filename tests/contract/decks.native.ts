/** Each upload starts a process, which makes these too slow for `npm test`. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { sandbox } from "../compiler/shared-sandbox.js";
import { startFakeSlack } from "../support/slack/fake-slack.js";
import { DAY, DISCORD, LONE_WORKSPACE, MINUTE, openTestServer, SLACK } from "./test-server.js";
import { labels } from "./person.js";
import { choose, tsv, upload, valueOf } from "../bot/deck-steps.js";
import { openQuestion, pick, reveals, wait } from "../bot/challenge-steps.js";

const TOPIC = `
title: Handles in the engine
summary: A handle outlives its slot.
aliases: [stale handle]
article: Compare the generation before you use a handle.
cards:
  - id: repair
    kind: fix
    prompt: Make it return two.
    code: "int two() { return 1; }"
    checks: [{ that: It is two., code: CHECK(two() == 2); }]
`;

describe.each([DISCORD, SLACK])("uploads on $name", (platform) => {
  it("are a manager's alone", async () => {
    const server = await openTestServer(platform);
    const [boss, ada] = [server.manager("boss"), server.person("ada")];
    await upload(boss);
    const [offered, plain] = [
      await boss.command("/quiz decks", "general"),
      await ada.command("/quiz decks", "general"),
    ];
    expect(labels(plain)).not.toContain("Upload a deck");
    for (const label of ["Upload a deck", "Remove a deck"]) {
      const [field] = (await ada.open(label, { ...plain, buttons: offered.buttons })).fields;
      const values = field.choices ? { deck: [field.choices[0].value] } : { name: "Mine" };
      expect((await ada.submit(values, field.choices ? undefined : tsv())).text).toContain("Only a manager");
    }
    expect((await ada.command("/quiz decks", "general")).text.match(/this team's/g)).toHaveLength(1);
  });

  it("show a long card in pages, and open its answer where that begins", async () => {
    const server = await openTestServer(platform);
    const boss = server.manager("boss");
    const words = (name: string) => Array.from({ length: 1600 }, (_, index) => `${name}${index}`).join(" ");
    await upload(boss, tsv({ [words("question")]: words("answer") }));
    const pages = [await boss.command("/quiz now engine", "general")];
    if (!labels(pages[0]).includes("Show answer")) pages[0] = boss.dms.at(-1)!;
    while (labels(pages.at(-1)!).includes("Next page")) pages.push(await boss.press("Next page", pages.at(-1)));
    expect(pages.length).toBeGreaterThan(1);
    expect(pages.flatMap(({ text }) => text.match(/question\d+/g)).join(" ")).toBe(words("question"));
    const revealed = await boss.press("Show answer");
    expect(revealed.text).toContain("answer0 ");
    expect(labels(revealed)).toEqual(["Previous page", "Next page", "Again", "Hard", "Good", "Easy"]);
  });

  it("say why a file is not taken, and fetch nothing from another host", async () => {
    const server = await openTestServer(platform);
    const boss = server.manager("boss");
    const asked: unknown[] = [];
    const elsewhere = createServer((request, response) => response.end(String(asked.push(request.url))));
    await once(elsewhere.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void elsewhere.close());
    const url = `http://127.0.0.1:${(elsewhere.address() as AddressInfo).port}/deck.txt`;
    expect((await upload(boss, { ...tsv(), claims: { url } })).text).toContain("not on this platform's own file host");
    expect(asked).toEqual([]);
    expect((await upload(boss, { ...tsv(), claims: { size: 2 ** 30 } })).text).toContain("over 50 MB");
    const huge = { name: "a.txt", bytes: Buffer.alloc(51 * 2 ** 20), claims: { size: 9 } };
    expect((await upload(boss, huge)).text).toContain("larger than the platform said");
    expect((await upload(boss, { name: "a.apkg", bytes: Buffer.from("PK\x03\x04 cut") })).text).toContain(
      "nothing has changed",
    );
    expect((await upload(boss, tsv(), { flags: "--nonsense" })).text).toContain("--nonsense");
    expect((await upload(boss, tsv(), { name: "Trial" })).text).toContain("Give yours another name");
    expect((await boss.command("/quiz decks", "general")).text).not.toContain("this team's");
    await upload(boss);
    expect((await upload(boss)).text).toContain("Choose it as the one to replace");
  });

  it("take a topic in YAML, with its article, and grade its code in the sandbox", async () => {
    const server = await openTestServer(platform, {
      sandbox: { ...sandbox, close: async () => {} },
      bundledDecks: true,
    });
    const boss = server.manager("boss");
    await upload(boss, { name: "handles.yaml", bytes: Buffer.from(TOPIC) }, { name: "Handles" });
    const article = await boss.command("/explain stale handle", "general");
    expect(article.text).toMatch(/Compare the generation[^]*imported, not proven/);
    await boss.press("Share to channel", article);
    expect(boss.posts.at(-1)!.text).toContain("Compare the generation");
    expect((await boss.command("/explain why is my derived class incomplete", "general")).text).not.toContain(
      "generation",
    );
    await choose(boss, "Handles");
    await boss.open("Edit code", await boss.command("/quiz now"));
    expect((await boss.submit({ answer: "int two() { return 2; }" })).text).toContain("Your repair passes");
  });
});

it.each([DISCORD, LONE_WORKSPACE])("erases a community's decks with the rest of its data", async (platform) => {
  const server = await openTestServer(platform);
  const matchingRows = async () => {
    const db = await server.database.connect();
    const has = (table: string, text: string) =>
      `(SELECT count(*) FROM "${table}" WHERE lower(${text}) LIKE '%engine%' OR lower(${text}) LIKE '%mutex%')`;
    const sql = [
      has("Deck", "slug || title"),
      has("Topic", "slug || title || CAST(content AS TEXT)"),
      has("Card", `"answerWords" || CAST(content AS TEXT)`),
    ];
    return Number(await db.run(`SELECT ${sql.join(" + ")}`).finally(() => db.close()));
  };
  const before = await matchingRows();
  await upload(server.manager("boss"));
  expect(await matchingRows()).toBe(before + 3);
  await server.fake.setInstalled(false);
  await vi.waitUntil(
    async () =>
      (
        await server.db.communities.dueForErasure(
          server.services.apis.keys().next().value!,
          new Date(server.now + 31 * DAY),
          1,
        )
      ).length > 0,
  );
  await server.at(30 * DAY);
  expect(await matchingRows()).toBe(before);
});

it("downloads with the token of the workspace that installed the app", async () => {
  const server = await openTestServer({ start: () => startFakeSlack("socket", { oauth: true, grid: false }) });
  await server.fake.install(server.fake.workspace);
  await server.fake.install(server.fake.addWorkspace("other"));
  expect((await upload(server.manager("eve", { community: "other" }))).text).toContain("4 cards");
});

describe("a deck in YAML", () => {
  const choice = (id: string, prompt = `Is it ${id}?`) => ({
    id,
    kind: "choice",
    prompt,
    hint: "Think of the tick.",
    options: [{ text: "Surely", correct: true }, { text: "Never" }],
  });
  const topic = (name: string, fields: object) => ({
    name,
    bytes: Buffer.from(JSON.stringify({ title: "Engine", ...fields })),
  });

  it("keeps its progress and its schedule under another file name and title", async () => {
    const server = await openTestServer(DISCORD);
    const boss = server.manager("boss");
    await upload(boss, topic("engine.yaml", { title: "Ticks", cards: [choice("a")] }), { name: "Engine" });
    await boss.press("A", await boss.command("/quiz now engine", "general"));
    await boss.command("/challenge schedule daily 10:00 Berlin topic=ticks", "general");
    const form = await boss.open("Upload a deck", await boss.command("/quiz decks", "general"));
    const values = { replaces: [valueOf(form.fields[1], "Engine")], name: "Motor" };
    const second = topic("engine-v2.yaml", { title: "Ticks", cards: [choice("a", "Reworded?")] });
    expect((await upload(boss, second, values)).text).toContain("0 new, 1 changed, 0 removed");
    expect((await boss.command("/quiz decks", "general")).text).toContain(
      "Motor engine · this team's · off · 1 of 1 seen",
    );
    await server.at("2027-01-04T09:00Z");
    expect(openQuestion(boss).text).toContain("Reworded?");
  });

  it("leaves nothing in a round when it is removed, and its learners are told", async () => {
    const server = await openTestServer(DISCORD);
    const boss = server.manager("boss");
    await upload(boss, topic("engine.yaml", { cards: [choice("secret")] }));
    await choose(boss, "Engine");
    await boss.command("/quiz daily 09:00 Berlin");
    await boss.command("/challenge start engine", "general");
    await pick(boss, "Surely");
    const form = await boss.open("Remove a deck", await boss.command("/quiz decks", "general"));
    await boss.submit({ deck: [valueOf(form.fields[0], "Engine")] });
    await wait(server, 5 * MINUTE);
    expect(reveals(boss)[0].text).toMatch(/^[^?]*This card has been removed[^?]*$/);
    await server.at("2027-01-04T08:00Z");
    expect(boss.dms.at(-1)!.text).toContain("have been removed");
    await server.at(DAY);
    expect(boss.dms.at(-1)!.text).toContain("Your daily C++ quiz");
  });

  it("opens a long card at its hint and its verdict, keeps it out of challenges, and pages a long article", async () => {
    const server = await openTestServer(DISCORD);
    const boss = server.manager("boss");
    const long = "Very long indeed. ".repeat(600);
    await upload(
      boss,
      topic("engine.yaml", { aliases: ["gearbox"], article: `${long} The end.`, cards: [choice("a", long)] }),
    );
    await boss.command("/quiz now engine", "general");
    expect((await boss.press("Hint")).text).toContain("Think of the tick.");
    expect((await boss.press("I don't know")).text).toContain("Here is how it works.");
    expect((await boss.command("/challenge start engine", "general")).text).toContain("no card there suits");
    await boss.command("/explain gearbox", "general");
    while (labels(boss.last).includes("Next page")) await boss.press("Next page");
    expect(boss.last.text).toContain("The end.");
    const huge = topic("huge.yaml", { title: "Huge", article: long.repeat(50), cards: [choice("a")] });
    expect((await upload(boss, huge)).text).toContain("articles have over 500,000");
  });
});
