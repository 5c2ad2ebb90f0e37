import { fork } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Instruction } from "./child.js";

const ENTRY = fileURLToPath(new URL("child.ts", import.meta.url));

export class BotProcess {
  private readonly child = fork(ENTRY, { execArgv: ["--import", "tsx"], stdio: ["ignore", "ignore", "pipe", "ipc"] });
  private readonly ended = once(this.child, "close");
  private readonly waiting = new Map<number, () => void>();
  private killed = false;

  constructor(private readonly log: string[]) {
    createInterface(this.child.stderr!).on("line", (line) => log.push(line));
    this.child.on("message", (id: number) => this.waiting.get(id)?.());
  }

  get pid() {
    return this.child.pid!;
  }

  /** Rejects if the process has died by itself. */
  instruct(instruction: Omit<Instruction, "id">) {
    const id = this.waiting.size;
    const done = new Promise<void>((resolve) => this.waiting.set(id, resolve));
    this.child.send({ ...instruction, id }, () => undefined);
    const died = this.ended.then(() => {
      if (!this.killed) throw new Error(`The bot died:\n${this.log.slice(-30).join("\n")}`);
    });
    return Promise.race([done, died]);
  }

  async kill() {
    this.killed = true;
    this.child.kill("SIGKILL");
    await this.ended;
  }
}
