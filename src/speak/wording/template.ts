// "{hour:feminine} y media" -> a field with its features, and a text.
import { capitalized } from "../../support/characters.js";
import { type Form, parseForm } from "../form.js";
import { MANNERS, type Manner } from "../numerals.js";

export interface Field {
  readonly name: string;
  /** All after the colon. */
  readonly argument: string;
  /** How digits are said: "ordinal", "pairs". */
  readonly manner?: Manner;
  /** The features that the template itself sets. */
  readonly form: Form;
  /** The field takes the gender and case of the whole value too. */
  readonly agrees: boolean;
  readonly change?: (words: string) => string;
}

export type Template = readonly (string | Field)[];

const FIELD = /\{([^}]+)\}/;
const AGREEING = "agreeing";

const CHANGES: ReadonlyMap<string, (words: string) => string> = new Map([
  ["capital", capitalized],
  ["lower", (words) => words.charAt(0).toLowerCase() + words.slice(1)],
  ["hyphenated", (words) => capitalized(words).replaceAll(" ", "-")],
]);

/** The same text as the code's own names are kept, which is looked up several times faster than one from a file. */
export function asKey(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}

function parseField(written: string): Field {
  const [name = "", argument = ""] = written.split(":");
  const features = argument.split(" ");
  const grammatical = features.filter((feature) => !MANNERS.has(feature) && !CHANGES.has(feature));
  return {
    name: asKey(name),
    argument,
    manner: features.map((feature) => MANNERS.get(feature)).find(Boolean),
    form: parseForm(grammatical.filter((feature) => feature !== AGREEING).join(" ")),
    agrees: features.includes(AGREEING),
    change: features.map((feature) => CHANGES.get(feature)).find(Boolean),
  };
}

export function parseTemplate(written: string): Template {
  const pieces = written.split(FIELD).map((piece, position) => (position % 2 ? parseField(piece) : piece));
  return pieces.filter((piece) => piece !== "");
}
