import { type Correction, end, GENDERS, LAST, rules, series, withAnd, YEARS_IN_THOUSANDS } from "./syntax.js";

const afrikaans: Correction[] = [
  ["ordinal", "7:sewende;8:agtste;9:negende;10:=%numbering=de"],
  ["ordinal", "100:honderd>%%ord-ste>;200:<%numbering<honderd>%%ord-ste>"],
  ["ordinal", "1000:duisend>%%ord-ste>;2000:<%numbering< duisend>%%ord-ste>"],
];

const DANISH_TENS = "tyvende tredivte fyrretyvende";

/** The unit before a ten is "en" in both genders. */
const danish: Correction[] = [
  YEARS_IN_THOUSANDS,
  [
    "cardinal-common",
    "1000:tusind[ >%%and-small>];2000:<%cardinal-neuter< tusind[ >%%and-small>];1000000:en million[ >>]",
  ],
  ["cardinal-common", "1000000000:en milliard[ >>]"],
  ["ordinal-common ordinal-neuter", series(20, 10, DANISH_TENS, "[>%cardinal-common>og]_")],
];

function icelandicCardinals(ruleSet: string): Correction[] {
  const text = rules(
    "100:eitt hundrað[ >>];200:<%cardinal-neuter< hundruð[ >>];1000:<%cardinal-neuter< þúsund[ >>]",
    "1000000:<%cardinal-feminine< $(cardinal,one{milljón}other{milljónir})$[ >>]",
    "1000000000:<%cardinal-masculine< $(cardinal,one{milljarður}other{milljarðar})$[ >>]",
    "1000000000000:<%cardinal-feminine< $(cardinal,one{billjón}other{billjónir})$[ >>]",
    end(10 ** 15),
    LAST,
  );
  return [
    [ruleSet, text.replaceAll(">>", `>%%and-${ruleSet}>`)],
    [`%and-${ruleSet}`, withAnd("og", ruleSet)],
  ];
}

const icelandic: Correction[] = [
  ...GENDERS.split(" ").flatMap(icelandicCardinals),
  [
    "numbering-year",
    "0:=%cardinal-neuter=;1100/100:<%cardinal-neuter< hundruð[ >%cardinal-neuter>];2000:=%cardinal-neuter=;10000:=%cardinal-neuter=",
  ],
  [
    "ordinal-masculine",
    rules(
      series(1, 1, "fyrsti annar þriðji fjórði fimmti sjötti sjöundi áttundi níundi tíundi ellefti tólfti"),
      series(13, 1, "þrettándi fjórtándi fimmtándi sextándi sautjándi átjándi nítjándi"),
      series(20, 10, "tut þrí fer fimm sex sjö át ní", "_tugasti[ og >>]"),
      "100:hundraðasti",
      end(101),
    ),
  ],
];

/** The "n" of "an" falls before most consonants. */
const luxembourgish: Correction[] = [
  ["cardinal-masculine", series(40, 10, "véierzeg fofzeg siechzeg siwwenzeg", "[>%cardinal-neuter>a]_")],
  ["numbering-year", "2000:=%cardinal-neuter=;10000:=%cardinal-neuter="],
  ["%ord-t-masc", "0:sten"],
  ["%ord-t-fem", "0:ster"],
  ["%ord-t-neut", "0:st"],
];

const norwegian: Correction[] = [
  YEARS_IN_THOUSANDS,
  [
    "ordinal-masculine ordinal-feminine ordinal-neuter ordinal-plural",
    `100:[hundre og >>|hundrede];200:<%cardinal-neuter< [hundre og >>|hundrede];1000:tusende;${end(1001)};${LAST}`,
  ],
];

const nynorsk: Correction[] = [
  YEARS_IN_THOUSANDS,
  ["cardinal-feminine", "0:null;1:éi;2:=%cardinal-reale="],
  [
    "ordinal-masculine",
    rules(
      series(1, 1, "første andre tredje fjerde femte sjette sjuande åttande niande tiande ellevte tolvte"),
      series(13, 1, "trettande fjortande femtande sekstande syttande attande nittande"),
      "20:[tjue>>|tjuande]",
      series(30, 10, "tretti førti femti seksti sytti åtti nitti", "[_>>|_ande]"),
      end(100),
    ),
  ],
];

export const GERMANIC: Record<string, Correction[]> = {
  af: afrikaans,
  da: danish,
  fo: [YEARS_IN_THOUSANDS],
  is: icelandic,
  lb: luxembourgish,
  nn: nynorsk,
  no: norwegian,
};
