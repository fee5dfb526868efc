// The case that the words before a value put it in. "بعد 20" -> genitive; "هناك 20" -> nominative
import { listOf, type Row } from "../../../locale/tables.js";
import type { Cues } from "../../../sentence/cues.js";
import type { Word, Words } from "../../../sentence/words.js";
import type { Case } from "../../../speak/form.js";
import { codeAt, isDigit, textBefore } from "../../../support/characters.js";
import type { Nouns } from "./nouns.js";
import {
  hasArticle,
  isDefinite,
  opensWithPreposition,
  plain,
  withoutConjunction,
  withoutPreposition,
} from "./spelling.js";

export interface Governed {
  readonly case: Case;
  readonly isGuess?: boolean;
}

const NOMINATIVE: Governed = { case: "nominative" };
const GENITIVE: Governed = { case: "genitive" };
const ACCUSATIVE: Governed = { case: "accusative" };
/** Without vowel marks it sounds like the accusative, and so is right more often than any other. */
const GUESSED: Governed = { case: "genitive", isGuess: true };

const CLAUSE_REACH = 12;
const LIST_REACH = 4;
const MOST_STEPS = 8;
const AFTER_DASH = /\d[^\d ]{0,3} ?[-–—~/] ?$/;
const AFTER_OPENER = /[("«“'[]$/;
const AFTER_CLOSER = /[)"»”] $/;
const AFTER_COMMA = /[،,] ?$/;
const POSSESSED = /..(?:ه|ها|هم|ك|كم|نا)$/;
const FEMININE_NOUN = /(?:ة|ات)$/;
const PRESENT_TENSE = /^[وف]?(?:س?ي|ست)../;
const HAS_DIGIT = /\d/;

function verbPattern(stems: readonly string[]): RegExp {
  return new RegExp(`^[وف]?س?[يتنا]?(?:${stems.map(plain).join("|")})(?:[تىي]|يت|وا|ون|نا)?(?:ه|ها|هم|ك|كم|ني)?$`);
}

export class Government {
  private readonly governors: Map<string, Governed> = new Map();
  private readonly prepositions: ReadonlySet<string>;
  private readonly adverbs: ReadonlySet<string>;
  private readonly measureWords: ReadonlySet<string>;
  private readonly takesSubject: RegExp;
  private readonly takesObject: RegExp;

  constructor(
    grammar: readonly Row[],
    cues: Cues,
    private readonly nouns: Nouns,
  ) {
    this.prepositions = new Set(cues.list("preposition").map(plain));
    for (const word of this.prepositions) this.governors.set(word, GENITIVE);
    for (const governed of [GENITIVE, NOMINATIVE, ACCUSATIVE])
      for (const word of listOf(grammar, governed.case)) this.governors.set(plain(word), governed);
    this.adverbs = new Set(listOf(grammar, "adverb").map(plain));
    this.measureWords = new Set(listOf(grammar, "measure-word").map(plain));
    this.takesSubject = verbPattern(listOf(grammar, "takes-subject"));
    this.takesObject = verbPattern(listOf(grammar, "takes-object"));
  }

  /** The case of what starts at `at`. What `mayAct`, as people do, is taken for the subject of an unknown verb. */
  caseAt(words: Words, at: number, mayAct: boolean = false, steps: number = 0): Governed {
    if (steps > MOST_STEPS) return GUESSED;
    const from = (start: number): Governed => this.caseAt(words, start, mayAct, steps + 1);
    const word = words.before(at);
    const lead = textBefore(words.text, at, 8);
    if (AFTER_DASH.test(lead)) return GENITIVE;
    if (!word.exists) {
      if (AFTER_OPENER.test(lead)) return from(at - 1);
      if (AFTER_CLOSER.test(lead)) return this.inClause(words.last(at), mayAct);
      const listed = AFTER_COMMA.test(lead) ? this.lastNumber(words, at, 2) : undefined;
      return listed === undefined ? NOMINATIVE : from(listed);
    }
    const text = plain(word.text);
    if (word.is("own-conjunction")) {
      const start =
        this.lastNumber(words, word.start, LIST_REACH) ?? (word.previous.exists ? word.previous.start : undefined);
      return start === undefined ? NOMINATIVE : from(start);
    }
    if (word.is("proclitic")) {
      if (opensWithPreposition(text) || !hasArticle(text)) return GENITIVE;
      return this.ofNoun(words, isDefinite(word.previous.text) ? word.previous : word, steps + 1);
    }
    if (this.adverbs.has(text) || HAS_DIGIT.test(text)) return from(word.start);
    return this.afterWord(word, text, mayAct);
  }

  /** The case of a noun, which what describes it shares. After a verb it is the subject, unless it tells the time. */
  ofNoun(words: Words, noun: Word, steps: number = 0): Governed {
    const hasPreposition = isDefinite(noun.text) && opensWithPreposition(noun.text);
    return hasPreposition ? GENITIVE : this.caseAt(words, noun.start, !noun.is("clock"), steps);
  }

  /** Where the digits start of a number among the last words: a list shares its case. */
  private lastNumber(words: Words, at: number, reach: number): number | undefined {
    let word = words.last(at);
    for (let count = 1; count < reach && word.exists && !HAS_DIGIT.test(word.text); count++) word = word.previous;
    if (!HAS_DIGIT.test(word.text)) return undefined;
    // "1,500.25" and "10:30" are several words.
    for (
      let count = 0;
      count < MOST_STEPS && isDigit(codeAt(words.text, word.start - 2)) && !word.previous.exists;
      count++
    )
      word = word.earlier;
    const start = word.start + word.text.search(HAS_DIGIT);
    return /[%\p{Sc}]/u.test(textBefore(words.text, start, 1)) ? start - 1 : start;
  }

  private governorOf(text: string): Governed | undefined {
    const own = this.governors.get(text) ?? this.governors.get(withoutConjunction(text));
    return own ?? (this.governors.get(withoutPreposition(text)) === GENITIVE ? GENITIVE : undefined);
  }

  private isPreposition({ text }: Word): boolean {
    return this.prepositions.has(plain(text)) || this.prepositions.has(withoutConjunction(plain(text)));
  }

  private isVerb(text: string): boolean {
    return this.takesObject.test(text) || this.takesSubject.test(text) || PRESENT_TENSE.test(text);
  }

  private isNoun(text: string): boolean {
    return FEMININE_NOUN.test(text) || !!this.nouns.known(text) || this.governorOf(text) === GENITIVE;
  }

  private afterWord(word: Word, text: string, mayAct: boolean): Governed {
    const governor = this.governorOf(text);
    if (governor) return governor;
    if (this.measureWords.has(withoutConjunction(text)) && !this.takesObject.test(plain(word.previous.text)))
      return NOMINATIVE;
    if (isDefinite(word.text)) return this.inClause(word, mayAct);
    // A noun without the article is annexed to the number: "بنسبة", "إلى إصابة".
    if (this.isPreposition(word.previous) && !POSSESSED.test(text)) return GENITIVE;
    if (this.takesSubject.test(text)) return NOMINATIVE;
    if (this.takesObject.test(text)) return ACCUSATIVE;
    if (FEMININE_NOUN.test(text) && !FEMININE_NOUN.test(word.previous.text)) return GENITIVE;
    const opensClause = !word.previous.exists || word.previous.is("function-word");
    if (POSSESSED.test(text) || !opensClause) return this.inClause(word, mayAct);
    return mayAct ? { ...NOMINATIVE, isGuess: true } : GUESSED;
  }

  /** After a whole noun phrase the number is the object of the clause's verb, or with no verb its predicate. */
  private inClause(last: Word, mayAct: boolean): Governed {
    let word = last;
    for (let count = 0; count < CLAUSE_REACH; count++) {
      const text = plain(word.text);
      const mayBeVerb = !isDefinite(word.text) && !this.isPreposition(word) && !this.isPreposition(word.previous);
      if (mayBeVerb && this.takesSubject.test(text)) return isDefinite(word.next.text) ? GUESSED : NOMINATIVE;
      // "خصم", "سعر" and "وزن" open a clause as nouns.
      if (mayBeVerb && !this.governorOf(text) && this.takesObject.test(text)) return ACCUSATIVE;
      if (mayBeVerb && !this.isNoun(text) && this.isVerb(text))
        return mayAct && word === last ? { ...NOMINATIVE, isGuess: true } : GUESSED;
      if (this.governorOf(text) === NOMINATIVE || (this.governorOf(text) === ACCUSATIVE && word !== last))
        return NOMINATIVE;
      if (!word.previous.exists)
        return isDefinite(word.text) || POSSESSED.test(text) || this.isNoun(text) ? NOMINATIVE : GUESSED;
      word = word.previous;
    }
    return GUESSED;
  }
}
