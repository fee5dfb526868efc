import { readFile } from "node:fs/promises";
import { type Command, parseCommand } from "./arguments.js";
import { CommandError, EXIT, messageOf } from "./exit.js";
import { HELP } from "./help.js";
import { type Streams, Terminal } from "./terminal.js";

const PACKAGE_FILE = new URL("../../package.json", import.meta.url);

/** Each command imports its own code, so that none waits for another's to load. */
async function run(command: Command, streams: Streams, terminal: Terminal): Promise<number> {
  switch (command.name) {
    case "help":
      await terminal.print(HELP.trimEnd());
      return EXIT.ok;
    case "version":
      await terminal.print(JSON.parse(await readFile(PACKAGE_FILE, "utf8")).version);
      return EXIT.ok;
    case "serve": {
      const { host = process.env.HOST, port = process.env.PORT } = command;
      await (await import("../http/serve.js")).serve({ ...process.env, HOST: host ?? "", PORT: port ?? "" });
      return EXIT.ok;
    }
    case "normalize":
      if (command.files.length === 0 && streams.stdin.isTTY) {
        throw new CommandError("Name a file, pipe the input in, or give - to type it. See ssml-normalizer --help.");
      }
      return (await import("./normalize-files.js")).normalizeFiles(command, streams.stdin, terminal);
  }
}

/** Runs a command line and returns its exit code. `serve` returns once the service listens. */
export async function main(args: string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  try {
    return await run(parseCommand(args), streams, terminal);
  } catch (error) {
    await terminal.report([`ssml-normalizer: ${messageOf(error)}`]);
    return EXIT.trouble;
  }
}
