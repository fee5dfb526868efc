import { describe, expect, it } from "vitest";
import { nowhere } from "../../src/speak/neighbours.js";
import { date, FULL_LANGUAGES, number, reader, say } from "./support.js";

const initialism = (letters) => ({ type: "initialism", letters });
const abbreviation = (position, forms, rest) => ({ type: "abbreviation", abbreviation: { position, forms }, ...rest });

describe("digits and letters", () => {
  it.each([
    ["en", { type: "digits", groups: ["12", "05"] }, "one two, zero five"],
    ["de", { type: "digits", groups: ["12"], sign: "-", decimals: "5" }, "minus eins zwei Komma fünf"],
    ["zh", { type: "digits", groups: ["12", "01"] }, "一二、零一"],
    ["en", { type: "code", groups: ["ab1", "07"] }, "A B one, zero seven"],
    ["zh", { type: "code", groups: ["AB1", "07"] }, "AB幺，零七"],
    ["fr", initialism("SNCF"), "S N C F"],
    ["ja", initialism("NHK"), "NHK"],
    ["en", { type: "postal-code", code: "94043-1351" }, "nine four zero four three, one three five one"],
    ["es", { type: "postal-code", code: "28013" }, "veintiocho mil trece"],
    ["es-MX", { type: "postal-code", code: "06600" }, "cero seis seis cero cero"],
    ["pt-PT", { type: "postal-code", code: "1100-053" }, "mil e cem, zero cinquenta e três"],
    ["ja", { type: "postal-code", code: "100-0001" }, "一ゼロゼロのゼロゼロゼロ一"],
    ["zh", { type: "telephone", telephone: { groups: ["110"] } }, "幺幺零"],
    [
      "en",
      { type: "electronic", electronic: { parts: ["www", ".", "io"], spelled: new Set(["www"]) } },
      "W W W dot io",
    ],
  ])("%s reads %j", (tag, value, said) => expect(say(tag, "«x»", value)).toBe(said));
});

describe("a written ending", () => {
  const sequence = (find) => ({
    type: "phrase",
    name: "sequence",
    parts: [find("MP", initialism("MP")), find("3", number("3"))],
  });
  it.each([
    ["en", "«1980s»", date({ year: "1980" }), "s", "nineteen eighties"],
    ["en", "«00s»", date({ year: "00" }), "s", "two thousands"],
    ["en", "«100s»", number("100"), "s", "hundreds"],
    ["en", "«MP3s»", sequence, "s", "M P threes"],
    ["en", "«ATMs»", initialism("ATM"), "s", "A T M's"],
    ["en", "«FBI’s»", initialism("FBI"), "’s", "F B I’s"],
    ["de", "«1-mal» Essen", number("1"), "-mal", "einmal Essen"],
    ["de", "«18-Jährige»", number("18"), "-Jährige", "Achtzehnjährige"],
    ["de", "«80er» Jahre", number("80"), "er", "achtziger Jahre"],
    ["de", "in den «1980ern»", number("1980"), "ern", "in den Neunzehnhundertachtzigern"],
    ["de", "«1980er»", date({ year: "1980" }), "er", "Neunzehnhundertachtziger"],
    ["de", "«100%ig»", number("100"), "%ig", "einhundertprozentig"],
    ["de", "«100stel»", number("100"), "stel", "Hundertstel"],
    ["de", "«3»-Zimmer", number("3"), "-", "Drei-Zimmer"],
    ["de", "«1»- bis", number("1"), "", "ein- bis"],
    ["de", "«PKWs»", initialism("PKW"), "s", "P K Ws"],
    ["hu", "«május 5-én»", date({ month: 5, day: 5 }), "-én", "május ötödikén"],
    ["hu", "«május 1-jén»", date({ month: 5, day: 1 }), "-jén", "május elsején"],
  ])("%s joins it in %s", (tag, text, value, suffix, said) => expect(say(tag, text, value, { suffix })).toBe(said));
});

describe("abbreviations and words", () => {
  it.each([
    ["en", "«x»", abbreviation("after-number", ["hour", "hours"], { second: true }), "hours"],
    ["en", "«x»", abbreviation("anywhere", ["versus"], { second: true, capitalized: true }), "Versus"],
    ["de", "die «sog.» Regel", abbreviation("adjective", ["sogenannt"]), "die sogenannte Regel"],
    ["de", "«tägl.» Sport", abbreviation("adjective", ["täglich"]), "täglich Sport"],
    ["de", "mit «tägl.» Sport", abbreviation("adjective", ["täglich"]), "mit täglichem Sport"],
    ["en", "a «|» b", { type: "silent" }, "a  b"],
  ])("%s reads %s", (tag, text, value, said) => expect(say(tag, text, value)).toBe(said));

  it("writes Swiss ss in its own words only", () => {
    const parts = (find) => [find("30", number("30")), find("Maß", { type: "word" })];
    expect(say("de-CH", "«30 Maß»", (find) => ({ type: "phrase", name: "sequence", parts: parts(find) }))).toBe(
      "dreissig Maß",
    );
    expect(say("de-CH", "«Str.»", abbreviation("anywhere", ["Straße"]))).toBe("Strasse");
    expect(say("de-CH", "«ß»", { type: "characters", characters: { groups: [["ß"]] } })).toBe("Eszett");
  });
});

describe("what recognition asks", () => {
  it.each(FULL_LANGUAGES)("%s says a symbol, passes over an ornament and leaves punctuation", (tag) => {
    const { speaker } = reader(tag);
    expect(speaker.symbol("€", nowhere())).toMatch(/^\p{L}+$/u);
    expect(speaker.symbol("|", nowhere())).toBe("");
    expect(speaker.symbol(";", nowhere())).toBeUndefined();
  });

  it("knows its phrases, nouns and units", () => {
    const [english, german] = [reader("en").speaker, reader("de").speaker];
    expect([english.has("sequence"), english.has("own-nothing")]).toEqual([true, false]);
    expect([german.knowsNoun("Arbeitstag"), german.knowsNoun("Öffnen")]).toEqual([true, false]);
    expect(english.unitNames().get("feet")).toEqual({ name: "foot" });
    expect(english.unitNames().get("kilometres")).toEqual({ name: "meter", prefix: "kilo" });
    expect(reader("es").speaker.unitNames().get("metros")).toEqual({ name: "meter" });
  });
});
