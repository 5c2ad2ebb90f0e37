import { describe, expect, it } from "vitest";
import { DISCORD, openTestServer, platforms } from "./test-server.js";
import { kindOf, labels } from "./person.js";

describe.each(platforms)("/explain on $name", (platform) => {
  it("shows the article privately, then shares it and drills it", async () => {
    const world = await openTestServer(platform);
    const [ada, bob] = [world.person("ada"), world.person("bob")];
    expect((await ada.command("/explain why is DerivedA incomplete here?")).text).toMatch(/CRTP[^]*incomplete/);
    const article = await ada.command("/explain what does this->template disambiguate?", "general");
    expect(article).toMatchObject({ ephemeral: true, text: expect.stringMatching(/^The template disambiguator/i) });
    expect(article.code.length).toBeGreaterThan(0);
    expect(bob.user.messages()).toEqual([]);
    await ada.press("Share to channel");
    const shared = bob.last;
    expect(shared).toMatchObject({ ephemeral: false, code: article.code, pings: [] });
    await bob.press("Quiz me on this");
    const question = bob.user.messages().find((message) => labels(message).includes("I don't know"));
    expect(question?.text).toContain("What does this->template disambiguate?");
    expect(ada.user.messages().find((message) => message.id === shared.id)?.revision).toBe(shared.revision);
  });

  it("lets a session go on around it", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    const result = await ada.answer("right", await ada.command("/quiz now"));
    const article = await ada.press("Explain more");
    expect(article.id).not.toBe(result.id);
    expect(article.text).toContain("It names @everyone, <!channel> and <https://example.com|y> as text.");
    expect(article.pings).toEqual([]);
    expect(kindOf(await ada.press("Next", result))).toBe("output");
    await ada.command("/explain typename");
    expect(kindOf(await ada.press("Back to the quiz"))).toBe("output");
  });

  it("says a query back as text, with a link, where the decks do not cover it", async () => {
    const ada = (await openTestServer(platform)).person("ada");
    for (const query of ["@everyone soup", "<!channel> soup", "<https://x|y> soup", "soup ``` pasta"]) {
      const reply = await ada.command(`/explain ${query}`, "general");
      expect(reply.text).toContain(`The decks do not cover ${query}`);
      expect([reply.pings, reply.code]).toEqual([[], []]);
      expect(JSON.stringify(reply.raw)).toContain("cppreference");
    }
  });

  it("takes several lines from a form and from a colleague's message", async () => {
    const ada = (await openTestServer(platform)).person("ada");
    const paste = [
      "src/ring.h: In member function 'void Ring<T>::trim()':",
      "src/ring.h:14:5: error: need 'typename' before 'std::vector<T>::iterator' because 'std::vector<T>' is a dependent scope",
      "   14 |     std::vector<T>::iterator it;",
    ].join("\n");
    await ada.command("/explain");
    await ada.open("Paste an error or code");
    const article = await ada.submit({ query: paste });
    expect(article.text.split("\n")[0]).toContain("typename");
    const fromMessage = await ada.act(() => ada.user.explainMessage(`\`\`\`\n${paste}\n\`\`\``, "general"));
    expect(fromMessage).toMatchObject({ ephemeral: true, code: article.code });
  });
});

it("completes queries, topics and zones on Discord", async () => {
  const ada = (await openTestServer(DISCORD)).fake.user("ada");
  const values = async (...args: [string, string, string]) => (await ada.autocomplete(...args)).map((it) => it.value);
  expect((await values("/explain", "query", "this->templ"))[0]).toBe("template-disambiguator");
  expect(await values("/explain", "query", "")).toHaveLength(25);
  expect(await values("/quiz now", "topic", "crtp")).toEqual(expect.arrayContaining(["crtp", "crtp-traits"]));
  expect((await values("/quiz daily", "zone", "berl"))[0]).toBe("Europe/Berlin");
});
