// Polish: each form of a noun or an adjective with its gender, number and case. Verbs and adverbs are only marked.
// The package has no tags, but each of its flags makes the forms of a few cases. A noun for men is `animate`.
import { formsBy } from "./genders.js";
import { type Entry, entriesOf } from "./hunspell.js";
import type { Source } from "./reduce.js";

const NAME = "dictionary-pl";
const NOTICE =
  "Of the licences that the package offers, dictionary.txt is under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/";

type Endings = readonly (readonly [ending: RegExp, readings: string])[];
/** A form, its kind, and its readings. */
type Classed = [form: string, kind: string, readings: string];

const OBLIQUE_PLURAL: Endings = [
  [/ami$/, "+ instrumental"],
  [/om$/, "plural dative"],
  [/ach$/, "plural locative"],
];
const DIRECT_PLURAL = "+ nominative";
const GENITIVE_PLURAL = "+ genitive";
const MEN = "plural masculine animate nominative personal";
const always = (readings: string): Endings => [[/$/, readings]];
const singular = (genitiveInU: string): Endings => [
  [/a$/, "* genitive"],
  [/em$/, "* instrumental"],
  [/u$/, `${genitiveInU}* locative`],
  [/e$/, "* locative"],
];
const FEMININE: Endings = [
  [/ę$/, "* accusative"],
  [/ą$/, "* instrumental"],
  [/e$/, "* dative,* locative"],
  [/[iy]$/, "* genitive"],
];

/** By flag. In a reading, * is the noun's gender and + its plural. */
const NOUN_FLAGS: readonly (readonly [flags: string, endings: Endings])[] = [
  ["NZ", OBLIQUE_PLURAL],
  ["OP", singular("")],
  ["QR", singular("* genitive,")],
  ["U", singular("* dative,")],
  ["MpL", FEMININE],
  ["szA", always(DIRECT_PLURAL)],
  ["oqtw", always(MEN)],
  ["TSDCmn", always(GENITIVE_PLURAL)],
  ["V", [...OBLIQUE_PLURAL, ...always(GENITIVE_PLURAL)]],
];
const ADJECTIVE: Endings = [
  [/[yi]mi$/, "plural instrumental"],
  [/[yi]ch$/, "plural genitive,plural locative"],
  [/[yi]m$/, "plural dative,masculine instrumental,masculine locative"],
  [/ego$/, "masculine genitive"],
  [/emu$/, "masculine dative"],
  [/ej$/, "feminine genitive,feminine dative,feminine locative"],
  [/ą$/, "feminine accusative,feminine instrumental"],
  [/a$/, "feminine nominative"],
  [/e$/, "plural nominative,plural accusative,neuter nominative,neuter accusative"],
  [/[yi]$/, "masculine nominative,masculine accusative"],
];
const VERBAL_NOUN: Endings = [
  ...OBLIQUE_PLURAL,
  [/ie$/, "* nominative,* accusative"],
  [/a$/, `* genitive,${DIRECT_PLURAL}`],
  ...singular("* dative,"),
  ...always(GENITIVE_PLURAL),
];

/** The conditional and most imperatives and second persons, which are rare and hide other words. */
const RARE_VERB = /by(?:m|ś|śmy|ście)?$|że?$|cie$/;
/** The plural of an adjective for men, which takes much room and which its noun makes needless. */
const PARTICIPLE_FOR_MEN = /[^m]i$/;
const UNINFLECTED_ADVERB = /ąc$|wszy$/;
/** Men, whose plural the package does not tell from that of things. */
const PEOPLE =
  /(?:ciel|[^w]ca|[oae]wca)$|^(?:obywatel|gość|kibic|kolega|lekarz|gracz|słuchacz|działacz|widz|kowal|góral|złodziej|sędzia|rywal|biegacz|badacz|tłumacz|poszukiwacz|porywacz|papież|sąsiad|cywil|\p{Ll}+ariusz)$/u;
/** Things that share their spelling with a word for a man. */
const THINGS =
  /^(?:metr|mat|tom|as|akr|bar|cal|cent|czek|dach|dom|gen|gol|gram|kod|kurs|las|lew|link|lot|model|moduł|monitor|numer|plan|pokój|post|punkt|raz|rok|set|skok|tor|traktor|typ|zestaw|funt|frank|kanał|korek|kwiatek|młotek|bok|znak|pies|wilk|ptak|byk|lis|stopień|operator|procesor|sektor|czynnik|wskaźnik|pojemnik|silnik|przewodnik|dziennik|licznik|kawałek|wypadek|przypadek|odcinek|przystanek|budynek|worek|wiec|palec|pączek|banan|pomidor|kotlet|dolar|komputer|plik|wynik|folder|serwer|adres|bilet|pakiet|miesiąc|tysiąc|milion|hektar|litr|satelita|scenariusz)$/;
const OBLIQUE_NEUTER = /neuter(?= (?:genitive|dative|instrumental|locative))/g;
/** To keep the table small, a longer form is left to the endings of the others, unless it is a plural that tells a gender. */
const LONGEST_KEPT = 9;
const ALWAYS_KEPT = /plural (?:\w+ )*(?:nominative|genitive|instrumental)/;
const NATION = /^\p{Lu}\p{Ll}*(?:ak|czyk|anin|iec)$/u;
/** Where a form is of several kinds the first is taken, and each kind stands for a word class. */
const KINDS: ReadonlyMap<string, string> = new Map([
  ["plural-adjective", "adjective"],
  ["noun", "noun"],
  ["verb", "verb"],
  ["adjective", "adjective"],
  ["verbal-noun", "noun"],
  ["adverb", "adverb"],
  ["nation", "noun"],
]);
const PRIORITY = [...KINDS.keys()];

function readingsBy(endings: Endings, form: string): string | undefined {
  return endings.find(([ending]) => ending.test(form))?.[1];
}

function isMan({ lemma, flags }: Entry): boolean {
  if (THINGS.test(lemma) || /[QR]/.test(flags)) return false;
  return /[oqtw]/.test(flags) || (PEOPLE.test(lemma) && /[TO]/.test(flags));
}

function genderOf(entry: Entry): string {
  if (isMan(entry) || /[OPQRsz]/.test(entry.flags)) return "masculine";
  return /[UV]/.test(entry.flags) ? "neuter" : /[MpLAmn]/.test(entry.flags) ? "feminine" : "masculine";
}

/** The forms that are spelled as another is, and so have no flag. */
function* unflagged(entry: Entry, gender: string): Generator<[form: string, readings: string]> {
  const { lemma, flags } = entry;
  yield [lemma, lemma.endsWith("a") ? "* nominative" : "* nominative,* accusative"];
  if (gender === "neuter") {
    if (lemma.endsWith("um")) yield [lemma, "* genitive,* locative"];
    for (const form of formsBy(entry, "UV")) if (form.endsWith("a")) yield [form, DIRECT_PLURAL];
  }
  if (isMan(entry) && lemma.endsWith("ca")) yield [`${lemma.slice(0, -1)}y`, MEN];
  if (gender !== "feminine") return;
  const forms = formsBy(entry, "MpL");
  const isSoft = !forms.some((form) => form.endsWith("e"));
  for (const form of forms.filter((one) => /[iy]$/.test(one))) {
    if (!flags.includes("A")) yield [form, DIRECT_PLURAL];
    if (isSoft) yield [form, "* dative,* locative"];
    if (isSoft && !/[^j]a$/.test(lemma.replace(/[ilrz]a$/, ""))) yield [form, GENITIVE_PLURAL];
  }
}

function* nounForms(entry: Entry): Generator<Classed> {
  const gender = genderOf(entry);
  const man = isMan(entry);
  const isNation = NATION.test(entry.lemma);
  const found = [...unflagged(entry, gender)];
  for (const [flags, endings] of NOUN_FLAGS)
    for (const form of formsBy(entry, flags)) found.push([form, readingsBy(endings, form) ?? ""]);
  for (const [form, written] of found) {
    // "Studenty" is an insult, but "goście" the only plural.
    const isInsult = man && written === DIRECT_PLURAL && !form.endsWith("e");
    if (!written || isInsult || (written === MEN && !man)) continue;
    const readings = man
      ? written.replace(DIRECT_PLURAL, MEN).replace(GENITIVE_PLURAL, "plural masculine animate genitive")
      : written;
    // Only the feminine has number words of its own in the plural.
    const plural = gender === "feminine" ? "plural feminine" : "plural";
    if (isNation && !readings.includes("animate")) continue;
    yield [form.toLowerCase(), isNation ? "nation" : "noun", readings.replaceAll("*", gender).replaceAll("+", plural)];
  }
}

function* verbForms(entry: Entry): Generator<Classed> {
  for (const form of [entry.lemma, ...formsBy(entry, "FHIJdeh")]) if (!RARE_VERB.test(form)) yield [form, "verb", "-"];
  for (const form of formsBy(entry, "EGgv"))
    if (!PARTICIPLE_FOR_MEN.test(form)) yield [form, "adjective", readingsBy(ADJECTIVE, form) ?? "-"];
  for (const form of formsBy(entry, "ij")) {
    const readings = readingsBy(VERBAL_NOUN, form) ?? "";
    yield [form, "verbal-noun", readings.replaceAll("*", "neuter").replaceAll("+", "plural")];
  }
}

function* adjectiveForms(entry: Entry): Generator<Classed> {
  for (const form of [entry.lemma, ...formsBy(entry, "XxKa")]) {
    const kind = entry.flags.includes("x") && /e$|[yi]ch$/.test(form) ? "plural-adjective" : "adjective";
    yield [form, kind, readingsBy(ADJECTIVE, form) ?? "-"];
  }
  for (const form of formsBy(entry, "Y")) yield [form, "adjective", MEN];
  for (const form of formsBy(entry, "y")) yield [form, "adverb", "-"];
}

function* classedForms(entry: Entry): Generator<Classed> {
  const { lemma, flags } = entry;
  if (NATION.test(lemma) && /[qt]/.test(flags)) yield* nounForms(entry);
  if (!/^\p{Ll}+$/u.test(lemma)) return;
  if (/[BFHIJ]/.test(flags)) yield* verbForms(entry);
  if (/[XxKa]/.test(flags)) yield* adjectiveForms(entry);
  // A noun with only one number is left to the endings of the others, which it would often hide.
  else if (/[NZV]/.test(flags)) yield* nounForms(entry);
  if (flags === "" && UNINFLECTED_ADVERB.test(lemma)) yield [lemma, "adverb", "-"];
}

/** Readings that ask for the same number words are made one, and "dwoma" is right for a feminine too. */
function classOf(rank: number, written: string): string {
  const readings = new Set(written.replace(OBLIQUE_NEUTER, "masculine").split(","));
  if (readings.has("plural instrumental")) readings.delete("plural feminine instrumental");
  return `${KINDS.get(PRIORITY[rank] ?? "")}:${[...readings].sort()}`;
}

function classes(): Map<string, string> {
  const found = new Map<string, { rank: number; readings: string }>();
  for (const entry of entriesOf(NAME))
    for (const [form, kind, readings] of classedForms(entry)) {
      const known = found.get(form);
      const rank = PRIORITY.indexOf(kind);
      if (known?.rank === rank && !known.readings.includes(readings)) known.readings += `,${readings}`;
      else if (!known || rank < known.rank) found.set(form, { rank, readings });
    }
  const kept = [...found].filter(
    ([form, { rank, readings }]) =>
      form.length <= LONGEST_KEPT ||
      (ALWAYS_KEPT.test(readings) && !(readings === MEN && PRIORITY[rank] === "adjective")),
  );
  return new Map(kept.map(([form, { rank, readings }]) => [form, classOf(rank, readings)]));
}

export const source: Source = { name: NAME, licence: "license", notice: NOTICE, classes };
