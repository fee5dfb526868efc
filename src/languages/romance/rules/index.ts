import type { Rule } from "../../../recognize/rule.js";
import { measureRule, moneyRule, rangeDashRule, romanCharacterRule } from "../../../recognize/rules/amounts.js";
import { numericDateRule } from "../../../recognize/rules/calendar.js";
import { dottedLettersRule } from "../../../recognize/rules/words.js";
import type { Vocabulary } from "../vocabulary.js";
import { cuedCodeRule, homeDomainRule, internetRule, keypadRule, localTelephoneRule, shapedCodeRule } from "./codes.js";
import { dayListRule, decadeRule, namedDateRule, shortDateRule, weekdayRule, yearRule } from "./dates.js";
import { angleRule, bareUnitRule, heightRule, isUnitHere, rateRule, scaleRule, withOwnDot } from "./measures.js";
import { floorRule, multipleRule, numberRule, ordinalRule, thousandsRule, versionRule } from "./numbers.js";
import { dashRule, fractionRule, operatorRule, ratioRule, slashRule } from "./pairs.js";
import { postalCodeRule } from "./postal-codes.js";
import { primeRule, raisedCommaRule } from "./primes.js";
import { romanRule } from "./roman.js";
import { dottedTimeRule, timeRule, timestampRule, zoneOffsetRule } from "./times.js";
import { abbreviationsRule, capitalsRule, elisionRule } from "./words.js";

/** The more evidence a rule asks for, the earlier it stands; the plainest reading comes last. */
export function romanceRules(words: Vocabulary): Rule[] {
  return [
    // The value's own writing says what it is: a month, a sign, an ending, a unit.
    internetRule,
    homeDomainRule,
    dayListRule(words),
    numericDateRule,
    weekdayRule(words),
    namedDateRule(words),
    timestampRule,
    zoneOffsetRule(words),
    withOwnDot(timeRule(words)),
    angleRule(words),
    raisedCommaRule(words),
    primeRule(words),
    moneyRule(words.conventions),
    heightRule(words),
    floorRule,
    ordinalRule(words),
    decadeRule(words),
    withOwnDot(measureRule(isUnitHere)),
    scaleRule(words),
    multipleRule(words),
    // A shape, or a word nearby, says it.
    postalCodeRule(words),
    keypadRule,
    localTelephoneRule(words),
    cuedCodeRule(words),
    shapedCodeRule(words),
    dottedTimeRule(words),
    shortDateRule(words),
    slashRule(words),
    fractionRule(words),
    ratioRule(words),
    dashRule(words),
    thousandsRule(words),
    versionRule(words),
    yearRule(words),
    // What stands between values.
    operatorRule(words),
    rangeDashRule(words.signs.to),
    rateRule(words),
    // Words, and what is left.
    elisionRule(words),
    abbreviationsRule(words),
    bareUnitRule(words),
    romanRule(words),
    romanCharacterRule,
    dottedLettersRule,
    capitalsRule(words),
    numberRule(words),
  ];
}
