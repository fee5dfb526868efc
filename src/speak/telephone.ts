// "+1 800 555-1234 x7" -> "plus one, eight hundred, five five five, one two three four, extension seven"
import type { TelephoneValue } from "../classes/telephone.js";
import type { Context } from "../sentence/context.js";
import { isDigit } from "../support/characters.js";
import { GAPS } from "./gaps.js";
import { joinApart, nameCharacter, pauseOf } from "./spelling.js";
import type { Voice } from "./voice.js";
import { Figure } from "./wording/conditions.js";

const ALL_DIGITS = /^\d+$/;
const TRUNK_PREFIX = /^(?:0|0?1)$/;
const KEYS = /\d+|\S/gu;
/** Each country has its word for an extension, and one that is written out stays: "ramal", "anexo". */
const WORD_IN_FULL = /^\p{Ll}{5,12}$/u;

function sayKeys(voice: Voice, keys: string, context: Context): string {
  if (ALL_DIGITS.test(keys)) return voice.numerals.dialled(keys);
  const names = (keys.match(KEYS) ?? []).map((key) => {
    if (isDigit(key.charCodeAt(0))) return voice.numerals.dialled(key);
    return voice.symbols.meanings("key").get(key) ?? nameCharacter(voice, key, context);
  });
  return joinApart(voice, names);
}

function sayGroups(voice: Voice, telephone: TelephoneValue, context: Context): string[] {
  const { groups, countryCode, callingCode, punctuation } = telephone;
  const first = TRUNK_PREFIX.test(groups[0] ?? "") ? 1 : 0;
  return groups.map((group, position) => {
    const slots = {
      digits: new Figure(group, "dialled"),
      first: position === first,
      last: position === groups.length - 1,
      country: callingCode,
    };
    const habitual = ALL_DIGITS.test(group) ? voice.addresses.find("telephone-group", slots, context) : undefined;
    const keys = habitual ?? sayKeys(voice, group, context);
    const written = punctuation?.[position];
    if (!written) return keys;
    const marks = sayKeys(voice, countryCode ? written.replace("+", "") : written, context);
    return joinApart(voice, [marks, keys]);
  });
}

function sayExtension(voice: Voice, extension: string, context: Context): string {
  const digits = new Figure(extension, "dialled");
  const written = (): string | undefined => WORD_IN_FULL.exec(context.words.last(context.end).earlier.lower)?.[0];
  return voice.addresses.find("extension", { digits, written }, context) ?? voice.numerals.dialled(extension);
}

export function sayTelephone(voice: Voice, telephone: TelephoneValue, context: Context): string {
  const { addresses } = voice;
  const { countryCode, extension } = telephone;
  if (!addresses.has("calling-code")) voice.lacks(GAPS.telephone, context);
  const words = sayGroups(voice, telephone, context);
  if (countryCode) {
    const habitual = addresses.find("calling-code", { digits: new Figure(countryCode, "dialled") }, context);
    words.unshift(habitual ?? sayKeys(voice, `+${countryCode}`, context));
  }
  if (extension) words.push(sayExtension(voice, extension, context));
  return words.join(pauseOf(voice, context));
}
