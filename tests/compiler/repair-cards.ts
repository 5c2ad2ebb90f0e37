import { cardSchema } from "../../src/cards/card.js";
import type { FillCard } from "../../src/cards/kinds/fill.js";
import type { FixCard } from "../../src/cards/kinds/fix.js";
import type { Job, Result, Sandbox } from "../../src/compiler/sandbox.js";

export const edit = (replace: string, to: string) => [{ replace, with: to }];

export const buffer = {
  kind: "fix",
  before: "#include <type_traits>\n",
  code: `struct Buffer {
  int* cells = new int[2]{};
  Buffer() = default;
  ~Buffer() { delete[] cells; }
};
`,
  after: "/* secret */ Buffer secretCopy(const Buffer& from) { return from; }\n",
  checks: [
    { that: "it starts at zero", code: "Buffer a;\nCHECK(a.cells[0] == 0);" },
    {
      that: "a copy has the same values",
      code: "Buffer a;\na.cells[1] = 7;\nBuffer b = secretCopy(a);\nCHECK(std::is_same_v<int, int> && b.cells[1] == 7);",
    },
    { that: "it is no base class", code: 'static_assert(!std::is_polymorphic_v<Buffer>, "secret");' },
  ],
  fix: edit("default;", "default;\n  Buffer(const Buffer& b) { cells[1] = b.cells[1]; }"),
  alternatives: [edit("default;", "default;\n  Buffer(const Buffer& b) : cells(new int[2]{0, b.cells[1]}) {}")],
  mistakes: [edit("delete[] cells;", "")],
};

const base = { id: "card", prompt: "Fix it." };
export const fixCard = (more = {}) => cardSchema.parse({ ...base, ...buffer, ...more }) as FixCard;
export const fillCard = (more = {}) =>
  cardSchema.parse({
    ...base,
    kind: "fill",
    judged: true,
    expect: "compiles",
    code: "____ size = 2;\nstatic_assert(size == 2);",
    answers: ["constexpr int"],
    rejects: ["int"],
    ...more,
  }) as FillCard;

/** A sandbox with a fixed result, for what is decided before or after compiling and for faults that cannot be caused. */
export function scripted(result: Result): Sandbox & { jobs: Job[] } {
  const jobs: Job[] = [];
  return { jobs, run: async (job) => (jobs.push(job), result), expectedWaitMs: () => 0, close: async () => {} };
}

export const NO_VERDICTS: Result[] = [
  { outcome: "fault", reason: "The compiler crashed." },
  { outcome: "busy" },
  { outcome: "unsupported", what: "threads" },
  { outcome: "limit", limit: "compile-time", message: "Compiling took too long." },
];
