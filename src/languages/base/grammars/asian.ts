import type { Grammar } from "../grammar.js";

const COUNTED = "numbering";

function chinese(two: string): Grammar {
  return {
    yearNouns: { 年: ["numbering-year"] },
    day: COUNTED,
    beforeNoun: (words: string, { name }: { name: string; gender?: string }): string | undefined =>
      words === "二" && !name.includes("分之") ? two : undefined,
    to: "至",
  };
}

/** "Dalawa" and "oras" make "dalawang oras"; CLDR's patterns bring the "na" that follows other consonants. */
function filipinoLinker(words: string, { name }: { name: string }): string | undefined {
  return name.startsWith("na ") ? undefined : words.replace(/(?<=[aeiouáâíóôû])n?$/, "ng");
}

/** The languages of Asia and Africa. */
export const ASIAN: Record<string, Grammar> = {
  am: { day: COUNTED, money: { ETB: ["ብር", "ሳንቲም"] } },
  ar: {
    day: "ordinal-masculine",
    dates: { full: "{d} من {M} {y}", monthDay: "{d} من {M}" },
    feminine: /^\S+ة(?: |$)/,
    semitic: true,
    plus: "زائد",
    to: "إلى",
  },
  az: {
    day: COUNTED,
    year: "ordinal",
    dates: { full: "{d} {M} {y} il", yearMonth: "{L} {y} il" },
    ordinalSuffixes: "-ci -cı -cu -cü",
    money: { AZN: ["manat", "qəpik"] },
    plus: "üstəgəl",
  },
  fa: {
    day: "ordinal",
    firstDay: "اول",
    money: { IRR: ["ریال"], USD: ["دلار", "سنت"] },
    moneyLink: "و",
    plus: "مثبت",
    to: "تا",
  },
  fil: {
    ordinalPrefix: "ika",
    beforeNoun: filipinoLinker,
    money: { PHP: ["piso", "sentimo"], USD: ["dolyar", "sentimo"], EUR: ["euro", "sentimo"] },
    moneyLink: "at",
    to: "hanggang",
  },
  gu: { day: COUNTED, money: { INR: ["રૂપિયો|રૂપિયા", "પૈસો|પૈસા"] }, to: "થી" },
  he: {
    day: "cardinal-masculine-standalone",
    notUnits: "ל מ",
    feminine: /^(?:לירה|רופי|אגורה)/,
    semitic: true,
    money: { ILS: ["שקל|שקלים|שקלים", "אגורה|אגורות|אגורות"], USD: ["דולר", "סנט"] },
    currencySigns: { 'ש"ח': "ILS", "ש״ח": "ILS" },
    plus: "פלוס",
    to: "עד",
  },
  hi: {
    day: COUNTED,
    yearAfter: "सन सन् वर्ष साल",
    ordinalSuffixes: "वाँ वीं वें",
    money: { INR: ["रुपया|रुपये", "पैसा|पैसे"], USD: ["डॉलर", "सेंट"] },
    currencySigns: { "रु.": "INR" },
    plus: "प्लस",
    to: "से",
  },
  hy: {
    day: COUNTED,
    dates: { full: "{y} թվականի {M} {d}", yearMonth: "{y} թվականի {L}" },
    money: { AMD: ["դրամ", "լումա"] },
    plus: "պլյուս",
  },
  id: {
    day: COUNTED,
    ordinalPrefix: "ke",
    money: { IDR: ["rupiah", "sen"], USD: ["dolar", "sen"] },
    plus: "plus",
    to: "sampai",
  },
  ja: { day: COUNTED, money: { JPY: ["円"] }, plus: "プラス", to: "から" },
  ka: {
    day: COUNTED,
    firstDay: "პირველი",
    dates: { full: "{d} {M} {y} წელი" },
    money: { GEL: ["ლარი", "თეთრი"] },
    moneyLink: "და",
    plus: "პლუს",
  },
  kk: {
    day: "ordinal",
    year: "ordinal",
    yearNouns: {
      жыл: ["ordinal"],
      жылы: ["ordinal"],
      жылғы: ["ordinal"],
      жылдың: ["ordinal"],
      "ж.": ["ordinal", "жылы"],
    },
    dates: { full: "{y} жылғы {d} {M}", yearMonth: "{y} жылғы {L}" },
    money: { KZT: ["теңге", "тиын"] },
    plus: "плюс",
  },
  km: { day: COUNTED, dates: { full: "{d}{M}ឆ្នាំ{y}" }, money: { KHR: ["រៀល"] }, to: "ដល់" },
  ko: {
    day: COUNTED,
    counters: [
      /^(?:시(?![즌점])|개(?![월국년])|명|살|마리|잔|병|권|가지|사람|그릇|켤레)/,
      "cardinal-native-attributive",
    ],
    months: "일월 이월 삼월 사월 오월 유월 칠월 팔월 구월 시월 십일월 십이월",
    money: { KRW: ["원"], USD: ["달러", "센트"] },
    plus: "플러스",
    to: "에서",
  },
  ky: {
    day: "ordinal",
    year: "ordinal",
    dates: { full: "{y} жыл {d} {M}", yearMonth: "{y} жыл {L}" },
    money: { KGS: ["сом", "тыйын"] },
    plus: "плюс",
  },
  lo: { day: COUNTED, money: { LAK: ["ກີບ"] }, to: "ຫາ" },
  ms: {
    day: COUNTED,
    ordinalPrefix: "ke",
    money: { MYR: ["ringgit", "sen"], USD: ["dolar", "sen"] },
    plus: "tambah",
    to: "hingga",
  },
  my: { day: COUNTED, dates: { full: "{y}ခုနှစ်{M}လ{d}ရက်", monthDay: "{M}လ{d}ရက်" }, money: { MMK: ["ကျပ်"] } },
  ne: { day: COUNTED, money: { NPR: ["रुपैयाँ", "पैसा"] }, to: "देखि" },
  su: { day: COUNTED, ordinalPrefix: "ka", money: { IDR: ["rupiah"] } },
  sw: {
    day: COUNTED,
    firstDay: "mosi",
    money: { TZS: ["shilingi", "senti"], KES: ["shilingi", "senti"] },
    moneyLink: "na",
    to: "hadi",
  },
  ta: {
    day: COUNTED,
    beforeNoun: (words: string): string | undefined => (words === "ஒன்று" ? "ஒரு" : undefined),
    money: { INR: ["ரூபாய்", "பைசா"] },
  },
  th: { day: COUNTED, money: { THB: ["บาท", "สตางค์"] }, plus: "บวก", to: "ถึง" },
  tr: {
    day: COUNTED,
    ordinalSuffixes: ". 'inci 'ıncı 'uncu 'üncü 'nci 'ncı",
    money: { TRY: ["lira", "kuruş"], USD: ["dolar", "sent"], EUR: ["avro", "sent"] },
    currencySigns: { TL: "TRY" },
    plus: "artı",
    to: "ila",
  },
  vi: {
    day: COUNTED,
    dates: { full: "{d} {M} năm {y}" },
    money: { VND: ["đồng"], USD: ["đô la", "xu"] },
    currencySigns: { đ: "VND", VNĐ: "VND" },
    plus: "cộng",
    to: "đến",
  },
  yue: chinese("兩"),
  "yue-Hans": chinese("两"),
  zh: chinese("两"),
  "zh-Hant": chinese("兩"),
};
