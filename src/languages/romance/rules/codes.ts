// Telephone numbers, codes and domains in unmarked text.
import { isWordChar, matchAt } from "../../../characters.js";
import { parseCharacters } from "../../../classes/characters.js";
import { toElectronic } from "../../../classes/electronic.js";
import { runsOn, runsUpTo } from "../../../classes/number.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { codeRule, TELEPHONE_SHAPES, telephoneRule } from "../../../recognize/rules/contacts.js";
import { countedNoun } from "../agreement.js";
import type { Vocabulary } from "../vocabulary.js";

const LIKE_AN_AMOUNT = /^[1-9]\d*(?:[ .]\d{3})*$/;

/** "612 345 678 personas" and "pedido 300 unidades" count something, whatever their shape or cue. */
function unlessCounting({ grammar }: Vocabulary, rule: Rule): Rule {
  return {
    ...rule,
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const reading = rule.read(place);
      if (!reading || !LIKE_AN_AMOUNT.test(text.slice(at, reading.end))) return reading;
      return countedNoun(grammar, { text, start: at, end: reading.end }, false) ? undefined : reading;
    },
  };
}

/** "+34 612 345 678", "01 42 68 53 00", "llame al 5551234". */
export function localTelephoneRule(words: Vocabulary): Rule {
  const { telephone, telephoneShapes } = words.cues;
  return unlessCounting(words, telephoneRule([TELEPHONE_SHAPES.international, ...telephoneShapes], telephone));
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
