// Portuguese: the gender of nouns and adjectives with their plurals, and the verbs that could follow a 1.
// Portugal's dictionary is the one that notes gender. Brazil's own words mostly end like one of its words.
// First: npm install --no-save dictionary-pt-pt
import { allAs, byPriority, type Classed, formsBy, MOZILLA_NOTICE } from "./genders.js";
import { type Entry, entriesOf } from "./hunspell.js";
import type { Source } from "./reduce.js";

const NAME = "dictionary-pt-pt";
const PLURAL_FLAGS = "pae";
const FEMININE_FLAGS = "fkbg";
const VERB_FLAGS = "XYZK";
const FEMININE_PARTICIPLE = /[aií]das?$/;
const PAST_OR_FUTURE = /(?:[oei]u|rá|ava)$/;
/** A spelling with several entries has the first class that fits. A noun for people of either gender is masculine. */
const CLASSES_IN_ORDER: readonly (readonly [notes: RegExp, wordClass: string])[] = [
  [/CAT=(?:nc|a_nc)\b.*G=m/, "masculine"],
  [/CAT=(?:nc|a_nc)\b.*G=f/, "feminine"],
  [/CAT=(?:nc|a_nc)\b/, "masculine"],
  [/CAT=adj\b.*G=m/, "masculine"],
  [/CAT=adj\b.*G=f/, "feminine"],
  [/CAT=adj\b/, "genderless"],
];

function declined(entry: Entry, wordClass: string): Classed[] {
  const feminines = allAs("feminine", formsBy(entry, FEMININE_FLAGS));
  return [...allAs(wordClass, [entry.lemma, ...formsBy(entry, PLURAL_FLAGS)]), ...feminines];
}

function conjugated(verb: Entry): Classed[] {
  const forms = formsBy(verb, VERB_FLAGS);
  const present = verb.lemma.replace(/ar$/, "a").replace(/[ei]r$/, "e");
  return [
    ...allAs(
      "feminine",
      forms.filter((form) => FEMININE_PARTICIPLE.test(form) && form.length > verb.lemma.length),
    ),
    ...allAs(
      "verb",
      forms.filter((form) => form === present || PAST_OR_FUTURE.test(form)),
    ),
  ];
}

function classes(): Map<string, string> {
  const entries = [...entriesOf(NAME)];
  const noted = (pattern: RegExp): Entry[] => entries.filter(({ notes = "" }) => pattern.test(notes));
  return byPriority(
    ...CLASSES_IN_ORDER.map(([notes, wordClass]) => noted(notes).flatMap((entry) => declined(entry, wordClass))),
    noted(/^\[CAT=v\b/).flatMap(conjugated),
  );
}

export const source: Source = { name: NAME, licence: "license", notice: MOZILLA_NOTICE, classes };
