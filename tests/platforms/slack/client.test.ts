import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createTcpServer } from "node:net";
import { buffer } from "node:stream/consumers";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { WebClient } from "@slack/web-api";
import { describe, expect, it, onTestFinished } from "vitest";
import { clientOptions, post } from "../../../src/platforms/slack/client.js";
import { toSendError } from "../../../src/platforms/slack/errors.js";

async function addressOf(server, scheme = "http") {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => undefined)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `${scheme}://127.0.0.1:${server.address().port}/`;
}

function call(apiUrl, timeout = 10_000) {
  return new WebClient("xoxb-made-up", { ...clientOptions({ apiUrl }), timeout }).auth.test();
}

describe("Slack's HTTP client", () => {
  it.each([
    ["gzip", gzipSync],
    ["deflate", deflateSync],
    ["br", brotliCompressSync],
  ])("reads an answer that a proxy has compressed with %s", async (encoding, compress) => {
    const server = createServer((_request, response) => {
      response.writeHead(200, { "content-encoding": encoding }).end(compress('{"ok":true,"team":"Zürich"}'));
    });
    expect(await call(await addressOf(server))).toMatchObject({ ok: true, team: "Zürich" });
  });

  it("uploads every byte, with a length and a user agent", async () => {
    const body = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 256));
    const server = createServer(async (request, response) => {
      response.end(JSON.stringify({ ...request.headers, isWhole: body.equals(await buffer(request)) }));
    });
    const response = await post(await addressOf(server), { body });
    expect(await response.json()).toMatchObject({ isWhole: true, "content-length": "300000", "user-agent": "node" });
  });

  it("follows no redirect, so the token goes to no other address", async () => {
    const paths = [];
    const server = createServer((request, response) => {
      paths.push(request.url);
      response.writeHead(307, { location: "/elsewhere" }).end();
    });
    await expect(call(await addressOf(server))).rejects.toMatchObject({ statusCode: 307 });
    expect(paths).toEqual(["/auth.test"]);
  });

  it("counts a time-out in the TLS handshake as not sent", async () => {
    const address = await addressOf(createTcpServer(), "https");
    expect(await call(address, 200).catch(toSendError)).toMatchObject({ failure: "later" });
  });

  it("counts a TLS handshake that is cut or answered in plain HTTP as not sent", async () => {
    for (const server of [createTcpServer((socket) => socket.destroy()), createServer()]) {
      expect(await call(await addressOf(server, "https")).catch(toSendError)).toMatchObject({ failure: "later" });
    }
  });

  it.each([
    ["a time-out before the answer", (_response, abort) => abort()],
    ["a time-out within the answer", (response, abort) => response.write("{", () => setTimeout(abort, 50))],
    ["a connection that drops within the answer", (response) => response.write("{", () => response.destroy())],
  ])("counts %s as perhaps sent, on a new connection and on a kept one", async (_, misbehave) => {
    let timeout;
    const server = createServer((request, response) =>
      request.url === "/fine" ? response.end() : misbehave(response, () => timeout.abort()),
    );
    const address = await addressOf(server);
    for (const isKept of [false, true]) {
      if (isKept) await post(`${address}fine`);
      timeout = new AbortController();
      expect(await post(address, { signal: timeout.signal }).catch(toSendError)).toMatchObject({ failure: "unknown" });
    }
  });
});
