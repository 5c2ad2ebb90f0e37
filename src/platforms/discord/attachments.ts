/** Sends a view's picture and download with its message. */
import type { RawFile } from "discord.js";
import type { Block, View } from "../../chat/view.js";
import type { Log } from "../../common/log.js";
import { codeOf } from "../../common/errors.js";
import { paragraph } from "../shared/blocks.js";
import { renderChart } from "../shared/picture.js";
import { isAttachment, type Attachment } from "./limits.js";
import { fileName, renderMessage, type MessageBody } from "./render.js";

const UPLOAD_REFUSED: Partial<Record<string, string>> = {
  40005: "it is larger than Discord allows. Ask whoever runs this bot for it.",
  50013: "I don't have the Attach Files permission here. Ask again in my DM.",
};

interface MessageWithFiles {
  /** An edit keeps only the attachments that it lists. */
  body: MessageBody & { attachments: { id: string; filename: string }[] };
  files: RawFile[];
}

type Send = (message: MessageWithFiles) => Promise<unknown>;

function asText(block: Attachment, why = ""): Block {
  return paragraph(block.kind === "chart" ? block.alt : `I couldn't attach ${block.name}: ${why}`);
}

async function renderWithFiles(view: View, log: Log): Promise<MessageWithFiles> {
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
        blocks[index] = asText(block);
      }
    }
  }
  const attachments = files.map(({ name }, index) => ({ id: String(index), filename: name }));
  return { body: { ...renderMessage({ ...view, blocks }), attachments }, files };
}

/** Text takes the place of a picture that cannot be drawn, and of an upload that Discord refuses. */
export async function sendView(view: View, log: Log, send: Send): Promise<unknown> {
  const message = await renderWithFiles(view, log);
  try {
    return await send(message);
  } catch (error) {
    const why = UPLOAD_REFUSED[codeOf(error) ?? ""];
    if (why === undefined || message.files.length === 0) throw error;
    const blocks = view.blocks.map((block) => (isAttachment(block) ? asText(block, why) : block));
    return send(await renderWithFiles({ ...view, blocks }, log));
  }
}
