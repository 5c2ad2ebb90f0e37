/** Where today's replies differ from the release's on purpose. */
import { expect } from "vitest";
import type { Reply } from "../../src/chat/request.js";
import { withoutNewButtons, type Outcome } from "./replay.js";

const CORRECTIONS: [RegExp, string][] = [
  // The open questions are answered 10 days late, which the release did not count for a second interval.
  [/(Back|then) in 6 days/g, "$1 in 15 days"],
  // The help lists two options that are new.
  [/"words":"daily \[time\] \[zone\]"/, '"words":"daily [time] [zone] [days]"'],
  [/"words":"report"/, '"words":"report [period]"'],
];

/** The release sent this article whole, for the platform to cut. */
function expectFirstPage({ view, placement }: Reply, released: Reply) {
  const end = view.blocks.findIndex((block) => block.kind === "note");
  expect(placement).toBe(released.placement);
  expect(end).toBeGreaterThan(10);
  expect(view.blocks.slice(0, end)).toEqual(released.view.blocks.slice(0, end));
  expect(JSON.stringify(view.blocks.slice(end))).toMatch(/Page 1 of 2.*Shared by.*shared-open\|extras-long\|2/);
}

export function expectAsReleased(title: string, today: Outcome, released: Outcome) {
  if (title.endsWith("share|extras-long")) return expectFirstPage(today as Reply, released as Reply);
  const corrected = CORRECTIONS.reduce((json, [old, now]) => json.replace(old, now), JSON.stringify(released));
  expect.soft(JSON.parse(withoutNewButtons(today)), title).toEqual(JSON.parse(corrected));
}
