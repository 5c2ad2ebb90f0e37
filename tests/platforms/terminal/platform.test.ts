import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import picocolors from "picocolors";
import { expect, it, onTestFinished } from "vitest";
import { COMMANDS } from "../../../src/bot/registry.js";
import { fillForm } from "../../../src/platforms/terminal/form.js";
import { keysFor, pressedButton } from "../../../src/platforms/terminal/keys.js";
import { Lines } from "../../../src/platforms/terminal/lines.js";
import { Terminal } from "../../../src/platforms/terminal/platform.js";
import { renderBlocks } from "../../../src/platforms/terminal/render.js";
import { screenOf } from "../../../src/platforms/terminal/screen.js";

function keyboard() {
  const input = Object.assign(new PassThrough(), { isTTY: true });
  const output = Object.assign(new PassThrough(), { isTTY: true, columns: 80 });
  return {
    lines: new Lines({ input, output }),
    type: (keys) => input.write(keys),
    screen: () => String(output.read()),
  };
}

it("takes a paste of several lines as one entry", async () => {
  const { lines, type } = keyboard();
  type("/explain \x1b[200~error: x\ra\r\rnote: y\x1b[201~\rb\r");
  expect([await lines.ask("> "), await lines.ask("> ")]).toEqual(["/explain error: x\na\n\nnote: y", "b"]);
});

it("shows a token neither as it is typed nor on the up arrow", async () => {
  const { lines, type, screen } = keyboard();
  const token = lines.ask("Token: ", { secret: true });
  type("hush\r");
  expect(await token).toBe("hush");
  const next = lines.ask("Save? ");
  type("\x1b[A\r");
  expect(await next).toBe("");
  expect(screen()).not.toContain("hush");
});

it.each([
  ["a dot submits", ".\r", { note: "half" }],
  ["a length over the limit asks again for", "too long\r.\rshort\r.\r", { note: "short" }],
  ["Ctrl-C abandons", "\x03", undefined],
])("%s a form's long text", async (_name, ending, values) => {
  const { lines, type } = keyboard();
  const fields = [{ kind: "text", id: "note", label: "Note", multiline: true, maxLength: 8 }];
  type(`half\r${ending}`);
  expect(await fillForm(lines, { fields })).toEqual(values);
});

it("reads no shortcut into a typed answer", () => {
  const hint = { label: "Hint", action: "hint", key: "h" };
  const keys = keysFor({ summary: "", awaitsText: true, blocks: [{ kind: "buttons", buttons: [hint] }] });
  expect([pressedButton(keys, "h"), pressedButton(keys, ":h")]).toEqual([undefined, hint]);
});

it("wraps prose to a narrow window, leaves code whole, and passes on no control code", () => {
  const blocks = [
    { kind: "paragraph", spans: [{ kind: "text", text: "one two three four\x1b[2J" }] },
    { kind: "code", language: "cpp", code: "this->template get<0>();" },
  ];
  expect(renderBlocks(blocks, new Map(), screenOf({ columns: 14 }))).toBe(
    "one two three\nfour\uFFFD[2J\n\n    this->template get<0>();",
  );
});

it("sends neither a mistyped command nor a key as an answer, also after a reply with no buttons", async () => {
  const buttons = [{ label: "Hint", action: "hint", key: "h" }];
  const question = { summary: "", awaitsText: true, blocks: [{ kind: "buttons", buttons }] };
  const sent = [];
  const handle = async (request) => {
    sent.push(request.command?.name ?? request.action ?? request.text);
    return { view: request.command?.name === "explain" ? { summary: "", blocks: [] } : question };
  };
  const input = new PassThrough().end("/quz\n:x\n/explain zzz\n:h\nexit\n");
  const terminal = new Terminal({ input, output: new PassThrough() }, { name: "ada", zone: undefined });
  await terminal.converse({ commands: COMMANDS, handle, opensForm: () => false });
  expect(sent).toEqual(["quiz", "explain", "hint", "exit"]);
});

it.each([80, 40, 30])("draws a chart within %i columns, which says the same without colour", (columns) => {
  const chart = {
    firstDay: 20_808,
    activity: [0, 1, 5, 10, 0, 0, 0, 20, 3],
    forecast: [1200, 1, ...Array(12).fill(0)],
  };
  const draw = (colour) =>
    renderBlocks([{ kind: "chart", chart, alt: "" }], new Map(), { columns, colors: picocolors.createColors(colour) });
  const plain = draw(false);
  expect(draw(true)).not.toBe(plain);
  expect(stripVTControlCharacters(draw(true))).toBe(plain);
  expect(plain.split("\n").filter((line) => line.length > columns)).toEqual([]);
  expect(plain).toMatch(/^Mon [· ]+█\nTue [· ]+░ ░<\nWed [· ]+▒\nThu [· ]+▓$/m);
  expect(plain).toMatch(/^Today {2}■{18,} 1200\nWed 30 ■ 1\nThu 31 ·$/m);
});

it("saves a file beside one of the same name and says where, or why it could not", async () => {
  const folder = mkdtempSync(join(tmpdir(), "cppdrill-download-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "me.json"), "old");
  async function exportTo(downloads) {
    const streams = { input: new PassThrough().end(), output: new PassThrough() };
    const view = { summary: "", blocks: [{ kind: "file", name: "../me.json", text: "né" }] };
    await new Terminal(streams, { name: "ada" }, downloads).converse({
      commands: COMMANDS,
      handle: async () => ({ view }),
    });
    return String(streams.output.read());
  }
  expect(await exportTo(folder)).toContain(join(folder, "me-2.json"));
  expect(await exportTo(join(folder, "gone"))).toMatch(/couldn't save.*ENOENT/);
  const saved = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  expect(Object.fromEntries(saved)).toEqual({ "me.json": "old", "me-2.json": "né" });
});
