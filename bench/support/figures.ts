export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? NaN;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function scaled(full: number, size: number, least: number): number {
  return Math.max(least, Math.round(full * size));
}

export function counted(count: number): string {
  return count.toLocaleString("en");
}

export function timings(samples: readonly number[]): string {
  return `median ${median(samples).toFixed(2)} ms, 95th percentile ${quantile(samples, 0.95).toFixed(2)} ms`;
}

export function report(name: string, figure: string, target?: { wanted: string; met: boolean }): void {
  const verdict = target === undefined ? "" : `  (${target.wanted}: ${target.met ? "met" : "MISSED"})`;
  console.log(`  ${name.padEnd(44)}${figure}${verdict}`);
}

export function reportRatio(name: string, ratio: number, atMost: number): void {
  report(name, `${ratio.toFixed(2)} x`, { wanted: `at most ${atMost} x`, met: ratio <= atMost });
}

/** Each round begins with the next side, so that neither a drift in load nor a place in the order favours one. */
export function rotated<T>(sides: readonly T[], round: number): T[] {
  const first = round % sides.length;
  return [...sides.slice(first), ...sides.slice(0, first)];
}

/** Fails the benchmark, so that no figure is reported from a run that did not do its work. */
export function ensure(holds: boolean, otherwise: string): void {
  if (!holds) throw new Error(otherwise);
}
