/** Makes a text of any length from five parts, and times a parser on it. */
import { UserError } from "../../src/common/errors.js";
import { UnusableCard } from "../../src/import/model.js";

/** A text this many times as long takes 8 times as long in linear time, and 64 times in quadratic time. */
export const LONGER = 8;
export const MAX_GROWTH = 24;

/** The second and the fourth part are repeated. */
export function textOf([start, first, middle, second, end]: string[], size: number): string {
  const times = size / (first.length + second.length);
  return start + first.repeat(times) + middle + second.repeat(times) + end;
}

/** A clear refusal counts as a result, and any other error is thrown. */
export async function processorMs(parse: (text: string) => unknown, text: string): Promise<number> {
  const start = process.cpuUsage();
  try {
    await parse(text);
  } catch (error) {
    if (!(error instanceof UserError || error instanceof UnusableCard)) throw error;
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
