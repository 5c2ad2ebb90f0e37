/** Loopback proxies between the bot and a stand-in, which fail on request. */
import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo, Server } from "node:net";
import { buffer } from "node:stream/consumers";

export interface Call {
  /** "METHOD /path" */
  line: string;
  body: string;
}

export interface Fault {
  /** The request still reaches the stand-in and takes effect. */
  delivered?: boolean;
  /** Without an answer, the request hangs. */
  answer?: { status: number; body: unknown; headers?: Record<string, string> };
}

async function listenInPlaceOf(server: Server, target: string) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(new URL(target), { host: `127.0.0.1:${(server.address() as AddressInfo).port}` }).href;
}

export async function apiProxy(target: string) {
  const server = createServer({ keepAliveTimeout: 0 }, async (incoming, outgoing) => {
    const body = await buffer(incoming).catch(() => undefined);
    if (body === undefined) return;
    const { method, url: path, headers } = incoming;
    const fault = await proxy.rule({ line: `${method} ${path}`, body: body.toString() });
    const fail = ({ answer }: Fault) =>
      answer &&
      outgoing
        .writeHead(answer.status, { "content-type": "application/json", ...answer.headers })
        .end(JSON.stringify(answer.body));
    if (fault && !fault.delivered) return void fail(fault);
    request(target, { method, path, headers }, (response) => {
      if (!fault) return void response.pipe(outgoing.writeHead(response.statusCode!, response.headers));
      response.resume();
      fail(fault);
    })
      .on("error", () => outgoing.destroy())
      .end(body);
  });
  const proxy = {
    url: await listenInPlaceOf(server, target),
    rule: (() => undefined) as (call: Call) => Fault | undefined | Promise<Fault | undefined>,
    reset() {
      proxy.rule = () => undefined;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return proxy;
}
