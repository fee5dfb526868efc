// The order of the rules: the more evidence a rule demands, the earlier it is tried. A shape that can be only one thing
// comes first, then what the words nearby announce, then a number with its own sign or unit, then guesses from the
// number alone, and last the plainest reading, which is always true.
import type { Conventions } from "../../../classes/conventions.js";
import type { Rule } from "../../../recognize/rule.js";
import {
  moneyRule,
  numberRule,
  ordinalRule,
  rangeDashRule,
  romanCharacterRule,
} from "../../../recognize/rules/amounts.js";
import { durationRule, numericDateRule, timeRule } from "../../../recognize/rules/calendar.js";
import { electronicRule } from "../../../recognize/rules/contacts.js";
import { dottedLettersRule } from "../../../recognize/rules/words.js";
import type { Region } from "../region.js";
import { abbreviationsRule } from "./abbreviations.js";
import * as addresses from "./addresses.js";
import * as calendarNames from "./calendar-names.js";
import * as capitals from "./capitals.js";
import { whenDigitsEndIn } from "./cues.js";
import * as dates from "./dates.js";
import * as identifiers from "./identifiers.js";
import { idiomRule } from "./idioms.js";
import { measureRule } from "./measures.js";
import { sharedScaleRule } from "./money.js";
import * as operators from "./operators.js";
import { decimalOrdinalRule, detachedOrdinalRule, oldOrdinalRule } from "./ordinals.js";
import * as pairs from "./pairs.js";
import * as primes from "./primes.js";
import { romanRule } from "./roman.js";
import * as separators from "./separators.js";
import * as shorthand from "./shorthand.js";
import { compassRule, greekLetterRule } from "./signs.js";
import * as telephones from "./telephones.js";
import * as times from "./times.js";
import * as years from "./years.js";

export function rulesOf(region: Region, conventions: Conventions): Rule[] {
  return [
    // Shapes that can be only one thing.
    electronicRule,
    idiomRule,
    whenDigitsEndIn("-", dates.timestampRule),
    whenDigitsEndIn("-/.", numericDateRule),
    identifiers.maskedNumberRule,
    addresses.postcodeRule,
    times.zoneOffsetRule,
    romanCharacterRule,

    // What the words nearby announce.
    identifiers.passwordRule,
    identifiers.codeRule,
    identifiers.letterCodeRule,
    telephones.telephoneRuleOf(region),
    telephones.shortNumberRule,
    telephones.starCodeRule,
    whenDigitsEndIn(" -", identifiers.digitGroupsRule),
    addresses.streetAddressRule,
    addresses.stateRule,
    addresses.dottedStateRule,
    addresses.postalNumberRule,
    dates.namedDateRule(region, conventions),
    whenDigitsEndIn("/.", pairs.outOfRule),
    whenDigitsEndIn("/", dates.shortDateRule),
    whenDigitsEndIn(":", times.verseRule(region)),
    whenDigitsEndIn(":", times.colonDurationRule),
    whenDigitsEndIn(":.", times.ratioRule),
    times.militaryTimeRule,
    whenDigitsEndIn(".", times.dottedTimeRule),

    // A number with its own sign, unit or ending.
    timeRule({ spacedAm: true }),
    whenDigitsEndIn(" -", times.firstHourRule),
    sharedScaleRule(conventions),
    moneyRule(conventions),
    whenDigitsEndIn("pc.", shorthand.smallChangeRule(region)),
    whenDigitsEndIn("s'", years.decadeRule(region)),
    years.shortYearRule,
    whenDigitsEndIn("Q", years.quarterRule),
    whenDigitsEndIn(".e", shorthand.scientificRule),
    durationRule,
    whenDigitsEndIn(".", primes.coordinateRule),
    whenDigitsEndIn("'\".,/ +-", primes.feetAndInchesRule),
    measureRule,
    shorthand.shortScaleRule,
    shorthand.factorRule,
    whenDigitsEndIn("/ ,+-", pairs.fractionRule),
    whenDigitsEndIn(",snrtSNRT", ordinalRule),
    whenDigitsEndIn(".", decimalOrdinalRule(region)),
    whenDigitsEndIn("d", oldOrdinalRule),
    whenDigitsEndIn(" ", detachedOrdinalRule),
    whenDigitsEndIn(".-", shorthand.shorthandRangeRule),
    whenDigitsEndIn(".", identifiers.versionRule),

    // Guesses from the number alone, and the plainest reading.
    identifiers.labelRule,
    identifiers.modelNumberRule,
    years.yearRule(region),
    whenDigitsEndIn(" -", pairs.scoreRule(region)),
    whenDigitsEndIn(" -~.,'", pairs.rangeRule),
    operators.crossRule,
    identifiers.alphanumericRule,
    operators.compoundSignRule,
    pairs.negativeRangeRule,
    operators.arithmeticRule,
    rangeDashRule("to"),
    numberRule,

    // The same order for symbols and words.
    calendarNames.calendarDashRule,
    separators.perRule(region),
    operators.powerRule(region),
    separators.angleBracketRule,
    separators.brokenSchemeRule,
    separators.numberSlashRule,
    separators.innerDotRule,
    calendarNames.weekdayRule,
    calendarNames.monthRule,
    calendarNames.calendarSpanRule,
    abbreviationsRule,
    compassRule,
    greekLetterRule,
    capitals.letterARule,
    capitals.ampersandLettersRule,
    dottedLettersRule,
    capitals.dottedLowerCaseRule,
    romanRule(region),
    capitals.lowerCaseInitialismRule,
    capitals.initialismRule,
  ];
}
