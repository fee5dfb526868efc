// A time, a telephone number or a code is no decimal and no quantity.

import { describe, expect, it } from "vitest";
import { digitSpeller } from "../../../src/locale/numbers.js";
import { listOf, Tables } from "../../../src/locale/tables.js";
import { BASE_LANGUAGES, locale, read } from "./locale.js";

/** No cue words are known in these, so any long number warns. */
const WITHOUT_WORDS = ["ccp", "chr"];

const cuesOf = (lang: string, name: string) =>
  listOf(new Tables("base", locale(lang)).rows("cues"), name).map((entry) => entry.replaceAll("*", ""));
const lettersOf = (text: string) => text.replace(/[^\p{L}\p{M}]/gu, "");

describe.each(BASE_LANGUAGES.filter((lang) => cuesOf(lang, "dial").length > 0))("%s", (lang) => {
  const spelled = (digits: string) => lettersOf(digitSpeller(locale(lang))(digits));

  it.each([
    ["code", "4821"],
    ["dial", "112"],
    ["telephone", "6012345"],
  ])("reads digit by digit after each word of %s", (list, digits) => {
    for (const cue of cuesOf(lang, list))
      expect(lettersOf(read(lang, `${cue} ${digits}`).text), cue).toContain(spelled(digits));
  });

  it("reads a time with a dot as it does one with a colon", () => {
    const before = [...cuesOf(lang, "o-clock"), ...cuesOf(lang, "clock")].map((cue) => `${cue} 18.45`);
    const texts = [...before, ...cuesOf(lang, "time-after").map((cue) => `18.45 ${cue}`)];
    expect(texts).not.toEqual([]);
    for (const text of texts) expect(read(lang, text).text).toBe(read(lang, text.replace("18.45", "18:45")).text);
  });
});

it("has cue words for every other base language", () => {
  expect(BASE_LANGUAGES.filter((lang) => cuesOf(lang, "dial").length === 0)).toEqual(WITHOUT_WORDS);
  for (const lang of WITHOUT_WORDS) expect(read(lang, "4821").codes).toEqual(["partial-language"]);
});

it.each([
  ["fi", "Juna lähtee klo 18.45.", "Juna lähtee kello kahdeksantoista neljäkymmentäviisi."],
  ["no", "Kl. 01:00 stenger vi.", "Klokken ett stenger vi."],
  ["th", "ออกเวลา 18.45 น.", "ออกเวลา สิบแปดนาฬิกาสี่สิบห้านาที."],
  ["fa", "ساعت ۱۸.۴۵", "ساعت هجده و چهل و پنج دقیقه"],
  ["ms", "Jumpa 8.30 malam.", "Jumpa lapan tiga puluh malam."],
  ["el", "Ο κωδικός σας είναι 4821.", "Ο κωδικός σας είναι τέσσερα οκτώ δύο ένα."],
  ["no", "Engangskoden din er 123 456.", "Engangskoden din er én to tre, fire fem seks."],
  ["th", "รหัสยืนยันของคุณคือ 4821", "รหัสยืนยันของคุณคือ สี่แปดสองหนึ่ง"],
  ["uk", "Замовлення № 48213", "Замовлення номер чотири вісім два один три"],
  ["da", "Koden koster 1250 kroner.", "Koden koster tusind tohundrede og halvtreds kroner."],
  ["fa", "حساب شما ۱۲۵۴۷ تومان است", "حساب شما دوازده هزار و پانصد و چهل و هفت تومان است"],
  ["hu", "Számla: 12547 forintot", "Számla: tizenkétezerötszáznegyvenhét forintot"],
  ["da", "10 20 30 40", "ti, tyve, tredive, fyrre"],
  [
    "da",
    '<say-as interpret-as="cardinal">1234567</say-as>',
    "en million tohundrede og fireogtredive tusind femhundrede og syvogtres",
  ],
])("%s is sure of %s", (lang, input, text) => expect(read(lang, input)).toMatchObject({ text, codes: [] }));

it.each([
  ["hu", "18.45-kor", "tizennyolc negyvenöt-kor"],
  ["uk", "4821 — ваш код", "чотири вісім два один — ваш код"],
  ["fa", "با ۱۱۵ تماس بگیرید", "با یک یک پنج تماس بگیرید"],
  ["th", "ใส่รหัส4821ในแอป", "ใส่รหัสสี่แปดสองหนึ่งในแอป"],
  ["da", "22 33 44 55", "to to, tre tre, fire fire, fem fem"],
  ["yue", "2123 4567", "二一二三，四五六七"],
  ["da", "48213", "otteogfyrre tusind tohundrede og tretten"],
  ["cs", "601 234 567", "šest set jeden milionů dvě stě třicet čtyři tisíc pět set šedesát sedm"],
  ["da", "Fakturaen er 12547", "Fakturaen er tolv tusind femhundrede og syvogfyrre"],
  ["ro", "18.45", "optsprezece virgulă patru cinci"],
])("%s warns of %s", (lang, input, text) =>
  expect(read(lang, input)).toMatchObject({ text, codes: ["partial-language"] }),
);
