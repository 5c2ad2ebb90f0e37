import { spawn, type IOType } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodeText } from "../../common/text-file.js";

export function editorCommand(): string | undefined {
  return process.env.VISUAL?.trim() || process.env.EDITOR?.trim() || undefined;
}

/** Returns nothing where the editor could not be run, or exited with a failure. */
export async function editInEditor(command: string, code: string, input: IOType): Promise<string | undefined> {
  const folder = mkdtempSync(join(tmpdir(), "cppdrill-"));
  const file = join(folder, "repair.cpp");
  try {
    writeFileSync(file, `${code}\n`);
    // By convention the variable is a shell command, such as `code --wait`. The path is passed in a variable, so that
    // the shell does not parse it.
    const quotedFile = process.platform === "win32" ? '"%CPPDRILL_FILE%"' : '"$CPPDRILL_FILE"';
    const editor = spawn(`${command} ${quotedFile}`, {
      shell: true,
      stdio: [input, "inherit", "inherit"],
      env: { ...process.env, CPPDRILL_FILE: file },
    });
    const [exitCode] = (await once(editor, "exit")) as [number | null];
    return exitCode === 0 ? decodeText(readFileSync(file), file) : undefined;
  } catch {
    return undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
