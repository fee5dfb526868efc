// Windows-1252, and whether undeclared bytes are believable as that.

/** Bytes 0x80 to 0x9F. TextDecoder reads them as Latin-1 on some versions of Node.js. */
const HIGH_ROW = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (char: string): string => HIGH_ROW.charAt(char.charCodeAt(0) - 0x80));
}

/** The accented letters of each language written in Windows-1252. One word keeps to one of them. */
const ALPHABETS = [
  "àâæçéèêëîïôœùûüÿ",
  "äöüßé",
  "áéíóúüñ",
  "áâãàçéêíóôõúü",
  "àèéìíîòóùú",
  "àçèéíïòóúü",
  "æøåéèêóòô",
  "åäöéüšž",
  "äöõüšž",
  "áðéíóúýþæöø",
];
/** The words that have no ASCII letter. In another script's code page, every word looks like one. */
const ACCENTED_WORDS = new Set("à á å è é ê í ó ô ö ø ú çà þá þó þú þý öö".split(" "));
const LETTER = "A-Za-zÀ-ÖØ-öø-ÿŠšŒœŽžŸ";
const ACCENTED = "À-ÖØ-öø-ÿŠšŒœŽžŸ";
const SIGN = "†‡‰¢£¤¥¦§©¬±µ¶¼½¾×÷";
const WORD = new RegExp(`[${LETTER}]+`, "g");
const ODD_SPELLING = new RegExp(`[a-zß-öø-ÿšœž][À-ÖØ-ÞŠŒŽŸ]|[${ACCENTED}]{4}|[${ACCENTED}][A-Z][ß-ÿ]`);
/** The signs from 0x82 to 0x9F, each of which is also the first byte of many characters of Shift JIS. */
const SHIFT_JIS_LEAD = "‚„…†‡‰Š‹ŒŽ‘’“”•–—™š›œžŸ";
/** Of two signs after a digit, as in 5½” and 5°–7°, the first and the second. */
const AFTER_DIGIT = "\\xa0°ºª€£¢½¼¾²³’”»…–—‰×";
const AFTER_THAT = "\\xa0€£°–—…’”“‘»«×½¼¾";
const ODD_SIGNS = new RegExp(
  [
    "[\\x81\\x8d\\x8f\\x90\\x9dƒˆ˜¨¯¸]",
    // UTF-8 read as Windows-1252.
    `[ÂÃ][^\\0-\\x7f${ACCENTED}]|â[€‚„]|ðŸ|ï»¿|(?<![A-Za-z])[à-ï][^\\0-\\x7f\\xa0À-ÿ]{2}`,
    `[${LETTER}][‚„¡¿€${SIGN}¹²³][${LETTER}]`,
    `[${LETTER}][¡¿‚]|[¹³£¥][${LETTER}]{2}|‚[^\\0-\\x7f]`,
    `[${ACCENTED}][${SIGN}]|[${SIGN}¹²³][${ACCENTED}]|[${SIGN}]{3}`,
    `[^\\0-\\x7f${ACCENTED}][${ACCENTED}][^\\0-\\x7f${ACCENTED}…’”»\\xa0]`,
    // A number with a Chinese, Japanese or Korean unit, whose two bytes are two characters here.
    `\\d(?![${AFTER_DIGIT}][${AFTER_THAT}]|\\xa0)[^\\0-\\x7f]{2}`,
    `[${SHIFT_JIS_LEAD}][~^{@]|\\d[‚„†‡‰Š‹ŒŽ‘“•™š›œžŸ][A-Za-z[\`]|\\d”(?!x\\d)[A-Za-z]|\\d’(?!s|er)[A-Za-z]`,
    // Polish ł and ą, where no power is meant.
    "(?<![A-Za-z])(?!(?:[kcdmµ]?m|ft|in|yd|mi|[abcnrsxy])³)[A-Za-z]+³|(?<![A-Za-z])[a-z]{1,2}¹",
  ].join("|"),
);

/** Whether a run of text without ASCII white space reads as a Western language. */
export function isPlausiblyWestern(written: string): boolean {
  // In JSON an escaped line break stands right before a word.
  const run = written.replace(/\\[nrt]/g, " ");
  if (ODD_SIGNS.test(run)) return false;
  for (const [word] of run.matchAll(WORD)) {
    const lower = word.toLowerCase();
    const accented = [...lower].filter((char: string): boolean => char > "z");
    if (accented.length === 0) continue;
    if (ODD_SPELLING.test(word)) return false;
    if (accented.length === word.length && !ACCENTED_WORDS.has(lower)) return false;
    if (
      !ALPHABETS.some((alphabet: string): boolean => accented.every((char: string): boolean => alphabet.includes(char)))
    )
      return false;
  }
  return true;
}
