// The command line as a typed command. Node splits it; the checks are here, for messages that name the fault.
import { parseArgs } from "node:util";
import { quote } from "../api/errors.js";
import { CHOICES, LEAVABLE_KINDS, LONGEST_VOICE_NAME, SKIPPABLES, splitList } from "../api/options.js";
import type { InputFormat, RequestOptions } from "../api/request.js";
import { CommandError } from "./exit.js";

export interface NormalizeCommand {
  name: "normalize";
  files: string[];
  format?: InputFormat;
  encoding?: string;
  options: RequestOptions;
  lexiconFiles: string[];
  lexiconDirectory?: string;
  json: boolean;
  quiet: boolean;
  /** Unlike `strict`, it lets pass what the vendors accept. */
  failOnWarnings: boolean;
}

export type Command = NormalizeCommand | { name: "serve"; host?: string; port?: string } | { name: "help" | "version" };

interface Option {
  type: "string" | "boolean";
  short?: string;
  /** It takes a list with commas, which may be empty. */
  isList?: true;
}
type Options = Readonly<Record<string, Option>>;

const COMMON_OPTIONS: Options = { help: { type: "boolean", short: "h" }, version: { type: "boolean", short: "v" } };
export const SERVE_OPTIONS: Options = { ...COMMON_OPTIONS, host: { type: "string" }, port: { type: "string" } };
export const NORMALIZE_OPTIONS: Options = {
  ...COMMON_OPTIONS,
  format: { type: "string", short: "f" },
  lang: { type: "string", short: "l" },
  strict: { type: "boolean" },
  "fail-on-warnings": { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
  json: { type: "boolean" },
  render: { type: "string" },
  emoji: { type: "string" },
  offsets: { type: "string" },
  skip: { type: "string", isList: true },
  urls: { type: "string" },
  letters: { type: "string" },
  "date-order": { type: "string" },
  clock: { type: "string" },
  leave: { type: "string", isList: true },
  engine: { type: "string" },
  voice: { type: "string" },
  lexicon: { type: "string" },
  "lexicon-dir": { type: "string" },
  encoding: { type: "string" },
};

function usageError(message: string): CommandError {
  return new CommandError(`${message} See ssml-normalizer --help.`);
}

function chosen<Choice extends string>(name: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known: Choice): boolean => known === value);
  if (choice !== undefined) return choice;
  throw usageError(`--${name} is ${quote(value)}; it must be ${choices.join(" or ")}.`);
}

class Given {
  readonly positionals: string[] = [];
  private readonly values = new Map<string, string[]>();

  constructor(args: string[], options: Options) {
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.positionals.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      if (!Object.hasOwn(options, name)) {
        throw usageError(`${options === SERVE_OPTIONS ? "serve has" : "There is"} no option ${quote(rawName)}.`);
      }
      if (options[name]?.type === "boolean") {
        if (value !== undefined) throw usageError(`${rawName} takes no value.`);
      } else if (
        value === undefined ||
        (value === "" && !options[name]?.isList) ||
        (!inlineValue && value.startsWith("-"))
      ) {
        throw usageError(`${rawName} needs a value.`);
      }
      this.values.set(name, [...this.all(name), value ?? ""]);
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  last(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.last(name);
    return value === undefined ? undefined : chosen(name, value, choices);
  }

  list<const Choice extends string>(name: string, choices: readonly Choice[]): Choice[] | undefined {
    if (!this.has(name)) return undefined;
    return splitList(this.all(name).join()).map((value: string): Choice => chosen(name, value, choices));
  }
}

function serveCommand(given: Given): Command {
  const [extra] = given.positionals;
  if (extra !== undefined) throw usageError(`serve takes options only, not ${quote(extra)}.`);
  const port = given.last("port");
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
    throw usageError(`--port is ${quote(port)}; it must be a whole number from 0 to 65535.`);
  }
  return { name: "serve", host: given.last("host"), port };
}

function normalizeCommand(given: Given): NormalizeCommand {
  const files = given.positionals;
  if (files.indexOf("-") !== files.lastIndexOf("-")) throw usageError("Standard input (-) can be read only once.");
  const voice = given.last("voice");
  if (voice !== undefined && voice.length > LONGEST_VOICE_NAME) {
    throw usageError(`--voice is ${quote(voice)}; it must be a name of at most ${LONGEST_VOICE_NAME} characters.`);
  }
  return {
    name: "normalize",
    files,
    format: given.choice("format", ["ssml", "text", "markdown"]),
    encoding: given.last("encoding"),
    options: {
      lang: given.last("lang"),
      strict: given.has("strict"),
      render: given.choice("render", CHOICES.render),
      emoji: given.choice("emoji", CHOICES.emoji),
      offsets: given.choice("offsets", CHOICES.offsets),
      skip: given.list("skip", SKIPPABLES),
      urls: given.choice("urls", CHOICES.urls),
      letters: given.choice("letters", CHOICES.letters),
      dateOrder: given.choice("date-order", CHOICES.dateOrder),
      clock: given.choice("clock", CHOICES.clock),
      leave: given.list("leave", LEAVABLE_KINDS),
      engine: given.choice("engine", CHOICES.engine),
      voice,
    },
    lexiconFiles: given.all("lexicon"),
    lexiconDirectory: given.last("lexicon-dir"),
    json: given.has("json"),
    quiet: given.has("quiet"),
    failOnWarnings: given.has("fail-on-warnings"),
  };
}

/** Throws CommandError. */
export function parseCommand(args: string[]): Command {
  const serving = args[0] === "serve";
  const given = serving ? new Given(args.slice(1), SERVE_OPTIONS) : new Given(args, NORMALIZE_OPTIONS);
  if (given.has("help")) return { name: "help" };
  if (given.has("version")) return { name: "version" };
  return serving ? serveCommand(given) : normalizeCommand(given);
}
