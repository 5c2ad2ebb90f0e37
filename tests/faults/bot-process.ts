import { fork } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { mainWithFixtureDecks } from "../cli/package.js";

const ENTRY = fileURLToPath(new URL("child.js", import.meta.url));

interface Instruction {
  /** How far the bot's clock is ahead of the real one. */
  aheadMs: number;
  /** The variables to start with. */
  start?: Record<string, string>;
  /** Waits until the platforms have answered every event. */
  idle?: boolean;
}

export class BotProcess {
  private readonly child = fork(ENTRY, [mainWithFixtureDecks()], {
    execArgv: [],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  private readonly ended = once(this.child, "close");
  private readonly waiting = new Map<number, () => void>();
  private killed = false;
  /** Node writes the cause of a crash as plain text, while the log is JSON. */
  private readonly crashReport: string[] = [];

  constructor(log: string[]) {
    createInterface(this.child.stderr!).on("line", (line) =>
      (line.startsWith("{") ? log : this.crashReport).push(line),
    );
    this.child.on("message", (id: number) => this.waiting.get(id)?.());
  }

  get pid() {
    return this.child.pid!;
  }

  /** Rejects if the process has died by itself. */
  instruct(instruction: Instruction) {
    const id = this.waiting.size;
    const done = new Promise<void>((resolve) => this.waiting.set(id, resolve));
    this.child.send({ ...instruction, id }, () => undefined);
    const died = this.ended.then(() => {
      if (!this.killed) throw new Error(`The bot died:\n${this.crashReport.join("\n")}`);
    });
    return Promise.race([done, died]);
  }

  async kill() {
    this.killed = true;
    this.child.kill("SIGKILL");
    await this.ended;
  }
}
