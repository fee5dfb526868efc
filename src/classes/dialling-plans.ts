// How countries group the digits of a telephone number.
import { phoneLibrary } from "./phone-library.js";

const NORTH_AMERICA = "1";
const TWO_DIGIT_CODES = /^(?:2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58])/;
const LONGEST_NUMBER = 15;
const LONGEST_PLAIN_GROUP = 5;

/** The calling code that an international number starts with. No code is the start of another. */
export function callingCodeIn(digits: string): string {
  return digits.slice(0, /^[17]/.test(digits) ? 1 : TWO_DIGIT_CODES.test(digits) ? 2 : 3);
}

export function callingCodeOf(region: string): string | undefined {
  if (region === "US" || region === "CA") return NORTH_AMERICA;
  const phones = phoneLibrary();
  return phones.isSupportedCountry(region) ? phones.getCountryCallingCode(region) : undefined;
}

/** Threes, then a four or two pairs where threes do not come out even. */
function plainGroups(digits: string): string[] {
  const groups: string[] = [];
  let from = 0;
  for (; digits.length - from > LONGEST_PLAIN_GROUP; from += 3) groups.push(digits.slice(from, from + 3));
  const rest = digits.slice(from);
  return rest.length === LONGEST_PLAIN_GROUP && from > 0
    ? [...groups, rest.slice(0, 3), rest.slice(3)]
    : [...groups, rest];
}

function countryGroups(digits: string, callingCode: string, international: boolean): string[] | undefined {
  if (callingCode === NORTH_AMERICA) {
    return digits.length === 11 && digits[0] === "1" ? ["1", ...plainGroups(digits.slice(1))] : undefined;
  }
  const phones = phoneLibrary();
  try {
    const number = international
      ? phones.parsePhoneNumberWithError(`+${callingCode}${digits}`)
      : phones.parsePhoneNumberWithError(digits, { defaultCallingCode: callingCode });
    const groups = international
      ? number.formatInternational().match(/\d+/g)?.slice(1)
      : number.formatNational().match(/\d+/g);
    // The library adds and drops trunk prefixes; only a grouping of the very digits that were written will do.
    return groups && groups.length > 1 && groups.join("") === digits ? groups : undefined;
  } catch {
    // Not a number of that country, or no such country.
    return undefined;
  }
}

/** Groups digits that were written in one run. */
export function groupDigits(digits: string, callingCode: string | undefined, international: boolean): string[] {
  if (digits.length <= LONGEST_PLAIN_GROUP) return [digits];
  const groups =
    callingCode && digits.length <= LONGEST_NUMBER ? countryGroups(digits, callingCode, international) : undefined;
  return groups || plainGroups(digits);
}

/** Splits a written group that is too long to take in at once. */
export function splitLongGroup(group: string): string[] {
  if (!/^\d{7,}$/.test(group)) return [group];
  return group.length === 8 ? [group.slice(0, 4), group.slice(4)] : plainGroups(group);
}
