// One pattern of a lexicon: checked, compiled, and able to say what a match stands for.
import type { Matcher, RE2JS } from "re2js";
import { quote } from "../api/errors.js";
import type { PatternInput } from "../api/request.js";
import { regexLibrary } from "./regex-library.js";
import { collapseSpace } from "./tokens.js";
import type { Pronunciation } from "./types.js";

/** Of a regex and of an alias. A regex is compiled before its size is known, so this bounds that work too. */
export const LONGEST_PATTERN: number = 200;
/** A Unicode class or a range beyond ASCII is one instruction, but may be compiled letter by letter. */
const WIDE_CLASS = /\\[pP]|-(?:[^\0-~]|\\[xu])/g;
const WIDE_CLASS_SIZE = 20;
const REFERENCE = /\$(?:\$|&|\d|<\w+>)/g;

function groupOf(reference: string): number | string {
  if (reference.startsWith("$<")) return reference.slice(2, -1);
  return reference === "$&" ? 0 : Number(reference.slice(1));
}

function checkFields({ regex, interpretAs, format, alias }: PatternInput): void {
  if (typeof regex !== "string" || regex === "") throw new Error('needs a "regex"');
  if ((interpretAs === undefined) === (alias === undefined))
    throw new Error('needs exactly one of "interpretAs" and "alias"');
  if (alias !== undefined && format !== undefined) throw new Error('has a "format", which goes with "interpretAs"');
  for (const [name, value = ""] of Object.entries({ regex, interpretAs, format, alias })) {
    if (typeof value !== "string" || value.length > LONGEST_PATTERN)
      throw new Error(`needs as its "${name}" a string of at most ${LONGEST_PATTERN} characters`);
  }
}

function compile(regex: string): RE2JS {
  const { RE2JS } = regexLibrary();
  try {
    return RE2JS.compile(RE2JS.translateRegExp(regex));
  } catch (error) {
    const cause = (error as Error).message.replace("error parsing regexp: ", "");
    throw new Error(`is not in RE2's syntax, which has no lookaround and no backreferences: ${cause}`);
  }
}

export class Pattern {
  /** In instructions. A search takes at most this many steps for each character. */
  readonly size: number;
  private readonly regex: RE2JS;

  /** The message of an error completes a sentence that starts with `name`. */
  constructor(
    private readonly input: PatternInput,
    readonly name: string,
    isSayAsType: (name: string) => boolean,
  ) {
    checkFields(input);
    const { regex, interpretAs, alias = "" } = input;
    if (interpretAs !== undefined && !isSayAsType(interpretAs))
      throw new Error(`has ${quote(interpretAs)} as its "interpretAs", which is no say-as value`);
    this.regex = compile(regex);
    const wideClasses = regex.match(WIDE_CLASS)?.length ?? 0;
    this.size = this.regex.programSize() + WIDE_CLASS_SIZE * wideClasses;
    const unknown = alias.match(REFERENCE)?.find((reference) => reference !== "$$" && !this.has(groupOf(reference)));
    if (unknown) throw new Error(`has no group for the ${unknown} in its alias; write $$ for a dollar sign`);
  }

  matcher(text: string): Matcher {
    return this.regex.matcher(text);
  }

  pronounce(match: Matcher): Pronunciation {
    const { interpretAs = "", format, alias } = this.input;
    if (alias === undefined) return { sayAs: { interpretAs, format } };
    const fill = (reference: string): string => (reference === "$$" ? "$" : (match.group(groupOf(reference)) ?? ""));
    return { alias: collapseSpace(alias.replace(REFERENCE, fill)) };
  }

  private has(group: number | string): boolean {
    return typeof group === "number"
      ? group <= this.regex.groupCount()
      : Object.hasOwn(this.regex.namedGroups(), group);
  }
}
