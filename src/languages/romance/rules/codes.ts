// Telephone numbers, codes and domains in unmarked text.

import { parseCharacters } from "../../../classes/characters.js";
import { toElectronic } from "../../../classes/electronic.js";
import { parseUnsigned, runsOn, runsUpTo } from "../../../classes/number.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { codeRule, electronicRule, TELEPHONE_SHAPES, telephoneRule } from "../../../recognize/rules/contacts.js";
import { isWordChar, matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import { countedNoun } from "../agreement.js";
import { hasCue } from "../neighbours.js";
import type { Vocabulary } from "../vocabulary.js";

const LIKE_AN_AMOUNT = /^[1-9]\d*(?:[ .]\d{3})*$/;

/** "612 345 678 personas" and "pedido 300 unidades" count something, whatever their shape or cue. */
function unlessCounting({ conventions, grammar }: Vocabulary, rule: Rule): Rule {
  return {
    ...rule,
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const reading = rule.read(place);
      if (!reading || !LIKE_AN_AMOUNT.test(text.slice(at, reading.end))) return reading;
      const goesOn = (parseUnsigned(text, at, conventions)?.end ?? at) > reading.end;
      return goesOn || countedNoun(grammar, { text, start: at, end: reading.end }, false) ? undefined : reading;
    },
  };
}

/** "555-1234", but not the ranges "500-1500" and "981-1037". */
const LOCAL_NUMBER = /(?!9\d\d-10|\d\d[05]-\d{3}0)[2-9]\d\d-\d{4}(?! ?[\p{Sc}%])/uy;
const KEYPAD_CODE = /[*#]{1,2}\d{1,6}(?:\*\d{1,16}){0,4}#|\*\d{2,4}(?![\p{L}\d*]|[.,]\d)/uy;

/** "*123#", "*611". */
export const keypadRule: Rule = {
  name: "keypad",
  symbols: "*#",
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const written = /[\d)*] ?$/.test(text.slice(Math.max(0, at - 2), at))
      ? undefined
      : matchAt(KEYPAD_CODE, text, at)?.[0];
    return written ? say(place, "telephone", { value: { groups: [written] }, end: at + written.length }) : undefined;
  },
};

/** "+34 612 345 678", "01 42 68 53 00", "llame al 5551234". */
export function localTelephoneRule(words: Vocabulary): Rule {
  const { telephone, telephoneShapes } = words.cues;
  return unlessCounting(
    words,
    telephoneRule([TELEPHONE_SHAPES.international, ...telephoneShapes, LOCAL_NUMBER], telephone),
  );
}

/** "su código es 4821", "vuelo IB3456". */
export function cuedCodeRule(words: Vocabulary): Rule {
  return unlessCounting(words, codeRule(words.cues.code));
}

const CODE_SHAPES: readonly RegExp[] = [
  // An IBAN, and a card number that is no list of years.
  /[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){3,7}(?: ?\d{1,3})?/y,
  /(?!(?:(?:1\d|20)\d\d ){2})\d{4}(?: \d{4}){2,4}/y,
  // Three groups and more, as in an ISBN.
  /\d{1,12}(?:-\d{1,12}){2,8}(?:-X)?/y,
  // Capitals and digits that change places three times, or have five digits in a row.
  /(?=[A-Z\d]{5})(?:[A-Z]{0,8}\d{1,12}[A-Z]{1,8}\d[A-Z\d]{0,30}|[A-Z]{1,8}-?\d{5,20}[A-Z]{0,4}|\d{7,20}-?[A-Z]{1,4})/y,
];
const MAY_BE_CODE = /[A-Z\d][-. A-Z\d]{4}/y;
const SIZE = /^\d+X\d+$/;

/** "ES91 2100 0418 4502 0005 1332", "978-84-376-0494-7", "X7K92B": codes by their shape alone. */
export function shapedCodeRule({ cues }: Vocabulary): Rule {
  const shapes = cues.codeShape ? [cues.codeShape, ...CODE_SHAPES] : CODE_SHAPES;
  return {
    name: "shaped-code",
    on: ["digit", "joined"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      if (!matchAt(MAY_BE_CODE, text, at) || isWordChar(text.charCodeAt(at - 1)) || runsUpTo(text, at, "-.,/:"))
        return undefined;
      for (const shape of shapes) {
        const written = matchAt(shape, text, at)?.[0];
        const end = at + (written?.length ?? 0);
        if (!written || isWordChar(text.charCodeAt(end)) || runsOn(text, end, "-.,/:") || SIZE.test(written)) continue;
        const reading = say(place, "characters", { value: parseCharacters(written.replace(/[-./]/g, " ")), end });
        return reading && /^[^A-Z]+$/.test(written) ? { ...reading, kind: "digits" } : reading;
      }
      return undefined;
    },
  };
}

const FOUR_GROUPS = /(?!192\.168\.)\d{1,3}(?:\.\d{3}){3}(?![:/]\d)/y;
const NETWORK_CUES = wordSet("ip ipv4 dns host router servidor server serveur");

/** As the shared rule, but where dots group digits "3.200.100.200" is an amount unless something says otherwise. */
export const internetRule: Rule = {
  ...electronicRule,
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    return matchAt(FOUR_GROUPS, text, at) && !hasCue(NETWORK_CUES, text, at, 5)
      ? undefined
      : electronicRule.read(place);
  },
};

const HOME_DOMAIN = /(?:[a-z][a-z\d-]{1,62}\.){1,4}(?:it|be|pe|uy|ve|ec|gob|cat|gouv)(?![\p{L}\d@]|[-.]\p{L})/uy;

/** "esempio.it": the shared rule leaves out domains that are English words. */
export const homeDomainRule: Rule = {
  name: "home-domain",
  on: ["joined"],
  read(place: Place): Reading | undefined {
    const written = matchAt(HOME_DOMAIN, place.text, place.at)?.[0];
    if (!written) return undefined;
    return say(place, "electronic", { value: toElectronic(written, "url"), end: place.at + written.length });
  },
};
