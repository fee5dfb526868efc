// Russian: each form of a noun or an adjective with its gender, number and case. Verbs and adverbs are only marked.
import { type Entry, entriesOf } from "./hunspell.js";
import type { Source } from "./reduce.js";

const NAME = "dictionary-ru";
type Endings = readonly (readonly [ending: RegExp, readings: string])[];

const PLURAL: Endings = [
  [/[ая]ми$/, "plural instrumental"],
  [/[ая]м$/, "plural dative"],
  [/[ая]х$/, "plural prepositional"],
];
const MASCULINE_OR_NEUTER: Endings = [
  [/[ая]$/, "* genitive"],
  [/[ую]$/, "* dative"],
  [/[ое]м$/, "* instrumental"],
  [/е$|ии$/, "* prepositional"],
  [/[ыи]$/, "plural nominative"],
];
const FEMININE: Endings = [
  [/ии$/, "* genitive,* dative,* prepositional"],
  [/[ыи]$/, "* genitive"],
  [/е$/, "* dative,* prepositional"],
  [/[ую]$/, "* accusative"],
  [/ей$/, "* instrumental,plural genitive"],
  [/ой$/, "* instrumental"],
];
const SOFT_FEMININE: Endings = [
  [/и$/, "* genitive,* dative,* prepositional"],
  [/ью$/, "* instrumental"],
];
const ADJECTIVE: Endings = [
  [/[ыи]ми$/, "plural instrumental"],
  [/[ыи]х$/, "plural genitive,plural prepositional"],
  [/[ыи]е$/, "plural nominative,plural accusative"],
  [/[ыи]м$/, "plural dative,masculine instrumental"],
  [/[ое]го$/, "masculine genitive"],
  [/[ое]му$/, "masculine dative"],
  [/[ое]м$/, "masculine prepositional"],
  [/[ыи]й$/, "masculine nominative,masculine accusative"],
  [/[ое]й$/, "feminine genitive,feminine dative,feminine instrumental,feminine prepositional,masculine nominative"],
  [/[ая]я$/, "feminine nominative"],
  [/[ую]ю$/, "feminine accusative"],
  [/[ое]е$/, "neuter nominative,neuter accusative"],
];
const VERB_FLAGS = /[BLMPQRTUVWYD]/;
const VERB = /(?:ть|ти|чь)(?:ся|сь)?$/;
/** The forms that stand beside a number: the infinitive, the third person, the past, and the polite imperative. */
const FINITE = /(?:ть|т|л[аои]?|те)(?:ся|сь)?$/;
/** The old instrumental, which would hide the accusative of other words. */
const ARCHAIC = /[ое]ю$/;
const ADVERB = /[^г]о$/;
const PRIORITY = ["noun", "adjective", "verb", "adverb"];

function readingsBy(endings: Endings, form: string): string | undefined {
  return endings.find(([ending]) => ending.test(form))?.[1];
}

function genderOf({ lemma, forms }: Entry): string {
  if (/[ая]$/.test(lemma) || forms.includes(`${lemma}ю`)) return "feminine";
  return /[ое]$/.test(lemma) ? "neuter" : "masculine";
}

function nounReadings({ lemma }: Entry, gender: string, form: string): string {
  const endsInA = /[ая]$/.test(lemma);
  if (/[ыи]$/.test(lemma))
    return form === lemma ? "plural nominative" : (readingsBy(PLURAL, form) ?? "plural genitive");
  if (form === lemma)
    return endsInA ? "* nominative" : `* nominative,* accusative${/[^и]е$/.test(lemma) ? ",* prepositional" : ""}`;
  if (form.length < lemma.length && lemma.startsWith(form)) return "plural genitive";
  const singular = gender !== "feminine" ? MASCULINE_OR_NEUTER : endsInA ? FEMININE : SOFT_FEMININE;
  return readingsBy(PLURAL, form) ?? readingsBy(singular, form) ?? "plural genitive";
}

function* classedForms(entry: Entry): Generator<[form: string, wordClass: string, readings: string]> {
  const { lemma, flags, forms } = entry;
  if (VERB_FLAGS.test(flags) && VERB.test(lemma)) {
    for (const form of forms) if (FINITE.test(form)) yield [form, "verb", "-"];
  } else if (flags.includes("A")) {
    for (const form of forms) {
      const readings = form.length >= lemma.length && readingsBy(ADJECTIVE, form.replace(/ся$/, ""));
      if (readings) yield [form, "adjective", readings];
      else if (ADVERB.test(form)) yield [form, "adverb", "-"];
    }
  } else if (flags === "" && ADVERB.test(lemma)) {
    yield [lemma, "adverb", "-"];
  } else if (forms.length > 3 && !/[ыи]й$/.test(lemma.replace(/ий$/, ""))) {
    const gender = genderOf(entry);
    for (const form of forms)
      if (form === lemma || gender !== "feminine" || !ARCHAIC.test(form))
        yield [form, "noun", nounReadings(entry, gender, form).replaceAll("*", gender)];
  }
}

function withoutDots(word: string): string {
  return word.replaceAll("ё", "е");
}

function classes(): Map<string, string> {
  const found = new Map<string, { wordClass: string; readings: Set<string> }>();
  for (const { lemma, flags, forms } of entriesOf(NAME)) {
    if (!/^[а-яё]+$/.test(lemma)) continue;
    const entry = { lemma: withoutDots(lemma), flags, forms: forms.map(withoutDots) };
    for (const [form, wordClass, readings] of classedForms(entry)) {
      const known = found.get(form);
      if (known?.wordClass === wordClass) for (const reading of readings.split(",")) known.readings.add(reading);
      else if (!known || PRIORITY.indexOf(wordClass) < PRIORITY.indexOf(known.wordClass))
        found.set(form, { wordClass, readings: new Set(readings.split(",")) });
    }
  }
  return new Map([...found].map(([form, { wordClass, readings }]) => [form, `${wordClass}:${[...readings].sort()}`]));
}

export const source: Source = { name: NAME, licence: "license", classes };
