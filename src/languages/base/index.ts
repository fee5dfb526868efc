// The language that CLDR's facts make, for every locale without a folder of its own.
import type { Conventions, Parsed } from "../../classes/conventions.js";
import type { TimeValue } from "../../classes/time.js";
import type { Locale } from "../../locale/locale.js";
import { isSpaced } from "../../locale/numbers.js";
import type { Place, Rule } from "../../recognize/rule.js";
import {
  fractionRule,
  moneyRule,
  numberRule,
  ordinalRule,
  rangeDashRule,
  rangeRule,
  romanCharacterRule,
} from "../../recognize/rules/amounts.js";
import { durationRule, numericDateRule, timeRule } from "../../recognize/rules/calendar.js";
import { electronicRule, TELEPHONE_SHAPES, telephoneRule } from "../../recognize/rules/contacts.js";
import type { CreateLanguage, Language } from "../language.js";
import { baseConventions } from "./conventions.js";
import { dateRule, yearRule } from "./rules/dates.js";
import { baseFullStop } from "./rules/full-stop.js";
import {
  dottedOrdinalRule,
  nativeMeasureRule,
  percentFirstRule,
  prefixedOrdinalRule,
  scaleRule,
} from "./rules/numbers.js";
import { type Voice, voiceOf } from "./speak/voice.js";
import { baseSpeaker } from "./speaker.js";

/** Only a time with a colon: "3시 30분" has its own words, which stay. */
const clockRule: Rule = timeRule({}, ({ end }: Parsed<TimeValue>, { text, at }: Place): boolean =>
  text.slice(at, end).includes(":"),
);

function baseRules(voice: Voice, conventions: Conventions): Rule[] {
  const { ordinalPrefix, to } = voice.grammar;
  return [
    electronicRule,
    dateRule(voice, conventions),
    numericDateRule,
    telephoneRule([TELEPHONE_SHAPES.international, TELEPHONE_SHAPES.trunkPrefixed]),
    moneyRule(conventions),
    clockRule,
    durationRule,
    yearRule(voice, conventions),
    nativeMeasureRule(voice, conventions),
    percentFirstRule,
    scaleRule(voice, conventions),
    ordinalRule,
    ...(conventions.ordinalSuffixes.includes(".") ? [dottedOrdinalRule] : []),
    ...(ordinalPrefix ? [prefixedOrdinalRule(ordinalPrefix)] : []),
    fractionRule(),
    rangeRule,
    ...(to ? [rangeDashRule(to)] : []),
    romanCharacterRule,
    numberRule,
  ];
}

export const createLanguage: CreateLanguage = (locale: Locale): Language => {
  const voice = voiceOf(locale);
  const conventions = baseConventions(locale);
  return {
    tag: locale.tag,
    spaced: isSpaced(locale),
    conventions,
    speak: baseSpeaker(locale),
    rules: baseRules(voice, conventions),
    fullStop: baseFullStop(voice, conventions),
  };
};
