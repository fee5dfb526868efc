import { type Correction, end, GENDERS, LAST, pairs, rules, scales, series, YEARS_IN_THOUSANDS } from "./syntax.js";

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

const lao: Correction[] = [
  ["cardinal", "-x:ລົບ>>;x.x:<<ຈຸດ>>>;0:ສູນ"],
  ["cardinal", "100:<<ຮ້ອຍ[>>];1000:<<ພັນ[>>];10000:<<ໝື່ນ[>>];100000:<<ແສນ[>>];1000000:<<ລ້ານ[>>]"],
  ["ordinal", "0:ທີ=%cardinal="],
];

const latvian: Correction[] = [
  [
    "cardinal-masculine cardinal-feminine",
    rules(
      "10000/1000:<%cardinal-masculine< $(cardinal,one{tūkstotis}other{tūkstoši})$[ >>]",
      "1000000:<%cardinal-masculine< $(cardinal,one{miljons}other{miljoni})$[ >>]",
      "1000000000:<%cardinal-masculine< $(cardinal,one{miljards}other{miljardi})$[ >>]",
      "2000000000:<%cardinal-masculine< $(cardinal,one{miljards}other{miljardi})$[ >>]",
    ),
  ],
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
      LAST,
    ),
  ],
];

const tamil: Correction[] = [
  ["ordinal", `${end(20)};${LAST}`],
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

const armenian: Correction[] = [
  ["cardinal", "-x:մինուս >>;10:[տասն>>|տասը]"],
  ["cardinal", "100:հարյուր[ >>];200:<< հարյուր[ >>];1000:հազար[ >>];2000:<< հազար[ >>]"],
];

const azerbaijani: Correction[] = [
  ["cardinal", "-x:mənfi >>;100:yüz[ >>];200:<< yüz[ >>];1000:min[ >>];2000:<< min[ >>]"],
  ["ordinal", "80:səksən>%%inci>"],
  ["ordinal", "100:yüz>%%uncu2>;200:<%numbering< yüz>%%uncu2>;1000:min>%%inci>;2000:<%numbering< min>%%inci>"],
];

/** After a ten, "first" to "fourth" are regular: "vint-i-unè". */
function catalanOrdinals(gender: string, ending: string): Correction[] {
  const unit = `>%%spellout-ordinal-${gender}-large>`;
  const tens = series(30, 10, "trent quarant cinquant seixant setant vuitant norant", `[_a-${unit}|_${ending}]`);
  return [
    [`ordinal-${gender}`, `20:[vint-i-${unit}|vint${ending}];${tens};99:noranta-nov${ending}`],
    [`ordinal-${gender}`, `2000:<%cardinal-masculine< mil>%%spellout-ordinal-${gender}-cont>`],
  ];
}

/** `link` gives a number's last word the ending that it has before a noun. */
function filipinoCardinals(link: (word: string) => string): string {
  const each = (words: string): string => words.split(" ").map(link).join("|");
  const tens = "dalawampu tatlumpu apatnapu limampu animnapu pitumpu walumpu siyamnapu".split(" ");
  const hundreds = "isang dalawang tatlong apat_na limang anim_na pitong walong siyam_na"
    .split(" ")
    .map((count) => (count.endsWith("_na") ? `${count.replace("_", " ")} raan` : `${count} daan`));
  const small = each(
    "isa dalawa tatlo apat lima anim pito walo siyam sampu labing-isa labindalawa labintatlo labing-apat labinlima " +
      "labing-anim labimpito labingwalo labinsiyam",
  );
  return rules(
    ...small.split("|").map((word, index) => `${index + 1}:${word}`),
    ...tens.map((word, index) => `${20 + 10 * index}:[${word}’t >>|${link(word)}]`),
    ...hundreds.map((word, index) => `${100 * (index + 1)}:[${word} at >>|${link(word)}]`),
  );
}

function withLigature(word: string): string {
  return /[aeioun]$/.test(word) ? word.replace(/n?$/, "ng") : `${word} na`;
}

const filipino: Correction[] = [
  ["%number-times", filipinoCardinals(withLigature)],
  [
    "cardinal",
    rules(
      "0:sero",
      filipinoCardinals(String),
      "1000:<%%number-times< libo[ at >>];1000000:<%%number-times< milyon[ at >>]",
      "1000000000:<%%number-times< bilyon[ at >>]",
    ),
  ],
  ["ordinal", "0:ikasero;1:una;2:ikalawa;3:ikatlo;4:ika=%cardinal="],
];

/** "Two" and "three" change the first sound of "hundred" and "thousand". */
const welsh: Correction[] = ["masculine", "feminine"].flatMap((gender): Correction[] => [
  [
    `cardinal-${gender} cardinal-${gender}-before-consonant`,
    rules(
      "100:cant[ >>];200:dau gant[ >>];300:tri chant[ >>];400:<%cardinal-masculine-before-consonant< cant[ >>]",
      "600:chwe chant[ >>];700:<%cardinal-masculine-before-consonant< cant[ >>]",
      "1000:mil[ >>];2000:dwy fil[ >>];3000:<%cardinal-feminine-before-consonant< mil[ >>]",
      "1000000:miliwn[ >>];2000000:dwy filiwn[ >>];3000000:<%cardinal-feminine-before-consonant< miliwn[ >>]",
    ),
  ],
]);

const HUNGARIAN_BEFORE_SCALE = rules(
  "10:[tizen>>|tíz];20:[huszon>>|húsz]",
  series(30, 10, "harminc negyven ötven hatvan hetven nyolcvan kilencven száz", "_[>>]"),
  "200:<<száz[>>]",
);

export const OTHERS: Record<string, Correction[]> = {
  // CLDR's word for a million is the one for a billion.
  ak: [["cardinal", `${end(10 ** 6)};${LAST}`]],
  am: [...amharic, YEARS_IN_THOUSANDS],
  ar: arabic,
  az: azerbaijani,
  ca: [...catalanOrdinals("masculine", "è"), ...catalanOrdinals("feminine", "ena")],
  cy: welsh,
  // CLDR counts larger ordinals with cardinals.
  el: [
    ["ordinal-masculine ordinal-feminine ordinal-neuter", `${end(11000)};${LAST}`],
    ["ordinal-neuter", "8:όγδοο"],
    ["ordinal-neuter", "600:εξακοσιοστό[ >>]"],
  ],
  eo: [["ordinal", `0:nula;1:=%cardinal=a;${end(10 ** 6)};${LAST}`]],
  et: estonian,
  fa: persian,
  // "Thousand ten and one" would be both 10,001 and 11,000, and "sixth" is made of "five" and "first".
  ff: [
    ["cardinal cardinal-class-o", `${end(10000)};${LAST}`],
    ["ordinal", `${end(6)};${LAST}`],
  ],
  fil: filipino,
  gu: [["cardinal", "100:એક સો[ >>];200:બસો[ >>];300:<< સો[ >>]"]],
  hi: [["numbering-year", "1100/100:<%numbering< सौ[ >%numbering>];2000:=%numbering="]],
  // "Two" is "két" before a scale, also at the end of a larger number.
  hu: [["%spellout-cardinal-initial", HUNGARIAN_BEFORE_SCALE]],
  hy: armenian,
  ka: [["%hundred", "1:' =%cardinal="]],
  kk: [["ordinal", "40:[қырық >>|қырқыншы]"]],
  // "공" is the zero of telephone numbers only.
  ko: [["numbering", "-x:마이너스 >>;0:영"]],
  lo: lao,
  lt: [["ordinal-masculine", `0:=%%spellout-ordinal-base=as;${end(10000)}`]],
  lv: latvian,
  my: [
    ["cardinal", "20:<<[ဆယ့်>>|ဆယ်]"],
    ["ordinal", end(11)],
  ],
  ne: [
    ["numbering-year", "1000:=%numbering=;1100/100:<< सय[ >>]"],
    YEARS_IN_THOUSANDS,
    ["ordinal-masculine", "59:=%numbering=औँ"],
  ],
  ro: romanian,
  se: [YEARS_IN_THOUSANDS, ["cardinal", "100:čuođi[>>];200:<<čuođi[>>];1000:duhát[ >>];2000:<<duhát[ >>]"]],
  ta: tamil,
};
