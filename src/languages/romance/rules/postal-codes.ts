// "Via Roma 10, 20121 Milano" -> "Via Roma dieci, due zero uno due uno Milano"

import { runsOn, runsUpTo } from "../../../classes/number.js";
import { textBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { NAMING } from "../nouns.js";
import { speakPostalCode } from "../speak/addresses.js";
import { speakPadded } from "../speak/numbers.js";
import type { Vocabulary } from "../vocabulary.js";

/** A dash between a house number and the code makes no range. */
const BEFORE_TOWN = /(?:(?<house>\d{1,4}) [-–] )?(?<code>\d{5})(?=,? \p{Lu})/uy;
const PORTUGUESE = /(?<code>[1-9]\d{3}-\d{3})(?=,? \p{Lu})/uy;
const FIVE_DIGITS = /(?<code>\d{5})(?![\p{L}\d])/uy;
const NAMED = /(?<!\p{L})(?:C\.? ?P\.?|c\.p\.|[Cc]ódigo [Pp]ostal|[Cc]ode [Pp]ostal)(?: es| est)? ?:? $/u;
const STREET =
  /(?<!\p{L})(?:calle|c\/|av(?:da|e|enida|enue)?|plaza|pza|paseo|carretera|ctra|camino|ronda|calzada|col|colonia|blvd|v[ií]a|viale|vicolo|piazza(?:le)?|p\.zz?a|corso|c\.so|largo|strada|rue|bd|boulevard|place|quai|chemin|allée|impasse|route)[. ][^;:!?]{1,60}$/iu;
/** The street ends in a comma, a dash or its house number. */
const AFTER_STREET = /(?:[,–-]|\d[a-zA-Z]?) $/;
/** Round thousands count something, whatever stands before them. */
const AMOUNT = /[1-9]\d000|\d{5} Euros?\b/y;
const TOWN_AND_PROVINCE = / \p{Lu}[\p{L}'’ ]{1,30} \([A-Z]{2}\)/uy;

function isPostal(text: string, at: number, end: number, hasHouse: boolean): boolean {
  if (matchAt(AMOUNT, text, end - 5)) return false;
  const before = textBefore(text, at, 72);
  if ((hasHouse || AFTER_STREET.test(before)) && STREET.test(before)) return true;
  return !hasHouse && (text[at] === "0" || matchAt(TOWN_AND_PROVINCE, text, end) !== null);
}

/** A postal code between a street and a town, or after its name. */
export function postalCodeRule(words: Vocabulary): Rule {
  const inPortugal = words.locale.region === "PT";
  return {
    name: "postal-code",
    on: ["digit"],
    atDigits: (length: number, next: string): boolean => length === 5 || (length < 5 && (next === " " || next === "-")),
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const named = matchAt(FIVE_DIGITS, text, at);
      const certain = named
        ? NAMED.test(textBefore(text, at))
          ? named
          : null
        : inPortugal
          ? matchAt(PORTUGUESE, text, at)
          : null;
      const match = certain ?? matchAt(BEFORE_TOWN, text, at);
      if (!match) return undefined;
      const { house, code = "" } = match.groups ?? {};
      const end = at + match[0].length;
      if (runsUpTo(text, at, "-.,/:") || runsOn(text, end, "-.,/:")) return undefined;
      if (!certain && !isPostal(text, at, end, house !== undefined)) return undefined;
      const lead = house ? `${speakPadded(words.numerals, house, NAMING)}, ` : "";
      return { kind: "address", text: lead + speakPostalCode(words, code), end };
    },
  };
}
