// "+1 (800) 555-1234 x7" -> { countryCode: "1", groups: ["800", "555", "1234"], extension: "7" }

import { isLetter, matchAt, skipSpace } from "../support/characters.js";
import { copyWith } from "../support/copy.js";
import type { Conventions, Parsed } from "./conventions.js";
import { callingCodeIn, callingCodeOf, groupDigits, splitLongGroup } from "./dialling-plans.js";
import { wordEnd } from "./lookup.js";

export interface TelephoneValue {
  /** The calling code, where the number is written with a "+". */
  countryCode?: string;
  /** Each is digits, capital letters, "*" and "#": as the writer grouped them, or else as the country does. */
  groups: string[];
  extension?: string;
  /** The calling code that the number belongs to, whether written, given by `format` or the locale's. */
  callingCode?: string;
  /** Each separator as written, before the group of the same index, where the markup asks to hear punctuation. */
  punctuation?: string[];
}

export interface TelephoneOptions {
  /** The country to assume where the number names none. Default: the locale's. */
  callingCode?: string;
  /** Keep the separators, to be spoken. */
  punctuation?: boolean;
  /** Where the number is known to end, before any extension. */
  limit?: number;
}

const START = /\(?\+? ?\(?[\d*#]/y;
const SEPARATOR = /[-–. /()+]{0,4}/y;
const GROUP = /[\d*#]+|\p{L}+/uy;
const EXTENSION_MARKS: readonly string[] = ["x", "ex", "ext", "extn", "extension"];
const EXTENSION = /[.:]? ?(?<digits>\d{1,8})(?!\d)/y;
const MOST_GROUPS = 40;

function parseExtension(text: string, at: number, { extensionMarks }: Conventions): Parsed<string> | undefined {
  const start = skipSpace(text, text[at] === "," || text[at] === ";" ? at + 1 : at);
  const markEnd = wordEnd(extensionMarks, text, start) ?? wordEnd(EXTENSION_MARKS, text, start);
  const match = markEnd === undefined ? null : matchAt(EXTENSION, text, markEnd);
  return match?.groups?.digits ? { value: match.groups.digits, end: match.index + match[0].length } : undefined;
}

interface Written {
  groups: string[];
  separators: string[];
  end: number;
  extension?: string;
}

function readGroups(text: string, at: number, conventions: Conventions, limit: number): Written {
  const written: Written = { groups: [], separators: [], end: at };
  while (written.groups.length < MOST_GROUPS) {
    const extension = written.groups.length > 0 ? parseExtension(text, written.end, conventions) : undefined;
    if (extension) return copyWith(written, { extension: extension.value, end: extension.end });
    const separator = matchAt(SEPARATOR, text, written.end)?.[0] ?? "";
    const start = written.end + separator.length;
    const group = start < limit ? matchAt(GROUP, text, start)?.[0] : undefined;
    if (!group || (written.groups.length > 0 && separator.includes("+"))) break;
    // After a space only capitals are keys ("1 800 FLOWERS"); other words are the text around the number.
    if (isLetter(group.charCodeAt(0)) && separator.includes(" ") && !/^[A-Z]{2,}$/.test(group)) break;
    if (/^\p{L}/u.test(group) && !/^[A-Za-z]+$/.test(group)) break;
    written.groups.push(group.toUpperCase());
    written.separators.push(separator);
    written.end = start + group.length;
  }
  return written;
}

/** Takes whatever can be dialled from `at` on. In unmarked text a rule must first know that it is a number to call. */
export function parseTelephone(
  text: string,
  at: number,
  conventions: Conventions,
  options: TelephoneOptions = {},
): Parsed<TelephoneValue> | undefined {
  if (!matchAt(START, text, at)) return undefined;
  const { groups, separators, extension, end } = readGroups(text, at, conventions, options.limit ?? text.length);
  const [first = ""] = groups;
  if (!groups.some((group: string): boolean => /\d/.test(group)) && end < text.length) return undefined;
  const value: TelephoneValue = { groups };
  if (extension) value.extension = extension;
  const international = !!separators[0]?.includes("+") && /^\d+$/.test(first);
  if (international) {
    value.countryCode = callingCodeIn(first);
    groups[0] = first.slice(value.countryCode.length);
    if (groups[0] === "") {
      groups.shift();
      separators.shift();
    } else separators[0] = "";
  }
  value.callingCode = value.countryCode ?? options.callingCode ?? callingCodeOf(conventions.region);
  const [only = ""] = groups;
  if (options.punctuation) value.punctuation = separators;
  else if (groups.length === 1 && /^\d+$/.test(only))
    value.groups = groupDigits(only, value.callingCode, international);
  else value.groups = ([] as string[]).concat(...groups.map(splitLongGroup));
  const closes =
    text[end] === ")" &&
    text.lastIndexOf("(", end) >= at &&
    text.lastIndexOf("(", end) > text.lastIndexOf(")", end - 1);
  return { value, end: closes ? end + 1 : end };
}
