// "km²" -> { name: "meter", prefix: "kilo", power: 2 }. Names are CLDR's unit ids wherever CLDR has the unit.

const SI_PREFIXES = {
  Q: "quetta",
  R: "ronna",
  Y: "yotta",
  Z: "zetta",
  E: "exa",
  P: "peta",
  T: "tera",
  G: "giga",
  M: "mega",
  k: "kilo",
  h: "hecto",
  da: "deka",
  d: "deci",
  c: "centi",
  m: "milli",
  µ: "micro",
  μ: "micro",
  u: "micro",
  n: "nano",
  p: "pico",
  f: "femto",
  a: "atto",
  z: "zepto",
  y: "yocto",
  r: "ronto",
  q: "quecto",
} as const;

const DATA_PREFIXES = {
  k: "kilo",
  K: "kilo",
  M: "mega",
  G: "giga",
  T: "tera",
  P: "peta",
  E: "exa",
  Z: "zetta",
  Y: "yotta",
  Ki: "kibi",
  Mi: "mebi",
  Gi: "gibi",
  Ti: "tebi",
  Pi: "pebi",
  Ei: "exbi",
  Zi: "zebi",
  Yi: "yobi",
} as const;

const SI_UNITS = {
  m: "meter",
  g: "gram",
  s: "second",
  l: "liter",
  L: "liter",
  A: "ampere",
  K: "kelvin",
  mol: "mole",
  cd: "candela",
  Hz: "hertz",
  N: "newton",
  Pa: "pascal",
  J: "joule",
  W: "watt",
  C: "coulomb",
  V: "volt",
  F: "farad",
  "\u03a9": "ohm",
  "\u2126": "ohm",
  S: "siemens",
  Wb: "weber",
  T: "tesla",
  H: "henry",
  lm: "lumen",
  lx: "lux",
  Bq: "becquerel",
  Gy: "gray",
  Sv: "sievert",
  kat: "katal",
  rad: "radian",
  sr: "steradian",
  eV: "electronvolt",
  Wh: "watt-hour",
  Ah: "ampere-hour",
  VA: "volt-ampere",
  cal: "calorie",
  bar: "bar",
  Da: "dalton",
  pc: "parsec",
} as const;

const DATA_UNITS = { B: "byte", b: "bit", bit: "bit" } as const;

const OTHER_UNITS = {
  min: "minute",
  h: "hour",
  d: "day",
  wk: "week",
  mo: "month",
  yr: "year",
  in: "inch",
  ft: "foot",
  yd: "yard",
  mi: "mile",
  nmi: "nautical-mile",
  ly: "light-year",
  au: "astronomical-unit",
  Å: "angstrom",
  ha: "hectare",
  ac: "acre",
  t: "tonne",
  lb: "pound",
  oz: "ounce",
  st: "stone",
  ct: "carat",
  gr: "grain",
  cwt: "hundredweight",
  gal: "gallon",
  qt: "quart",
  pt: "pint",
  cup: "cup",
  "fl oz": "fluid-ounce",
  floz: "fluid-ounce",
  tbsp: "tablespoon",
  tsp: "teaspoon",
  bbl: "barrel",
  bu: "bushel",
  "°": "degree",
  "°C": "celsius",
  "℃": "celsius",
  "°F": "fahrenheit",
  "℉": "fahrenheit",
  "°K": "kelvin",
  "%": "percent",
  "‰": "permille",
  ppm: "part-per-million",
  ppb: "part-per-billion",
  kn: "knot",
  mph: "mile-per-hour",
  mpg: "mile-per-gallon",
  rpm: "revolution-per-minute",
  bpm: "beat-per-minute",
  fps: "frame-per-second",
  dpi: "dot-per-inch",
  px: "pixel",
  psi: "pound-force-per-square-inch",
  atm: "atmosphere",
  mmHg: "millimeter-ofhg",
  inHg: "inch-ofhg",
  hp: "horsepower",
  BTU: "british-thermal-unit",
  lbf: "pound-force",
  Nm: "newton-meter",
  dB: "decibel",
  IU: "international-unit",
} as const;

type ValueOf<Table> = Table[keyof Table];
export type UnitPrefix = ValueOf<typeof SI_PREFIXES> | ValueOf<typeof DATA_PREFIXES>;
export type UnitName = ValueOf<typeof SI_UNITS> | ValueOf<typeof DATA_UNITS> | ValueOf<typeof OTHER_UNITS>;

export interface Unit {
  name: UnitName;
  prefix?: UnitPrefix;
  power?: 2 | 3 | 4;
  /** For a symbol that is a ratio in itself: "Mbps". */
  per?: Unit;
}

export const UNIT_NAMES: readonly UnitName[] = [
  ...new Set<UnitName>([SI_UNITS, DATA_UNITS, OTHER_UNITS].flatMap((table): UnitName[] => Object.values(table))),
];

/** Prefixed symbols that running text uses; the rest ("am", "as", "ET") are far more often something else. */
const EVERYDAY_PREFIXED =
  "km cm mm dm µm μm nm kg mg µg μg ng ms µs μs ns ml mL cl cL dl dL hl µl μl µL μL mA kA µA μA mmol µmol μmol nmol " +
  "kHz MHz GHz THz kN kPa hPa MPa GPa kJ MJ GJ mW kW MW GW TW mV kV µF μF nF pF kΩ MΩ mSv µSv μSv keV MeV GeV TeV " +
  "kWh MWh GWh TWh mAh kVA MVA kcal mbar kDa kpc Mpc";

const SQUARED_UNIT = /^(?<symbol>\p{L}+)(?<power>[23])?(?:∕(?<per>s)(?<perPower>2)?)?$/u;

function powered(unit: Unit | undefined, power: string | undefined): Unit | undefined {
  return unit && power ? { ...unit, power: Number(power) as 2 | 3 } : unit;
}

function buildSymbols(): { all: Map<string, Unit>; everyday: Map<string, Unit> } {
  const all = new Map<string, Unit>();
  const everyday = new Map<string, Unit>();
  const add = (symbol: string, unit: Unit, isEveryday: boolean = true): void => {
    all.set(symbol, unit);
    if (isEveryday) everyday.set(symbol, unit);
  };
  const everydayPrefixed = new Set(EVERYDAY_PREFIXED.split(" "));
  for (const [sign, prefix] of Object.entries(SI_PREFIXES))
    for (const [symbol, name] of Object.entries(SI_UNITS))
      add(sign + symbol, { name, prefix }, everydayPrefixed.has(sign + symbol));
  const perSecond: Unit = { name: "second" };
  for (const [sign, prefix] of Object.entries(DATA_PREFIXES)) {
    for (const [symbol, name] of Object.entries(DATA_UNITS)) add(sign + symbol, { name, prefix });
    add(`${sign}bps`, { name: "bit", prefix, per: perSecond });
    add(`${sign}Bps`, { name: "byte", prefix, per: perSecond });
  }
  for (const table of [SI_UNITS, DATA_UNITS, OTHER_UNITS])
    for (const [symbol, name] of Object.entries(table)) add(symbol, { name });
  // The ordinal indicator and the ring are what keyboards offer for a degree sign.
  for (const degree of ["° ", "º", "˚"]) {
    add(`${degree}C`, { name: "celsius" });
    add(`${degree}F`, { name: "fahrenheit" });
  }
  add("˚", { name: "degree" });
  add("bps", { name: "bit", per: perSecond });
  add("cc", { name: "meter", prefix: "centi", power: 3 });
  add("mcg", { name: "gram", prefix: "micro" });
  for (const symbol of ["kph", "kmh", "kmph"]) add(symbol, { name: "meter", prefix: "kilo", per: { name: "hour" } });
  // East Asian character sets have many units as one character: "㎏", "㎡", "㎧".
  for (let code = 0x3380; code <= 0x33c1; code++) {
    const char = String.fromCharCode(code);
    const { symbol = "", power, per, perPower } = SQUARED_UNIT.exec(char.normalize("NFKC"))?.groups ?? {};
    const [unit, divisor] = [powered(all.get(symbol), power), powered(all.get(per ?? ""), perPower)];
    if (unit) add(char, divisor ? { ...unit, per: divisor } : unit);
  }
  return { all, everyday };
}

const symbols = buildSymbols();

/** Every prefix on every unit that takes one, for text that is known to be a measure. */
export const UNIT_SYMBOLS: ReadonlyMap<string, Unit> = symbols.all;
export const EVERYDAY_UNIT_SYMBOLS: ReadonlyMap<string, Unit> = symbols.everyday;
