/** Tells the operator about something that is no failure yet, such as a long wait, from code that has no log. */

let write = (text: string): void => {
  process.stderr.write(`${text}\n`);
};

export function notify(text: string): void {
  write(text);
}

/** The server calls this, since its standard error holds only the log's lines. */
export function redirectNotices(to: (text: string) => void): void {
  write = to;
}
