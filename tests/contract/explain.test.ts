import { describe, expect, it } from "vitest";
import type { PickedFile } from "../support/fake-platform.js";
import { labels } from "./person.js";
import { DISCORD, openTestServer, PLATFORMS, SLACK } from "./test-server.js";

describe.each(PLATFORMS)("/explain on $name", (platform) => {
  it("shows the article privately, then shares it and drills it", async () => {
    const server = await openTestServer(platform);
    const [ada, bob] = [server.person("ada"), server.person("bob")];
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

  it("repeats a query as plain text, with a link, where the decks do not cover it", async () => {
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

it.each([DISCORD, SLACK])("explains a message's text files on $name, and names one that it left", async (platform) => {
  const ada = await (await openTestServer(platform)).learner("ada");
  const explain = (fields: object, ...files: PickedFile[]) =>
    ada.act(() => ada.user.explainPayload(fields, "general", files));
  const error = "a.h:1:5: error: need 'typename' before 'T::iterator' because 'T' is a dependent scope\r\n";
  const log = { name: "build.log", bytes: Buffer.from(`\uFEFF${error}`, "utf16le") };
  const huge = { name: "huge.txt", bytes: Buffer.alloc(40_000, "x") };
  const picture = { name: "screen.png", bytes: Buffer.from("\x89PNG") };
  expect((await explain({}, picture, log)).text.split("\n")[0]).toContain("typename");
  expect((await explain({}, huge, log)).text).toMatch(/^I did not read huge.txt.*32,000 characters.\n.*typename/);
  const nothingRead = await explain({}, { ...log, claims: { size: 5_000_000 } });
  expect([nothingRead.text, labels(nothingRead)]).toEqual([
    expect.stringContaining("I did not read build.log"),
    ["Paste the part in question"],
  ]);
});

it("completes queries, topics and zones on Discord", async () => {
  const server = await openTestServer(DISCORD);
  await server.addLargeDeck(30);
  const ada = server.fake.user("ada");
  const values = async (...args: [string, string, string]) => (await ada.autocomplete(...args)).map((it) => it.value);
  expect((await values("/explain", "query", "this->templ"))[0]).toBe("template-disambiguator");
  expect(await values("/explain", "query", "")).toHaveLength(25);
  expect(await values("/quiz now", "topic", "crtp")).toEqual(expect.arrayContaining(["crtp", "crtp-traits"]));
  expect((await values("/quiz daily", "zone", "berl"))[0]).toBe("Europe/Berlin");
});
