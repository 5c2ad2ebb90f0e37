/** `npm test` makes these lookups in the fixture articles. Here the bundled decks must answer them. */
import { expect, it } from "vitest";
import { labels } from "./person.js";
import { DISCORD, openTestServer, PLATFORMS } from "./test-server.js";

it.each(PLATFORMS)("shows and drills the bundled articles on $name", async (platform) => {
  const ada = (await openTestServer(platform, { bundledDecks: true })).person("ada");
  expect((await ada.command("/explain why is DerivedA incomplete here?")).text).toMatch(/CRTP[^]*incomplete/);
  const article = await ada.command("/explain what does this->template disambiguate?");
  expect(article.text).toMatch(/^The template disambiguator/i);
  expect(article.code.length).toBeGreaterThan(0);
  const question = await ada.press("Quiz me on this");
  expect(question.text).toContain("What does this->template disambiguate?");
  expect(labels(question)).toContain("I don't know");

  await ada.open("Paste an error or code", await ada.command("/explain"));
  const query = [
    "src/ring.h: In member function 'void Ring<T>::trim()':",
    "src/ring.h:14:5: error: need 'typename' before 'std::vector<T>::iterator' because 'std::vector<T>' is a dependent scope",
    "   14 |     std::vector<T>::iterator it;",
  ].join("\n");
  expect((await ada.submit({ query })).text.split("\n")[0]).toContain("typename");
});

it("completes the bundled topics on Discord", async () => {
  const ada = (await openTestServer(DISCORD, { bundledDecks: true })).fake.user("ada");
  const values = async (...args: [string, string, string]) => (await ada.autocomplete(...args)).map((it) => it.value);
  expect((await values("/explain", "query", "this->templ"))[0]).toBe("template-disambiguator");
  expect(await values("/quiz now", "topic", "crtp")).toEqual(expect.arrayContaining(["crtp", "crtp-traits"]));
});
