/** The one HTTP server of the process. */
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { Log } from "../../common/log.js";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { MAX_BODY_BYTES, type HttpRoutes } from "../../platforms/shared/platform.js";

const ARRIVE_WITHIN_MS = 10_000;
/** Proxies commonly keep a connection for 60 s. Keeping it longer avoids closing one just as it is reused. */
const KEEP_ALIVE_MS = 65_000;

export interface HttpConfig {
  port: number;
  host?: string;
  metricsToken?: string;
}

export interface Listener {
  close(): Promise<void>;
}

export function answer(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(`${text}\n`);
}

function listenProblem(error: unknown, port: number): UserError {
  switch (codeOf(error)) {
    case "EADDRINUSE":
      return new UserError(`Port ${port} is in use: stop the program that has it, or set PORT to a free one.`);
    case "EACCES":
      return new UserError(`This user may not listen on port ${port}: set PORT to one above 1023.`);
    default:
      return new UserError(`Cannot listen on port ${port} (${messageOf(error)}): check HOST and PORT.`);
  }
}

/** Rejects with a `UserError` where the port cannot be opened. */
export async function listen({ port, host }: HttpConfig, routes: HttpRoutes, log?: Log): Promise<Listener> {
  const handlers = new Map(Object.entries(routes));
  const limits = { requestTimeout: ARRIVE_WITHIN_MS, connectionsCheckingInterval: ARRIVE_WITHIN_MS / 2 };
  const server = createServer({ ...limits, keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const path = request.url?.split("?")[0] ?? "";
    const handler = handlers.get(`${request.method === "HEAD" ? "GET" : (request.method ?? "")} ${path}`);
    const run = async (): Promise<void> => {
      if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) {
        answer(response.setHeader("connection", "close"), 413, `A body may have ${MAX_BODY_BYTES} bytes at most.`);
      } else if (handler === undefined) answer(response, 404, "Not found.");
      else await handler(request, response);
    };
    run().catch((err: unknown) => {
      log?.error({ err, path }, "An HTTP request failed");
      if (response.headersSent) response.destroy();
      else answer(response, 500, "That failed; the log says why.");
    });
  });
  try {
    await once(server.listen({ port, host }), "listening");
  } catch (error) {
    throw listenProblem(error, port);
  }
  server.on("error", (err) => log?.error({ err }, "The HTTP server failed to take a connection"));
  const closed = new Promise((resolve) => server.once("close", resolve));
  return {
    async close() {
      server.close().closeAllConnections();
      await closed;
    },
  };
}
