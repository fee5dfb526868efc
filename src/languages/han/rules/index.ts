import type { Rule } from "../../../recognize/rule.js";
import { fractionRule, measureRule, numberRule, romanCharacterRule } from "../../../recognize/rules/amounts.js";
import { durationRule } from "../../../recognize/rules/calendar.js";
import { electronicRule } from "../../../recognize/rules/contacts.js";
import { abbreviationRule } from "../../../recognize/rules/words.js";
import { isFraction, isUnit, moneyRule, myriadRule, perRule, rangeRule, scoreRule, versionRule } from "./amounts.js";
import {
  countedDateRule,
  numericDateRule,
  paddedFieldRule,
  primedDurationRule,
  shortDateRule,
  timeRule,
} from "./calendar.js";
import { chainRule, codeRule, labelRule, telephoneRule } from "./contacts.js";
import type { Habits } from "./habits.js";
import { initialismRule, romanRule } from "./latin.js";
import { keyRule, operatorRule, rangeDashRule } from "./signs.js";

/**
 * The rule that needs more evidence comes first: the language's `own`, then what a cue or a rigid shape proves, then
 * numbers with what they count, then joined numbers, then a number alone. A sign that joins two values comes before
 * any rule that could take it for a minus.
 */
export function hanRules(habits: Habits, own: readonly Rule[]): Rule[] {
  const isJapanese = habits.voice.locale.language === "ja";
  return [
    ...own,
    electronicRule,
    rangeDashRule(habits, isJapanese),
    keyRule(habits),
    operatorRule(habits),
    perRule(habits),
    abbreviationRule(habits.abbreviations),
    telephoneRule(habits),
    codeRule(habits),
    chainRule(habits, true),
    numericDateRule,
    countedDateRule(habits),
    shortDateRule(habits),
    timeRule(habits, isJapanese),
    paddedFieldRule(!isJapanese),
    durationRule,
    primedDurationRule,
    moneyRule(habits),
    measureRule(isUnit),
    fractionRule(isFraction),
    scoreRule(habits),
    rangeRule(habits),
    versionRule(habits),
    chainRule(habits, false),
    labelRule(habits),
    myriadRule,
    numberRule,
    romanCharacterRule,
    romanRule,
    initialismRule,
  ];
}
