import { describe, expect, it } from "vitest";
import { fraction, measure, money, multiple, number, ordinal, range, reader, say } from "./support.js";

const KILOMETER = { name: "meter", prefix: "kilo" };

describe("numbers", () => {
  it.each([
    ["en", "«10k» users", number("10", { scale: { power: 3 } }), "ten thousand users"],
    ["en-IN", "«2.5 cr» users", number("2.5", { scale: { power: 7 } }), "two point five crore users"],
    ["en-IN", "«3 lakh crore»", number("3", { scale: { power: 12, words: "lakh crore" } }), "three lakh crore"],
    ["de", "mit «1 Mio.» Nutzern", number("1", { scale: { power: 6 } }), "mit einer Million Nutzern"],
    ["de", "«1,5 Mrd.»", number("1.5", { scale: { power: 9 } }), "eins Komma fünf Milliarden"],
    ["de", "«5 Tsd.»", number("5", { scale: { power: 3 } }), "fünftausend"],
    ["es", "«2 M» usuarios", number("2", { scale: { power: 6 } }), "dos millones de usuarios"],
    ["es", "«2,5 M» de usuarios", number("2.5", { scale: { power: 6 } }), "dos coma cinco millones de usuarios"],
    ["es", "«200k» personas", number("200", { scale: { power: 3 } }), "doscientas mil personas"],
    ["fr", "«3 M» habitants", number("3", { scale: { power: 6 } }), "trois millions d'habitants"],
    ["uk", "«2,5 млн» людей", number("2.5", { scale: { power: 6 } }), "два мільйони пʼятсот тисяч людей"],
    ["zh", "«2万»", number("2", { scale: { power: 4 } }), "两万"],
    ["ja", "«20k»", number("20", { scale: { power: 3 } }), "二万"],
  ])("%s says the scale of %s", (tag, text, value, said) => expect(say(tag, text, value)).toBe(said));

  it.each([
    ["de", "A«1» Autobahn", number("1", { names: true }), "Aeins Autobahn"],
    ["es", "«21» días", number("21", { names: true }), "veintiuno días"],
    ["en", "«007»", number("007", { names: true }), "zero zero seven"],
    ["en", "room «305»", { type: "label", digits: "305" }, "room three oh five"],
    ["zh", "CA«1234»", { type: "label", digits: "1234" }, "CA幺二三四"],
    ["ja", "A«320»", { type: "label", digits: "320" }, "A三二ゼロ"],
    ["fr", "salle «280»", { type: "label", digits: "280" }, "salle deux cent quatre-vingt"],
  ])("%s lets nothing agree with the name %s", (tag, text, value, said) => expect(say(tag, text, value)).toBe(said));

  it.each([
    ["it", "«1» ora", number("1"), "un'ora", "una ora"],
    ["it", "«1/2» ora", fraction("1/2"), "mezz'ora", "mezza ora"],
    ["fr", "«1/2» heure", fraction("1/2"), "une demi-heure", "une demi heure"],
    ["es", "«3/4» taza", fraction("3/4"), "tres cuartos de taza", "tres cuartos taza"],
    ["es", "«3/4» partes", fraction("3/4"), "tres cuartos partes", "tres cuartos partes"],
  ])("%s takes the next word of %s only where it can", (tag, text, value, taken, apart) => {
    expect(say(tag, text, value)).toBe(taken);
    expect(say(tag, text, value, { canTake: false })).toBe(apart);
  });
});

describe("ordinals", () => {
  const regnal = (integer, feminine) => ordinal(integer, { role: "regnal", feminine });
  it.each([
    ["en", "the «99.9th»", ordinal("99", { decimals: "9" }), "the ninety nine point ninth"],
    ["en", "Henry «VIII»", regnal("8"), "Henry the eighth"],
    ["de", "Heinrich «VIII.»", regnal("8"), "Heinrich der Achte"],
    ["de", "Unter König Heinrich «VIII.»", regnal("8"), "Unter König Heinrich dem Achten"],
    ["de", "Heinrichs «VIII.»", regnal("8"), "Heinrichs des Achten"],
    ["de", "Ramses «II.»", regnal("2"), "Ramses der Zweite"],
    ["de", "für Elisabeth «II.»", regnal("2", true), "für Elisabeth die Zweite"],
    ["de", "mit Elisabeth «II.»", regnal("2", true), "mit Elisabeth der Zweiten"],
    ["de", "«1.» Öffnen", ordinal("1", { role: "item" }), "erstens Öffnen"],
    ["es", "Isabel «II» reinó", regnal("2", true), "Isabel segunda reinó"],
    ["es", "Carlos «III» reinó", regnal("3"), "Carlos tercero reinó"],
    ["it", "capitolo «II» pagina", ordinal("2", { role: "postposed" }), "capitolo secondo pagina"],
    ["it", "parte «II»", ordinal("2", { role: "postposed" }), "parte seconda"],
  ])("%s reads %s", (tag, text, value, said) => expect(say(tag, text, value)).toBe(said));
});

describe("ranges", () => {
  const from = (written, to, link) => range([written, number(written)], to, link);
  it.each([
    ["en", "«4-6 km»", from("4", ["6 km", measure("6", KILOMETER)]), "four to six kilometers"],
    ["en", "«5-10k»", from("5", ["10k", number("10", { scale: { power: 3 } })]), "five to ten thousand"],
    ["en", "«2-3x»", from("2", ["3x", multiple("3")]), "two to three times"],
    ["en", "«5-10th»", from("5", ["10th", ordinal("10")]), "fifth to tenth"],
    [
      "en",
      "«$1 or $2M»",
      from("1", ["$2M", money("2", "USD", { scale: { power: 6 } })], "or"),
      "one or two million dollars",
    ],
    ["en", "«1-2.50 €»", from("1", ["2.50 €", money("2.50", "EUR")]), "one to two point five zero euros"],
    ["en", "«$5-$10»", range(["$5", money("5", "USD")], ["$10", money("10", "USD")]), "five dollars to ten dollars"],
    ["en", "«1/4-1/2»", range(["1/4", fraction("1/4")], ["1/2", fraction("1/2")]), "one quarter to one half"],
    ["de", "«1-2» Stunden", from("1", ["2", number("2")]), "ein bis zwei Stunden"],
    ["de", "«1-2»", from("1", ["2", number("2")]), "eins bis zwei"],
    ["de", "«1-2 Mio.»", from("1", ["2 Mio.", number("2", { scale: { power: 6 } })]), "eine bis zwei Millionen"],
    ["de", "«2-3x»", from("2", ["3x", multiple("3")]), "zwei bis dreimal"],
    ["es", "entre «200-300» casas", from("200", ["300", number("300")]), "entre doscientas y trescientas casas"],
    ["es", "«1-2» días", from("1", ["2", number("2")]), "uno a dos días"],
    ["it", "in «3-5» giorni", from("3", ["5", number("5")]), "in tre-cinque giorni"],
    ["zh", "«2-3»个", from("2", ["3", number("3")]), "两到三个"],
    ["zh", "«1-2»个", from("1", ["2", number("2")]), "一到两个"],
    ["zh", "«-5~3%»", from("-5", ["3%", measure("3", "percent")]), "负百分之五到三"],
    ["hu", "«2-3» nap", from("2", ["3", number("3")]), "két – három nap"],
  ])("%s reads %s", (tag, text, value, said) => expect(say(tag, text, value)).toBe(said));

  it("warns where a language has no word for the dash", () => {
    expect(reader("uk").read("«4-6»", from("4", ["6", number("6")]))).toEqual({
      text: "чотири – шість",
      warnings: ['partial-language: uk-UA has no word between the ends of a range; "4-6" was read with a pause.'],
    });
  });
});

describe("a currency that the sentence names again", () => {
  it.each([
    ["en", "«$5 million» dollars", money("5", "USD", { scale: { power: 6 } }), "five million dollars"],
    ["en", "a «$5» dollar bill", money("5", "USD"), "a five dollar bill"],
    ["en", "a «$20» Dollar Tree card", money("20", "USD"), "a twenty dollar Dollar Tree card"],
    ["es", "«$21» pesos", money("21", "USD"), "veintiún pesos"],
    ["es", "«$2 M» de dólares", money("2", "USD", { scale: { power: 6 } }), "dos millones de dólares"],
    ["de", "«1 €» Euro", money("1", "EUR"), "ein Euro"],
    ["zh", "«¥2»元", money("2", "CNY"), "两元"],
    ["ja", "«$100»ドル", money("100", "USD"), "百ドル"],
  ])("%s says it once in %s", (tag, text, value, said) => expect(say(tag, text, value)).toBe(said));
});

describe("multiples and rates", () => {
  const rate = (per) => ({ type: "rate", per });
  it.each([
    ["en", "«3x»", multiple("3"), "three times"],
    ["en", "«1x»", multiple("1"), "one time"],
    ["de", "«1x»", multiple("1"), "einmal"],
    ["pt", "«2x»", multiple("2"), "duas vezes"],
    ["zh", "«2x»", multiple("2"), "两倍"],
    ["en", "«/kg»", rate({ name: "gram", prefix: "kilo" }), "per kilogram"],
    ["en", "«/night»", rate("night"), "per night"],
    ["de", "«/m²»", rate({ name: "meter", power: 2 }), "pro Quadratmeter"],
    ["it", "«/giorno»", rate("giorno"), "al giorno"],
    ["it", "«/notte»", rate("notte"), "a notte"],
    ["it", "«/h»", rate({ name: "hour" }), "all'ora"],
    ["ja", "«/月»", rate("月"), "、一か月あたり"],
    ["zh", "«/人»", rate("人"), "每人"],
  ])("%s reads %s", (tag, text, value, said) => expect(say(tag, text, value)).toBe(said));
});

describe("a fraction of a scale", () => {
  it.each([
    ["en", "half a million meters"],
    ["de", "eine halbe Million Meter"],
    ["es", "medio millón de metros"],
  ])("is counted in %s", (tag, said) =>
    expect(say(tag, "«½ M m»", measure("1/2", "meter", { scale: { power: 6 } }))).toBe(said),
  );
});
