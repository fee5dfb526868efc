import { UNIT_NAMES, type Unit, type UnitName } from "../../../classes/units.js";
import { table } from "../../shared/tables.js";

export type NounForms = readonly [one: string, many: string];

/** "foot/feet"; a name alone takes an s. */
export function nounForms(entry: string): NounForms {
  const [one = "", many = `${one}s`] = entry.split("/");
  return [one, many];
}

/** Every other unit is called by its id. */
const IRREGULAR: Partial<Record<UnitName, string>> = {
  foot: "foot/feet",
  inch: "inch/inches",
  hertz: "hertz/hertz",
  siemens: "siemens/siemens",
  lux: "lux/lux",
  henry: "henry/henries",
  stone: "stone/stone",
  hundredweight: "hundredweight/hundredweight",
  horsepower: "horsepower/horsepower",
  percent: "percent/percent",
  permille: "per mille/per mille",
  electronvolt: "electron volt",
  "ampere-hour": "amp hour",
  celsius: "degree Celsius/degrees Celsius",
  fahrenheit: "degree Fahrenheit/degrees Fahrenheit",
  "pound-force": "pound of force/pounds of force",
  "pound-force-per-square-inch": "pound per square inch/pounds per square inch",
  "millimeter-ofhg": "millimeter of mercury/millimeters of mercury",
  "inch-ofhg": "inch of mercury/inches of mercury",
  "british-thermal-unit": "British thermal unit",
};

function regular(name: string): string {
  const one = name.replaceAll("-", " ");
  return one.includes(" per ") ? `${one}/${one.replace(" per ", "s per ")}` : one;
}

export const UNIT_NOUNS: ReadonlyMap<UnitName, NounForms> = new Map(
  UNIT_NAMES.map((name: UnitName): [UnitName, NounForms] => [name, nounForms(IRREGULAR[name] ?? regular(name))]),
);

export const UNIT_SPELLINGS: ReadonlyMap<string, Unit> = table<Unit>({
  "hr|hrs|Hr|Hrs|HRS": { name: "hour" },
  "mins|Mins|MINS": { name: "minute" },
  "sec|secs|Sec|Secs": { name: "second" },
  "msec|msecs": { name: "second", prefix: "milli" },
  wks: { name: "week" },
  "mos|mth|mths": { name: "month" },
  "yrs|Yrs": { name: "year" },
  yds: { name: "yard" },
  gals: { name: "gallon" },
  qts: { name: "quart" },
  "gm|gms": { name: "gram" },
  "ltr|ltrs": { name: "liter" },
  "mtr|mtrs": { name: "meter" },
  "kt|kts": { name: "knot" },
  "tbs|Tbs|Tbsp|tblsp": { name: "tablespoon" },
  "fl. oz|fl.oz": { name: "fluid-ounce" },
  "deg|º": { name: "degree" },
  "ºC|deg C|deg. C|degC|°c": { name: "celsius" },
  "deg F|deg. F|degF|°f": { name: "fahrenheit" },
  pct: { name: "percent" },
  bhp: { name: "horsepower" },
  MPG: { name: "mile-per-gallon" },
  FPS: { name: "frame-per-second" },
  DPI: { name: "dot-per-inch" },
  "mm Hg": { name: "millimeter-ofhg" },
  "m.p.h": { name: "mile-per-hour" },
  "r.p.m": { name: "revolution-per-minute" },
  ug: { name: "gram", prefix: "micro" },
  dl: { name: "liter", prefix: "deci" },
  kmpl: { name: "meter", prefix: "kilo", per: { name: "liter" } },
});

const PREFIXED_WORDS: readonly Unit[] = (["kilo", "centi", "milli"] as const).flatMap(
  (prefix: "kilo" | "centi" | "milli"): Unit[] =>
    (["meter", "gram", "liter"] as const).map((name: "meter" | "gram" | "liter"): Unit => ({ name, prefix })),
);

const NAMED_UNITS: ReadonlyMap<string, Unit> = new Map(
  [...UNIT_NAMES.map((name: UnitName): Unit => ({ name })), ...PREFIXED_WORDS].flatMap((unit: Unit): [string, Unit][] =>
    (UNIT_NOUNS.get(unit.name) ?? []).flatMap((noun: string): [string, Unit][] => {
      const word = (unit.prefix ?? "") + noun.toLowerCase();
      return [
        [word, unit],
        [word.replace(/(?<=met|lit)er/, "re"), unit],
      ];
    }),
  ),
);

export const UNIT_WORDS: ReadonlyMap<string, Unit> = new Map([
  ...NAMED_UNITS,
  ...table<Unit>({ "'|’|′": { name: "foot" }, '"|”|″': { name: "inch" } }),
]);
