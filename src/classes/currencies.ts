// ISO 4217 codes and the signs that stand for them.

function codes(list: string): string[] {
  return list.split(" ");
}

const CURRENT = codes(
  "AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF CHE CHF " +
    "CHW CLF CLP CNY COP COU CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD " +
    "HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL " +
    "MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON " +
    "RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX " +
    "USD USN UYI UYU UYW UZS VED VES VND VUV WST XAF XAG XAU XBA XBB XBC XBD XCD XCG XDR XOF XPD XPF XPT XSU XTS XUA XXX " +
    "YER ZAR ZMW ZWG",
);

const WITHDRAWN = codes(
  "ADP AFA ALK ANG AOK AON AOR ARA ARP ATS AZM BAD BEC BEF BEL BGL BOP BRB BRC BRE BRN BRR BUK BYB BYR CSD CSK CUC CYP " +
    "DDM DEM ECS ECV EEK ESA ESB ESP FIM FRF GEK GHC GNS GQE GRD GWE GWP HRD HRK IEP ILP ILR ISJ ITL LTL LTT LUC LUF LUL " +
    "LVL LVR MGF MLF MRO MTL MTP MXP MZE MZM NIC NLG PEI PES PLZ PTE RHD ROL RUR SDD SDP SIT SKK SLL SRG STD SUR TJR TMM " +
    "TPE TRL UAK UGS USS UYP VEB VEF XEU XFO XFU YDD YUD YUM YUN ZAL ZMK ZRN ZRZ ZWD ZWL ZWR",
);

export const CURRENCY_CODES: ReadonlySet<string> = new Set([...CURRENT, ...WITHDRAWN]);

/** Beside a plain number these are more often words or names: "TOP 10", "PHP 8", "AMD 64". */
export const DOUBTFUL_CODES: ReadonlySet<string> = new Set([
  ...codes(
    "ALL AMD BAM BOB BSD BTN CDF CHE COP COU CRC CUP CVE DOP ERN GEL GMD KGS MAD MDL MGA MOP NAD NIO NPR PEN PHP RON SAR SCR SDG SHP SLE SOS SSP STN SVC TMT TOP TRY USN WST XXX",
  ),
  ...WITHDRAWN,
]);

/** What a sign means where the locale does not say otherwise. */
export const CURRENCY_SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    $: "USD",
    "€": "EUR",
    "£": "GBP",
    "¥": "JPY",
    "₹": "INR",
    "₩": "KRW",
    "₽": "RUB",
    "₺": "TRY",
    "₪": "ILS",
    "₫": "VND",
    "₴": "UAH",
    "₦": "NGN",
    "₱": "PHP",
    "฿": "THB",
    "₡": "CRC",
    "₲": "PYG",
    "₵": "GHS",
    "₸": "KZT",
    "₮": "MNT",
    "₭": "LAK",
    "₼": "AZN",
    "₾": "GEL",
    "֏": "AMD",
    "؋": "AFN",
    "৳": "BDT",
    "៛": "KHR",
    "₨": "INR",
    "₧": "ESP",
    "₣": "FRF",
    "₤": "GBP",
    zł: "PLN",
    Kč: "CZK",
  }),
);

/** Signs that name their country. */
export const NAMING_SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    US$: "USD",
    "US $": "USD",
    "U.S.$": "USD",
    U$S: "USD",
    $US: "USD",
    "$ US": "USD",
    C$: "CAD",
    CA$: "CAD",
    CAN$: "CAD",
    Can$: "CAD",
    CDN$: "CAD",
    $CA: "CAD",
    "$ CA": "CAD",
    A$: "AUD",
    AU$: "AUD",
    NZ$: "NZD",
    HK$: "HKD",
    S$: "SGD",
    SG$: "SGD",
    NT$: "TWD",
    MX$: "MXN",
    Mex$: "MXN",
    R$: "BRL",
    AR$: "ARS",
    RD$: "DOP",
    EC$: "XCD",
    "CN¥": "CNY",
    "JP¥": "JPY",
    RMB: "CNY",
    "GB£": "GBP",
    "E£": "EGP",
  }),
);

const NO_MINOR_UNIT = new Set(
  codes(
    "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX ADP BYR ESP ITL LUF MGF TRL",
  ),
);
const THOUSANDTHS = new Set(codes("BHD IQD JOD KWD LYD OMR TND"));
/** These divide by five or by ten thousand, and no one says the parts. */
const UNSAID_MINOR_UNIT = new Set(codes("MGA MRU MRO CLF UYW"));

/** How many decimal places the currency's minor unit stands for. */
export function minorDigits(currency: string): number {
  if (NO_MINOR_UNIT.has(currency) || UNSAID_MINOR_UNIT.has(currency)) return 0;
  return THOUSANDTHS.has(currency) ? 3 : 2;
}
