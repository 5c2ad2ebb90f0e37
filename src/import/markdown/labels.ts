/** Recognises `Q:`, `**Answer:**`, `### Explanation` and the like at the start of a line. */

export interface Label {
  /** A `definition` is an answer only after a question's label. */
  part: "question" | "answer" | "definition" | "explanation" | "hint";
  /** The rest of the line is Markdown. */
  rest: string;
}

const WORDS: Record<Label["part"], string> = {
  question: "q que ques question front term frage pregunta pergunta domanda вопрос 问 问题 問題 質問",
  answer:
    "a ans answer answers back correct correct-answer correct-answers solution antwort réponse respuesta resposta risposta ответ 答 答案 答え",
  definition: "definition",
  explanation: "explanation extra why rationale",
  hint: "hint",
};
const PARTS = new Map(
  Object.entries(WORDS).flatMap(([part, words]) => words.split(" ").map((word) => [word, part as Label["part"]])),
);
const LABEL =
  /^\s{0,12}(?<heading>#{1,6} +)?(?:> ?)?(?:[-*+] +|\d{1,4}[.)] +)?(?<open>\*{1,3}|__|<b>)?(?:[\p{Extended_Pictographic}\uFE0F]{1,3} ?)?(?<late>\*\*)?(?<word>(?:correct )?\p{L}{1,12})(?<number> ?#?\d{1,4}(?:\.\d{1,3})?)?(?<before>\*{1,3}|__|<\/b>)?(?<stop> ?[:：](?!:)|[.)](?=[\s*]|$)|$)(?<after>\*{1,3}|__|<\/b>)?/iu;

export function labelOf(text: string): Label | undefined {
  const match = LABEL.exec(text);
  if (match?.groups === undefined) return undefined;
  const { heading, open = match.groups.late, word = "", number, before, stop = "", after = "" } = match.groups;
  const part = PARTS.get(word.toLowerCase().replace(" ", "-"));
  // "A." and "a:" begin an option, and a bare word is a label only where it stands out.
  const isLabel = /[:：]/.test(stop)
    ? word !== "a" || number !== undefined
    : stop === ""
      ? (heading ?? before) !== undefined && (word.length > 1 || number !== undefined)
      : number !== undefined || /^(?:Q|Ans|Answer)$/.test(word);
  if (part === undefined || !isLabel) return undefined;
  const rest = text.slice(match[0].length);
  // In "**Q: Why?**" the emphasis closes after the text.
  if (open === undefined || before !== undefined) return { part, rest: (after + rest).trim() };
  return { part, rest: after === "" ? open + rest.trim() : rest.trim() };
}
