// { name: "meter", prefix: "kilo", power: 2 } -> "kilómetro cuadrado", "kilómetros cuadrados"
import { EVERYDAY_UNIT_SYMBOLS, UNIT_NAMES, UNIT_SYMBOLS, type Unit, type UnitName } from "../classes/units.js";
import { localeData } from "../locale/cldr.js";
import { bare, unitId, unitWords } from "../locale/unit-names.js";
import type { Context } from "../sentence/context.js";
import { isGender } from "./form.js";
import { GAPS } from "./gaps.js";
import { nowhere } from "./neighbours.js";
import { invariable, mapNoun, type Noun, nameOf } from "./nouns.js";
import type { Voice } from "./voice.js";

/** Their second and third powers are areas and volumes. */
const LENGTHS: ReadonlySet<UnitName> = new Set<UnitName>([
  "meter",
  "inch",
  "foot",
  "yard",
  "mile",
  "nautical-mile",
  "light-year",
  "parsec",
  "angstrom",
]);
const SIGN_IN_SYMBOL = /[%‰°]/;

function isListed({ locale }: Voice, unit: Unit): boolean {
  return Object.hasOwn(localeData(locale).units, unitId(unit));
}

function cldrNoun(voice: Voice, unit: Unit): Noun | undefined {
  const { locale, morphology } = voice;
  const words = isListed(voice, unit) ? unitWords(locale, unit) : undefined;
  if (!words) return undefined;
  const noun = mapNoun({ forms: words.forms }, (pattern) => bare(pattern).trim());
  const gender = words.gender ?? morphology.nouns?.genderOf?.(nameOf(noun, "one"));
  return { ...noun, gender: isGender(gender) ? gender : undefined };
}

/** The noun with each form put through a template, if one fits. */
function wrapped(voice: Voice, noun: Noun, template: string, unit: Unit): Noun | undefined {
  const { name, prefix, power } = unit;
  const wrap = (form: string, plural: boolean): string | undefined => {
    const slots = { noun: form, prefix, power, length: LENGTHS.has(name), listed: () => isListed(voice, unit) };
    return voice.units.find(template, slots, nowhere(), { gender: noun.gender, plural });
  };
  if (wrap(nameOf(noun, "one"), false) === undefined) return undefined;
  return mapNoun(noun, (form, category) => wrap(form, category !== "one") ?? form);
}

function prefixedNoun(voice: Voice, unit: Unit): Noun | undefined {
  const plain = unitNoun(voice, { name: unit.name });
  const noun = (plain && wrapped(voice, plain, "prefix", unit)) ?? cldrNoun(voice, unit);
  if (noun || !plain) return noun;
  const prefix = bare(localeData(voice.locale).prefixes[unit.prefix ?? ""] ?? unit.prefix ?? "");
  return mapNoun(plain, (name) => prefix + name);
}

function makeNoun(voice: Voice, unit: Unit): Noun | undefined {
  const { name, prefix, power } = unit;
  const source = voice.morphology.nouns;
  if (source?.unit) return source.unit(unit);
  if (!power) return prefix ? prefixedNoun(voice, unit) : cldrNoun(voice, unit);
  const plain = unitNoun(voice, { name, prefix });
  return (plain && wrapped(voice, plain, "power", unit)) ?? cldrNoun(voice, unit);
}

/** A unit's name with its prefix and power, and without what it is divided by. */
function unitNoun(voice: Voice, { name, prefix, power }: Unit): Noun | undefined {
  const unit = { name, prefix, power };
  const id = prefix || power ? unitId(unit) : name;
  const known = voice.units.nouns("unit").get(id) ?? voice.madeNouns.get(id);
  if (known) return known;
  const made = makeNoun(voice, unit);
  const noun = made && voice.inflected(made);
  if (noun) voice.madeNouns.set(id, noun);
  return noun;
}

let symbolsById: Map<string, string> | undefined;

function symbolNoun(voice: Voice, { name, prefix, power }: Unit, context: Context): Noun {
  voice.lacks(GAPS.unit, context);
  symbolsById ??= new Map([...UNIT_SYMBOLS].reverse().map(([symbol, unit]) => [unitId(unit), symbol]));
  const symbol = symbolsById.get(unitId({ name, prefix })) ?? "";
  const words = symbol.replace(SIGN_IN_SYMBOL, (sign) => `${voice.nameOrWarn(sign, context)} `).trim();
  return invariable(`{0}${voice.gap}${voice.join(words, power && voice.numerals.integer(String(power)))}`);
}

/** As the language calls a unit without its divisors, or else by its international symbol. */
export function nounFor(voice: Voice, unit: Unit, context: Context): Noun {
  return unitNoun(voice, unit) ?? symbolNoun(voice, unit, context);
}

/** The everyday units by their names in lower case, and by the other spellings that units.tsv lists. */
export function unitsByName(voice: Voice): Map<string, Unit> {
  const everyday = [...EVERYDAY_UNIT_SYMBOLS.values()].filter((unit) => !unit.per);
  const units = new Map(
    [...UNIT_NAMES.map((name): Unit => ({ name })), ...everyday].map((unit) => [unitId(unit), unit]),
  );
  const byName = new Map<string, Unit>();
  for (const unit of units.values())
    for (const name of Object.values(unitNoun(voice, unit)?.forms ?? {})) byName.set(bare(name).toLowerCase(), unit);
  for (const [spelling, id] of voice.units.meanings("also-written")) {
    const unit = units.get(id);
    if (unit) byName.set(spelling, unit);
  }
  return byName;
}
