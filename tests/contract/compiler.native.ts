import { beforeAll, describe, expect, it, vi } from "vitest";
import { repairJob } from "../../src/compiler/repair.js";
import type { Result, Sandbox } from "../../src/compiler/sandbox.js";
import { SNIPPET_JOB } from "../../src/compiler/snippet.js";
import { sandbox as real } from "../compiler/shared-sandbox.js";
import type { FakePlatform } from "../support/fake-platform.js";
import { DISCORD, openTestServer, SLACK } from "./test-server.js";
import { labels, type Person } from "./person.js";

/** A server that stops must not close the compiler that the tests share. */
const shared: Sandbox = { run: (job) => real.run(job), expectedWaitMs: () => 0, close: async () => {} };
beforeAll(async () => {
  for (const job of [repairJob({ std: "c++17" } as never), SNIPPET_JOB])
    await real.run({ ...job, source: "int main() {}" });
}, 240_000);

async function openFixCard(platform: typeof DISCORD | typeof SLACK, sandbox = shared) {
  const server = await openTestServer<FakePlatform>(platform, { sandbox });
  const ada = server.person("ada");
  await ada.command("/quiz now exercise-fix");
  const grades = async () => (await server.db.history.reviews(1)).map((review) => review.grade);
  return { server, ada, grades };
}

async function repair(person: Person, body: string) {
  await person.open("Edit code");
  return person.submit({ answer: `int twice(int n) {\n  ${body}\n}` });
}

describe.each([DISCORD, SLACK])("the compiler on $name", (platform) => {
  it("grades a repair by its tries, and shows why each one failed", async () => {
    const { server, ada, grades } = await openFixCard(platform);
    expect((await ada.open("Edit code")).fields[0].value).toBe("int twice(int n) {\n  return n;\n}");
    expect((await ada.submit({})).text).toContain("does not count as a try");
    expect((await repair(ada, "return m * 2;")).text).toMatch(
      /Line 2: return m \* 2;\nuse of undeclared identifier 'm'/,
    );
    expect((await repair(ada, "return m * 2;")).text).toContain("same as your last try");
    await server.restart();
    expect((await ada.open("Edit code")).fields[0].value).toContain("return m * 2;");
    expect((await repair(ada, "return n + 2;")).text).toContain("It fails the check that twice(4) is 8");
    expect(await grades()).toEqual([]);
    const result = await ada.type("```cpp\nint twice(int n) { int m = n + 1; return n + —m; }\n```");
    expect(result.text).toMatch(/n \+ --m;[^]*passes, on try 3[^]*Our repair:\nreturn 2 \* n;/);
    expect(await grades()).toEqual([3]);
  });

  it("tries an unlisted answer in its blank", async () => {
    const { ada, grades } = await openFixCard(platform);
    await ada.command("/quiz now exercise-fill");
    expect((await ada.type("2 + 2")).text).toContain("the compiler accepts it");
    await ada.command("/quiz now exercise-fill");
    await ada.type("2 + 3");
    expect(await grades()).toEqual([4, 1]);
  });

  it("leads from a snippet's first error, or from what it uses, to the topics", async () => {
    const ada = (await openTestServer<FakePlatform>(platform, { sandbox: shared, bundledDecks: true })).person("ada");
    // The welcome, with its own button, leads the first reply.
    await ada.command("/quiz help");
    const code = "template <class Store>\nstruct Cache : Store {\n  int first() { return this->slot<int>(); }\n};";
    const broken = await ada.act(() => ada.user.explainMessage(`Any idea?\n\`\`\`\n${code}\n\`\`\``, "general"));
    expect(broken.text).toContain("Line 3");
    expect(broken.buttons[0].action).toBe("article|template-disambiguator");
    const repaired = await ada.command(`/explain ${code.replace("->", "->template ").replaceAll("\n", " ")}`);
    expect(repaired.text).toContain("This compiles");
    expect(repaired.buttons[0].action).toBe("article|template-disambiguator");
  });

  it("says that the learner is waiting, answers others meanwhile, and never counts its own fault", async () => {
    let fail: (result: Result) => void = () => {};
    const result = new Promise<Result>((resolve) => (fail = resolve));
    const stalled = {
      ...shared,
      expectedWaitMs: () => 28_000,
      run: () => result,
    };
    const { server, ada, grades } = await openFixCard(platform, stalled);
    await ada.open("Edit code");
    await ada.user.submit({ answer: "int twice(int n) { return n + n; }" });
    await vi.waitUntil(() => ada.last.text.includes("about 30 seconds"));
    const bob = server.fake.user("bob");
    await bob.command("/quiz help");
    await vi.waitUntil(() => bob.messages().length > 0);
    expect((await ada.act(async () => fail({ outcome: "fault", reason: "killed" }))).text).toContain("does not count");
    expect(server.errors.splice(0)).toHaveLength(1);
    server.sandbox = shared;
    await server.restart();
    await ada.open("Edit code");
    await ada.submit({});
    expect(await grades()).toEqual([4]);
  });

  it("limits one person's rate", async () => {
    const { server, ada } = await openFixCard(platform, { ...shared, run: async () => ({ outcome: "busy" }) });
    for (let i = 0; i < 12; i++) expect((await ada.command("/explain int x = 1;")).text).toContain("too much waiting");
    expect((await ada.command("/explain int x = 1;")).text).toContain("Try again in 5 seconds");
    await server.at(5000);
    expect((await ada.command("/explain int x = 1;")).text).toContain("too much waiting");
  });

  it("asks no fix card once the operator has turned it off", async () => {
    const { server, ada } = await openFixCard(platform);
    [server.sandbox, server.env] = [undefined, { CPPDRILL_COMPILER: "off" }];
    await server.restart();
    expect(labels(await ada.command("/quiz now"))).not.toContain("Edit code");
    expect((await ada.command("/quiz now exercise-fix")).text).toContain("no card to ask");
    expect((await ada.command("/quiz now exercises")).text).toContain("Card 1 of 1");
  });
});

it("grades a program that prints a NUL", async () => {
  const { ada, grades } = await openFixCard(DISCORD);
  const print = 'std::fwrite("a\\0b", 1, 3, stdout); std::fputc(0, stderr);';
  expect((await repair(ada, `${print} return n + 2;`)).text).toContain("It fails the check that twice(4) is 8");
  expect((await repair(ada, `${print} return n + n;`)).text).toContain("passes, on try 2");
  expect(await grades()).toEqual([3]);
});
