export interface JsonOption {
  json?: boolean;
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

let jsonPrinted = false;

/** Only the first value is printed, so a failure after the result does not add a second. */
export function printJson(value: object): void {
  if (jsonPrinted) return;
  jsonPrinted = true;
  print(JSON.stringify(value, null, 2));
}

/** Prints a command's result: `value` with `--json`, and otherwise `lines`. */
export function printResult({ json }: JsonOption, value: object, lines: readonly string[]): void {
  if (json) printJson(value);
  else print(...lines);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
