// Telephone numbers, codes and addresses.

import { parseCharacters } from "../../../classes/characters.js";
import { runsOn } from "../../../classes/number.js";
import { textBefore, withoutNeighbours, wordAfter } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { codeRule, TELEPHONE_SHAPES, telephoneRule } from "../../../recognize/rules/contacts.js";
import { isWordChar, matchAt } from "../../../support/characters.js";
import { TOWNS } from "../words/capitals.js";

/** "030 / 12 34 56-78", "(089) 123456". */
const NATIONAL =
  /(?=(?:[-– /()]{0,3}\d){8})(?:0[1-9]\d{1,4}|\(0[1-9]\d{1,4}\)|00[1-9]\d{0,2})(?: ?[-–/] ?| )?\d{1,9}(?:[- ]\d{1,8}(?![.,:]\d)){0,5}/y;
const CALL_CUE = /(?:Tel(?:efon)?|Fax|Mobil|Handy|Hotline|(?:Ruf|Telefon|Handy|Fax)nummer)\.?(?::| ist| lautet)? $/i;

export const germanTelephoneRule: Rule = telephoneRule([TELEPHONE_SHAPES.international, NATIONAL], CALL_CUE);

const EMERGENCY = /(?:11[0278]|144|133|122|116 ?11[67])(?![\d%])/y;
const EMERGENCY_CUE =
  /(?:Not(?:ruf|fall)\p{L}*|Polizei|Feuerwehr|Rettung\p{L}*|Bereitschaftsdienst|[Ww]ählen?|[Rr]ufen?)(?: \p{L}{2,12}){0,3}:? $/u;

/** "Wählen Sie die 112". */
export const emergencyRule: Rule = {
  name: "emergency-number",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const written = matchAt(EMERGENCY, text, at)?.[0];
    const end = at + (written?.length ?? 0);
    if (!written || runsOn(text, end, ".,") || /^\p{Lu}/u.test(wordAfter(text, end))) return undefined;
    return EMERGENCY_CUE.test(textBefore(text, at, 60))
      ? say(place, "telephone", { value: { groups: written.split(" ") }, end })
      : undefined;
  },
};

const CODE_CUE =
  /(?:PIN|TAN|PUK|PLZ|BLZ|ISBN|ID|[Cc]ode|Passwort|Kennwort|Geheimzahl|Postleitzahl|Bankleitzahl|Vorwahl|Durchwahl|Endziffern|Endung|endet auf|endend auf|Aktenzeichen|Postfach|Konto|Bestellung|Rechnung|Auftrag|(?<!Haus|Zimmer|Start|Gleis|Platz|Sitz|Raum|Wagen|Zug|Rücken)(?:nummer|nr\.|-Nummer|-Nr\.))(?::| ist| lautet| lauten)?:? #?$/;
const sharedCodeRule: Rule = codeRule(CODE_CUE);

/** "Ihre PIN lautet 4711". A number before a noun counts it: "auf dem Konto 500 Euro". */
export const germanCodeRule: Rule = {
  ...sharedCodeRule,
  read(place: Place): Reading | undefined {
    const reading = sharedCodeRule.read(place);
    const isAmount =
      reading &&
      /^ ?(?:\p{Sc}|%|Euro|EUR|CHF|Franken|Dollar|Artikel|Stück|Zeichen|Punkte|Tage|Minuten|Sekunden)/u.test(
        place.text.slice(reading.end, reading.end + 10),
      );
    return isAmount ? undefined : reading;
  },
};

const ACCOUNT = /[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){3,7}(?: ?\d{1,3})?|\d{4}(?:[ -]\d{4}){3}/y;

/** An IBAN or a card's number, in fours. */
export const accountRule: Rule = {
  name: "account",
  on: ["digit", "joined"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const written = matchAt(ACCOUNT, text, at)?.[0];
    if (!written || isWordChar(text.charCodeAt(at + written.length))) return undefined;
    const groups = written.replace(/[ -]/g, "").match(/.{1,4}/g) ?? [];
    return say(place, "characters", { value: parseCharacters(groups.join(" ")), end: at + written.length });
  },
};

const POSTAL_CODE = /\d{4,5}(?= \p{Lu})/uy;
const STREET_BEFORE =
  /(?:(?:stra(?:ß|ss)e|str\.|weg|platz|gasse|allee|ring|damm|ufer|markt|Postfach) [\d/-]{1,8} ?[a-z]?(?:,| in)? |\b(?:D|A|CH)-)$/i;
/** A street that only its preposition shows: "Am Hang 3, ", "Unter den Linden 77, ". */
const PLACE_BEFORE =
  /(?<!\p{L})(?:Am|Im|An|Auf|In|Zum|Zur|Unter|Hinter|Vor|Beim?)(?: de[mnr])?(?! (?:Jahre?|Tag|Monat|Woche|Runde|Spiel|Teil|Phase|Jahrgang|Spieltag) )(?: \p{Lu}[\p{L}-]{1,24}){1,2} \d{1,3} ?[a-z]?, $/u;
const HOUSE_AND_CODE = /(?<house>[1-9]\d{0,2}) [-–] (?<code>\d{4,5})(?<!000)(?= \p{Lu})/uy;

/** "Bahnhofstraße 12 - 79312 Emmendingen": the dash makes no range. */
export const houseAndCodeRule: Rule = {
  name: "house-and-postal-code",
  on: ["digit"],
  atDigits: (length: number, next: string): boolean => length < 4 && next === " ",
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const match = matchAt(HOUSE_AND_CODE, text, at);
    if (!match) return undefined;
    const { house = "", code = "" } = match.groups ?? {};
    if (!STREET_BEFORE.test(`${textBefore(text, at)}${house}, `)) return undefined;
    const end = at + match[0].length;
    const { speak } = place.language;
    const context = withoutNeighbours(place.until(end));
    return {
      kind: "address",
      text: `${speak.cardinal({ integer: house }, context)}, ${speak.digits(code, context)}`,
      end,
    };
  },
};

/** "Hauptstraße 5, 10115 Berlin". Four digits before a town may be a year, so they need their street. */
export const postalCodeRule: Rule = {
  name: "postal-code",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const value = matchAt(POSTAL_CODE, text, at)?.[0];
    if (!value) return undefined;
    const end = at + value.length;
    const before = textBefore(text, at);
    const isTown = TOWNS.has(wordAfter(text, end)) && (value.length === 5 || /(?:\bin|\d,) $/.test(before));
    const hasStreet =
      STREET_BEFORE.test(before) || (value.length === 5 && !value.endsWith("000") && PLACE_BEFORE.test(before));
    return isTown || hasStreet ? say(place, "digits", { value, end }) : undefined;
  },
};

const SERIAL =
  /(?=[A-Z\d]{0,30}[A-Z]\d{1,30}[A-Z]|[A-Z]{1,6}\d{5}|[A-Z]{2}(?!19|20)\d{4}|\d{1,30}[A-Z]{1,6}\d)[A-Z\d]{5,40}(?![\p{L}\d])/uy;

/** "X7K9P2", "AB12345": letters and digits that make no word and no number. */
export const serialRule: Rule = {
  name: "serial",
  on: ["digit", "joined"],
  read(place: Place): Reading | undefined {
    const written = matchAt(SERIAL, place.text, place.at)?.[0];
    return written
      ? say(place, "characters", { value: parseCharacters(written), end: place.at + written.length })
      : undefined;
  },
};
