import { expect, it } from "vitest";
import { notice } from "../../src/chat/view.js";
import { renderForm, renderMessage } from "./rendering.js";

it("fails a test whose view or form a platform would cut", () => {
  const view = (length: number) => ({ ...notice("x".repeat(length)), summary: "Long" });
  expect(renderMessage(view(100), new Map()).text).toHaveLength(100);
  expect(() => renderMessage(view(4001), new Map())).toThrow(/over Discord's/);
  const form = { title: "t".repeat(25), action: "a", intro: [], fields: [], submitLabel: "Go" };
  expect(() => renderForm(form)).toThrow(/over Slack's/);
});
