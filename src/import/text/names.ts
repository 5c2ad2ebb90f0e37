/** What the names in a header say about their columns. */
import { OWN_ID_COLUMN } from "../../common/formulas.js";

const NAMES = {
  front: `question questions front prompt term terms q word text side-1 front-side question-text questiontext
    question-title question-stem stem mcq ques frage vorderseite begriff recto terme pregunta anverso pergunta frente
    domanda vraag otazka pytanie soru soal pertanyaan вопрос термин 问题 题目 題目 正面 質問 問題 表面 질문 문제`,
  back: `answer answers back definition definitions a meaning translation response side-2 back-side ans answer-text
    solution antwort ruckseite verso reponse respuesta reverso resposta risposta antwoord odpoved odpowiedz cevap
    jawaban ответ определение 答案 背面 答え 解答 裏面 답`,
  extra:
    "explanation extra back-extra answer-explanation explanation-to-the-answer overall-explanation rationale erklarung explication 解析 解説",
  hint: "hint",
  id: `guid id ${OWN_ID_COLUMN.replaceAll(" ", "-")}`,
  deck: "deck topic",
  notetype: "notetype note-type",
  tags: "tags",
};

export type Role = keyof typeof NAMES;
export type Roles = Partial<Record<Role, number>>;

/** These words give a column no role, but a row that has nothing else is a header. */
const OTHER_NAMES = `category chapter code comment comments concept description details difficulty example examples
  expression image key keyword level name no note notes number output phrase purpose reading result section sentence
  source subject summary syntax title type usage value arabic chinese czech deutsch dutch english francais french
  german greek hindi italian japanese korean latin pinyin polish portuguese romaji russian spanish swedish turkish`;
/** A card may well have one of these as a side. */
const COMMON_WORDS = new Set(["a", "q", "text", "word", "id", "stem", "ans", "solution", "response", "extra"]);
/** Beside `answer`, a `solution` is the way to it. Beside `word`, a `stem` is a part of it. */
const WEAK_NAMES = new Set(["solution", "stem", "mcq", "rationale"]);
const KEY_NAME =
  /^(?:(?:is-)?(?:correct|right)(?:-?(?:answers?|ans|options?|opt|choices?|response))?(?:-?(?:index|idx|letter|number|no|id|key|text)s?)?|(?:answer|ans)-?(?:key|index|idx|letter|number|no)|richtig|richtige-antwort|losung|bonne-reponse|(?:respuesta-)?correcta|(?:resposta-)?correta|poprawna(?:-odpowiedz)?|正解|正确答案|正確答案|정답)$/;
const MAX_NAME = 200;

/** `correctAnswer`, `Correct Answer(s)` and `correct_answer - one only` all give `correct-answer`. */
export function plainName(written: string): string {
  if (written.length > MAX_NAME) return "";
  const [name = ""] = written.replace(/^html of the /i, "").split(/\s\(|\(s\)|\s[-–]\s|, separated/, 1);
  if (!/^[\p{L}\p{M}\d\s_:#.*-]+$/u.test(name.replace(/(?<=correct)\?/i, ""))) return "";
  const words = name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .replace("#", " number ")
    .normalize("NFD")
    .replace(/[\u0300-\u036F]/g, "")
    .normalize()
    .toLowerCase();
  return words.match(/[a-z]+|\d+|[^\s\w:.*#-]+/g)?.join("-") ?? "";
}

const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role as Role])),
);
const OTHERS = new Set(OTHER_NAMES.split(/\s+/));

function roleOf(name: string): Role | undefined {
  const plain = plainName(name);
  return ROLES.get(plain) ?? ROLES.get(plain.replaceAll("-", ""));
}

/** Where two columns have the same role, the first takes it, unless its name is one of the weak ones. */
export function rolesOf(names: readonly string[]): Roles {
  const named = names.map((name, index) => [roleOf(name), index] as const);
  const rank = (index: number): number => Number(WEAK_NAMES.has(plainName(names[index] ?? "")));
  named.sort(([, a], [, b]) => rank(a) - rank(b));
  return Object.fromEntries(named.reverse().flatMap(([role, index]) => (role === undefined ? [] : [[role, index]])));
}

/** Such a column says which answer is the right one. */
export function isKeyName(name: string): boolean {
  return KEY_NAME.test(plainName(name));
}

export function isHeaderWord(name: string): boolean {
  return roleOf(name) !== undefined || isKeyName(name) || OTHERS.has(plainName(name));
}

/** Such a word is seldom anything but the name of a card's side. */
export function namesSide(name: string): boolean {
  const role = roleOf(name);
  return (role === "front" || role === "back" || role === "extra") && !COMMON_WORDS.has(plainName(name));
}
