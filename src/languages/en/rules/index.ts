import type { Conventions } from "../../../classes/conventions.js";
import type { Rule } from "../../../recognize/rule.js";
import * as amounts from "../../../recognize/rules/amounts.js";
import * as calendar from "../../../recognize/rules/calendar.js";
import * as contacts from "../../../recognize/rules/contacts.js";
import type { Region } from "../region.js";

export function rulesOf(_region: Region, conventions: Conventions): Rule[] {
  return [
    contacts.electronicRule,
    contacts.telephoneRule([contacts.TELEPHONE_SHAPES.international, contacts.TELEPHONE_SHAPES.northAmerican]),
    calendar.numericDateRule,
    calendar.namedDateRule(conventions),
    calendar.timeRule({ spacedAm: true }),
    amounts.moneyRule(conventions),
    calendar.durationRule,
    amounts.measureRule(),
    amounts.fractionRule(),
    amounts.ordinalRule,
    amounts.rangeRule,
    amounts.romanCharacterRule,
    amounts.numberRule,
  ];
}
