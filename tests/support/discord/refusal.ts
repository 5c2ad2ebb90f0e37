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

/** `ban` is Cloudflare's, of the IP address. */
export type LimitScope = "global" | "user" | "shared" | "ban";

export class RateLimited extends Refusal {
  constructor(
    readonly scope: LimitScope,
    readonly retryAfterSeconds = 1,
    isViolation = true,
  ) {
    super(
      429,
      0,
      scope === "shared" ? "The resource is being rate limited." : "You are being rate limited.",
      isViolation,
    );
  }

  /** `bucket` names the route, without its channel. */
  answer(bucket: string): { headers: Record<string, string>; body: string } {
    const { scope, message, retryAfterSeconds } = this;
    const wait = { "retry-after": String(Math.ceil(retryAfterSeconds)) };
    if (scope === "ban") return { headers: { ...wait, "content-type": "text/html" }, body: "<h1>Error 1015</h1>" };
    // Under a shared limit the bot's own bucket still has room, and is refilled at a time of its own.
    const [remaining, resetAfterSeconds] = scope === "shared" ? [9, 64.57] : [0, retryAfterSeconds];
    const ofRoute = {
      "x-ratelimit-limit": "10",
      "x-ratelimit-remaining": String(remaining),
      "x-ratelimit-reset": String(Date.now() / 1000 + resetAfterSeconds),
      "x-ratelimit-reset-after": String(resetAfterSeconds),
      "x-ratelimit-bucket": bucket,
    };
    const global = scope === "global";
    return {
      headers: {
        ...wait,
        ...(global ? { "x-ratelimit-global": "true" } : ofRoute),
        "x-ratelimit-scope": scope,
        "content-type": "application/json",
      },
      body: JSON.stringify({ message, retry_after: retryAfterSeconds, global }),
    };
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
