import type { Conventions } from "../../../classes/conventions.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import {
  fractionRule,
  measureRule,
  moneyRule,
  rangeDashRule,
  rangeRule,
  romanCharacterRule,
} from "../../../recognize/rules/amounts.js";
import { durationRule, namedDateRule } from "../../../recognize/rules/calendar.js";
import { electronicRule } from "../../../recognize/rules/contacts.js";
import { dottedLettersRule } from "../../../recognize/rules/words.js";
import { isInEquation } from "../../shared/equations.js";
import {
  isFraction,
  isUnit,
  numberRule,
  scaledRule,
  scoreRule,
  slashedRule,
  versionRule,
  wordedMoneyRule,
} from "./amounts.js";
import {
  besideTimeRule,
  colonDurationRule,
  isNamedDate,
  monthAndYearRule,
  numericDateRule,
  timeRule,
  yearRule,
} from "./calendar.js";
import { compoundRule } from "./compounds.js";
import {
  accountRule,
  emergencyRule,
  germanCodeRule,
  germanTelephoneRule,
  houseAndCodeRule,
  postalCodeRule,
  serialRule,
} from "./contacts.js";
import { ordinalRule, romanRule } from "./ordinals.js";
import { operatorRule, perRule } from "./signs.js";
import { clippedCompoundRule, germanAbbreviationRule, initialismRule } from "./words.js";

const rangeOutsideEquations: Rule = {
  ...rangeRule,
  read: (place: Place): Reading | undefined => (isInEquation(place.text, place.at) ? undefined : rangeRule.read(place)),
};

/**
 * The rule that needs more evidence comes first: what a rigid shape or a cue proves, then numbers with what they
 * count, then numbers joined to numbers, then a number alone, then words. A sign that joins two values comes before
 * any rule that could take it for a minus.
 */
export function germanRules(conventions: Conventions): Rule[] {
  return [
    electronicRule,
    operatorRule,
    rangeDashRule("bis"),
    perRule,
    accountRule,
    germanCodeRule,
    numericDateRule,
    monthAndYearRule,
    germanTelephoneRule,
    emergencyRule,
    houseAndCodeRule,
    postalCodeRule,
    namedDateRule(conventions, isNamedDate),
    colonDurationRule,
    durationRule,
    timeRule,
    besideTimeRule,
    slashedRule,
    moneyRule(conventions),
    wordedMoneyRule(conventions),
    measureRule(isUnit),
    scaledRule,
    compoundRule,
    ordinalRule,
    serialRule,
    yearRule,
    fractionRule(isFraction),
    scoreRule,
    rangeOutsideEquations,
    versionRule,
    numberRule,
    romanCharacterRule,
    germanAbbreviationRule,
    clippedCompoundRule,
    romanRule,
    dottedLettersRule,
    initialismRule,
  ];
}
