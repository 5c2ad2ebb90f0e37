/** What the SDK would misread in a 429. */
import type { ResponseLike } from "discord.js";
import { z } from "zod";

const DEFAULT_WAIT_SECONDS = 60;
const limitSchema = z.object({ retry_after: z.number().positive(), global: z.boolean() }).partial();

async function readBody(response: ResponseLike): Promise<z.infer<typeof limitSchema>> {
  return limitSchema.safeParse(await response.json().catch(() => undefined)).data ?? {};
}

/**
 * The SDK reads only a 429's headers, and takes it for one route's unless they say otherwise. But Cloudflare's ban of
 * the IP address covers every request, and comes as a page with none of Discord's headers.
 */
export async function withLimitHeaders(response: ResponseLike): Promise<ResponseLike> {
  if (response.status !== 429) return response;
  const body = await readBody(response);
  const headers = new Headers([...response.headers]);
  const scope = headers.get("x-ratelimit-scope");
  const isGlobal = body.global ?? (scope === null ? !headers.has("x-ratelimit-bucket") : scope === "global");
  if (isGlobal) headers.set("x-ratelimit-global", "true");
  if (!(Number(headers.get("retry-after")) > 0))
    headers.set("retry-after", String(body.retry_after ?? DEFAULT_WAIT_SECONDS));
  return new Response(null, { status: 429, headers });
}
