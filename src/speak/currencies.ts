// What a currency is called: "dollars", "Canadian dollars", "britische Pfund".
import { currencyName } from "../locale/currencies.js";
import { invariable, mapNoun, type Noun } from "./nouns.js";
import type { Voice } from "./voice.js";

/** CLDR's years of a withdrawn currency. */
const YEARS_IN_USE = / ?[(（].*/;
const SAYABLE = /^\D+$/;
const ANY_CURRENCY = "*";
const OWN_CURRENCY = "own";

/** Looks a name up once. There are only so many codes, so what is kept is bounded. */
function made(voice: Voice, key: string, make: () => Noun | undefined): Noun | undefined {
  const known = voice.madeNouns.get(key);
  if (known) return known;
  const noun = make();
  if (noun) voice.madeNouns.set(key, noun);
  return noun;
}

function countable({ morphology }: Voice, name: Noun | undefined): Noun | undefined {
  return name && (morphology.nouns?.currency?.(name) ?? name);
}

/** The name in a row of currencies.tsv. */
export function listedNoun(voice: Voice, row: "currency" | "full" | "minor" | "cent", code: string): Noun | undefined {
  const nouns = voice.currencies.nouns(row);
  const listed = nouns.get(code) ?? nouns.get(ANY_CURRENCY);
  return listed && voice.morphology.nouns?.currency ? made(voice, row + code, () => countable(voice, listed)) : listed;
}

function cldrName(voice: Voice, code: string): Noun | undefined {
  const forms = currencyName(voice.locale, code);
  if (!forms) return undefined;
  const noun = mapNoun({ forms }, (name) => voice.respell(voice.join(...name.replace(YEARS_IN_USE, "").split(" "))));
  return SAYABLE.test(noun.forms.other) ? noun : undefined;
}

/** The name that tells a currency from all others. */
export function fullNoun(voice: Voice, code: string): Noun | undefined {
  return listedNoun(voice, "full", code) ?? made(voice, `cldr${code}`, () => countable(voice, cldrName(voice, code)));
}

/** The name where the country goes without saying. */
export function everydayNoun(voice: Voice, code: string): Noun | undefined {
  const listed = listedNoun(voice, "currency", code);
  if (listed || !voice.style.shortensCurrencies || voice.currencies.list("never-short").includes(code)) return listed;
  return made(voice, `short${code}`, () => {
    const full = fullNoun(voice, code);
    return full && mapNoun(full, (name) => name.split(" ")[0] ?? name);
  });
}

export function spelledNoun(voice: Voice, code: string): Noun {
  const letters = invariable([...code].join(" "));
  return countable(voice, letters) ?? letters;
}

/** Whether a currency needs no country even where the writing names one. */
export function isUnmistakable({ currencies, conventions }: Voice, code: string): boolean {
  const codes = currencies.list("unmistakable");
  return codes.includes(code) || (code === conventions.currency && codes.includes(OWN_CURRENCY));
}
