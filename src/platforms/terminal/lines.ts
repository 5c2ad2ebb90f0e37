import { createInterface, type Interface, type Key } from "node:readline";
import { Writable } from "node:stream";

export interface Streams {
  input: NodeJS.ReadableStream & { isTTY?: boolean; setRawMode?: (raw: boolean) => unknown };
  output: NodeJS.WritableStream & { isTTY?: boolean; columns?: number };
}

/** These turn bracketed paste on and off, with which the terminal marks where a paste begins and ends. */
const MARK_PASTES = "\x1b[?2004h";
const UNMARK_PASTES = "\x1b[?2004l";

/** Reads lines from a person or from a pipe. Piped lines are echoed, so the output reads as a transcript. */
export class Lines {
  private readonly readline: Interface;
  private readonly pending: AsyncIterator<string, undefined>;
  private readonly interactive: boolean;
  private muted = false;
  private waiting = false;
  private closed = false;
  /** For each line not yet read, whether its line break was pasted. */
  private readonly pasted: boolean[] = [];
  /** Whether the input was ended by Ctrl-C. */
  interrupted = false;

  constructor(private readonly streams: Streams) {
    this.interactive = streams.input.isTTY === true && streams.output.isTTY === true;
    const echo = new Writable({
      write: (chunk: Buffer, _encoding, done) => {
        if (!this.muted) streams.output.write(chunk);
        done();
      },
    });
    Object.defineProperty(echo, "columns", { get: () => streams.output.columns });
    this.readline = createInterface({
      input: streams.input,
      output: this.interactive ? echo : undefined,
      terminal: this.interactive,
    });
    this.readline.on("close", () => (this.closed = true));
    this.pending = this.readline[Symbol.asyncIterator]();
    if (this.interactive) this.watchKeys();
  }

  private watchKeys(): void {
    const { input, output } = this.streams;
    const marksPastes = process.env.TERM !== "dumb";
    let pasting = false;
    input.on("keypress", (_text, key: Key | undefined) => {
      if (key?.name === "paste-start" || key?.name === "paste-end") pasting = key.name === "paste-start";
    });
    this.readline.on("line", () => this.pasted.push(pasting));
    // The up arrow must not bring a token back.
    this.readline.on("history", (history) => {
      if (this.muted) history.length = 0;
    });
    this.readline.on("SIGINT", () => {
      this.interrupted = true;
      this.close();
    });
    // After Ctrl-Z and `fg`, readline stays paused until it prompts.
    this.readline.on("SIGCONT", () => {
      if (marksPastes) output.write(MARK_PASTES);
      this.readline.prompt(true);
    });
    if (!marksPastes) return;
    output.write(MARK_PASTES);
    this.readline.on("close", () => output.write(UNMARK_PASTES));
  }

  /** A paste is one entry, up to the next Enter: taken line by line, it would answer card after card. */
  private async entry(): Promise<string | undefined> {
    const lines: string[] = [];
    do {
      const { value } = await this.pending.next();
      if (value === undefined) return undefined;
      lines.push(value);
    } while (this.pasted.shift());
    return lines.join("\n");
  }

  /** Returns nothing at the end of the input. */
  async ask(prompt: string, { secret = false }: { secret?: boolean } = {}): Promise<string | undefined> {
    if (this.interactive && !this.closed) {
      this.readline.setPrompt(prompt);
      this.readline.prompt();
    } else {
      this.streams.output.write(prompt);
    }
    [this.muted, this.waiting] = [secret, true];
    const value = await this.entry();
    [this.muted, this.waiting] = [false, false];
    const echoed = this.interactive || this.streams.input.isTTY === true;
    if (value === undefined || secret) this.streams.output.write("\n");
    else if (!echoed) this.streams.output.write(`${value}\n`);
    return value?.replace(/^\uFEFF/, "");
  }

  /** Lends the terminal to another program. A pipe is not lent, since the program would consume the lines that follow. */
  async lendTerminal<T>(use: (input: "inherit" | "ignore") => Promise<T>): Promise<T> {
    if (!this.interactive) return use("ignore");
    const { input, output } = this.streams;
    this.readline.pause();
    input.setRawMode?.(false);
    try {
      return await use("inherit");
    } finally {
      input.setRawMode?.(true);
      if (process.env.TERM !== "dumb") output.write(MARK_PASTES);
      this.readline.resume();
    }
  }

  print(text: string): void {
    const interrupts = this.waiting && this.interactive && !this.closed;
    this.streams.output.write(`${interrupts ? "\r\x1b[K" : ""}${text}\n`);
    if (interrupts) this.readline.prompt(true);
  }

  close(): void {
    this.readline.close();
  }
}
