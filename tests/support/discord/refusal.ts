import type { z } from "zod";

/** An error answer of Discord's. It counts as a violation only where the bot caused it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: number,
    message: string,
    readonly isViolation = true,
  ) {
    super(message);
  }
}

export class RateLimited extends Refusal {
  /** A shared limit is used up by others too, so meeting it is no fault of the bot's. */
  constructor(readonly scope: "global" | "user" | "shared") {
    super(429, 0, "You are being rate limited.", scope !== "shared");
  }
}

export function invalid(why: string): Refusal {
  return new Refusal(400, 50035, `Invalid Form Body: ${why}`);
}

export function parse<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  throw invalid(result.error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("; "));
}

export function requireUnique(what: string, values: string[]): void {
  const repeated = values.find((value, index) => values.indexOf(value) !== index);
  if (repeated !== undefined) throw invalid(`${what} "${repeated}" is repeated`);
}
