import type { Readable, Writable } from "node:stream";
import { CommandError } from "./exit.js";

export interface Streams {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable & { isTTY?: boolean };
  stderr: Writable;
}

/** What a terminal obeys instead of showing: controls, line separators and overrides of the writing direction. */
const CONTROL = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** A parent process may hand over a socket where a shell would a pipe. */
const READER_GONE = new Set<string | undefined>(["EPIPE", "ECONNRESET"]);

/** The escapes are JSON's, so JSON keeps its meaning. */
function escapeControls(text: string, kept: string = ""): string {
  return text.replace(CONTROL, (control: string): string =>
    kept.includes(control) ? control : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function write(stream: Writable, text: string): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve: (error?: Error | null) => void): void => void stream.write(text, resolve));
}

/** Standard output and standard error. Each write is waited for, so a slow reader holds the command back. */
export class Terminal {
  /** Whether the reader of standard output has gone, as `head` does. */
  closed: boolean = false;

  constructor(private readonly streams: Streams) {
    // Each write sees its own error; with no listener, the event would end the process.
    for (const stream of [streams.stdout, streams.stderr]) stream.on("error", (): void => undefined);
  }

  /** A file or a pipe gets the text as it is. */
  async print(text: string): Promise<void> {
    if (this.closed) return;
    const { stdout } = this.streams;
    const error = await write(stdout, `${stdout.isTTY ? escapeControls(text, "\t\n") : text}\n`);
    if (!error) return;
    this.closed = true;
    if (!READER_GONE.has(error.code)) throw new CommandError(`Cannot write the output: ${error.message}.`);
  }

  /** Each message stays one line, whatever it quotes. */
  async report(messages: readonly string[]): Promise<void> {
    if (messages.length === 0) return;
    await write(
      this.streams.stderr,
      messages.map((message: string): string => `${escapeControls(message)}\n`).join(""),
    );
  }
}
