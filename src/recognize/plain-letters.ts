// Letters and digits that are written for their look: "𝐁𝐢𝐠", "🅽🅴🆆", "ⓢⓐⓛⓔ", "ᴛᴏᴅᴀʏ", "ﬁne". A voice knows none of them.
import { asciiDigit } from "./fold.js";

const WITH_PLAIN_FORM = /[\u{1d400}-\u{1d7cb}\u{1f130}-\u{1f149}Ⓐ-ⓩＡ-Ｚａ-ｚﬀ-ﬆℂℊ-ℎℐ-ℓℕℙ-ℝℤℨℬℭℯ-ℱℳℴ]/u;
/** The A of each alphabet that Unicode gives no plain form: in brackets, white in a circle and white in a square. */
const FIRST_LETTERS: readonly number[] = [0x249c, 0x1f110, 0x1f150, 0x1f170];
const SMALL_CAPITALS = "ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡxʏᴢ";
/** After these a small capital is a phonetic letter: "pɪn". */
const PHONETIC = /[a-rt-wyzˈˌ]/;
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const SIGNS: ReadonlyMap<string, string> = new Map([
  ["🔟", "10"],
  ["🟰", "="],
]);
/** Lines through or under each letter. */
const STROKES = /[\u0332-\u0337]/;
/** No letter before the first small capital is styled. */
const FIRST_STYLED = 0x262;

/** The plain form of one character, or undefined where it is plain. Digits of the basic plane wait for `fold`. */
export function plainForm(char: string, before: string = ""): string | undefined {
  if (WITH_PLAIN_FORM.test(char)) return char.normalize("NFKC");
  if (STROKES.test(char)) return "";
  if (SMALL_CAPITALS.includes(char) && !PHONETIC.test(before)) return ALPHABET[SMALL_CAPITALS.indexOf(char)];
  const code = char.codePointAt(0) ?? 0;
  const first = FIRST_LETTERS.find((start) => code >= start && code < start + ALPHABET.length);
  if (first) return ALPHABET.charAt(code - first).toUpperCase();
  return char.length > 1 ? (SIGNS.get(char) ?? asciiDigit(char)) : undefined;
}

const [PLAIN, STYLED] = [1, 2];
const kinds = new Uint8Array(0x10000);
const FIRST_SURROGATE = 0xd800;
const LAST_HIGH_SURROGATE = 0xdbff;

/** False for nearly every unit, and quickly so. */
export function mayBeStyled(code: number): boolean {
  if (code < FIRST_STYLED) return false;
  if (code >= FIRST_SURROGATE && code <= LAST_HIGH_SURROGATE) return true;
  kinds[code] ||= plainForm(String.fromCharCode(code)) === undefined ? PLAIN : STYLED;
  return kinds[code] === STYLED;
}
