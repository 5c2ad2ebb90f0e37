import { expect, it } from "vitest";
import { gradableForm } from "../../../../src/bot/features/challenge/matching.js";
import { withoutMarkdown } from "../../../../src/bot/views/markdown.js";

const recall = ([prompt, answer]: string[]) => ({ id: "a", kind: "recall", level: 1, std: "c++17", prompt, answer });

function asked(own: string[], ...others: string[][]) {
  const transaction = {
    db: { cards: { neighbours: async () => others.map(recall) } },
    services: { random: () => 0.5 },
  };
  return gradableForm(transaction as never, { card: recall(own) } as never);
}

it("offers no wrong option that could be right, or that is the question itself", async () => {
  const card = await asked(
    ["big", "groß"],
    ["groß", "big"],
    ["big", "riesig"],
    ["huge", "Riesig"],
    ["tall", "Groß."],
    ["very big", "sehr groß"],
    ["small", "klein"],
    ["little", "klein"],
  );
  expect(card).toMatchObject({
    options: [
      { text: "groß", correct: true },
      { text: "klein", correct: false },
    ],
  });
});

it("keeps code as code, and gives a shortened answer whole at the reveal", async () => {
  const long = `\`a_b * c_d\` ${"word ".repeat(80)}end`;
  const card = await asked(["q", long], ["r", "```\nif (x)\n  y();\n```"]);
  expect(card).toMatchObject({ options: [{}, { code: "if (x)\n  y();" }], explanation: expect.stringContaining(long) });
  expect(withoutMarkdown(card.options[0].text)).toMatch(/^a_b \* c_d word .*…$/);
});

it("asks a card with no neighbour as a typed answer", async () => {
  expect(await asked(["q", "`std::move`"])).toMatchObject({ kind: "fill", answers: ["std::move"] });
  expect(await asked(["q", "word ".repeat(20)])).toBeUndefined();
});
