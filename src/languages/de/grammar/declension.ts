export type Gender = "masculine" | "feminine" | "neuter";
export type Case = "nominative" | "accusative" | "dative" | "genitive";

/** An adjective's endings where no article comes before it. */
const STRONG: Readonly<Record<Case, Readonly<Record<Gender, string>>>> = {
  nominative: { masculine: "er", feminine: "e", neuter: "es" },
  accusative: { masculine: "en", feminine: "e", neuter: "es" },
  dative: { masculine: "em", feminine: "er", neuter: "em" },
  genitive: { masculine: "en", feminine: "er", neuter: "en" },
};

export function strongEnding(gender: Gender, grammaticalCase: Case): string {
  return STRONG[grammaticalCase][gender];
}

/** An adjective's ending after "ein". */
export function mixedEnding(gender: Gender, grammaticalCase: Case): string {
  return grammaticalCase === "dative" || grammaticalCase === "genitive" ? "en" : strongEnding(gender, grammaticalCase);
}

export function pluralEnding(grammaticalCase: Case): string {
  return grammaticalCase === "dative" ? "en" : grammaticalCase === "genitive" ? "er" : "e";
}

/** ein, eine, einen, einem, einer, eines. */
export function one(gender: Gender, grammaticalCase: Case): string {
  if (grammaticalCase === "genitive" && gender !== "feminine") return "eines";
  const ending = strongEnding(gender, grammaticalCase);
  return ending === "es" || (ending === "er" && gender === "masculine") ? "ein" : `ein${ending}`;
}
