import { statSync } from "node:fs";
import { dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Answer } from "../api/answer.js";
import { NormalizeError, quote } from "../api/errors.js";
import { canonicalTag } from "../api/language-tag.js";
import type { LexiconLoader } from "../api/lexicons.js";
import type { LexiconInput } from "../api/request.js";
import { createLexiconLoader } from "../lexicon/sources.js";
import { normalizeAsync } from "../pipeline/normalize.js";
import { decode } from "../read/decode.js";
import type { NormalizeCommand } from "./arguments.js";
import { CommandError, EXIT, messageOf } from "./exit.js";
import { readBytes } from "./files.js";
import { failureLines, failureOf, warningLines } from "./findings.js";
import { guessFormat } from "./format.js";
import { readLexicon } from "./lexicons.js";
import type { Streams, Terminal } from "./terminal.js";

const STANDARD_INPUT = "-";
/** A linter lists more findings than an answer over HTTP does. */
const MAX_WARNINGS = 10_000;

/** What would fail every input alike is a fault of the command line. */
function checkOptions({ options: { lang }, encoding, lexiconDirectory }: NormalizeCommand): void {
  if (lang !== undefined && !canonicalTag(lang)) {
    throw new CommandError(`--lang is ${quote(lang)}, which is no BCP 47 language tag such as "en-US".`);
  }
  if (lexiconDirectory !== undefined && !statSync(lexiconDirectory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CommandError(`--lexicon-dir is ${quote(lexiconDirectory)}, which is no directory.`);
  }
  try {
    decode(new Uint8Array(), encoding);
  } catch (error) {
    throw new CommandError(`--encoding: ${messageOf(error)}`);
  }
}

function wordsOf({ speech, ssml, text }: Answer): string {
  return speech?.join("\n") ?? ssml?.trimEnd() ?? text;
}

class Run {
  /** By directory, so that inputs which share a lexicon read it once. */
  private readonly loaders = new Map<string, LexiconLoader>();

  constructor(
    private readonly command: NormalizeCommand,
    private readonly lexicons: LexiconInput[],
    private readonly stdin: Streams["stdin"],
    private readonly terminal: Terminal,
  ) {}

  /** Prints what comes of one input, and returns its exit code. */
  async take(path: string): Promise<number> {
    const { json, quiet, failOnWarnings } = this.command;
    const file = path === STANDARD_INPUT ? undefined : path;
    const name = file ?? "<stdin>";
    let answer: Answer;
    try {
      answer = await this.normalize(path);
    } catch (error) {
      const failure = failureOf(error);
      await this.terminal.report(failureLines(name, failure));
      if (json) await this.terminal.print(JSON.stringify({ file, error: failure }));
      return error instanceof NormalizeError ? EXIT.refused : EXIT.trouble;
    }
    await this.terminal.report(warningLines(name, "warning", answer));
    if (!quiet) await this.terminal.print(json ? JSON.stringify({ file, ...answer }) : wordsOf(answer));
    return failOnWarnings && answer.warnings.length > 0 ? EXIT.refused : EXIT.ok;
  }

  private async normalize(path: string): Promise<Answer> {
    const { format, encoding, options, lexiconDirectory = dirname(path) } = this.command;
    const input = decode(
      path === STANDARD_INPUT ? await buffer(this.stdin) : await readBytes(path),
      encoding,
      options.lang,
    );
    const loadLexicon = this.loaders.get(lexiconDirectory) ?? createLexiconLoader({ directory: lexiconDirectory });
    this.loaders.set(lexiconDirectory, loadLexicon);
    const flags = { ...options, lexicons: this.lexicons };
    const kind = format ?? guessFormat(path, input);
    // The schemas take a while to load, so only a request pays for them.
    const request =
      kind === "json" ? (await import("./request.js")).readRequest(input, flags) : { ...flags, [kind]: input };
    return normalizeAsync(request, { loadLexicon, limits: { maxWarnings: MAX_WARNINGS } });
  }
}

/** Takes every input, whatever became of those before it. Returns the exit code. */
export async function normalizeFiles(
  command: NormalizeCommand,
  stdin: Streams["stdin"],
  terminal: Terminal,
): Promise<number> {
  checkOptions(command);
  const run = new Run(command, await Promise.all(command.lexiconFiles.map(readLexicon)), stdin, terminal);
  let exitCode = EXIT.ok;
  for (const path of command.files.length > 0 ? command.files : [STANDARD_INPUT]) {
    exitCode = Math.max(exitCode, await run.take(path));
    // Where the exit code is the result, the checking goes on with nobody reading.
    if (terminal.closed && !command.options.strict && !command.failOnWarnings) break;
  }
  return exitCode;
}
