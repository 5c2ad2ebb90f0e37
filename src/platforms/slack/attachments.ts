/** Uploads a reply's chart and file, which go to Slack apart from its blocks. */
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { WebClient } from "@slack/web-api";
import pRetry, { type Options as RetryOptions } from "p-retry";
import { SendError } from "../../chat/platform-api.js";
import type { Chart, View } from "../../chat/view.js";
import { paragraph } from "../shared/blocks.js";
import { post } from "./client.js";
import { toSendError } from "./errors.js";
import { retryRateLimited } from "./reply-order.js";
import type { ReplyContext, Route } from "./routes.js";

const UPLOAD_TIMEOUT_MS = 30_000;
/** The waits add up to about 4 s. */
const PROCESSING_RETRY: RetryOptions = {
  retries: 5,
  minTimeout: 125,
  shouldRetry: ({ error }) => toSendError(error).retryAfterMs === undefined,
};
/** Slack can still refuse a file shortly after it has called the file ready. */
const WAITS_BEFORE_TRY_MS = [0, 400];

/** Returns the file's id. With no channel, the file is shared nowhere. */
async function upload({ files }: WebClient, name: string, bytes: Buffer, channelId?: string): Promise<string> {
  const { upload_url: url, file_id: id } = await files.getUploadURLExternal({ filename: name, length: bytes.length });
  if (url === undefined || id === undefined) throw new SendError("later", "Slack gave no address for the upload.");
  const response = await post(url, {
    headers: { "content-type": "application/octet-stream" },
    body: bytes,
    signal: AbortSignal.timeout(UPLOAD_TIMEOUT_MS),
  });
  if (!response.ok) throw new SendError("later", `Slack answered HTTP ${response.status}.`);
  await files.completeUploadExternal({ files: [{ id, title: name }], channel_id: channelId });
  return id;
}

/** Uploads the chart as a private file, and returns its id. */
async function uploadPicture(client: WebClient, chart: Chart): Promise<string> {
  const { renderChart } = await import("../shared/picture.js");
  const id = await upload(client, "progress.png", await renderChart(chart));
  // Slack refuses a block that shows a file until it has processed the file, and only then gives the file a type.
  const requireType = async (): Promise<void> => {
    if (!(await client.files.info({ file: id })).file?.mimetype) throw new Error("The file is not processed yet.");
  };
  await pRetry(requireType, PROCESSING_RETRY).catch(() => undefined);
  return id;
}

/** Sends the view by this route, with its chart as a picture if Slack takes that, and else as its alt text. */
export async function sendWithPicture(context: ReplyContext, route: Route, view: View): Promise<unknown> {
  const send = (pictureId?: string): Promise<unknown> => route(view, pictureId);
  const chart = view.blocks.find((block) => block.kind === "chart")?.chart;
  if (chart === undefined) return send();
  const { clientFor, pictureIds, log, request } = context;
  const { person, place } = request;
  const digest = createHash("sha256").update(JSON.stringify(chart)).digest("base64");
  const key = [person.realm, place.communityId, person.userId, digest].join("/");
  const pictureId = await pictureIds
    .forceFetch(key, { context: () => uploadPicture(clientFor(person.realm, place.communityId), chart) })
    .catch((err: unknown) => {
      log.warn({ err }, "could not upload a picture to Slack");
      return undefined;
    });
  if (pictureId === undefined) return send();
  for (const waitMs of WAITS_BEFORE_TRY_MS) {
    await sleep(waitMs);
    try {
      return await send(pictureId);
    } catch (error) {
      const err = toSendError(error);
      if (err.failure === "unreachable" || err.failure === "later") throw err;
      log.warn({ err }, "Slack did not take a reply with a picture");
      // The reply may have arrived, and a third copy would be one too many.
      if (err.failure === "unknown") return send();
    }
  }
  // Someone may have deleted the file, so the next reply uploads it again.
  if (pictureIds.peek(key) === pictureId) pictureIds.delete(key);
  return send();
}

/** Sends the view's file to the person's DM, and returns the view with a sentence in its place that says so. */
export async function sendFile({ clientFor, directory, request }: ReplyContext, view: View): Promise<View> {
  const { person, place } = request;
  const file = view.blocks.find((block) => block.kind === "file");
  if (file === undefined) return view;
  await retryRateLimited(async () => {
    const dm = place.isBotDm ? place.channelId : await directory.botDm(person);
    return upload(clientFor(person.realm, place.communityId), file.name, Buffer.from(file.text), dm);
  });
  const where = place.isBotDm && !place.isHome ? "this DM" : "your DM with me: look for cppdrill under Apps";
  const pointer = paragraph("I've sent ", { kind: "code", text: file.name }, ` to ${where}.`);
  return { ...view, blocks: view.blocks.map((block) => (block === file ? pointer : block)) };
}
