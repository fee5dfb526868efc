import { describe, expect, it } from "vitest";
import { UNIT_NAMES } from "../../../src/classes/units.js";
import { baseCapabilities } from "../../../src/locale/locales.js";
import { normalize } from "../../../src/pipeline/normalize.js";
import { say } from "../../speak/support.js";
import { BASE_LANGUAGES, locale } from "./locale.js";

const BASE = [...BASE_LANGUAGES, "sr-Latn", "yue-CN", "fa-AF"];

/** By the class's name in `baseCapabilities`: the say-as value, and contents that hold no word. */
const SAMPLES: Record<string, [string, string[]]> = {
  cardinal: ["cardinal", ["0", "2", "21", "-7", "1234567"]],
  decimal: ["cardinal", ["3.14", "0.05"]],
  digits: ["digits", ["0123456789"]],
  ordinal: ["ordinal", ["1", "3", "21"]],
  percent: ["unit", ["1%", "15%"]],
  date: ["date", ["2024-03-05", "1984-12-31", "2000-01-01"]],
  money: ["currency", ["1 USD", "21 EUR", "5.99 USD"]],
  measure: ["unit", ["1 km", "2 kg", "21 l", "2.5 h"]],
  duration: ["duration", ["PT2H5M30S"]],
  letters: ["characters", ["X1"]],
  boolean: ["vxml:boolean", ["true", "false"]],
  time: ["time", ["14:30", "09:05:07"]],
  telephone: ["telephone", ["+44 20 7946 0958"]],
  fraction: ["fraction", ["3/4", "2 1/2"]],
  address: ["address", ["12/4"]],
};

const UNMARKED =
  "7 -3 +4 ±5 007 1,5 1.5 1,000,000 12345678901234567890123456789 0.12345678901234567890123456789 5-10 ½ 14:30 " +
  "2024-03-05 5/3/2024 $5 99¢ 5-10 € 3 CHF 15% 20 °C 60 km/h 5 m² 7 l/100 km 1h 30m Ⅶ 5 + 5 = 10 & # 10.0.0.1";

const ENGLISH =
  /\b(?:one|two|three|five|seven|eight|twenty|hundred|thousand|point|first|third|percent(?= sign)|hours?|seconds|kilometers|square|slash|sign|yes|true|false|march|january|year|undefined|NaN)\b/i;

describe.each(BASE)("%s", (lang) => {
  const read = (type: string, content: string) =>
    normalize({ lang, ssml: `<say-as interpret-as="${type}">${content}</say-as>` });
  const isLatin = locale(lang).script === "Latn";

  it("reads every class without digits or English, and warns just where its capabilities say", () => {
    for (const [name, [type, contents]] of Object.entries(SAMPLES)) {
      const answers = contents.map((content) => read(type, content));
      const codes = answers.flatMap(({ warnings }) => warnings.map(({ code }) => code));
      const isRead = baseCapabilities(locale(lang).language).includes(name);
      if (isRead) expect(codes, `${lang} ${name}`).toEqual([]);
      else if (name !== "money" && name !== "measure") expect(codes, `${lang} ${name}`).toContain("partial-language");
      expect(codes, `${lang} ${name}`).not.toContain("content-mismatch");
      expect(new Set(answers.map(({ text }) => text)).size, name).toBe(contents.length);
      for (const { text } of answers) {
        expect(text, name).toMatch(/^[^\p{Nd}{}|]+$/u);
        expect(text, name).not.toMatch(isLatin ? ENGLISH : isRead ? /[a-z]/ : /[a-z]{4}/);
      }
    }
  });

  it("leaves no digit in unmarked text", () => {
    const { text } = normalize({ lang, text: UNMARKED });
    expect(text).not.toMatch(/[\p{Nd}{}|]/u);
    expect(text).not.toMatch(isLatin ? ENGLISH : /[a-z]{4}/);
  });

  it("says a minus, and keeps two numbers apart", () => {
    const heard = (text: string) => normalize({ lang, text }).text.replace(/[^\p{L}\p{M},，،]/gu, "");
    for (const amount of ["5", "1984", "48213", "1 h", "2 h", "5 €", "$5", "5%"])
      expect(heard(`-${amount}`), amount).not.toBe(heard(amount));
    for (const pair of ["20 5", "20-5"]) expect(heard(pair), pair).toMatch(/[,，،]/);
  });

  it("keeps the amount of every unit", () => {
    const amounts = [
      ...["0", "1", "2", "3", "21", "101", "102"].map((integer) => ({ integer })),
      { integer: "0", decimals: "5" },
      { integer: "1", decimals: "5" },
      { integer: "1", sign: "-" as const },
    ];
    for (const name of UNIT_NAMES) {
      const texts = amounts.map((amount) => say(lang, "«»", { type: "measure", measure: { amount, unit: { name } } }));
      expect(new Set(texts).size, name).toBe(amounts.length);
      expect(texts.join(), name).not.toMatch(/[\p{Nd}{}|]|undefined/u);
    }
  });
});
