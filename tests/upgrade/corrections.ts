/** Where today's replies differ from the release's on purpose. */
import { expect } from "vitest";
import type { Reply } from "../../src/chat/request.js";
import type { Span } from "../../src/chat/view.js";
import { EVENTS } from "../../src/compiler/harness-report.js";
import { withoutNewButtons, type Event, type Outcome } from "./replay.js";

const CORRECTIONS: [RegExp, string][] = [
  // The open questions are answered 10 days late, which the release did not count for a second interval.
  [/(Back|then) in 6 days/g, "$1 in 15 days"],
  // The help lists two options that are new.
  [/"words":"daily \[time\] \[zone\]"/, '"words":"daily [time] [zone] [days]"'],
  [/"words":"report"/, '"words":"report [period]"'],
  [/CSV, TSV, Quizlet's/, "CSV, TSV, a quiz sheet, Markdown, Quizlet's"],
];

/** The release cut plain text into spans at other places, which shows the same. */
function joinPlainSpans(key: string, value: unknown) {
  if (key !== "spans") return value;
  const isPlain = (span?: Span) => span?.kind === "text" && Object.keys(span).length === 2;
  return (value as Span[]).reduce<Span[]>((spans, span) => {
    if (!isPlain(span) || !isPlain(spans.at(-1))) return [...spans, span];
    return spans.with(-1, { kind: "text", text: spans.at(-1)!.text + span.text });
  }, []);
}

/** The release's harness printed each check that began, and a token if all passed. Today's makes calls instead. */
export function withTodaysReport(event: Event): Event {
  if (event.kind !== "request" || event.compiled?.outcome !== "ran") return event;
  const { stderr, exitCode } = event.compiled;
  const calls = [...stderr.matchAll(/ begins (\d+)/g)].map(([, check]) => [EVENTS.indexOf("begun"), Number(check)]);
  if (/^[\da-f]{32}$/m.test(stderr)) calls.push([EVENTS.indexOf("finished"), -1], [EVENTS.indexOf("clean"), -1]);
  return { ...event, compiled: { ...event.compiled, reported: { calls, returned: exitCode === 0 } } };
}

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
  expect
    .soft(JSON.parse(withoutNewButtons(today), joinPlainSpans), title)
    .toEqual(JSON.parse(corrected, joinPlainSpans));
}
