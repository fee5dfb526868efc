// The order of the rules, for every language. The more evidence a rule demands, the earlier it is tried.

import type { OwnRule, Rule } from "../rule.js";
import { abbreviationRule, clippedCompoundRule, idiomRule } from "./abbreviations.js";
import { firstNameRule, monthRule, weekdayRule } from "./calendar-names.js";
import { ampersandLettersRule, dottedLettersRule, initialismRule, listedInitialismRule } from "./capitals.js";
import { blockNumberRule, chainRule } from "./chains.js";
import {
  cuedCodeRule,
  letterCodeRule,
  longCodeRule,
  maskedNumberRule,
  passwordRule,
  shapedCodeRule,
  unmaskedDigitsRule,
} from "./codes.js";
import { colonDurationRule, ratioRule } from "./colons.js";
import { countedDateRule, paddedFieldRule } from "./counted-dates.js";
import { brokenSchemeRule, electronicRule } from "./electronic.js";
import { fractionRule, rootFractionRule, slashedPairRule } from "./fractions.js";
import { bareUnitRule, heightRule, measureRule, percentFirstRule } from "./measures.js";
import { moneyRule } from "./money.js";
import { dayListRule, namedDateRule, patternedDateRule } from "./named-dates.js";
import { accountingRule, spacedMinusRule, trailingMinusRule } from "./negatives.js";
import {
  labelRule,
  multipleRule,
  nameNumberRule,
  numberRule,
  scaleRule,
  spacedNameNumberRule,
  thousandsRule,
} from "./numbers.js";
import { dottedDayRule, numericDateRule, slashedDateRule, yearAndMonthRule } from "./numeric-dates.js";
import { arithmeticRule, compoundSignRule, crossRule } from "./operators.js";
import { floorRule, ordinalRule, prefixedOrdinalRule, spacedOrdinalRule } from "./ordinals.js";
import { otherUnitRule } from "./other-units.js";
import { postalCodeRule } from "./postal-codes.js";
import { flattenedPowerRule, powerRule, scientificRule } from "./powers.js";
import { angleRule, primeRule } from "./primes.js";
import { procliticRule } from "./proclitics.js";
import { countedRangeRule, rangeDashRule } from "./range-dash.js";
import { allTheTimeRule, rateRule } from "./rates.js";
import { romanCharacterRule, romanRule } from "./roman.js";
import { angleBracketRule, BESIDE_NUMBER_RULES, hashRule, starRule } from "./signs.js";
import { keypadRule, shortNumberRule, telephoneRule } from "./telephones.js";
import {
  bareHourRule,
  dottedTimeRule,
  durationRule,
  lapTimeRule,
  militaryTimeRule,
  saidHourWordRule,
  timeRule,
} from "./times.js";
import { bookNumberRule, shortBookRule, verseRule } from "./verses.js";
import { versionRule } from "./versions.js";
import { decadeRule, shortYearRule, yearNounRule, yearRule } from "./years.js";
import { nextDayRule, timestampRule, zoneOffsetRule } from "./zones.js";

const SHARED_RULES: readonly Rule[] = [
  // Shapes that can be only one thing.
  rootFractionRule,
  electronicRule,
  procliticRule,
  idiomRule,
  timestampRule,
  zoneOffsetRule,
  nextDayRule,
  flattenedPowerRule,
  dayListRule,
  numericDateRule,
  maskedNumberRule,
  unmaskedDigitsRule,
  romanCharacterRule,
  // A sign between two values, before any rule could take it for the second one's.
  compoundSignRule,
  arithmeticRule,
  rangeDashRule,
  countedRangeRule,
  spacedMinusRule,
  trailingMinusRule,
  accountingRule,
  // What the words nearby announce.
  passwordRule,
  postalCodeRule,
  cuedCodeRule,
  letterCodeRule,
  telephoneRule,
  longCodeRule,
  shortNumberRule,
  keypadRule,
  blockNumberRule,
  shapedCodeRule,
  namedDateRule,
  patternedDateRule,
  countedDateRule,
  yearAndMonthRule,
  slashedPairRule,
  slashedDateRule,
  dottedDayRule,
  bookNumberRule,
  shortBookRule,
  verseRule,
  colonDurationRule,
  ratioRule,
  militaryTimeRule,
  lapTimeRule,
  dottedTimeRule,
  // A number with its own sign, unit or ending.
  timeRule,
  bareHourRule,
  paddedFieldRule,
  durationRule,
  otherUnitRule,
  moneyRule,
  decadeRule,
  shortYearRule,
  scientificRule,
  angleRule,
  primeRule,
  heightRule,
  yearNounRule,
  floorRule,
  ordinalRule,
  spacedOrdinalRule,
  prefixedOrdinalRule,
  measureRule,
  percentFirstRule,
  scaleRule,
  multipleRule,
  fractionRule,
  thousandsRule,
  versionRule,
  // Guesses from the number alone, and the plainest reading, which is always true.
  labelRule,
  yearRule,
  chainRule,
  crossRule,
  nameNumberRule,
  spacedNameNumberRule,
  numberRule,
  // The same order for symbols and words.
  allTheTimeRule,
  rateRule,
  powerRule,
  angleBracketRule,
  brokenSchemeRule,
  saidHourWordRule,
  weekdayRule,
  monthRule,
  firstNameRule,
  abbreviationRule,
  hashRule,
  starRule,
  ...BESIDE_NUMBER_RULES,
  clippedCompoundRule,
  bareUnitRule,
  ampersandLettersRule,
  dottedLettersRule,
  romanRule,
  listedInitialismRule,
  initialismRule,
];

/** The shared rules, with a language's own each in its place. */
export function rulesWith(own: readonly OwnRule[]): Rule[] {
  const [first] = SHARED_RULES;
  return SHARED_RULES.flatMap((shared) => [...own.filter((rule) => (rule.before ?? first) === shared), shared]);
}
