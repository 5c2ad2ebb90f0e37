/** A view's picture and download, sent with its message. */
import type { RawFile } from "discord.js";
import type { Block, View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import { codeOf } from "../../common/errors.js";
import { renderChart } from "../shared/picture.js";
import type { MessageBody } from "./components.js";
import { fileName, isAttached, renderView, type Attached } from "./render.js";

const UPLOAD_REFUSED: Partial<Record<string, string>> = {
  40005: "it is larger than Discord allows. Ask whoever runs this bot for it.",
  50013: "I don't have the Attach Files permission here. Ask again in my DM.",
};

export interface Outgoing {
  /** An edit keeps only the attachments that it lists. */
  body: MessageBody & { attachments: { id: string; filename: string }[] };
  files: RawFile[];
}

function inWords(block: Attached, why = ""): Block {
  const text = block.kind === "chart" ? block.alt : `I couldn't attach ${block.name}: ${why}`;
  return { kind: "paragraph", spans: [{ kind: "text", text }] };
}

async function outgoing(view: View, log: Log): Promise<Outgoing> {
  const files: RawFile[] = [];
  const blocks = [...view.blocks];
  for (const [index, block] of view.blocks.entries()) {
    if (block.kind === "file") {
      files.push({ name: fileName(block), data: Buffer.from(block.text), contentType: "text/plain; charset=utf-8" });
    } else if (block.kind === "chart") {
      try {
        files.push({ name: fileName(block), data: await renderChart(block.chart), contentType: "image/png" });
      } catch (err) {
        log.warn({ err }, "Could not draw a chart");
        blocks[index] = inWords(block);
      }
    }
  }
  const attachments = files.map(({ name }, index) => ({ id: String(index), filename: name }));
  return { body: { ...renderView({ ...view, blocks }), attachments }, files };
}

/** Words stand in for a picture that cannot be drawn, and for an upload that Discord refuses. */
export async function sendView(view: View, log: Log, send: (message: Outgoing) => Promise<unknown>): Promise<unknown> {
  const message = await outgoing(view, log);
  try {
    return await send(message);
  } catch (error) {
    const why = UPLOAD_REFUSED[codeOf(error) ?? ""];
    if (why === undefined || message.files.length === 0) throw error;
    const blocks = view.blocks.map((block) => (isAttached(block) ? inWords(block, why) : block));
    return send(await outgoing({ ...view, blocks }, log));
  }
}
