// The command line as a typed command. Node splits it; the checks are here, for messages that name the fault.
import { parseArgs } from "node:util";
import { quote } from "../api/errors.js";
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
}

export type Command = NormalizeCommand | { name: "serve"; host?: string; port?: string } | { name: "help" | "version" };

interface Option {
  type: "string" | "boolean";
  short?: string;
}
type Options = Readonly<Record<string, Option>>;

const COMMON_OPTIONS: Options = { help: { type: "boolean", short: "h" }, version: { type: "boolean", short: "v" } };
export const SERVE_OPTIONS: Options = { ...COMMON_OPTIONS, host: { type: "string" }, port: { type: "string" } };
export const NORMALIZE_OPTIONS: Options = {
  ...COMMON_OPTIONS,
  format: { type: "string", short: "f" },
  lang: { type: "string", short: "l" },
  strict: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
  json: { type: "boolean" },
  render: { type: "string" },
  emoji: { type: "string" },
  offsets: { type: "string" },
  lexicon: { type: "string" },
  "lexicon-dir": { type: "string" },
  encoding: { type: "string" },
};

function usageError(message: string): CommandError {
  return new CommandError(`${message} See ssml-normalizer --help.`);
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
      } else if (!value || (!inlineValue && value.startsWith("-"))) {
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
    const choice = choices.find((known: Choice): boolean => known === value);
    if (value === undefined || choice !== undefined) return choice;
    throw usageError(`--${name} is ${quote(value)}; it must be ${choices.join(" or ")}.`);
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
  return {
    name: "normalize",
    files,
    format: given.choice("format", ["ssml", "text", "markdown"]),
    encoding: given.last("encoding"),
    options: {
      lang: given.last("lang"),
      strict: given.has("strict"),
      render: given.choice("render", ["ssml"]),
      emoji: given.choice("emoji", ["drop", "name"]),
      offsets: given.choice("offsets", ["utf16", "utf8", "codepoint"]),
    },
    lexiconFiles: given.all("lexicon"),
    lexiconDirectory: given.last("lexicon-dir"),
    json: given.has("json"),
    quiet: given.has("quiet"),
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
