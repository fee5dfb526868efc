// Spanish: nouns and adjectives with their plurals and feminines, and the verbs that could follow a 1.
// The package tells no noun's gender, so that is the one of its singular's ending; grammar.tsv has the exceptions.
// First: npm install --no-save dictionary-es
import { allAs, byPriority, type Classed, formsBy, MOZILLA_NOTICE } from "./genders.js";
import { type Entry, entriesOf } from "./hunspell.js";
import type { Source } from "./reduce.js";

const NAME = "dictionary-es";
const FEMININE = /(?:(?<!..gram)a|ión|[dt]ad|[it]ud|umbre|ie|sis|itis|triz|[^iuj]ez)$/;
/** People, who are counted as masculine. */
const EITHER = /.{3}ista$|(?:nauta|iatra|crata|terapeuta|cida)$/;
const THIRD_PERSON = /[aeóá]$/;
const PAST_SUBJUNCTIVE = /(?:[ae]r[ae]|[ae]se)$/;
const PARTICIPLE = /[aií]d[oa]s?$/;
const VERB_FLAGS = "REIX";

function isVerb({ flags }: Entry): boolean {
  return [...VERB_FLAGS].some((flag) => flags.includes(flag));
}

function nounForms(entry: Entry): Classed[] {
  const gender = FEMININE.test(entry.lemma) && !EITHER.test(entry.lemma) ? "feminine" : "masculine";
  return [...allAs(gender, [entry.lemma, ...formsBy(entry, "S")]), ...allAs("feminine", formsBy(entry, "G"))];
}

function classes(): Map<string, string> {
  const entries = [...entriesOf(NAME)];
  const verbs = entries.filter(isVerb);
  const participles = verbs.flatMap((verb) => formsBy(verb, "D")).filter((form) => PARTICIPLE.test(form));
  return byPriority(
    entries.filter((entry) => !isVerb(entry) && /[SG]/.test(entry.flags)).flatMap(nounForms),
    participles.map((form) => [form, /as?$/.test(form) ? "feminine" : "masculine"]),
    // A word without flags has no plural: "salud", but also "además".
    entries.filter(({ flags, lemma }) => flags === "" && FEMININE.test(lemma)).flatMap(nounForms),
    allAs("verb", verbs.flatMap(thirdPersons)),
  );
}

/** A subjunctive seldom follows a number. A present in -a is often a noun too, which the package then omits: "reseña". */
function thirdPersons(verb: Entry): string[] {
  const doubtful = verb.lemma.endsWith("ar") ? /e$|(?<!ab|rí)a$/ : /[^í]a$/;
  const isPast = (form: string): boolean => form.length >= verb.lemma.length && PAST_SUBJUNCTIVE.test(form);
  return formsBy(verb, VERB_FLAGS).filter((form) => THIRD_PERSON.test(form) && !doubtful.test(form) && !isPast(form));
}

export const source: Source = { name: NAME, licence: "license", notice: MOZILLA_NOTICE, classes };
