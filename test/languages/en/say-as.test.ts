import { describe, expect, it } from "vitest";
import { CURRENCY_CODES } from "../../../src/classes/currencies.js";
import { UNIT_SYMBOLS } from "../../../src/classes/units.js";
import { normalize } from "../../../src/index.js";
import { reads, sayAs } from "../../support/readings.js";

function readsAs(interpretAs: string, rows: [content: string, spoken: string, attributes?: string][]) {
  describe(interpretAs, () =>
    reads(
      "ssml",
      "en-US",
      rows.map(([content, spoken, attributes]) => [sayAs(interpretAs, content, attributes), spoken]),
    ),
  );
}

readsAs("cardinal", [
  ["1999", "one thousand nine hundred ninety nine"],
  [".05", "point zero five"],
  ["1,000,000,000,000,000,001", "one quintillion one"],
  ["MCMXC", "one thousand nine hundred ninety"],
]);
readsAs("ordinal", [
  ["12", "twelfth"],
  ["40", "fortieth"],
  ["1000000", "one millionth"],
  ["0123456789012345", "zero one two three four five six seven eight nine zero one two three four five"],
]);
readsAs("fraction", [
  ["1/2", "one half"],
  ["3/2", "three halves"],
  ["2+1/8", "two and an eighth"],
  ["5/100", "five hundredths"],
  ["7/365", "seven over three hundred sixty five"],
  ["1/0", "one over zero"],
]);
readsAs("date", [
  ["2000", "two thousand", 'format="y"'],
  ["1900", "nineteen hundred", 'format="y"'],
  ["805", "eight oh five", 'format="y"'],
  ["21", "the twenty first", 'format="d"'],
  ["1960-09-10", "the tenth of September nineteen sixty", 'format="yyyymmdd" detail="1"'],
  ["Mon, 5 Jan 2020", "Monday, the fifth of January twenty twenty"],
]);
readsAs("vxml:date", [
  ["200507??", "July two thousand five"],
  ["2007??02", "the second, two thousand seven"],
]);
readsAs("time", [
  ["19:00", "nineteen hundred"],
  ["24:00", "midnight", 'format="hms24"'],
  ["9:05:01", "nine oh five and one second"],
  ["14:30", "two thirty P M", 'format="hms24" detail="2"'],
]);
readsAs("duration", [["PT1H5S", "one hour and five seconds"]]);
readsAs("vxml:currency", [
  ["EUR1.01", "one euro and one cent"],
  ["GBP0.01", "one British penny"],
  ["KWD1.005", "one Kuwaiti dinar and five fils"],
  ["SEK2.50", "two Swedish kronor and fifty öre"],
  ["JPY100.50", "one hundred point five zero Japanese yen"],
  ["AFA5.20", "five point two zero Afghan afghanis"],
  ["XAU2", "two troy ounces of gold"],
]);
readsAs("unit", [
  ["1/2inch", "half an inch"],
  ["3/4 lb", "three quarters of a pound"],
  ["1 ft3/s", "one cubic foot per second"],
  ["6 l/100 km", "six liters per one hundred kilometers"],
  ["2 m4", "two meters to the fourth power"],
  ["7 kΩ", "seven kilohms"],
  ["5 Qm", "five quettameters"],
  ["3 KiB/s", "three kibibytes per second"],
  ["2 H", "two henries"],
  ["30 psi", "thirty pounds per square inch"],
  ["5 TBSP", "five tablespoons"],
  ["1 kilometres", "one kilometer"],
  ['12"', "twelve inches"],
  ["5-kg", "five kilogram"],
]);
readsAs("telephone", [["18005551212", "one, eight hundred, five five five, one two one two"]]);
readsAs("characters", [
  ["a.b-c", "A dot B dash C"],
  ["Éß", "capital E with acute accent, sharp S", 'format="glyphs"'],
  ["1a3BZ7", "one A three, B, Z seven", 'detail="3 1 2"'],
]);
readsAs("address", [
  ["150th CT NE, Redmond, WA", "one hundred fiftieth Court Northeast, Redmond, Washington"],
  [
    "123 N. Main St. Apt #4B, St. Louis, MO 63101",
    "one twenty three North Main Street apartment four B, Saint Louis, Missouri six three one zero one",
  ],
  ["10 1/2 E St SE, Washington, DC", "ten and a half E Street Southeast, Washington, D C"],
  ["5 Dr Martin Luther King Jr Dr Ste 200", "five Doctor Martin Luther King Junior Drive suite two hundred"],
  ["P.O. Box 1200, Hartford CT 06101", "P O Box twelve hundred, Hartford Connecticut zero six one zero one"],
  ["8 Fox Holw Bsmt, Agana GU 96910", "eight Fox Hollow basement, Agana Guam nine six nine one zero"],
  ["9 Via Roma", "nine Via Roma"],
  ["10 Downing St, London SW1A 2AA", "ten Downing Street, London S W one A two A A"],
  ["CO", "C O"],
  ["pr", "Puerto Rico", 'format="us-state"'],
]);

describe("context across tags", () => {
  reads("ssml", "en-US", [
    [`a ${sayAs("currency", "$5")} bill`, "a five dollar bill"],
    [`on the ${sayAs("date", "21", 'format="d"')}`, "on the twenty first"],
    [`${sayAs("time", "10:00")} a.m. PST`, "ten A M P S T"],
    [`${sayAs("currency", "$5")}/mo`, "five dollars per month"],
    ["Your PIN is <emphasis>4821</emphasis>.", "Your PIN is four eight two one."],
    ["Dr. <emphasis>Ames</emphasis>", "Doctor Ames"],
  ]);
});

describe("every member of a table has words", () => {
  const unspeakable = (interpretAs: string, contents: string[], words: RegExp) =>
    contents.filter((content) => {
      const { text, warnings } = normalize({ ssml: sayAs(interpretAs, content) });
      return warnings.length > 0 || !words.test(text) || text.includes("undefined");
    });

  it("currencies", () => {
    const amounts = [...CURRENCY_CODES].map((code) => `${code}2.50`);
    expect(unspeakable("vxml:currency", amounts, /^two [^\d()]*\p{Ll}{3}[^\d()]*$/u)).toEqual([]);
  });

  it("units", () => {
    const amounts = [...UNIT_SYMBOLS.keys()].map((symbol) => `2 ${symbol}`);
    expect(unspeakable("unit", amounts, /^two [A-Za-z ]{3,}$/)).toEqual([]);
  });

  it("ASCII symbols", () => {
    const symbols = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"].map((symbol) => `&#${symbol.charCodeAt(0)};`);
    expect(unspeakable("characters", symbols, /^[a-z ]{2,}$/)).toEqual([]);
  });
});
