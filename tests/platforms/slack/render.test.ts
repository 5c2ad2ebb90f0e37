import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { COMMANDS } from "../../../src/bot/registry.js";
import { slackCreateAppUrl, slackManifest } from "../../../src/platforms/slack/registration.js";
import { formOverflow, overflow } from "../../../src/platforms/slack/limits.js";
import { renderForm, renderMessage } from "../../../src/platforms/slack/render.js";
import { unescapeText } from "../../../src/platforms/slack/message-content.js";
import { checkMessage, checkModal } from "../../support/slack/block-rules.js";
import { asSent, readMessage, readModal } from "../../support/slack/reader.js";

const commandNames = { quiz: "/drill", explain: "/cpp", challenge: "/duel" };
const wire = (value) => JSON.parse(JSON.stringify(value));
const render = (blocks, summary = "s") => wire(renderMessage({ summary, blocks }, { commandNames }));
const show = (blocks, summary?) => readMessage(checkMessage(render(blocks, summary)));
const text = (words) => ({ kind: "text", text: words });
const paragraph = (words) => ({ kind: "paragraph", spans: [text(words)] });
const code = (source) => ({ kind: "code", language: "cpp", code: source });
const buttons = (count, from = 0) => ({
  kind: "buttons",
  buttons: Array.from({ length: count }, (_, at) => ({ label: "B", action: `b${from + at}` })),
});

const pieces = [
  ..."<>&*_~`|\\ \na",
  "```",
  "&lt;",
  "<!channel>",
  "<@U1>",
  "@everyone",
  "<https://x|y>",
  "::x::",
  " a.cc ",
  "😀",
];
const awkward = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
const SEEDED = { seed: 7, numRuns: 300 };

describe("a Slack message", () => {
  it("shows any text as written, wherever it stands, and notifies nobody", () => {
    const span = fc.oneof(
      fc.record({ kind: fc.constant("text"), text: awkward, bold: fc.boolean(), italic: fc.boolean() }),
      fc.record({ kind: fc.constant("code"), text: awkward }),
      fc.record({ kind: fc.constant("link"), text: awkward, url: fc.constant("https://a.example/?a=1&b=2") }),
    );
    const property = fc.property(awkward, fc.array(span, { minLength: 1, maxLength: 3 }), (words, spans) => {
      const line = spans.map((each) => each.text).join("");
      const blocks = [
        { kind: "heading", text: words },
        { kind: "paragraph", spans },
        { kind: "list", items: [spans] },
        code(words),
        { kind: "note", spans },
        { kind: "buttons", buttons: [{ label: words.slice(0, 14), action: "a" }] },
      ];
      expect(show(blocks, words)).toEqual({
        text: [words, line, `• ${line}`, words, line].join("\n"),
        code: [{ language: "cpp", code: words }],
        buttons: [{ label: words.slice(0, 14), action: "a" }],
        pings: [],
      });
    });
    fc.assert(property, SEEDED);
  });

  it("gives back any typed text", () => {
    fc.assert(
      fc.property(awkward, (typed) => unescapeText(asSent(typed)) === typed),
      SEEDED,
    );
  });

  it("keeps a note small, with the workspace's command name and the reader's time, and unfurls nothing", () => {
    const spans = [{ kind: "command", name: "quiz", words: "now" }, text(" at "), { kind: "time", epochMs: 60_500 }];
    const mrkdwn = "`/drill now` at <!date^60^{date_short_pretty} at {time}|1970-01-01 00:01 UTC>";
    expect(render([{ kind: "note", spans }])).toMatchObject({
      blocks: [{ type: "context", elements: [{ text: mrkdwn }] }],
      unfurl_links: false,
      unfurl_media: false,
    });
  });

  it("leaves out what is empty", () => {
    const blocks = [paragraph(""), code(""), buttons(0), { kind: "list", items: [] }, { kind: "note", spans: [] }];
    expect(show([...blocks, paragraph("x")], "").text).toBe("x");
  });

  it("is whole at the limits", () => {
    const blocks = [...Array(48).fill(paragraph("x")), code("y".repeat(11_952)), buttons(5)];
    expect(overflow({ summary: "s", blocks })).toBeUndefined();
    expect(show(blocks).text).not.toContain("Cut short");
  });

  it.each([
    ["code", [code("x".repeat(12_001))], "has 12001 characters, 1 over Slack's limit of 12000"],
    ["prose", [paragraph("😀".repeat(7000))], "2000 over"],
    ["a list", [{ kind: "list", items: Array(200).fill([text("x".repeat(100))]) }], "8000 over"],
    ["spans", [{ kind: "paragraph", spans: Array(13_000).fill(text("x")) }], "1000 over"],
    ["blocks", Array(60).fill(paragraph("x")), "has 62 blocks, 12 over Slack's limit of 50"],
    ["rows", Array.from({ length: 60 }, (_, at) => buttons(1, 100 + at)), "12 over"],
  ])("with too much %s says by how much, and is sent cut with its buttons", (_, body, excess) => {
    const blocks = [...body, buttons(7)];
    expect(overflow({ summary: "s", blocks })).toContain(excess);
    const seen = show(blocks);
    expect(seen.text).toMatch(/Cut short[^\n]*$/);
    expect(seen.text.replace(/\n|• /g, "").length).toBeLessThanOrEqual(12_000);
    expect(seen.text.isWellFormed()).toBe(true);
    expect(seen.buttons).toEqual(blocks.flatMap((block) => block.buttons ?? []));
  });

  it("cuts a label between entities", () => {
    const blocks = [{ kind: "buttons", buttons: [{ label: "&".repeat(16), action: "a" }] }];
    expect(overflow({ summary: "s", blocks })).toContain("label has 80 characters, 5 over");
    expect(show(blocks).buttons[0].label).toBe(`${"&".repeat(14)}…`);
  });
});

describe("a Slack modal", () => {
  const field = { kind: "text", id: "a", label: "A", required: true, multiline: false, maxLength: 4000 };
  const form = { title: "Answer", action: "x", submitLabel: "Go", intro: [], fields: [field] };
  const choices = ["ok", "x".repeat(76)].map((value) => ({ label: "L", value }));

  it.each([
    [{}, undefined],
    [{ title: "Answer: vector<int> x" }, "the form's title has 27 characters, 3 over Slack's limit of 24"],
    [{ intro: Array(100).fill(paragraph("x")) }, "the form's intro has 100 blocks, 1 over Slack's limit of 99"],
    [{ fields: [{ ...field, value: "x".repeat(3001) }] }, expect.stringContaining("1 over Slack's limit of 3000")],
    [{ fields: [{ ...field, kind: "select", choices, selected: [] }] }, expect.stringContaining("limit of 75")],
  ])("opens whatever it overflows (%#)", (changes, excess) => {
    expect(formOverflow({ ...form, ...changes })).toEqual(excess);
    const modal = checkModal(wire(renderForm({ ...form, ...changes }, "", { commandNames })));
    expect(readModal(modal).fields.map(({ id }) => id)).toEqual(["a"]);
  });
});

describe("the Slack manifest", () => {
  it("has every command under its configured name, and a typable DM", () => {
    const { features, settings } = slackManifest({ commands: COMMANDS, commandNames });
    expect(features.slash_commands.map(({ command }) => command)).toEqual(
      COMMANDS.map(({ name }) => commandNames[name]),
    );
    expect(features.app_home).toMatchObject({ messages_tab_enabled: true, messages_tab_read_only_enabled: false });
    expect(settings.socket_mode_enabled).toBe(true);
  });

  it("sends everything to the request URL, and survives the link", () => {
    const url = "https://bot.example/slack/events";
    const manifest = slackManifest({ commands: COMMANDS, commandNames, requestUrl: url });
    expect(JSON.parse(new URL(slackCreateAppUrl(manifest)).searchParams.get("manifest_json"))).toEqual(manifest);
    expect(manifest).toMatchObject({
      features: { slash_commands: COMMANDS.map(() => ({ url })) },
      settings: {
        socket_mode_enabled: false,
        interactivity: { request_url: url },
        event_subscriptions: { request_url: url },
      },
    });
  });
});
