import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Block, Button, Field, Form, Span } from "../../../src/chat/view.js";
import { formOverflow, overflow } from "../../../src/platforms/discord/limits.js";
import { renderForm, renderMessage } from "../../../src/platforms/discord/render.js";
import { readMarkdown } from "../../support/discord/markdown.js";
import { checkMessage, checkModal, controlsOf, textsOf } from "../../support/discord/message-rules.js";

const SEEDED = { seed: 20, numRuns: 400 };
const paragraph = (text: string): Block => ({ kind: "paragraph", spans: [{ kind: "text", text }] });
const code = (source: string): Block => ({ kind: "code", language: "cpp", code: source });
const buttons = (count: number, from = 0): Button[] =>
  Array.from({ length: count }, (_, n) => ({ label: "B", action: `b${from + n}` }));

function show(...blocks: Block[]) {
  const body = checkMessage(renderMessage({ summary: "Summary", blocks }));
  return { ...readMarkdown(textsOf(body)), body, sources: textsOf(body), buttons: controlsOf(body) };
}

const PIECES = [
  ..."*_~|`\\<>[]()#-.:@ \nab1😀",
  ...["**", "__", "~~", "||", "``", "```", "> ", "# ", "-# ", "- ", "1. ", "<@1>", "<@&1>", "<#1>", "<t:1:R>"],
  ...["@everyone", "[x](https://a.example)", "https://a.example/a_b_", "a::b::c", ":smile:"],
];
const awkward = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }).map((all) => all.join(""));
const words = (text: string) => text.replace(/\s+/g, " ").trim();

it("keeps the picture and the download when a view has too many components", () => {
  const { body } = show(
    paragraph("text"),
    { kind: "chart", chart: { firstDay: 4, activity: [], forecast: [] }, alt: "a".repeat(2000) },
    { kind: "file", name: "a.json", text: "" },
    { kind: "buttons", buttons: buttons(40) },
  );
  expect(body.components.slice(0, 4).map(({ type }) => type)).toEqual([10, 12, 13, 1]);
});

describe("literal text", () => {
  it("arrives as written, in any mix of styles and inline code", () => {
    const span = fc.oneof(
      fc.record({ kind: fc.constant("text" as const), text: awkward, bold: fc.boolean(), italic: fc.boolean() }),
      fc.record({ kind: fc.constant("code" as const), text: awkward.map((text) => text.replaceAll("\n", " ")) }),
    );
    fc.assert(
      fc.property(fc.array(span, { minLength: 1, maxLength: 4 }), (spans) => {
        const text = spans.map((it) => it.text).join("");
        fc.pre(text.trim() !== "");
        const seen = show({ kind: "paragraph", spans });
        expect([seen.text.trim(), seen.mentions, seen.links, seen.code]).toEqual([text.trim(), [], [], []]);
        expect(words(show({ kind: "note", spans }).text)).toBe(words(text));
        expect(words(show({ kind: "list", items: [spans] }).text)).toBe(`• ${words(text)}`);
        expect(show({ kind: "heading", text }).text).toBe(words(text));
      }),
      SEEDED,
    );
  });

  it("keeps code character for character, but for a run of three backticks", () => {
    fc.assert(
      fc.property(awkward, (middle) => {
        const source = `  ${middle};`;
        const seen = show(code(source), paragraph("after"));
        expect(seen.text).toBe(`${source}\nafter`);
        if (!source.includes("```")) expect(seen.code).toEqual([{ language: "cpp", code: source }]);
      }),
      SEEDED,
    );
  });

  it.each<[Span, string]>([
    [
      { kind: "link", text: "[temp.names]", url: "https://a.example/(x)" },
      "[[temp.names]](<https://a.example/%28x%29>)",
    ],
    [{ kind: "link", text: "a_b_", url: "https://a.example" }, "a\\_b\\_ (<https://a.example>)"],
    [{ kind: "link", text: "x", url: "javascript:1" }, "x"],
    [{ kind: "command", name: "quiz", words: "daily 09:00" }, "`/quiz daily 09:00`"],
    [{ kind: "person", userId: "12" }, "<@12>"],
    [{ kind: "time", epochMs: 1_700_000_000_999 }, "<t:1700000000:f>"],
  ])("writes %j", (span, source) => {
    const seen = show({ kind: "paragraph", spans: [span] });
    expect(seen.sources).toEqual([source]);
    expect(seen.body.allowed_mentions?.parse).toEqual([]);
  });
});

describe("layout", () => {
  it("merges neighbouring text and wraps rows at five", () => {
    const row: Block = { kind: "buttons", buttons: buttons(6) };
    const seen = show(
      { kind: "heading", text: "H" },
      paragraph("a"),
      paragraph("b"),
      code("c"),
      { kind: "divider" },
      row,
    );
    expect(seen.sources).toEqual(["### H\na\n\nb\n```cpp\nc\n```"]);
    expect(seen.body.components.map(({ type }) => type)).toEqual([10, 14, 1, 1]);
  });

  it("shows the summary of an empty view", () => {
    expect(show(paragraph(" ")).text).toBe("Summary");
  });
});

describe("limits", () => {
  const excess = (...blocks: Block[]) => overflow({ summary: "", blocks });

  it("names the limit and the excess, counting escapes", () => {
    expect(excess(paragraph("a".repeat(4000)))).toBeUndefined();
    expect(excess(paragraph("*".repeat(2001)))).toMatch(/^4002 characters.*2 over Discord's limit of 4000/);
    expect(excess({ kind: "buttons", buttons: buttons(34) })).toMatch(/^41 components, 1 over/);
    expect(excess({ kind: "buttons", buttons: [...buttons(1), ...buttons(1)] })).toMatch(/^2 buttons with the action/);
  });

  it("cuts the long listing, and keeps the options and buttons under it", () => {
    const seen = show(code("int a;\n".repeat(900)), paragraph("A. It compiles"), {
      kind: "buttons",
      buttons: buttons(4),
    });
    expect(seen.text).toMatch(/…\nA\. It compiles\nCut short/);
    expect([seen.code.length, seen.buttons.length]).toEqual([1, 4]);
    expect(seen.code[0].code.length).toBeGreaterThan(3800);
  });

  it("sends any view in a form that Discord takes", () => {
    const text = fc.tuple(awkward, fc.constantFrom(1, 10, 400)).map(([piece, times]) => piece.repeat(times));
    const block = fc.oneof(
      text.map(paragraph),
      text.map(code),
      text.map((item): Block => ({ kind: "list", items: Array(9).fill([{ kind: "code", text: item }]) })),
      fc.constant<Block>({ kind: "divider" }),
      fc
        .tuple(fc.nat(12), fc.nat(90))
        .map(([count, from]): Block => ({ kind: "buttons", buttons: buttons(count, from) })),
    );
    fc.assert(
      fc.property(fc.array(block, { maxLength: 50, size: "max" }), (blocks) => {
        const body = checkMessage(renderMessage({ summary: "Summary", blocks }));
        const actions = new Set(blocks.flatMap((it) => (it.kind === "buttons" ? it.buttons.map((b) => b.action) : [])));
        expect(controlsOf(body).length).toBeGreaterThanOrEqual(Math.min(actions.size, 32));
        if (excess(...blocks) === undefined) expect(textsOf(body).join()).not.toContain("Cut short");
      }),
      { ...SEEDED, numRuns: 25 },
    );
  });

  const field: Field = { kind: "text", id: "f", label: "F", required: true, multiline: false, maxLength: 10 };
  const form: Form = { title: "T", action: "a", intro: [code("x")], fields: [field], submitLabel: "Go" };
  const choices = buttons(26).map(({ action }) => ({ label: action, value: action }));

  it.each<[Partial<Form>, RegExp]>([
    [{ intro: [code("x".repeat(4000))] }, /11 over .* 4000/],
    [{ title: "t".repeat(46) }, /title, 1 over/],
    [{ fields: [..."abcde"].map((id) => ({ ...field, id })) }, /6 parts/],
    [{ fields: [{ ...field, label: "l".repeat(47) }] }, /label .* 2 over/],
    [{ fields: [{ ...field, maxLength: 5000 }] }, /1000 over/],
    [{ fields: [{ ...field, kind: "select", multiple: true, choices, selected: [] }] }, /26 choices/],
  ])("reports an oversize form and still opens it (%#)", (change, text) => {
    expect(formOverflow(form)).toBeUndefined();
    expect(formOverflow({ ...form, ...change })).toMatch(text);
    expect(() => checkModal(renderForm({ ...form, ...change }))).not.toThrow();
  });
});
