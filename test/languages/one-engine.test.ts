import { describe, expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { FULL_LANGUAGES } from "../../src/languages/registry.js";
import { reads, sayAs } from "../support/readings.js";

const WRITTEN = ["2024-03-05T14:30:00Z", "UTC+5:30", "v2.10.1", "4e-7", "10^-3"];
const SPOKEN = {
  en: [
    "March fifth twenty twenty four at fourteen thirty U T C",
    "U T C plus five thirty",
    "version two point ten point one",
    "four times ten to the power of minus seven",
    "ten to the power of minus three",
  ],
  de: [
    "fünfter März zweitausendvierundzwanzig um vierzehn Uhr dreißig U T C",
    "U T C plus fünf dreißig",
    "Version zwei Punkt zehn Punkt eins",
    "vier mal zehn hoch minus sieben",
    "zehn hoch minus drei",
  ],
  es: [
    "cinco de marzo de dos mil veinticuatro, catorce treinta U T C",
    "U T C más cinco treinta",
    "versión dos punto diez punto uno",
    "cuatro por diez elevado a menos siete",
    "diez elevado a menos tres",
  ],
  fr: [
    "cinq mars deux mille vingt-quatre à quatorze heures trente U T C",
    "U T C plus cinq trente",
    "version deux point dix point un",
    "quatre fois dix puissance moins sept",
    "dix puissance moins trois",
  ],
  it: [
    "cinque marzo duemilaventiquattro alle quattordici e trenta U T C",
    "U T C più cinque trenta",
    "versione due punto dieci punto uno",
    "quattro per dieci elevato a meno sette",
    "dieci elevato a meno tre",
  ],
  pt: [
    "cinco de março de dois mil e vinte e quatro às catorze horas e trinta U T C",
    "U T C mais cinco trinta",
    "versão dois ponto dez ponto um",
    "quatro vezes dez elevado a menos sete",
    "dez elevado a menos três",
  ],
  ja: [
    "二千二十四年三月五日十四時三十分UTC",
    "UTCプラス五時間三十分",
    "バージョン二点十点一",
    "四かける十のマイナス七乗",
    "十のマイナス三乗",
  ],
  zh: ["二零二四年三月五日十四点三十分UTC", "UTC正五小时三十分", "版本二点十点一", "四乘十的负七次方", "十的负三次方"],
};

describe("a timestamp, an offset, a version and exponents are read whole", () => {
  for (const lang of FULL_LANGUAGES.keys())
    reads(
      "text",
      lang,
      WRITTEN.map((written, index) => [written, SPOKEN[lang][index]]),
    );
});

const MILITARY = {
  en: ["0830 hours", "oh eight thirty hours"],
  de: ["0830 Uhr", "acht Uhr dreißig"],
  es: ["0830 horas", "ocho treinta horas"],
  fr: ["0830 heures", "huit heures trente"],
  it: ["0800 ore", "otto ore"],
  pt: ["0830 horas", "oito horas e trinta"],
  ja: ["0830時", "八時三十分"],
  zh: ["0830时", "八点三十分"],
};
const VALUES = {
  time: ["14:30", "9:05 pm", "14:30:15", "9:00-17:00"],
  date: ["2024-03-05", "2024-03-05T14:30:00Z"],
  currency: ["$21.50", "21 €", "1 £", "$5-10"],
  unit: ["21 km", "4-6 kg", "60 km/h", "-5 °C", "½ l"],
  fraction: ["3/4", "2 1/2"],
  cardinal: ["21", "-7", "4-6"],
  telephone: ["+44 20 7946 0958"],
  duration: ["1h 30m"],
  email: ["ann@example.com"],
};

describe.each([...FULL_LANGUAGES.keys()])("in %s, say-as reads as unmarked text does", (lang) => {
  const rows = Object.entries(VALUES).flatMap(([type, values]) => values.map((value) => [type, value]));
  it.each(rows)("%s %s", (type, value) => {
    const marked = normalize({ ssml: sayAs(type, value), lang });
    expect(marked.text).not.toMatch(/\d/);
    expect(marked.warnings).toEqual([]);
    expect(marked.text).toBe(normalize({ text: value, lang }).text);
  });

  const [written, spoken] = MILITARY[lang];
  const forms = [written, sayAs("time", written), written.replace(/\d+/, (digits) => sayAs("time", digits))];
  reads(
    "ssml",
    lang,
    forms.map((form) => [form, spoken]),
  );
});
