// The case and gender of a number that counts: "с 5 друзьями" is instrumental, "2 новые задачи" feminine.
import type { PluralCategory } from "../../../locale/plurals.js";
import type { Case, Form } from "../../form.js";
import { type Declension, isDirect } from "./declension.js";
import type { NounPhrase } from "./noun-phrase.js";

const DIRECT: readonly Case[] = ["nominative", "accusative"];

function fits(reading: Form, wanted: Form | undefined): boolean {
  return !!wanted && reading.case === wanted.case && !!reading.plural === !!wanted.plural;
}

/** Men and mixed groups are in the genitive after any number: "dwóch studentów", "dwoje dzieci". */
function isGroup({ plural, animate, series, case: own }: Form): boolean {
  return !!plural && own === "genitive" && (!!animate || series !== undefined);
}

/** The forms that a number can have before a word that is read so. */
function formsBefore(reading: Form, category: PluralCategory, counted: Form | undefined, isAdjective: boolean): Form[] {
  const { gender, animate, series } = reading;
  if (category === "one") return reading.plural ? [] : [reading];
  const isDirectPlural = reading.plural && isDirect(reading.case);
  const direct = fits(reading, counted) || isGroup(reading) || (isAdjective && isDirectPlural) ? DIRECT : [];
  const oblique = reading.plural && !isDirect(reading.case) ? [reading.case] : [];
  return [...direct, ...oblique].map((one) => ({ gender, animate, series, case: one }));
}

/** The forms that the noun and each of its adjectives allow. Where they disagree, the noun decides. */
export function cardinalForms(phrase: NounPhrase, category: PluralCategory, declension: Declension): Form[] {
  const counted = declension.counted.get(category);
  const byAdjectives = phrase.adjectives.map((readings) =>
    readings.flatMap((reading) => formsBefore(reading, category, counted?.adjective, true)),
  );
  if (phrase.readings.length === 0) return byAdjectives[0] ?? [];
  const byNoun = phrase.readings.flatMap((reading) => formsBefore(reading, category, counted?.noun, false));
  const agreed = byNoun.filter((form) => byAdjectives.every((forms) => forms.some((one) => one.case === form.case)));
  return agreed.length > 0 ? agreed : byNoun;
}

/** The form in the first of the cases that has one, or else in the nominative, or else any. */
export function chosen(forms: readonly Form[], cases: readonly Case[]): Form | undefined {
  for (const wanted of [...cases, "nominative"]) {
    const form = forms.find((one) => one.case === wanted);
    if (form) return form;
  }
  return forms[0];
}
