import { ending, type Grammar } from "../grammar.js";

const COUNTED = "numbering";

const norwegian: Grammar = {
  day: "ordinal-masculine",
  ordinalSuffixes: ".",
  neuter: /pund$/,
  money: { NOK: ["krone|kroner", "øre"], USD: ["dollar", "cent"], EUR: ["euro", "cent"] },
  moneyLink: "og",
  plus: "pluss",
  to: "til",
};

function romanianBeforeNoun(words: string, { gender }: { gender?: string }): string | undefined {
  return words === "unu" || words === "una" ? (gender === "feminine" ? "o" : "un") : undefined;
}

const lithuanianYear = "ordinal-masculine-plural-genitive";
const latvianYear = ending("ordinal-masculine", [/ais$/, "ā"]);

/** Europe's languages that are not Slavic. */
export const EUROPEAN: Record<string, Grammar> = {
  af: {
    day: COUNTED,
    ordinalSuffixes: "ste de",
    money: { ZAR: ["rand", "sent"], USD: ["dollar", "sent"], EUR: ["euro", "sent"] },
    moneyLink: "en",
    plus: "plus",
    to: "tot",
  },
  ca: {
    day: COUNTED,
    feminine: /^(?:lliura|corona|rupia|lira|pesseta)/,
    money: {
      EUR: ["euro|euros|euros", "cèntim|cèntims|cèntims"],
      USD: ["dòlar|dòlars|dòlars", "centau|centaus|centaus"],
    },
    moneyLink: "amb",
    plus: "més",
    to: "a",
  },
  cy: { countingInDoubt: true },
  da: {
    ...norwegian,
    day: "ordinal-common",
    money: { DKK: ["krone|kroner", "øre"], USD: ["dollar", "cent"], EUR: ["euro", "cent"] },
    plus: "plus",
  },
  de: { day: "ordinal-r", ordinalSuffixes: ".", feminine: /(?:Krone|Lira|Rupie|Mark)$/, plus: "plus", to: "bis" },
  el: {
    day: "cardinal-feminine",
    firstDay: "πρώτη",
    ordinalSuffixes: "ος η ο",
    feminine: /(?:^| )(?:λίρα|κορόνα|ρουπία|δραχμή)/,
    neuter: /./,
    money: { EUR: ["ευρώ", "λεπτό|λεπτά"], USD: ["δολάριο|δολάρια", "σεντ"] },
    moneyLink: "και",
    plus: "συν",
    to: "έως",
  },
  eo: {
    day: "ordinal",
    dates: { full: "{d} de {M} {y}", monthDay: "{d} de {M}" },
    ordinalSuffixes: "-a",
    plus: "plus",
    to: "ĝis",
  },
  es: { day: COUNTED, feminine: /^(?:libra|corona|rupia|lira|peseta)/, plus: "más", to: "a" },
  et: {
    day: "ordinal",
    ordinalSuffixes: ".",
    money: { EUR: ["euro|eurot", "sent|senti"], USD: ["dollar|dollarit", "sent|senti"] },
    plus: "pluss",
    to: "kuni",
  },
  fi: {
    day: "ordinal",
    ordinalSuffixes: ".",
    money: { EUR: ["euro|euroa", "sentti|senttiä"], USD: ["dollari|dollaria", "sentti|senttiä"] },
    plus: "plus",
    to: "viiva",
  },
  fo: { feminine: /króna$/, neuter: /pund$/, money: { DKK: ["króna|krónur"] } },
  fr: { day: COUNTED, firstDay: "premier", feminine: /^(?:livre|couronne|roupie|lire)/, plus: "plus", to: "à" },
  ga: { countingInDoubt: true },
  hu: {
    day: ending("ordinal", [/^első$/, "elseje"], [/(?<=[ao]dik)$/, "a"], [/(?<=[eö]dik)$/, "e"]),
    ordinalSuffixes: ".",
    beforeNoun: (words) => words.replace(/kettő$/, "két"),
    money: { HUF: ["forint"], USD: ["dollár", "cent"], EUR: ["euró", "cent"] },
    plus: "plusz",
  },
  is: {
    day: "ordinal-masculine",
    ordinalSuffixes: ".",
    feminine: /(?:króna|evra|líra|rúpía|rúbla)$/,
    neuter: /(?:pund|jen)$/,
    money: { ISK: ["króna|krónur"] },
    plus: "plús",
    to: "til",
  },
  it: { day: COUNTED, firstDay: "primo", feminine: /^(?:sterlina|corona|rupia|lira)/, plus: "più", to: "a" },
  lb: { day: "ordinal-masculine", ordinalSuffixes: ".", countingInDoubt: true, plus: "plus", to: "bis" },
  lt: {
    day: "ordinal-feminine",
    year: lithuanianYear,
    yearNouns: {
      metų: [lithuanianYear],
      metais: ["ordinal-masculine-plural-instrumental"],
      "m.": ["ordinal-masculine-plural-instrumental", "metais"],
    },
    dates: { full: "{y} metų {M} {d} diena", monthDay: "{M} {d} diena", yearMonth: "{y} metų {L}" },
    feminine: /[aė]$/,
    prepositions: { genitive: "nuo iki be po" },
    money: { EUR: ["euras|eurai|euro|eurų", "centas|centai|cento|centų"] },
    plus: "plius",
  },
  lv: {
    day: "ordinal-masculine",
    year: latvianYear,
    yearNouns: { ". gada": [latvianYear, "gada"], ". gadā": [ending("ordinal-masculine", [/ais$/, "ajā"]), "gadā"] },
    dates: { full: "{y} gada {d} {M}", yearMonth: "{y} gada {L}" },
    ordinalSuffixes: ".",
    feminine: /[ae]$/,
    money: { EUR: ["eiro", "centu|cents|centi"] },
    plus: "plus",
    to: "līdz",
  },
  mt: { countingInDoubt: true },
  nl: {
    day: COUNTED,
    ordinalSuffixes: "e de ste",
    money: { EUR: ["euro", "cent"], USD: ["dollar", "cent"] },
    moneyLink: "en",
    plus: "plus",
    to: "tot",
  },
  nn: norwegian,
  no: norwegian,
  pt: { day: COUNTED, firstDay: "primeiro", feminine: /^(?:libra|coroa|rupia|lira)/i, plus: "mais", to: "a" },
  ro: {
    day: COUNTED,
    firstDay: "întâi",
    feminine: /^\S+(?:ă|ie)(?: |$)/,
    beforeNoun: romanianBeforeNoun,
    money: {
      RON: ["leu|lei|lei", "ban|bani|bani"],
      USD: ["dolar|dolari|dolari", "cent|cenți|cenți"],
      EUR: ["euro", "cent|cenți|cenți"],
    },
    moneyLink: "și",
    plus: "plus",
    to: "până la",
  },
  sq: {
    day: COUNTED,
    feminine: /^(?:orë|minutë|sekondë|ditë|javë|milje|euro|sterlinë)/,
    money: { ALL: ["lek|lekë"] },
    plus: "plus",
    to: "deri në",
  },
  sv: {
    day: "ordinal-feminine",
    ordinal: "ordinal-feminine",
    ordinalSuffixes: ":a :e",
    neuter: /pund$/,
    money: { SEK: ["krona|kronor", "öre"], USD: ["dollar", "cent"], EUR: ["euro", "cent"] },
    moneyLink: "och",
    plus: "plus",
    to: "till",
  },
  vec: { day: COUNTED, firstDay: "primo" },
};
