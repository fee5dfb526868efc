// Whether a run of letters has the shape of an English word.

const ONSET =
  "(?:[bcfgp][lr]|[dt][rw]|s[cfklmnpqtw]|s[cpt]r|s[cp]l|sch[lmnrw]?|[cpst]hr?|chl|wh|wr|kn|kr|kl|kh|gh|gn|gw|rh|ps|zh|[b-df-hj-np-tv-z])?";
const VOWELS = "(?:eau|[aeiou]{1,2}|[aeo]?y|iou|uee|uie|uea|uai)";
const CODA =
  "(?:(?:[lr]?[bdfgkmptvc]|r[ln]|rld|mpt|dd|gg|nn|rr|[lr]?[cst]h|n?[cg]?k|n[cdgt]|n[ct]h|m[bnp]|s[ckmpt]|[cfpx]t|[lnr]?st|tch|ght?|gn|ph|[ltn]?z|w[dklnt]?|ll|ss|ff|tt|zz|[hlnqrx])?s?)";
const WORD_START = new RegExp(`^${ONSET}$`);
const WORD_END = new RegExp(`^${CODA}$`);
const BETWEEN_VOWELS = new RegExp(`^${CODA}${ONSET}$`);
const NUCLEUS = new RegExp(`^${VOWELS}{1,2}$`);
const VOWEL_RUN = /([aeiou]+y?|(?<=[^aeiou])y)/;
const LONGEST = 40;

/** For lower-case ASCII letters: syllables that begin and end as English ones do. */
export function isPronounceable(letters: string): boolean {
  // Consonants and vowels by turns, starting and ending with consonants that may be empty.
  const runs = letters.slice(0, LONGEST).split(VOWEL_RUN);
  const last = runs.length - 1;
  return (
    last > 0 &&
    runs.every((run: string, index: number): boolean => {
      if (index % 2 === 1) return NUCLEUS.test(run);
      return run.length < 8 && (index === 0 ? WORD_START : index === last ? WORD_END : BETWEEN_VOWELS).test(run);
    })
  );
}

/**
 * Whether capitals that no list knows are spelled. Up to three nearly always are, and so are four that start with a
 * vowel ("ACLU", "USDA") or end with two ("NCAA"). From seven letters on, only a lack of vowels rules out a name.
 */
export function looksSpelled(letters: string): boolean {
  if (letters.length < 4) return true;
  // A name may start with the sound "ex".
  if (/^x[^aeiou][aeiou].*[aeiou]/.test(letters)) return false;
  if (letters.length > 6) return /^[^aeiouy]{5}|[^aeiouy]{6}/.test(letters);
  return (letters.length === 4 && /^[aeiou]|[aeiou]{3}|aa$/.test(letters)) || !isPronounceable(letters);
}
