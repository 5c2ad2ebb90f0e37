import type { ServerResponse } from "node:http";
import pTimeout from "p-timeout";
import { InFlight } from "../../common/in-flight.js";
import type { HttpHandler, HttpRoutes } from "./platform.js";

/** How long a request that has begun to arrive may hold up a stop. */
const CLOSE_GRACE_MS = 3000;

/** Takes requests between a start and a stop. At other times they get a 503, after which a platform resends. */
export class RequestDrain {
  private isOpen = false;
  private readonly unfinished = new Set<ServerResponse>();
  private readonly work = new InFlight();

  guard(routes: HttpRoutes): HttpRoutes {
    return Object.fromEntries(Object.entries(routes).map(([route, handler]) => [route, this.admit(handler)]));
  }

  open(): void {
    this.isOpen = true;
  }

  async close(): Promise<void> {
    this.isOpen = false;
    await pTimeout(this.work.idle(), { milliseconds: CLOSE_GRACE_MS, message: false });
    for (const response of this.unfinished) if (!response.req.complete) response.destroy();
    await this.work.idle();
  }

  private admit(handler: HttpHandler): HttpHandler {
    return async (request, response) => {
      if (!this.isOpen) return void response.writeHead(503, { connection: "close" }).end();
      this.unfinished.add(response);
      const closed = new Promise((resolve) => response.once("close", resolve));
      void this.work.track(closed.then(() => this.unfinished.delete(response)));
      await this.work.track(Promise.resolve(handler(request, response)));
    };
  }
}
