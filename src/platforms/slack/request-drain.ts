import type { ServerResponse } from "node:http";
import { InFlight } from "../../common/in-flight.js";
import type { HttpHandler, HttpRoutes } from "../shared/platform.js";

/** How long a request that has begun to arrive may hold up a stop. */
const CLOSE_GRACE_MS = 3000;

/** Lets requests in between a start and a stop. At other times they get a 503, after which Slack resends an event. */
export class RequestDrain {
  private isOpen = false;
  private readonly inside = new Set<ServerResponse>();
  private readonly work = new InFlight();

  guard(routes: HttpRoutes): HttpRoutes {
    return Object.fromEntries(Object.entries(routes).map(([route, handler]) => [route, this.admit(handler)]));
  }

  open(): void {
    this.isOpen = true;
  }

  async close(): Promise<void> {
    this.isOpen = false;
    const grace = setTimeout(() => {
      for (const response of this.inside) if (!response.req.complete) response.destroy();
    }, CLOSE_GRACE_MS);
    await this.work.idle();
    clearTimeout(grace);
  }

  private admit(handler: HttpHandler): HttpHandler {
    return async (request, response) => {
      if (!this.isOpen) return void response.writeHead(503, { connection: "close" }).end();
      this.inside.add(response);
      const closed = new Promise((resolve) => response.once("close", resolve));
      void this.work.track(closed.then(() => this.inside.delete(response)));
      await this.work.track(Promise.resolve(handler(request, response)));
    };
  }
}
