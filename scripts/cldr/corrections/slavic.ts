import { type Correction, end, GENDERS, LAST, pairs, rules, scales, series, withAnd } from "./syntax.js";

const MASCULINE = "cardinal-masculine";
const FEMININE = "cardinal-feminine";
const ORDINAL = "ordinal-masculine";

const czech: Correction[] = [
  [
    GENDERS,
    rules(
      `1000:tisíc[ >>];2000:<%${MASCULINE}< $(cardinal,few{tisíce}other{tisíc})$[ >>]`,
      scales(6, [
        [MASCULINE, "one{milion}few{miliony}other{milionů}"],
        [FEMININE, "one{miliarda}few{miliardy}other{miliard}"],
        [MASCULINE, "one{bilion}few{biliony}other{bilionů}"],
        [FEMININE, "one{biliarda}few{biliardy}other{biliard}"],
      ]),
    ),
  ],
  ["numbering", `-x:minus >>;x.x:<< čárka >>;0:nula;1:jedna;2:=%${MASCULINE}=`],
  ["numbering-year", `0:=%numbering=;1100/100:<%numbering< set[ >%numbering>];2000:=%numbering=`],
  [
    ORDINAL,
    rules(
      series(0, 1, "nultý první druhý třetí čtvrtý pátý šestý sedmý osmý devátý desátý"),
      "11:=%numbering=ý",
      series(20, 10, "dvacátý třicátý čtyřicátý padesátý šedesátý sedmdesátý osmdesátý devadesátý", "_[ >>]"),
      series(100, 100, "stý dvoustý třístý čtyřstý pětistý šestistý sedmistý osmistý devítistý tisící", "_[ >>]"),
      end(2000),
    ),
  ],
];

const slovak: Correction[] = [
  [
    GENDERS,
    rules(
      `100:sto[>>];200:<%${FEMININE}<sto[>>];1000:tisíc[ >>];2000:dvetisíc[ >>];3000:<%${MASCULINE}<tisíc[ >>]`,
      scales(6, [
        [MASCULINE, "one{milión}few{milióny}other{miliónov}"],
        [FEMININE, "one{miliarda}few{miliardy}other{miliárd}"],
        [MASCULINE, "one{bilión}few{bilióny}other{biliónov}"],
        [FEMININE, "one{biliarda}few{biliardy}other{biliárd}"],
      ]),
    ),
  ],
  [
    ORDINAL,
    rules(
      series(0, 1, "nultý prvý druhý tretí štvrtý piaty šiesty siedmy ôsmy deviaty desiaty"),
      series(11, 1, "jede dva tri štr pät šest sedem osem devät", "_násty"),
      series(20, 10, "dvad trid štyrid päťde šesťde sedemde osemde deväťde", "_siaty[ >>]"),
      "100:stý",
      end(101),
    ),
  ],
];

const slovenian: Correction[] = [
  [
    "numbering",
    rules(
      "-x:minus >>;x.x:<< vejica >>",
      series(0, 1, "nič ena dve tri štiri pet šest sedem osem devet deset"),
      series(11, 1, "e dva tri štiri pet šest sedem osem devet", "_najst"),
      series(20, 10, "dvajset trideset štirideset petdeset šestdeset sedemdeset osemdeset devetdeset", "[>%%ones>in]_"),
    ),
  ],
  ["%ones", "1:ena;2:dva;3:=%numbering="],
  [MASCULINE, `${series(0, 1, "nič en dva trije štirje")};5:=%numbering=;${LAST}`],
  [FEMININE, `0:=%numbering=;${LAST}`],
  ["cardinal-neuter", `0:nič;1:eno;2:=%numbering=;${LAST}`],
  [
    `numbering ${GENDERS}`,
    rules(
      "100:sto[ >>];200:<%numbering<sto[ >>];1000:tisoč[ >>];2000:dva tisoč[ >>];3000:<%numbering< tisoč[ >>]",
      scales(6, [
        [MASCULINE, "one{milijon}two{milijona}few{milijoni}other{milijonov}"],
        [FEMININE, "one{milijarda}two{milijardi}few{milijarde}other{milijard}"],
        [MASCULINE, "one{bilijon}two{bilijona}few{bilijoni}other{bilijonov}"],
        [FEMININE, "one{bilijarda}two{bilijardi}few{bilijarde}other{bilijard}"],
      ]),
    ),
  ],
  [
    ORDINAL,
    rules(series(0, 1, "ničti prvi drugi tretji četrti peti šesti sedmi osmi"), "9:=%numbering=i;100:stoti", end(101)),
  ],
];

/** Bosnian, Croatian and Serbian, in Latin letters. `thousand` and `million` are stems. */
function shtokavian(two: string, hundreds: string, thousand: string, million: string): Correction[] {
  const thousands = `one{${thousand}a}few{${thousand}e}other{${thousand}a}`;
  return [
    [FEMININE, `1:jedna;2:${two}`],
    [
      GENDERS,
      rules(
        series(100, 100, hundreds, "_[ >>]"),
        `1000:${thousand}u[ >>];2000:<%${FEMININE}< $(cardinal,${thousands})$[ >>]`,
        scales(6, [
          [MASCULINE, `one{mi${million}}other{mi${million}a}`],
          [FEMININE, "one{milijarda}few{milijarde}other{milijardi}"],
          [MASCULINE, `one{bi${million}}other{bi${million}a}`],
          [FEMININE, "one{bilijarda}few{bilijarde}other{bilijardi}"],
        ]),
      ),
    ],
    [
      "%spellout-ordinal-base",
      rules(
        series(0, 1, "nult prv drug treć četvrt pet šest sedm osm"),
        "9:=%numbering=",
        series(20, 10, "dva tri četr pe šez sedam osam deve", "_deset[ >>]"),
        series(100, 100, hundreds, "[_ >>|_t]").replaceAll("at]", "ot]"),
        `1000:[${thousand}u >>|${thousand}it];2000:[${two} ${thousand}e >>|${two}${thousand}it]`,
        end(3000),
        LAST,
      ),
    ],
    [ORDINAL, "0:=%%spellout-ordinal-base=i"],
  ];
}

const LATIN = "lj a b c č ć d e g h i j k l m n o p r s š t u v z".split(" ");
const CYRILLIC = "љ а б ц ч ћ д е г х и ј к л м н о п р с ш т у в з".split(" ");

function inCyrillic([ruleSets, text]: Correction): Correction {
  const letter = (found: string): string => CYRILLIC[LATIN.indexOf(found)] ?? found;
  return [ruleSets, text.replace(/%+[a-z-]+|\(cardinal|[a-z]+\{|lj|\p{L}/gu, letter)];
}

const serbian: Correction[] = [
  ...shtokavian("dve", "sto dvesta trista četiristo petsto šeststo sedamsto osamsto devetsto", "hiljad", "lion"),
  ["ordinal", `0:=%${ORDINAL}=;${LAST}`],
];
const IJEKAVIAN_HUNDREDS = "sto dvjesto tristo četiristo petsto šeststo sedamsto osamsto devetsto";

const MACEDONIAN_HUNDREDS =
  "сто двесте триста четиристотини петстотини шестотини седумстотини осумстотини деветстотини";
function macedonianCardinals(ruleSet: string): Correction[] {
  const rest = `[ >%%and-${ruleSet}>]`;
  const text = rules(
    series(100, 100, MACEDONIAN_HUNDREDS, "_[ >>]"),
    `1000:илјада[ >>];2000:<%${FEMININE}< $(cardinal,one{илјада}other{илјади})$[ >>]`,
    scales(6, [
      [MASCULINE, "one{милион}other{милиони}"],
      [FEMININE, "one{милијарда}other{милијарди}"],
      [MASCULINE, "one{билион}other{билиони}"],
      [FEMININE, "one{билијарда}other{билијарди}"],
    ]),
  );
  return [
    [ruleSet, text.replaceAll("[ >>]", rest)],
    [`%and-${ruleSet}`, withAnd("и", ruleSet)],
  ];
}

const macedonian: Correction[] = [
  ...GENDERS.split(" ").flatMap(macedonianCardinals),
  [
    ORDINAL,
    rules(
      series(0, 1, "нулти први втори трети четврти петти шести седми осми"),
      "9:=%numbering=ти",
      series(20, 10, "дваесет триесет четириесет педесет шеесет седумдесет осумдесет деведесет", "[_ и >>|_ти]"),
      "100:[сто >%%ordinal-last>|стоти]",
      series(200, 100, MACEDONIAN_HUNDREDS.slice("сто ".length), "[_ >%%ordinal-last>|=0=]"),
      "1000:[илјада >%%ordinal-last>|илјадити];2000:[две илјади >%%ordinal-last>|двеилјадити]",
      end(3000),
    ),
  ],
  ["%ordinal-last", withAnd("и", ORDINAL)],
];

const ukrainian: Correction[] = [
  [
    ORDINAL,
    rules(
      series(0, 1, "нульовий перший другий третій четвертий пʼятий шостий сьомий восьмий девʼятий десятий"),
      series(11, 1, "оди два три чотир пʼят шіст сім вісім девʼят", "_надцятий"),
      pairs(20, 10, "двадцять/двадцятий тридцять/тридцятий сорок/сороковий"),
      series(50, 10, "пʼят шіст сім вісім", "[_десят >>|_десятий]"),
      pairs(90, 10, "девʼяносто/девʼяностий"),
      pairs(100, 100, "сто/сотий двісті/двохсотий триста/трьохсотий чотириста/чотирьохсотий пʼятсот/пʼятисотий"),
      pairs(600, 100, "шістсот/шестисотий сімсот/семисотий вісімсот/восьмисотий девʼятсот/девʼятисотий"),
      "1000:[тисяча >>|тисячний];2000:[дві тисячі >>|двохтисячний]",
      end(3000),
    ),
  ],
];

/** The endings of a hard stem, of "second", of "third", and of "fortieth". */
function belarusianOrdinals(gender: string, [hard, second, third, fortieth]: string[]): Correction {
  const text = rules(
    `0:нуляв${fortieth};1:перш${hard};2:друг${second};3:трэц${third}`,
    series(4, 1, "чацвёрт пят шост сём восьм дзявят дзясят", `_${hard}`),
    series(11, 1, "адзі два тры чатыр пят шас сям васям дзевят", `_наццат${hard}`),
    `20:[дваццаць >>|дваццат${hard}];30:[трыццаць >>|трыццат${hard}];40:[сорак >>|саракав${fortieth}]`,
    pairs(50, 10, "пяцьдзясят/пяцідзясят шэсцьдзясят/шасцідзясят семдзесят/сямідзясят").replaceAll("]", `${hard}]`),
    pairs(80, 10, "восемдзесят/васьмідзясят дзевяноста/дзевяност сто/сот").replaceAll("]", `${hard}]`),
    series(200, 100, "дзвесце трыста чатырыста пяцьсот шэсцьсот семсот восемсот дзевяцьсот", "[_ >>|=0=]"),
    `1000:[тысяча >>|тысячн${hard}];2000:[дзве тысячы >>|двухтысячн${hard}]`,
    end(3000),
    LAST,
  );
  return [`ordinal-${gender}`, text];
}

const BULGARIAN_HUNDREDS = "сто двеста триста четиристотин петстотин шестстотин седемстотин осемстотин деветстотин";

/** `ending` is that of "hundredth" and "thousandth" in the gender. */
function bulgarian(gender: string, ending: string): Correction[] {
  const hundreds = BULGARIAN_HUNDREDS.split(" ").map(
    (word) => `${word}/${word.replace(/ст(?:о|а|отин)$/, "стот")}${ending}`,
  );
  const ordinals = rules(
    pairs(100, 100, hundreds.join(" ")),
    `1000:[хиляда >>|хиляд${ending}];2000:[две хиляди >>|двехиляд${ending}]`,
    end(3000),
    LAST,
  );
  const roundHundreds = withAnd("и", `cardinal-${gender}`).replace(/.*;(?=100:)/, "");
  return [
    [`ordinal-${gender}`, ordinals.replaceAll(">>", `>%%and-ordinal-${gender}>`)],
    [`%and-ordinal-${gender}`, withAnd("и", `ordinal-${gender}`)],
    [`%spellout-cardinal-${gender}-and`, roundHundreds],
  ];
}

export const SLAVIC: Record<string, Correction[]> = {
  be: [
    belarusianOrdinals("masculine", ["ы", "і", "і", "ы"]),
    belarusianOrdinals("feminine", ["ая", "ая", "яя", "ая"]),
    belarusianOrdinals("neuter", ["ае", "ое", "яе", "ое"]),
  ],
  bg: [...bulgarian("masculine", "ен"), ...bulgarian("feminine", "на"), ...bulgarian("neuter", "но")],
  bs: [...shtokavian("dvije", IJEKAVIAN_HUNDREDS, "hiljad", "lion"), [MASCULINE, "16:šesnaest"]],
  cs: czech,
  hr: shtokavian("dvije", IJEKAVIAN_HUNDREDS, "tisuć", "lijun"),
  mk: macedonian,
  sk: slovak,
  sl: slovenian,
  sr: serbian.map(inCyrillic),
  "sr-Latn": serbian,
  uk: ukrainian,
};
