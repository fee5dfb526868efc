// A particle must fit the last sound of the word that is said: "$5을" is "오 달러를", and "3(으)로" is "삼으로".
import { cellsOf, listOf, type Row } from "../../../locale/tables.js";
import { setOf } from "../../../speak/grammar/word-lists.js";

/** Unicode orders the syllables so that the remainder is the closing consonant. */
const FIRST_SYLLABLE = 0xac00;
const CODAS = 28;
const RIEUL = 8;
const SYLLABLE = "[가-힣]";
const ENDS_IN_SYLLABLE = new RegExp(`${SYLLABLE}$`);
const LONE_LETTER = /(?<=^| )[A-Za-z]$/;

/** How templates leave the choice open: "을(를)", "(을)를", "을/를", "(으)로", "(이)라는". */
export const OPEN_CHOICE: string = [
  ...["을를", "은는", "이가", "과와"].flatMap(([one, other]) =>
    [`${one}\\(${other}\\)`, `${other}\\(${one}\\)`, `\\(${one}\\)${other}`, `${one}/${other}`, `${other}/${one}`].map(
      (choice) => `${choice}(?!${SYLLABLE})`,
    ),
  ),
  `\\(으\\)로${SYLLABLE}{0,3}`,
  `\\(이\\)${SYLLABLE}{1,4}`,
  "이에요[(/]예요\\)?",
].join("|");

type Sound = "vowel" | "rieul" | "consonant";

function anyOf(forms: readonly string[]): string {
  return forms.map((form) => form.replace("*", `${SYLLABLE}{0,6}`)).join("|");
}

/** Up to three particles, which end their word. */
export function particleSource(grammar: readonly Row[]): string {
  return `(?:${anyOf([...listOf(grammar, "fitted"), ...listOf(grammar, "particle")])}){1,3}(?!${SYLLABLE})`;
}

/** What is written on a value. After digits, what may be a counter is one: "3도", "2인". */
export function endingShape(grammar: readonly Row[]): RegExp {
  const counters = cellsOf(grammar, "counter").flatMap(([, ...names]) => names.map((name) => name.replace("*", "")));
  const particles = particleSource(grammar);
  const counted = `(?<=[\\d십백천만억조])(?:${counters.join("|")})(?:${particles}|(?!${SYLLABLE}))`;
  return new RegExp(`${OPEN_CHOICE}|(?!${counted})${particles}`, "y");
}

function startsAs(ending: string, form: string): boolean {
  return form.endsWith("*") ? ending.startsWith(form.slice(0, -1)) : ending === form;
}

/** One of the forms that a template offers. */
function firstChoice(ending: string): string {
  return /^\((?:으\)|이\)(?!가$))/.test(ending) ? ending.replace(/[()]/g, "") : (/[^(/)]+/.exec(ending)?.[0] ?? ending);
}

export class Particles {
  private readonly pairs: readonly string[][];
  private readonly mayStay: ReadonlySet<string>;
  private readonly openAfterRieul: ReadonlySet<string>;
  private readonly nounsToo: ReadonlySet<string>;
  private readonly letterSounds: ReadonlyMap<string, Sound>;

  constructor(grammar: readonly Row[]) {
    const sounds = (sound: Sound): [string, Sound][] =>
      listOf(grammar, `ends-in-${sound}`).map((letter) => [letter, sound]);
    this.pairs = cellsOf(grammar, "fitted");
    this.mayStay = setOf(grammar, "may-stay");
    this.openAfterRieul = setOf(grammar, "open-after-rieul");
    this.nounsToo = setOf(grammar, "noun-too");
    this.letterSounds = new Map([...sounds("rieul"), ...sounds("consonant")]);
  }

  /** After a Latin word the writer knows the sound better than we do. */
  attach(words: string, written: string, isPlainNumber: boolean): string {
    if (isPlainNumber && this.nounsToo.has(written)) return words + written;
    const ending = firstChoice(written);
    const isOpen = ending !== written;
    const pair = this.pairs.find((forms) => forms.some((form) => startsAs(ending, form)));
    const sound = isOpen || ENDS_IN_SYLLABLE.test(words) ? this.lastSound(words) : undefined;
    if (!pair || !sound) return words + ending;
    const [closed = "", open = ""] = pair;
    const given = startsAs(ending, closed) ? closed : open;
    if (!isOpen && this.mayStay.has(given)) return words + ending;
    const wanted = sound === "vowel" || (sound === "rieul" && this.openAfterRieul.has(closed)) ? open : closed;
    return words + wanted.replace("*", ending.slice(given.length - 1));
  }

  private lastSound(words: string): Sound | undefined {
    if (LONE_LETTER.test(words)) return this.letterSounds.get(words.slice(-1)) ?? "vowel";
    if (!ENDS_IN_SYLLABLE.test(words)) return undefined;
    const coda = (words.charCodeAt(words.length - 1) - FIRST_SYLLABLE) % CODAS;
    return coda === 0 ? "vowel" : coda === RIEUL ? "rieul" : "consonant";
  }
}
