/** Several commands on one data folder, each in a process of its own. */
import { readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { startFakeDiscord } from "../support/discord/fake-discord.js";
import { fixture } from "../upgrade/version-1.js";
import { expectOneSentence, installation } from "./program.js";

function withDeck(name: string, cards: number, env: Record<string, string> = {}) {
  const cppdrill = installation({ CPPDRILL_DECKS: name, ...env });
  const card = (n: number) => ({ id: `c${n}`, kind: "recall", prompt: `Is ${name} ${n} asked?`, answer: "Yes." });
  const topic = {
    title: `The ${name} topic`,
    article: "Text.",
    cards: Array.from({ length: cards }, (_, n) => card(n)),
  };
  cppdrill.write(`${name}/deck.yaml`, `title: The ${name} deck`);
  cppdrill.write(`${name}/${name}-topic.yaml`, JSON.stringify(topic));
  return cppdrill;
}

it("shows a draft to none of a running bot's users, and serves it after that bot is killed", async () => {
  const fake = await startFakeDiscord();
  onTestFinished(() => fake.close());
  const live = withDeck("live", 1, fake.env);
  const draft = withDeck("draft", 1, { ...fake.env, CPPDRILL_HOME: join(live.cwd, "data") });
  const serve = async ({ start }: typeof live) => {
    const bot = start(["serve"]);
    await vi.waitFor(() => expect(bot.seen.err).toContain("cppdrill is ready"), 50_000);
    return bot;
  };
  const decksOf = async (name: string) => {
    await fake.user(name).command("/quiz decks");
    return (await vi.waitUntil(() => fake.user(name).messages().at(-1)?.text, 10_000)).match(/live|draft/)?.[0];
  };
  const bot = await serve(live);
  const commands = [["chat"], ["explain", "the draft topic", "--json"], ["doctor"], ["serve"]];
  const [chat, explain, doctor, second] = await Promise.all(commands.map((args) => draft.run(args)));
  expect(chat.err).toMatch(/A bot is running on this database with other decks.*deck preview/);
  expect(JSON.parse(explain.out).matches[0].topic).toBe("draft-topic");
  expect(doctor.out).toContain("The running bot serves other decks");
  expectOneSentence(second, /A bot with other decks is running/);
  expect(await decksOf("ada")).toBe("live");
  bot.child.kill("SIGKILL");
  await bot.ended;
  await serve(draft);
  expect(await decksOf("bob")).toBe("draft");
});

it("previews every card, stores nothing, and shows faults as the check does", async () => {
  const { cwd, run, write } = withDeck("draft", 60, { TMPDIR: "." });
  write(".env", "DATABASE_URL=not an address\nDISCORD_TOKEN=not-a-token\n");
  const cards = ["a", "b"].map((id) => ({ id, kind: "recall", prompt: `Sibling ${id}?`, answer: id, note: "one" }));
  write("notes/deck.yaml", "title: Notes");
  write("notes/a-note.yaml", JSON.stringify({ title: "A note", imported: true, cards }));
  const [preview, siblings] = await Promise.all([
    run(["deck", "preview", "draft"], "?\n\n".repeat(60)),
    run(["deck", "preview", "notes"], "?\n\n".repeat(2)),
  ]);
  expect(new Set(siblings.out.match(/Sibling \w/g)).size).toBe(2);
  expect(preview).toMatchObject({ code: 0, err: "" });
  expect(new Set(preview.out.match(/Is draft \d+ asked/g)).size).toBe(60);
  expect(readdirSync(cwd).sort()).toEqual([".env", "draft", "notes"]);
  write("draft/casts.yaml", "title: Casts\nsumary: Four of them.\n");
  const [faulty, check] = await Promise.all(["preview", "check"].map((name) => run(["deck", name, "draft"])));
  expect(faulty).toEqual({ ...check, code: 1 });
});

it("leads from a cut database to a whole one, and counts those who only play challenges", async () => {
  const { cwd, run } = installation();
  await run(["restore", fixture("sqlite", "backup.jsonl.gz")]);
  const file = join(cwd, "data/cppdrill.db");
  truncateSync(file, readFileSync(file).length - 2000);
  const [doctor, saved] = await Promise.all([run(["doctor"]), run(["backup", "--salvage", "saved.gz"])]);
  expect(doctor).toMatchObject({ code: 1, out: expect.stringMatching(/^✗ .*is damaged.*backup --salvage/) });
  expect(saved.out).toMatch(/^Backed up 16 learners and 50 reviews/);
  expect((await run(["restore", "saved.gz"])).out).toContain("The damaged database is kept in");
  const status = JSON.parse((await run(["status", "--json"])).out);
  expect(status).toMatchObject({
    reviews: 50,
    learners: 14,
    challengePlayers: 10,
    challengeOnlyPlayers: 2,
    challengeAnswers: 16,
  });
});
