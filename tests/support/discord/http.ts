/** Handles what comes before a route: the token, the rate limit, a test's planned faults and the request log. */
import { createHash } from "node:crypto";
import { appendFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { RateLimited, Refusal, type LimitScope } from "./refusal.js";
import type { Route } from "./routes.js";
import { readBody, type Upload } from "./uploads.js";
import { TOKEN, type DiscordState } from "./state.js";

const PREFIX = "/api/v10";

export interface LoggedRequest {
  method: string;
  path: string;
  body?: unknown;
}

export interface Fault {
  /** Matched against "METHOD /path". */
  route: RegExp;
  count: number;
  status: number;
  code?: number;
  /** A 429 is that of a shared limit and lasts a second, unless these say otherwise. */
  scope?: LimitScope;
  retryAfterSeconds?: number;
  /** The request takes effect, and only its answer is the error. */
  afterDelivery?: boolean;
}

function parseJson(source: string): unknown {
  try {
    return source === "" ? undefined : JSON.parse(source);
  } catch {
    throw new Refusal(400, 50109, "The request body contains invalid JSON.");
  }
}

function send(response: ServerResponse, status: number, body: unknown): void {
  if (body === undefined) response.writeHead(204).end();
  else response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}

export class Api {
  readonly faults: Fault[] = [];
  readonly requests: LoggedRequest[] = [];
  private window = { startMs: -Infinity, count: 0 };

  constructor(
    private readonly state: DiscordState,
    private readonly routes: Route[],
    private readonly requestsPerSecond: number,
    private readonly logFile: string | undefined,
  ) {}

  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const source = await buffer(request).catch(() => undefined);
    if (source === undefined) return;
    const url = new URL(request.url ?? "/", "http://127.0.0.1");
    const hosted = this.state.hosted.get(url.pathname);
    if (hosted && request.headers.authorization) this.state.violations.push("a token was sent to the file host");
    if (hosted) return void response.end(hosted);
    try {
      const { json, uploads } = await readBody(source, request.headers["content-type"]);
      send(response, 200, this.answer(request, url, parseJson(json), uploads));
    } catch (error) {
      const refusal = error instanceof Refusal ? error : new Refusal(500, 0, `The stand-in failed: ${String(error)}`);
      const { status, code, message } = refusal;
      if (refusal.isViolation) this.state.violations.push(`${request.method} ${url.pathname}: ${code} ${message}`);
      if (!(refusal instanceof RateLimited)) return send(response, status, { code, message });
      const route = `${request.method} ${url.pathname.replace(/\d{17,}/g, "")}`;
      const { headers, body } = refusal.answer(createHash("sha1").update(route).digest("hex"));
      response.writeHead(status, headers).end(body);
    }
  }

  private answer(request: IncomingMessage, url: URL, body: unknown, files: Upload[]): unknown {
    if (!url.pathname.startsWith(`${PREFIX}/`)) throw new Refusal(404, 0, "404: Not Found");
    const logged = { method: request.method ?? "", path: decodeURIComponent(url.pathname.slice(PREFIX.length)), body };
    this.requests.push(logged);
    if (this.logFile) appendFileSync(this.logFile, `${JSON.stringify(logged)}\n`);

    if (!/^\/(?:interactions|webhooks)\//.test(logged.path)) {
      if (request.headers.authorization !== `Bot ${TOKEN}`) throw new Refusal(401, 0, "401: Unauthorized", false);
      this.countTowardsLimit();
    }
    const line = `${logged.method} ${logged.path}`;
    const fault = this.faults.find(({ route, count }) => count > 0 && route.test(line));
    if (!fault) return this.route(line, url, body, files);
    if (fault.afterDelivery) this.route(line, url, body, files);
    fault.count--;
    throw fault.status === 429
      ? new RateLimited(fault.scope ?? "shared", fault.retryAfterSeconds, false)
      : new Refusal(fault.status, fault.code ?? 0, "Failed", false);
  }

  private route(line: string, url: URL, body: unknown, files: Upload[]): unknown {
    for (const [pattern, answer] of this.routes) {
      const match = pattern.exec(line);
      if (match) return answer({ params: match.slice(1), query: url.searchParams, body, files });
    }
    throw new Refusal(404, 0, "404: Not Found");
  }

  private countTowardsLimit(): void {
    if (performance.now() - this.window.startMs >= 1000) this.window = { startMs: performance.now(), count: 0 };
    if (++this.window.count > this.requestsPerSecond) throw new RateLimited("global");
  }
}
