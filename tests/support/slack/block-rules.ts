/** Block Kit as Slack checks it. The numbers are written out here, so that a wrong one in the renderer is caught. */
import { z } from "zod";

const id = z.string().min(1).max(255);
const text = (max: number) => z.string().min(1).max(max);
const plain = (max: number) =>
  z.strictObject({ type: z.literal("plain_text"), text: text(max), emoji: z.boolean().optional() });
const textObject = (max: number) =>
  z.discriminatedUnion("type", [
    plain(max),
    z.strictObject({ type: z.literal("mrkdwn"), text: text(max), verbatim: z.boolean().optional() }),
  ]);
const some = <T extends z.ZodType>(item: T, max = Infinity) => z.array(item).min(1).max(max);
const kind = <N extends string, S extends z.ZodRawShape>(type: N, shape: S) =>
  z.strictObject({ type: z.literal(type), ...shape });
const block = <N extends string, S extends z.ZodRawShape>(type: N, shape: S) =>
  kind(type, { block_id: id.optional(), ...shape });

const style = z.partialRecord(z.enum(["bold", "italic", "strike", "code", "underline"]), z.boolean()).optional();
const run = kind("text", { text: z.string().min(1), style });
const link = kind("link", { url: z.url().max(3000), text: z.string().optional(), style });
const inline = z.discriminatedUnion("type", [
  run,
  link,
  kind("date", { timestamp: z.int(), format: z.string().min(1), fallback: z.string().optional(), style }),
  kind("user", { user_id: id, style }),
  kind("usergroup", { usergroup_id: id, style }),
  kind("channel", { channel_id: id, style }),
  kind("broadcast", { range: z.enum(["here", "channel", "everyone"]) }),
  kind("emoji", { name: id }),
]);
const richSection = kind("rich_text_section", { elements: some(inline) });
const richPart = z.discriminatedUnion("type", [
  richSection,
  kind("rich_text_quote", { elements: some(inline) }),
  kind("rich_text_list", { style: z.enum(["bullet", "ordered"]), elements: some(richSection) }),
  kind("rich_text_preformatted", { elements: some(z.union([run, link])), language: z.string().optional() }),
]);

const button = kind("button", {
  text: plain(75),
  action_id: id,
  value: text(2000).optional(),
  style: z.enum(["primary", "danger"]).optional(),
});
const option = z.strictObject({ text: plain(75), value: text(75) });
const control = { action_id: id, placeholder: plain(150).optional() };
const input = z.discriminatedUnion("type", [
  kind("plain_text_input", {
    ...control,
    multiline: z.boolean().optional(),
    max_length: z.int().min(1).max(3000).optional(),
    initial_value: z.string().max(3000).optional(),
  }),
  kind("file_input", { action_id: id, max_files: z.int().min(1).max(10).optional() }),
  kind("static_select", { ...control, options: some(option, 100), initial_option: option.optional() }),
  kind("multi_static_select", { ...control, options: some(option, 100), initial_options: some(option).optional() }),
  kind("radio_buttons", { action_id: id, options: some(option, 10), initial_option: option.optional() }),
]);

const anyBlock = z.discriminatedUnion("type", [
  block("header", { text: plain(150) }),
  block("divider", {}),
  block("image", { alt_text: text(2000), slack_file: z.strictObject({ id: z.string().regex(/^F[A-Z0-9]{8,}$/) }) }),
  block("section", { text: textObject(3000).optional(), fields: some(textObject(2000), 10).optional() }),
  block("context", { elements: some(textObject(3000), 10) }),
  block("rich_text", { elements: some(richPart) }),
  block("markdown", { text: z.string().min(1) }),
  block("actions", { elements: some(button, 25) }),
  block("input", { label: plain(2000), element: input, optional: z.boolean().optional() }),
]);
const modal = kind("modal", {
  title: plain(24),
  submit: plain(24).optional(),
  close: plain(24).optional(),
  callback_id: z.string().max(255).optional(),
  private_metadata: z.string().max(3000).optional(),
  blocks: z.array(anyBlock).max(100),
});

export type SlackBlock = z.infer<typeof anyBlock>;
export type Modal = z.infer<typeof modal>;
export type Inline = z.infer<typeof inline>;
export type Input = z.infer<typeof input>;
export interface Content {
  text: string;
  blocks: SlackBlock[];
}

/** An `ok: false` answer. With a `fault`, the bot caused it, and it counts as a violation. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    readonly fault?: string,
  ) {
    super(code);
  }
}

function parse<T>(schema: z.ZodType<T>, value: unknown, code: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new Refusal(code, result.error.issues.map(({ path, message }) => `/${path.join("/")}: ${message}`).join("; "));
}

export function optionsChosen(element: Input) {
  if (!("options" in element)) return [];
  if (element.type === "multi_static_select") return element.initial_options ?? [];
  return element.initial_option ? [element.initial_option] : [];
}

function textLength(node: unknown): number {
  if (typeof node !== "object" || node === null) return 0;
  const lengths = Object.entries(node).map(([key, value]) =>
    key === "text" && typeof value === "string" ? value.length : textLength(value),
  );
  return lengths.reduce((total, each) => total + each, 0);
}

function checkTogether(blocks: SlackBlock[], code: string): void {
  const unique = (what: string, ids: string[]) => {
    if (new Set(ids).size < ids.length) throw new Refusal(code, `duplicate ${what} among ${ids.join(", ")}`);
  };
  unique(
    "block_id",
    blocks.flatMap((each) => each.block_id ?? []),
  );
  for (const each of blocks) {
    if (each.type === "actions")
      unique(
        "action_id",
        each.elements.map((element) => element.action_id),
      );
    if (each.type === "section" && !each.text && !each.fields) throw new Refusal(code, "an empty section");
    if (each.type !== "input" || !("options" in each.element)) continue;
    const offered = each.element.options.map((one) => JSON.stringify(one));
    unique(
      "option",
      each.element.options.map(({ value }) => value),
    );
    if (optionsChosen(each.element).some((one) => !offered.includes(JSON.stringify(one)))) {
      throw new Refusal(code, "an initial option is not among the options");
    }
  }
  // Slack gives this figure for markdown blocks. For rich text it gives none, so the same is assumed.
  const length = textLength(blocks.filter(({ type }) => type === "markdown" || type === "rich_text"));
  if (length > 12_000) throw new Refusal("msg_blocks_too_long", `${length} characters of text`);
}

export function checkMessage(message: { text?: unknown; blocks?: unknown }): Content {
  const blocks = parse(z.array(anyBlock).max(50), message.blocks ?? [], "invalid_blocks");
  const summary = parse(z.string().max(4000), message.text ?? "", "msg_too_long");
  if (summary === "" && blocks.length === 0) throw new Refusal("no_text", "neither text nor blocks");
  checkTogether(blocks, "invalid_blocks");
  return { text: summary, blocks };
}

export function checkHome(view: unknown): Content {
  const { blocks } = parse(kind("home", { blocks: z.array(anyBlock).max(100) }), view, "invalid_arguments");
  checkTogether(blocks, "invalid_arguments");
  return { text: "", blocks };
}

export function checkModal(view: unknown): Modal {
  const checked = parse(modal, view, "invalid_arguments");
  if (!checked.submit && checked.blocks.some(({ type }) => type === "input")) {
    throw new Refusal("invalid_arguments", "inputs with no submit button");
  }
  checkTogether(checked.blocks, "invalid_arguments");
  return checked;
}
