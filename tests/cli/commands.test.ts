import { describe, expect, it } from "vitest";
import { expectOneSentence, installation } from "./program.js";

describe("--json", () => {
  it("prints the intervals and nothing else", async () => {
    const { code, out } = await installation().run(["schedule", "--grades", "5,4,3", "--json"]);
    expect([code, JSON.parse(out)]).toEqual([0, { intervals: [1, 6, 15] }]);
  });

  it.each([
    [["staus"], 2, /Did you mean status/],
    [["schedule", "--grades", "7"], 2, /from 0 to 5/],
    [["explain", "crtp", "--jsno"], 2, /unknown option '--jsno'/],
    [["explain", " "], 2, /empty/],
    [["deck", "check", "nowhere"], 1, /no folder nowhere/],
  ])("gives %j one error value and exit code %i", async (args, exitCode, cause) => {
    const { code, out, err } = await installation().run([...args, "--json"]);
    expect([code, JSON.parse(out)]).toEqual([exitCode, { error: expect.stringMatching(cause) }]);
    expect(err).toMatch(cause);
  });
});

it("explains a query that begins with a dash, and takes no match as a success", async () => {
  const { run } = installation();
  const found = await run(["explain", "->template", "--json"]);
  expect(JSON.parse(found.out).matches[0].topic).toBe("template-disambiguator");
  const none = await run(["explain", "--json", "-Vqqqzzz"]);
  expect([none.code, JSON.parse(none.out).matches]).toEqual([0, []]);
});

it("runs a piped quiz with no platform, and keeps the answer", async () => {
  const { run } = installation();
  const chat = await run([], "/quz\n?\n/quit\n");
  expect(chat).toMatchObject({ code: 0, err: "" });
  expect(chat.out).toMatch(/cppdrill setup[^]*Card 1 of[^]*Did you mean \/quiz\?/);
  expect(JSON.parse((await run(["status", "--json"])).out)).toMatchObject({ learners: 1, reviews: 1 });
});

describe("storage that cannot be used", () => {
  it("names a data folder that cannot be made", async () => {
    const { run, write } = installation();
    write("data", "a file in the folder's place");
    expectOneSentence(await run(["status"]), /Cannot write to the data folder .*CPPDRILL_HOME/);
  });

  it("names a corrupt database", async () => {
    const { run, write } = installation();
    write("data/cppdrill.db", "not a database ".repeat(500));
    expectOneSentence(await run(["status"]), /Cannot open the database .*cppdrill\.db/);
  });
});

it("names a faulty deck's file and line, in the check and at the start", async () => {
  const { run, write } = installation({ CPPDRILL_DECKS: "ours" });
  write("ours/deck.yaml", "title: Ours\n");
  write("ours/casts.yaml", "title: Casts\nsumary: Four of them.\n");
  const [check, start] = await Promise.all([run(["deck", "check", "ours"]), run(["explain", "casts"])]);
  expect([check.code, start.code]).toEqual([1, 1]);
  for (const text of [check.out, start.err]) expect(text).toContain("casts.yaml:2: unknown field `sumary`");
});
