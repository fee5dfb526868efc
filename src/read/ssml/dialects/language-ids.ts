// Windows language identifiers, as SAPI's `langid` writes them in hexadecimal.

/** By the low ten bits: the language, then the regions of its sublanguages 1, 2, 3 and so on. */
const LANGUAGES = new Map<number, string>([
  [0x01, "ar SA IQ EG LY DZ MA TN OM YE SY JO LB KW AE BH QA"],
  [0x02, "bg BG"],
  [0x03, "ca ES"],
  [0x04, "zh TW CN HK SG MO"],
  [0x05, "cs CZ"],
  [0x06, "da DK"],
  [0x07, "de DE CH AT LU LI"],
  [0x08, "el GR"],
  [0x09, "en US GB AU CA NZ IE ZA JM 029 BZ TT ZW PH ID HK IN MY SG"],
  [0x0a, "es ES MX ES GT CR PA DO VE CO PE AR EC CL UY PY BO SV HN NI PR US"],
  [0x0b, "fi FI"],
  [0x0c, "fr FR BE CA CH LU MC"],
  [0x0d, "he IL"],
  [0x0e, "hu HU"],
  [0x0f, "is IS"],
  [0x10, "it IT CH"],
  [0x11, "ja JP"],
  [0x12, "ko KR"],
  [0x13, "nl NL BE"],
  [0x14, "nb NO"],
  [0x15, "pl PL"],
  [0x16, "pt BR PT"],
  [0x18, "ro RO"],
  [0x19, "ru RU"],
  [0x1a, "hr HR"],
  [0x1b, "sk SK"],
  [0x1d, "sv SE FI"],
  [0x1e, "th TH"],
  [0x1f, "tr TR"],
  [0x20, "ur PK"],
  [0x21, "id ID"],
  [0x22, "uk UA"],
  [0x24, "sl SI"],
  [0x25, "et EE"],
  [0x26, "lv LV"],
  [0x27, "lt LT"],
  [0x29, "fa IR"],
  [0x2a, "vi VN"],
  [0x39, "hi IN"],
  [0x3e, "ms MY"],
  [0x45, "bn IN BD"],
  [0x49, "ta IN"],
]);

/** "409" gives "en-US". */
export function languageOfId(written: string): string | undefined {
  if (!/^(?:0x)?[0-9a-f]{1,4}$/i.test(written)) return undefined;
  const id = Number.parseInt(written, 16);
  const [language, ...regions] = LANGUAGES.get(id & 0x3ff)?.split(" ") ?? [];
  if (id >> 10 === 0) return language;
  const region = regions[(id >> 10) - 1];
  return region && `${language}-${region}`;
}
