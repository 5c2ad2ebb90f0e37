import type { WebClient } from "@slack/web-api";
import { SendError } from "../../chat/platform-api.js";

const UPLOAD_TIMEOUT_MS = 30_000;

/** Gives the file's id. With no channel, the file is shared nowhere. */
export async function upload({ files }: WebClient, name: string, bytes: Buffer, channelId?: string): Promise<string> {
  const { upload_url: url, file_id: id } = await files.getUploadURLExternal({ filename: name, length: bytes.length });
  if (url === undefined || id === undefined) throw new SendError("later", "Slack gave no address for the upload.");
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/octet-stream" },
    body: new Uint8Array(bytes),
    redirect: "error",
    signal: AbortSignal.timeout(UPLOAD_TIMEOUT_MS),
  });
  await response.arrayBuffer();
  if (!response.ok) throw new SendError("later", `Slack answered HTTP ${response.status}.`);
  await files.completeUploadExternal({ files: [{ id, title: name }], channel_id: channelId });
  return id;
}
