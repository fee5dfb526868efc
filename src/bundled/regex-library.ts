import { RE2JS } from "re2js";
import type { RegexLibrary } from "../lexicon/regex-library.js";

export function regexLibrary(): RegexLibrary {
  return { RE2JS };
}
