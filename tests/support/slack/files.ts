/** External uploads, and the image blocks that show them. */
import type { SeenMessage } from "../fake-platform.js";
import { Refusal, type Content } from "./block-rules.js";
import { findChannel, json, needScope, postable, type Methods } from "./call.js";
import type { Message, SlackFile, SlackState } from "./state.js";

const MAX_FILE_BYTES = 1024 ** 3;
const MAX_ALT_TEXT = 1000;

const isPng = ({ bytes }: SlackFile) => bytes?.toString("latin1", 0, 4) === "\x89PNG";
const isReady = (file: SlackFile) => file.requestsUntilReady-- <= 0;

export const FILE_METHODS: Methods = {
  "files.getUploadURLExternal"({ state, workspace, args }) {
    needScope(workspace, "files:write");
    const length = Number(args.length);
    if (!args.filename || !(length > 0)) throw new Refusal("missing_argument", "needs a filename and a length");
    if (length > MAX_FILE_BYTES) throw new Refusal("file_upload_size_restricted", "over 1 GB");
    if ((args.alt_txt?.length ?? 0) > MAX_ALT_TEXT) throw new Refusal("alt_txt_too_large", "over 1000 characters");
    const id = state.newId("F00");
    state.files.set(id, {
      id,
      name: args.filename,
      length,
      completed: false,
      requestsUntilReady: state.requestsUntilReady,
    });
    return { file_id: id, upload_url: `${state.baseUrl}/upload/${id}` };
  },

  "files.completeUploadExternal"(call) {
    const { state, workspace, args } = call;
    needScope(workspace, "files:write");
    const listed = json(args.files, "invalid_arguments") as { id: string }[];
    const channel = args.channel_id === undefined ? undefined : postable(state, findChannel(call, args.channel_id));
    for (const { id } of listed) {
      const file = state.files.get(id);
      if (!file?.bytes || file.completed) throw new Refusal("file_not_found", "not uploaded, or completed before");
      file.completed = true;
      if (channel) state.post(channel, { text: args.initial_comment ?? "", blocks: [] }, args, { file });
    }
    return { files: listed };
  },

  "files.info"({ state, workspace, args }) {
    needScope(workspace, "files:read");
    const file = state.files.get(args.file ?? "");
    if (!file?.completed) throw new Refusal("file_not_found");
    const mimetype = isPng(file) ? "image/png" : "text/plain";
    return { file: { id: file.id, name: file.name, mimetype: isReady(file) ? mimetype : "" } };
  },
};

/** Returns the HTTP status. */
export function receiveUpload(state: SlackState, id: string, bytes: Buffer): number {
  if (state.scripted.get("upload_url")?.shift() !== undefined) return 500;
  const file = state.files.get(id);
  if (file && !file.bytes && file.length === bytes.length) return ((file.bytes = bytes), 200);
  state.violations.push(`upload_url: ${id} was never issued, was used before, or is not ${bytes.length} bytes long`);
  return 400;
}

/** A file that is fresh or was deleted is refused too, through no fault of the bot's. */
export function checkPictures(state: SlackState, content: Content, code = "invalid_blocks"): Content {
  for (const block of content.blocks) {
    if (block.type !== "image") continue;
    const file = state.files.get(block.slack_file.id);
    if (file && !(file.completed && isPng(file))) throw new Refusal(code, "slack_file is not a finished picture");
    if (!file || !isReady(file)) throw new Refusal(code);
  }
  return content;
}

export function filesOf(state: SlackState, { file, blocks }: Message): SeenMessage["files"] {
  const pictures = blocks.flatMap((block) => {
    if (block.type !== "image") return [];
    const shown = state.files.get(block.slack_file.id);
    return shown ? [{ name: shown.name, alt: block.alt_text, bytes: shown.bytes! }] : [];
  });
  return file ? [{ name: file.name, bytes: file.bytes! }] : pictures;
}
