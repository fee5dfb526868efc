// Calls a speaker directly. In a sentence, «…» marks where the value stands.
import { createMorphology as base } from "../../src/languages/base/morphology.js";
import { createMorphology as de } from "../../src/languages/de/morphology.js";
import { createMorphology as en } from "../../src/languages/en/morphology.js";
import { createMorphology as es } from "../../src/languages/es/morphology.js";
import { createMorphology as fr } from "../../src/languages/fr/morphology.js";
import { createMorphology as it } from "../../src/languages/it/morphology.js";
import { createMorphology as ja } from "../../src/languages/ja/morphology.js";
import { createMorphology as pt } from "../../src/languages/pt/morphology.js";
import { createMorphology as zh } from "../../src/languages/zh/morphology.js";
import { localeData } from "../../src/locale/cldr.js";
import { resolveLocale } from "../../src/locale/locales.js";
import { Tables } from "../../src/locale/tables.js";
import { Cues } from "../../src/sentence/cues.js";
import { Words } from "../../src/sentence/words.js";
import { createSpeaker } from "../../src/speak/speaker.js";

const MORPHOLOGIES = { en, de, es, fr, it, pt, ja, zh };
export const FULL_LANGUAGES = Object.keys(MORPHOLOGIES);

export function settingOf(tag) {
  const locale = resolveLocale(tag);
  const isFull = locale.language in MORPHOLOGIES;
  const tables = new Tables(isFull ? locale.language : "base", locale);
  const conventions = { currency: localeData(locale).currency, currencySigns: new Map() };
  return { locale, tables, conventions, cues: new Cues(isFull ? tables.rows("cues") : []) };
}

/** `read` gives the sentence with the value in words, and the warnings. */
export function readerOf(setting, createMorphology) {
  const speaker = createSpeaker(setting, createMorphology);
  const read = (marked, value, { suffix, canTake = true } = {}) => {
    const text = marked.replace(/[«»]/g, "");
    const [start, end] = [marked.indexOf("«"), marked.indexOf("»") - 1];
    const words = new Words(text, setting.cues);
    const warnings = [];
    let taken = end;
    const take = (to) => {
      if (canTake) taken = to;
      return canTake;
    };
    const warn = (code, message) => warnings.push(`${code}: ${message}`);
    const at = (from, to) => ({ text, words, start: from, end: to, at, take, warn, read: (other) => other });
    const find = (written, inner, own = {}) => {
      const from = text.indexOf(written, start);
      return { value: inner, start: from, end: from + written.length, ...own };
    };
    const match = { value: typeof value === "function" ? value(find) : value, start, end, suffix };
    const said = speaker.say(match, at(start, end));
    return { text: text.slice(0, start) + said + text.slice(taken), warnings };
  };
  return { speaker, read };
}

const readers = new Map();

export function reader(tag) {
  if (!readers.has(tag)) {
    const setting = settingOf(tag);
    readers.set(tag, readerOf(setting, MORPHOLOGIES[setting.locale.language] ?? base));
  }
  return readers.get(tag);
}

export function say(tag, marked, value, options) {
  return reader(tag).read(marked, value, options).text;
}

/** "-2.5" or "1/2". */
export function quantity(written) {
  const [, sign, digits] = /^([-+]?)(.*)$/.exec(written);
  const [numerator, denominator] = digits.split("/");
  const [integer, decimals] = digits.split(".");
  return { ...(sign && { sign }), ...(denominator ? { numerator, denominator } : { integer, decimals }) };
}

export const number = (written, rest) => ({ type: "number", number: quantity(written), ...rest });
export const fraction = (written) => ({ type: "fraction", fraction: quantity(written) });
export const ordinal = (integer, rest) => ({ type: "ordinal", ordinal: { integer, ...rest } });
export const date = (fields) => ({ type: "date", date: fields });
export const time = (fields) => ({ type: "time", time: fields });
export const multiple = (written) => ({ type: "multiple", number: quantity(written) });
export const money = (written, currency, rest) => ({
  type: "money",
  money: { amount: quantity(written), currency, ...rest },
});
export const measure = (written, unit, rest) => ({
  type: "measure",
  measure: { amount: quantity(written), unit: typeof unit === "string" ? { name: unit } : unit, ...rest },
});

/** Each end is what is written for it and its value. */
export const range = (from, to, link) => (find) => ({ type: "range", from: find(...from), to: find(...to), link });
