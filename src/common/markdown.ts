/** Writes code as Markdown, whatever backticks it holds. */

function backticksAround(code: string, least: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

export function codeSpan(code: string): string {
  const [marks, space] = [backticksAround(code, 1), /^`|`$/.test(code) ? " " : ""];
  return marks + space + code + space + marks;
}

export function fence(code: string, language: string): string {
  const marks = backticksAround(code, 3);
  return `${marks}${language}\n${code.trimEnd()}\n${marks}`;
}
