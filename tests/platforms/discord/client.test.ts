import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { expect, it, onTestFinished } from "vitest";
import { closeClient, singleTryClient } from "../../../src/platforms/discord/client.js";

const require = createRequire(import.meta.url);
const slacksUndici = createRequire(require.resolve("@slack/socket-mode"))("undici");

it("uploads a file to Discord although Slack's undici owns the process's connections", async () => {
  const [before, agent] = [slacksUndici.getGlobalDispatcher(), new slacksUndici.Agent()];
  slacksUndici.setGlobalDispatcher(agent);
  const server = createServer(async (request, response) => {
    const body = new Response(Buffer.concat(await request.toArray().catch(() => [])), { headers: request.headers });
    const form = await body.formData().catch(() => new FormData());
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify([form.get("payload_json"), await form.get("files[0]")?.text()]));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const rest = singleTryClient({ token: "made-up", apiUrl: `http://127.0.0.1:${server.address().port}` }, 10_000);
  onTestFinished(async () => {
    slacksUndici.setGlobalDispatcher(before);
    closeClient(rest);
    await agent.destroy();
    server.close();
  });

  const files = [{ name: "data.json", data: Buffer.from('{"é":1}') }];
  expect(await rest.post("/upload", { body: { content: "hi" }, files })).toEqual(['{"content":"hi"}', '{"é":1}']);
});
