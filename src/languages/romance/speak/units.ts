// { name: "meter", prefix: "kilo", power: 2 } -> "kilómetro cuadrado", "kilómetros cuadrados"
import { EVERYDAY_UNIT_SYMBOLS, type Unit } from "../../../classes/units.js";
import { localeData } from "../../../locale/cldr.js";
import { bare, unitId, unitWords } from "../../../locale/unit-names.js";
import type { Noun } from "../nouns.js";
import type { Vocabulary } from "../vocabulary.js";

const known = new WeakMap<Vocabulary, Map<string, Noun>>();

function listedNoun({ locale, grammar }: Vocabulary, unit: Unit): Noun {
  const words = unitWords(locale, unit);
  const many = bare(words?.forms.other ?? unit.name).trim();
  const one = bare(words?.forms.one ?? many).trim();
  const gender = words?.gender ?? grammar.genderOf(one.split(/[ -]/)[0] ?? one);
  return { one, many, gender: gender === "feminine" ? gender : "masculine" };
}

function makeNoun(words: Vocabulary, unit: Unit): Noun {
  const data = localeData(words.locale);
  if (!unit.prefix || Object.hasOwn(data.units, unitId(unit))) return listedNoun(words, unit);
  const { one, many, gender } = simpleNoun(words, { name: unit.name });
  const prefix = bare(data.prefixes[unit.prefix] ?? unit.prefix);
  const join = (name: string): string => words.amounts.prefixed?.(prefix, name) ?? prefix + name;
  return { one: join(one), many: join(many), gender };
}

function simpleNoun(words: Vocabulary, unit: Pick<Unit, "name" | "prefix">): Noun {
  const id = unitId(unit);
  const nouns = known.get(words) ?? new Map(words.amounts.units);
  const noun = nouns.get(id) ?? makeNoun(words, unit);
  known.set(words, nouns.set(id, noun));
  return noun;
}

/** A unit's name with its power, and without what it is divided by. */
export function unitNoun(words: Vocabulary, { name, prefix, power }: Unit): Noun {
  const noun = simpleNoun(words, { name, prefix });
  if (!power) return noun;
  const adjective = words.amounts.powers[power][noun.gender];
  return { one: `${noun.one} ${adjective.one}`, many: `${noun.many} ${adjective.many}`, gender: noun.gender };
}

/** The everyday units by their names, which are units inside a say-as: "10 metros". */
export function unitsByName(words: Vocabulary): Map<string, Unit> {
  const units = new Map<string, Unit>();
  for (const unit of EVERYDAY_UNIT_SYMBOLS.values()) {
    if (unit.per) continue;
    const { one, many } = unitNoun(words, unit);
    for (const name of [one, many]) units.set(name.toLowerCase(), unit);
  }
  return units;
}

/** " por hora", for each unit in a chain of divisors. */
export function speakDivisors(words: Vocabulary, divisor: Unit | undefined): string {
  return divisor ? ` ${words.amounts.per(unitNoun(words, divisor).one)}${speakDivisors(words, divisor.per)}` : "";
}
