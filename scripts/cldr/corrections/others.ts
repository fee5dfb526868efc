import { type Correction, end, GENDERS, pairs, rules, scales, series } from "./syntax.js";

const AMHARIC_TENS = "ሃያ ሰላሳ አርባ ሃምሳ ስልሳ ሰባ ሰማንያ ዘጠና";
const amharic: Correction[] = [
  ["cardinal", "0:ዜሮ"],
  ["cardinal", rules("10:[አስራ >>|አስር]", series(20, 10, AMHARIC_TENS, "_[ >>]"))],
  [
    "ordinal",
    rules(
      series(0, 1, "ዜሮ አንደ ሁለተ ሦስተ አራተ አምስተ ስድስተ ሰባተ ስምንተ ዘጠነ", "_ኛ"),
      "10:[አስራ >>|አስረኛ]",
      series(20, 10, AMHARIC_TENS, "[_ >>|_ኛ]"),
      "100:መቶኛ",
      end(101),
    ),
  ],
];

/** From three to ten, a number takes the gender opposite to its noun's. */
const arabic: Correction[] = [
  ["numbering cardinal-masculine %spellout-numbering-m", "2:اثنان"],
  ["numbering cardinal-masculine %spellout-numbering-m", "11:أحد عشر;12:اثنا عشر"],
  [
    "cardinal-feminine",
    rules(
      series(2, 1, "اثنتان ثلاث أربع خمس ست سبع ثماني تسع عشر"),
      "11:إحدى عشرة;12:اثنتا عشرة;13:>> عشرة",
      series(20, 10, "عشرون ثلاثون أربعون خمسون ستون سبعون ثمانون تسعون", "[>> و]_"),
    ),
  ],
  [
    "numbering cardinal-masculine cardinal-feminine %spellout-numbering-m",
    rules(
      "100:مائة[ و>>];200:مائتان[ و>>]",
      series(300, 100, "ثلاث أربع خمس ست سبع ثمان تسع", "_مائة[ و>>]"),
      "1000:ألف[ و>>];2000:ألفان[ و>>];3000:<%numbering< آلاف[ و>>];11000/1000:<%numbering< ألف[ و>>]",
      "1000000:مليون[ و>>];2000000:مليونان[ و>>];3000000:<%numbering< $(cardinal,few{ملايين}other{مليون})$[ و>>]",
      "1000000000:مليار[ و>>];2000000000:ملياران[ و>>];3000000000:<%numbering< $(cardinal,few{مليارات}other{مليار})$[ و>>]",
    ),
  ],
];

const estonian: Correction[] = [
  ["numbering-year", "0:=%numbering=;10000:=%numbering="],
  [
    "ordinal",
    rules(
      series(0, 1, "nullis esimene teine kolmas neljas viies kuues seitsmes kaheksas üheksas kümnes"),
      series(11, 1, "ühe kahe kolme nelja viie kuue seitsme kaheksa üheksa", "_teistkümnes"),
      series(20, 10, "kahe kolme nelja viie kuue seitsme kaheksa üheksa", "[_kümne >>|_kümnes]"),
      "100:[saja >>|sajas]",
      end(200),
    ),
  ],
];

const persian: Correction[] = [
  ["ordinal", "0:صفرم;1:اول;2:=%%ordinal-last="],
  [
    "%ordinal-last",
    rules(
      "1:یکم;2:دوم;3:سوم;4:=%cardinal=م;20:[بیست و >>|بیستم];30:[سی و >>|سی\u200cام]",
      series(40, 10, "چهل پنجاه شصت هفتاد هشتاد نود صد", "[_ و >>|_م]"),
      end(200),
    ),
  ],
];

const icelandic: Correction[] = [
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

const lao: Correction[] = [
  ["cardinal", "-x:ລົບ>>;x.x:<<ຈຸດ>>>;0:ສູນ"],
  ["cardinal", "100:<<ຮ້ອຍ[>>];1000:<<ພັນ[>>];10000:<<ໝື່ນ[>>];100000:<<ແສນ[>>];1000000:<<ລ້ານ[>>]"],
  ["ordinal", "0:ທີ=%cardinal="],
];

const latvian: Correction[] = [
  [
    "ordinal-masculine",
    rules(
      series(0, 1, "nult pirm otr treš ceturt piekt sest septīt astot devīt", "_ais"),
      "10:=%numbering=ais;20:[<%%spellout-prefixed<desmit >>|<%%spellout-prefixed<desmitais]",
      "100:[simt >>|simtais];200:[<%%spellout-prefixed<simt >>|<%%spellout-prefixed<simtais]",
      "1000:[tūkstoš >>|tūkstošais];2000:[divi tūkstoši >>|divtūkstošais]",
      end(3000),
    ),
  ],
];

const nynorsk: Correction[] = [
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

const romanian: Correction[] = [
  [GENDERS, "14:paisprezece;15:cincisprezece;16:șaisprezece;17:>>sprezece"],
  [GENDERS, "60:șaizeci[ și >>];70:<%cardinal-feminine<zeci[ și >>];100:o sută[ >>]"],
  [
    GENDERS,
    rules(
      "1000:o mie[ >>];2000:<%cardinal-feminine< $(cardinal,few{mii}other{de mii})$[ >>];1000000:un milion[ >>]",
      "2000000:<%cardinal-neuter< $(cardinal,few{milioane}other{de milioane})$[ >>];1000000000:un miliard[ >>]",
      "2000000000:<%cardinal-neuter< $(cardinal,few{miliarde}other{de miliarde})$[ >>]",
      scales(12, [["cardinal-neuter", "one{trilion}few{trilioane}other{de trilioane}"]]),
      "1000000000000000000:=0=",
    ),
  ],
];

const tamil: Correction[] = [
  ["ordinal", `${end(20)};${end(10 ** 18)}`],
  [
    "cardinal",
    rules(
      series(20, 10, "இருப முப்ப நாற்ப ஐம்ப அறுப எழுப எண்ப", "[_த்து >>|_து]"),
      pairs(90, 10, "தொண்ணூற்று/தொண்ணூறு"),
      series(100, 100, "நூ இருநூ முந்நூ நானூ ஐநூ அறுநூ எழுநூ எண்ணூ", "[_ற்று >>|_று]"),
      pairs(900, 100, "தொள்ளாயிரத்து/தொள்ளாயிரம் ஆயிரத்து/ஆயிரம்"),
      "2000:<< [ஆயிரத்து >>|ஆயிரம்];100000:ஒரு [லட்சத்து >>|லட்சம்];200000:<< [லட்சத்து >>|லட்சம்]",
      "10000000:ஒரு கோடி[ >>];20000000:<< கோடி[ >>]",
    ),
  ],
];

/** Years from 2000 on are counted in thousands, not in hundreds. */
const YEARS_IN_THOUSANDS: Correction = ["numbering-year", "2000:=%numbering=;10000:=%numbering="];

export const OTHERS: Record<string, Correction[]> = {
  am: amharic,
  ar: arabic,
  da: [YEARS_IN_THOUSANDS],
  et: estonian,
  fa: persian,
  hi: [["numbering-year", "1100/100:<%numbering< सौ[ >%numbering>];2000:=%numbering="]],
  is: icelandic,
  // "공" is the zero of telephone numbers only.
  ko: [["numbering", "-x:마이너스 >>;0:영"]],
  lo: lao,
  lv: latvian,
  my: [["ordinal", end(11)]],
  nn: [...nynorsk, YEARS_IN_THOUSANDS],
  no: [YEARS_IN_THOUSANDS],
  ro: romanian,
  ta: tamil,
};
