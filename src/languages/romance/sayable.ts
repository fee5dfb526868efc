// Whether capitals make syllables: "ONU" and "URGENTE" do, "DNI" and "ONG" do not.

const ONSET =
  /^(?:[^AEIOUY]?|[BCFGKP][LR]|[DTV]R|[CPSTGW]H|S[BCDFGKLMNPQRTVW]|S[BCDFGPT][RL]|[CPT]H[RL]|SCH|GN|LL|PS|PN)[AEIOUY]/;
const SHORT_CODA = /[AEIOUY](?:[^AEIOUY]?|N[CDGKST]|R[CDKST]|S[HT]|L[DST]|[CPTDM]S|C[HKT]|MP|LL|FF|SS)$/;
const LONGEST_INITIALISM = 4;

export function isSayable(capitals: string): boolean {
  // Initials have no accents, and other scripts have other vowels.
  if (/[^A-Z]/.test(capitals)) return true;
  if (!ONSET.test(capitals))
    return capitals.length > LONGEST_INITIALISM + 1 && /[AEIOU].*[AEIOU]/.test(capitals.slice(0, 20));
  if (capitals.length > LONGEST_INITIALISM) return true;
  // Three letters that end in two consonants are hardly ever a word: "ONG", "ADN".
  if (capitals.length === 3 && !/[AEIOUY]/.test(capitals.slice(1))) return false;
  return SHORT_CODA.test(capitals) && !/[^AEIOUY]{3}/.test(capitals.slice(1));
}
