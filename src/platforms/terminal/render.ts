import wrapAnsi from "wrap-ansi";
import type { Block, Button, Rich, Span } from "../../chat/view.js";
import { chartText } from "./chart.js";
import { highlightCpp } from "./highlight.js";
import { enterButton, type Keys } from "./keys.js";
import type { Screen } from "./screen.js";

/** A deck's or a person's text must not be able to send escape sequences to the terminal. */
function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

function spanText(span: Span, { colors }: Screen): string {
  const asCode = (text: string): string =>
    colors.isColorSupported ? colors.cyan(withoutControls(text)) : `\`${withoutControls(text)}\``;
  switch (span.kind) {
    case "text":
      return (span.bold ? colors.bold : span.italic ? colors.italic : String)(withoutControls(span.text));
    case "code":
      return asCode(span.text);
    case "command":
      return asCode(`/${span.name} ${span.words}`.trim());
    case "link":
      return withoutControls(span.url.endsWith(span.text) ? span.url : `${span.text}: ${span.url}`);
    case "person":
      return withoutControls(span.userId);
    case "time":
      return new Date(span.epochMs).toLocaleString();
  }
}

function wrapped(spans: Rich, screen: Screen, marker = ""): string {
  const text = wrapAnsi(spans.map((span) => spanText(span, screen)).join(""), screen.columns - marker.length);
  return marker + text.replaceAll("\n", `\n${" ".repeat(marker.length)}`);
}

function buttonLines(buttons: readonly Button[], keys: Keys, { colors, columns }: Screen): string {
  const labels = buttons.flatMap((button) => {
    const key = button === enterButton(keys) ? "Enter" : keys.get(button);
    if (key === undefined) return colors.dim("Type\u00A0your\u00A0answer.");
    const label = button.label.length === 1 ? "" : ` ${withoutControls(button.label)}`;
    return `${colors.bold(`[${key}]`)}${label}`.replaceAll(" ", "\u00A0");
  });
  return wrapAnsi(labels.join("  "), columns).replaceAll("\u00A0", " ");
}

function blockText(block: Block, keys: Keys, screen: Screen): string {
  const { colors } = screen;
  switch (block.kind) {
    case "heading":
      return colors.bold(colors.underline(withoutControls(block.text)));
    case "paragraph":
      return wrapped(block.spans, screen);
    case "list":
      return block.items
        .map((item, index) => wrapped(item, screen, block.ordered ? `${index + 1}. ` : "- "))
        .join("\n");
    case "code":
      return (
        block.language === "cpp" ? highlightCpp(withoutControls(block.code), colors) : withoutControls(block.code)
      ).replace(/^(?=.)/gm, "    ");
    case "note":
      return colors.dim(wrapped(block.spans, screen));
    case "divider":
      return colors.dim("─".repeat(screen.columns));
    case "chart":
      return chartText(block.chart, screen);
    case "file":
      return withoutControls(block.name);
    case "buttons":
      return buttonLines(block.buttons, keys, screen);
  }
}

function isOption(block: Block | undefined): boolean {
  const first = block?.kind === "paragraph" ? block.spans[0] : undefined;
  return first?.kind === "text" && /^[A-Z]\)$/.test(first.text);
}

export function renderBlocks(blocks: readonly Block[], keys: Keys, screen: Screen): string {
  const parts = blocks.map((block, index) => {
    const before = blocks[index - 1];
    const needsNoGap =
      before === undefined ||
      (isOption(before) && isOption(block)) ||
      (block.kind === "buttons" && before.kind === "buttons");
    const text =
      block.kind === "paragraph" && isOption(block)
        ? wrapped(block.spans, { ...screen, columns: screen.columns - 3 }).replaceAll("\n", "\n   ")
        : blockText(block, keys, screen);
    return needsNoGap ? text : `\n${text}`;
  });
  return parts.join("\n");
}
