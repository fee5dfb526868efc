import { ending, type Grammar, type NumberForm } from "../grammar.js";

const MASCULINE = "ordinal-masculine";
const DAY_MONTH_YEAR = { full: "{d} {M} {y}", monthDay: "{d} {M}", yearMonth: "{L} {y}" };

function withYearNoun(noun: string): Grammar["dates"] {
  return { full: `{d} {M} {y} ${noun}`, yearMonth: `{L} {y} ${noun}` };
}

/** Russian years leave out the "one" of "one thousand". */
function russianYear(grammaticalCase: string): NumberForm {
  return ending(MASCULINE + grammaticalCase, [/^одна (?=тысяча)/, ""]);
}

const russian: Grammar = {
  day: "ordinal-neuter",
  dayWhen: `${MASCULINE}-genitive`,
  plainDayAfter: "сегодня завтра на по за дата",
  year: russianYear("-genitive"),
  yearNouns: {
    год: [russianYear("")],
    года: [russianYear("-genitive")],
    году: [russianYear("-prepositional")],
    "к году": [russianYear("-dative")],
    годом: [russianYear("-instrumental")],
    "г.": [russianYear("-genitive"), "года"],
    "в г.": [russianYear("-prepositional"), "году"],
    "с г.": [russianYear("-genitive"), "года"],
    "до г.": [russianYear("-genitive"), "года"],
    "к г.": [russianYear("-dative"), "году"],
    "за г.": [russianYear(""), "год"],
    "на г.": [russianYear(""), "год"],
    "по г.": [russianYear(""), "год"],
  },
  dates: withYearNoun("года"),
  monthForms: (name: string): string[] =>
    (/[ьй]$/.test(name) ? ["е", "ю", "ем"] : ["е", "у", "ом"]).map((end: string): string =>
      name.replace(/[ьй]?$/, end),
    ),
  ordinalSuffixes: "-й -я -е -ю -м -х -го -му -ми -ти -ый -ой -ий -ая -ое -ые -ую -ом -ых",
  genitiveCardinal: /^[2-4]-х$|-ти$|^[78]-ми$/,
  feminine: /[ая]$/,
  feminineAfterTwo: /[ыи]$/,
  prepositions: {
    genitive: "от до из без около более менее больше меньше свыше после для у кроме вместо порядка течение",
    dative: "к",
    accusative: "через спустя за на",
    instrumental: "между над перед",
    prepositional: "о об при",
  },
  money: {
    RUB: ["рубль|рубля|рублей|рубля", "копейка|копейки|копеек|копейки"],
    USD: ["доллар|доллара|долларов|доллара", "цент|цента|центов|цента"],
    EUR: ["евро", "цент|цента|центов|цента"],
  },
  currencySigns: { "руб.": "RUB", "долл.": "USD", "грн.": "UAH" },
  notUnits: "с ми",
  plus: "плюс",
  numero: "номер",
};

const ukrainianGenitive = ending(MASCULINE, [/ий$/, "ого"], [/ій$/, "ього"]);
const ukrainianNeuter = ending(MASCULINE, [/ий$/, "е"], [/ій$/, "є"]);
const ukrainianDative = ending(MASCULINE, [/ий$/, "ому"], [/ій$/, "ьому"]);
const ukrainian: Grammar = {
  day: ukrainianNeuter,
  dayWhen: ukrainianGenitive,
  plainDayAfter: "сьогодні завтра на по за дата",
  year: ukrainianGenitive,
  yearNouns: {
    рік: [MASCULINE],
    року: [ukrainianGenitive],
    році: [ukrainianDative],
    "р.": [ukrainianGenitive, "року"],
    "у р.": [ukrainianDative, "році"],
    "в р.": [ukrainianDative, "році"],
    "за р.": [MASCULINE, "рік"],
    "на р.": [MASCULINE, "рік"],
  },
  dates: withYearNoun("року"),
  monthForms: (name: string): string[] => [name.replace(/ень$/, "ні").replace(/ий$/, "ому").replace(/д$/, "ді")],
  ordinalSuffixes: "-й -ий -ій -а -я -е -є -го -му",
  ordinalForms: [ending(MASCULINE, [/ий$/, "а"], [/ій$/, "я"]), ukrainianNeuter, ukrainianGenitive, ukrainianDative],
  feminine: /[ая]$/,
  feminineAfterTwo: /(?:ин|иц|к|ун|рон)[иі]$/,
  prepositions: { genitive: "від до без близько після для", instrumental: "між над перед", locative: "при" },
  money: {
    UAH: ["гривня|гривні|гривень|гривні", "копійка|копійки|копійок|копійки"],
    USD: ["долар|долари|доларів|долара", "цент|центи|центів|цента"],
    EUR: ["євро", "цент|центи|центів|цента"],
  },
  currencySigns: { грн: "UAH" },
  plus: "плюс",
  numero: "номер",
};

const belarusianGenitive = ending(MASCULINE, [/(?<=друг|сарак(?:ав)?)[іы]$/, "ога"], [/ы$/, "ага"], [/і$/, "яга"]);
const belarusian: Grammar = {
  day: "ordinal-neuter",
  dayWhen: belarusianGenitive,
  plainDayAfter: "сёння заўтра на па за дата",
  year: belarusianGenitive,
  yearNouns: { год: [MASCULINE], года: [belarusianGenitive] },
  dates: withYearNoun("года"),
  ordinalSuffixes: "-ы -і -я -е",
  feminine: /[ая]$/,
  prepositions: { genitive: "ад да без каля пасля для", instrumental: "паміж над перад" },
  money: { BYN: ["рубель|рублі|рублёў|рубля", "капейка|капейкі|капеек|капейкі"] },
  currencySigns: { "руб.": "BYN" },
  plus: "плюс",
  numero: "нумар",
};

const polish: Grammar = {
  day: `${MASCULINE}-genitive`,
  year: "numbering-year",
  yearNouns: {
    rok: [MASCULINE],
    roku: ["numbering-year"],
    "w roku": [`${MASCULINE}-locative`],
    "po roku": [`${MASCULINE}-locative`],
    "r.": ["numbering-year", "roku"],
    "w r.": [`${MASCULINE}-locative`, "roku"],
    "po r.": [`${MASCULINE}-locative`, "roku"],
  },
  dates: withYearNoun("roku"),
  monthForms: (name: string): string[] => [
    name
      .replace(/eń$/, "niu")
      .replace(/i?ec$/, "cu")
      .replace(/(?<=[jk])$/, "u")
      .replace(/ty$/, "tym")
      .replace(/d$/, "dzie"),
  ],
  ordinalSuffixes: ". -go",
  feminine: /^\S+a(?: |$)/,
  neuter: /^\S+(?:o|ce|[nc]ie)(?: |$)/,
  feminineAfterTwo: /(?:in|ob|nic|ut|und|ron)[ye]$|ki$/,
  prepositions: { genitive: "od do bez około dla powyżej poniżej ciągu", instrumental: "między" },
  money: {
    PLN: ["złoty|złote|złotych|złotego", "grosz|grosze|groszy|grosza"],
    USD: ["dolar|dolary|dolarów|dolara", "cent|centy|centów|centa"],
    EUR: ["euro", "cent|centy|centów|centa"],
  },
  plus: "plus",
};

const czech: Grammar = {
  day: ending(MASCULINE, [/ý(?= |$)/g, "ého"], [/í(?= |$)/g, "ího"]),
  ordinalSuffixes: ".",
  feminine: /(?:a|rupie)$/,
  neuter: /o$/,
  prepositions: {
    genitive: "od do bez kolem okolo z ze během",
    dative: "k ke",
    instrumental: "mezi před",
    locative: "po při",
  },
  money: {
    CZK: ["koruna|koruny|koruny|korun", "haléř|haléře|haléře|haléřů"],
    USD: ["dolar|dolary|dolaru|dolarů", "cent|centy|centu|centů"],
    EUR: ["euro|eura|eura|eur", "cent|centy|centu|centů"],
  },
  yearAfter: "rok roku roce rokem",
  plus: "plus",
  to: "až",
};

const slovak: Grammar = {
  day: ending(MASCULINE, [/ý(?= |$)/g, "ého"], [/y(?= |$)/g, "eho"], [/í(?= |$)/g, "ieho"]),
  ordinalSuffixes: ".",
  feminine: /a$/,
  neuter: /o$/,
  prepositions: {
    genitive: "od do bez okolo z zo počas",
    dative: "k ku",
    instrumental: "medzi pred",
    locative: "po pri",
  },
  money: {
    USD: ["dolár|doláre|dolára|dolárov", "cent|centy|centa|centov"],
    EUR: ["euro|eurá|eura|eur", "cent|centy|centa|centov"],
  },
  plus: "plus",
  to: "až",
};

const slovenian: Grammar = {
  declinedDay: ending(MASCULINE, [/i$/, "ega"]),
  day: MASCULINE,
  ordinalSuffixes: ".",
  monthForms: (name: string): string[] => [`${name.replace(/e(?=[rc]$)(?<=be|re)/, "")}a`],
  feminine: /a$/,
  money: { EUR: ["evro|evra|evri|evrov", "cent|centa|centi|centov"] },
  plus: "plus",
  to: "do",
};

/** The year is a feminine ordinal in the genitive, after "godine", which may go unsaid. */
const southSlavicYear = ending(MASCULINE, [/i$/, "e"], [/и$/, "е"]);
const southSlavicGenitive = ending(MASCULINE, [/ći$/, "ćeg"], [/ћи$/, "ћег"], [/i$/, "og"], [/и$/, "ог"]);
const croatian: Grammar = {
  day: MASCULINE,
  dayWhen: southSlavicGenitive,
  plainDayAfter: "je za",
  year: southSlavicYear,
  yearNouns: { ". godine": [southSlavicYear, "godine"], ". године": [southSlavicYear, "године"] },
  dates: DAY_MONTH_YEAR,
  ordinalSuffixes: ".",
  feminine: /[aа]$/,
  money: { EUR: ["euro|eura|eura", "cent|centa|centi"] },
  plus: "plus",
  to: "do",
};

const bosnian: Grammar = {
  ...croatian,
  dayWhen: undefined,
  declinedDay: southSlavicGenitive,
  monthForms: (name: string): string[] => [
    name.replace(/(?<=[bб])[aа](?=[rр]$)/, "") + (/[a-z]/.test(name) ? "a" : "а"),
  ],
  money: { BAM: ["marka|marke|maraka", "fening|feninga|feninga"] },
};

const bulgarian: Grammar = {
  day: MASCULINE,
  year: "ordinal-feminine",
  yearNouns: { година: ["ordinal-feminine"], "г.": ["ordinal-feminine", "година"] },
  dates: withYearNoun("година"),
  ordinalSuffixes: "-ви -ва -во -ри -ра -ро -ти -та -то -ми -ма -мо",
  feminine: /[ая]$/,
  neuter: /[ое]$/,
  money: {
    BGN: ["лев|лева", "стотинка|стотинки"],
    USD: ["долар|долара", "цент|цента"],
    EUR: ["евро", "цент|цента"],
  },
  moneyLink: "и",
  currencySigns: { "лв.": "BGN" },
  plus: "плюс",
  numero: "номер",
  to: "до",
};

const macedonianFeminine = ending(MASCULINE, [/и$/, "а"]);

export const SLAVIC: Record<string, Grammar> = {
  be: belarusian,
  bg: bulgarian,
  bs: bosnian,
  cs: czech,
  hr: croatian,
  mk: {
    ...bulgarian,
    year: macedonianFeminine,
    yearNouns: { година: [macedonianFeminine], "г.": [macedonianFeminine, "година"] },
    ordinalSuffixes: "-ви -ва -ри -ра -ти -та -ми -ма",
    ordinalForms: [macedonianFeminine],
    money: { MKD: ["денар|денари"] },
    currencySigns: {},
    plus: "плус",
    numero: "број",
  },
  pl: polish,
  ru: russian,
  sk: slovak,
  sl: slovenian,
  sr: {
    ...bosnian,
    money: { RSD: ["динар|динара|динара", "пара|паре|пара"] },
    currencySigns: { "дин.": "RSD" },
    plus: "плус",
    to: "до",
  },
  "sr-Latn": {
    ...bosnian,
    money: { RSD: ["dinar|dinara|dinara", "para|pare|para"] },
    currencySigns: { "din.": "RSD" },
  },
  uk: ukrainian,
};
