// What grammar asks of a number's words. "feminine dative" -> { gender: "feminine", case: "dative" }
import type { Gap } from "./gaps.js";

const GENDERS = ["masculine", "feminine", "neuter", "common"] as const;
const CASES = [
  "nominative",
  "accusative",
  "genitive",
  "dative",
  "instrumental",
  "prepositional",
  "locative",
  "ablative",
] as const;

export type Gender = (typeof GENDERS)[number];
export type Case = (typeof CASES)[number];

export interface Form {
  readonly case?: Case;
  readonly gender?: Gender;
  readonly animate?: boolean;
  readonly plural?: boolean;
  /** The noun that is said right after the number, or "" for any: "veintiún días", "两个", "세 개". */
  readonly counter?: string;
  /** One of the language's own sets of numerals, where it has several. */
  readonly series?: string;
  /** An adjective's or ordinal's ending, where the writing or the sentence gives it outright. */
  readonly ending?: string;
  /** The number names a thing and counts nothing: a year, a page. */
  readonly names?: boolean;
  /** The amount describes the noun after it: "a five dollar bill". */
  readonly attributive?: boolean;
  /** The value is the first end of a range. */
  readonly opensRange?: boolean;
  /** Set where the form is a guess, which the answer then warns of. */
  readonly doubt?: Gap;
}

/** As one counts. */
export const PLAIN: Form = {};
export const NAMING: Form = { names: true };

const FEATURES: ReadonlyMap<string, Form> = new Map<string, Form>([
  ...GENDERS.map((gender): [string, Form] => [gender, { gender }]),
  ...CASES.map((name): [string, Form] => [name, { case: name }]),
  ["animate", { animate: true }],
  ["singular", { plural: false }],
  ["plural", { plural: true }],
  ["counting", { counter: "" }],
  ["naming", NAMING],
  ["-", PLAIN],
  ["", PLAIN],
]);

/** Features as the tables write them. A word that is no feature names a series. */
export function parseForm(features: string): Form {
  return Object.assign({}, ...features.split(" ").map((name) => FEATURES.get(name) ?? { series: name }));
}

export function isGender(name: string | undefined): name is Gender {
  return GENDERS.some((gender) => gender === name);
}

/** The form of a part of a number that does not itself stand before the noun. */
export function awayFromNoun(form: Form): Form {
  return form.counter === undefined ? form : { ...form, counter: undefined };
}
