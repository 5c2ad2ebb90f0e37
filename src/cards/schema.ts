/** The fields that several kinds of card share. Each kind adds its own in `kinds/`. */
import { z } from "zod";

export const STANDARDS = ["c++98", "c++03", "c++11", "c++14", "c++17", "c++20", "c++23"] as const;
const OUTCOMES = ["compiles", "compile-error", "link-error", "prints", "throws", "leaks", "undefined"] as const;

export const idSchema = z
  .string()
  .max(60)
  .regex(/^[a-z0-9]+(?:-[a-z0-9]+)*$/, "an id is lower-case letters and digits joined by hyphens");
export const text = z.string().trim().min(1, "this must not be empty");
const source = z.string().min(1, "this must not be empty");

const editSchema = z.strictObject({
  replace: source.describe("Text that stands exactly once in the shown code"),
  with: z.string().describe("What stands there after the fix"),
});
export const editsSchema = z.array(editSchema).min(1);

export const programSchema = z.strictObject({
  std: z.enum(STANDARDS).default("c++17").describe("The standard that the code is proven under"),
  needs: z
    .strictObject({ gcc: z.int().positive().optional(), clang: z.int().positive().optional() })
    .optional()
    .describe("The oldest major versions that can compile this, where GCC 12 or Clang 14 cannot"),
  before: source.optional().describe("Hidden code above `code`, such as includes"),
  code: source
    .optional()
    .describe("The code that is shown. `// here` marks the faulty line, `// @here` does so unseen"),
  after: source.optional().describe("Hidden code below `code`, such as `main`"),
  files: z
    .record(z.string().regex(/^[\w-]+\.(?:cpp|h|hpp)$/), source)
    .optional()
    .describe("In place of `code`: a program of several files, by name, all shown"),
  expect: z.enum(OUTCOMES).optional().describe("What `deck prove` must find"),
  output: z.string().optional().describe("With `prints`: the standard output"),
  exception: text.optional().describe("With `throws`: the type of the uncaught exception, such as std::bad_weak_ptr"),
  fix: editsSchema.optional().describe("Edits that make the fault go away; shown with the explanation"),
});

/** The order of the fields is part of every stored card's hash, so reordering them marks all cards as edited. */
export const cardFields = {
  id: idSchema.describe("Lasting, and unique in the topic: progress is kept under it"),
  level: z.literal([1, 2, 3]).default(1),
  prompt: text,
  ...programSchema.shape,
  hint: text.optional(),
  explanation: text.optional(),
};

export const optionSchema = z.strictObject({
  text: text.optional().describe("Markdown"),
  code: source.optional().describe("In place of `text`: code for the blank `____`, proven there"),
  correct: z.boolean().default(false),
  why: text.optional().describe("Why this wrong option is wrong"),
});

export const checkSchema = z.strictObject({
  that: text.describe("What must hold, in Markdown; shown when it does not"),
  code: source.describe(
    "Statements that use CHECK(condition). They must compile, pass, and free all that they allocate",
  ),
});

export type Outcome = (typeof OUTCOMES)[number];
export type Edit = z.infer<typeof editSchema>;
export type Program = z.infer<typeof programSchema>;
export type Option = z.infer<typeof optionSchema>;
export type Check = z.infer<typeof checkSchema>;
