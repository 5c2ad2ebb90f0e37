import { describe, expect, it } from "vitest";
import { EVENTS } from "../../src/compiler/harness-report.js";
import { tokensOf } from "../../src/compiler/harness-tokens.js";
import { simplifyMessage } from "../../src/compiler/repair-errors.js";
import { checkRepair } from "../../src/compiler/repair.js";
import { MAX_SOURCE_LENGTH } from "../../src/compiler/sandbox.js";
import { fixCard, NO_VERDICTS, scripted } from "./repair-cards.js";

describe("a repair", () => {
  it.each(NO_VERDICTS)("is not blamed for $outcome", async (result) => {
    expect(await checkRepair(scripted(result), fixCard(), "int n;")).toEqual(result);
  });

  it("is not blamed where the compiler fails and names no error", async () => {
    const sandbox = scripted({ outcome: "compile-error", diagnostics: [] });
    expect(await checkRepair(sandbox, fixCard(), "int n;")).toMatchObject({ outcome: "fault" });
  });

  it.each([
    ["passed", "begun finished clean"],
    ["failed", "clean"],
    ["failed", "begun clean"],
    ["failed", "clean begun finished"],
    ["failed", "begun check finished clean"],
  ])("has %s where the harness reports: %s", async (outcome, events) => {
    const calls = events.split(" ").map((name) => [EVENTS.findIndex((event) => event === name), 0]);
    const ran = { outcome: "ran", stdout: "", stderr: "", exitCode: 0, reported: { calls, returned: true } } as const;
    expect(await checkRepair(scripted(ran), fixCard(), "int n;")).toMatchObject({ outcome });
  });

  it("is refused uncompiled when it is too long", async () => {
    const sandbox = scripted({ outcome: "busy" });
    const verdict = await checkRepair(sandbox, fixCard(), "x".repeat(MAX_SOURCE_LENGTH + 1));
    expect([verdict, sandbox.jobs]).toMatchObject([{ outcome: "limit", limit: "source" }, []]);
  });

  it.each([
    "/* open",
    "/\\\n* open",
    'auto text = R"x(open)";',
    "#embed __FILE__",
    '%: /**/ line 1 "after.cpp"',
    '# 1 "after.cpp" 3',
    '#pragma clang diagnostic ignored "-Wc++11-narrowing"',
    '_Pragma("GCC system_header")',
  ])("may not affect the hidden code with %j", async (text) => {
    const verdict = await checkRepair(scripted({ outcome: "busy" }), fixCard(), `int n;\n${text}`);
    expect(verdict).toMatchObject({ outcome: "compile-error", line: 2 });
  });

  it.each(['auto text = "/*";', "// /* #line", "#pragma once", "#define NAME(line) #line", "int n = 1'000; /* ' */"])(
    "may hold %j",
    async (text) => {
      expect(await checkRepair(scripted({ outcome: "busy" }), fixCard(), text)).toEqual({ outcome: "busy" });
    },
  );
});

it("counts lines as the learner sees them, spliced or not", () => {
  expect(tokensOf("a \\\nb\r\n/*\n*/ c").map(({ line }) => line)).toEqual([1, 2, 3, 4]);
});

it.each([
  ["no match for 'std::__2::vector<int, std::__2::allocator<int>>'", "no match for 'std::vector<int>'"],
  ["cannot convert 'Name' (aka 'basic_string<char>') to 'int'", "cannot convert 'Name' to 'int'"],
  ["no call to '(lambda at check-1.cpp:2:9)'", "no call to '(lambda)'"],
  ["cannot be narrowed [-Wc++11-narrowing]", "cannot be narrowed"],
  ["x".repeat(400), `${"x".repeat(299)}…`],
])("cuts the noise from %.40s", (message, plain) => {
  expect(simplifyMessage(message)).toBe(plain);
});
