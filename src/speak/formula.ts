// "\sqrt{x+1} \le 3" -> "the square root of (x plus one) less than or equal to three". The words are those of maths.tsv.
import { quote } from "../api/errors.js";
import { type Formula, type Term, wholeOf } from "../classes/formula/terms.js";
import type { PhraseName } from "../classes/phrase.js";
import type { Context } from "../sentence/context.js";
import { ASCII } from "../support/characters.js";
import { NAMING } from "./form.js";
import { sayFraction } from "./fraction.js";
import { sayNumber, saySignAlone } from "./number.js";
import { joinApart, pauseOf } from "./spelling.js";
import type { Voice } from "./voice.js";
import { Figure, type Slot } from "./wording/conditions.js";

/** The operators have the same words in a formula as between amounts. */
const OPERATORS: ReadonlyMap<string, PhraseName> = new Map([
  ["+", "plus"],
  ["−", "minus"],
  ["×", "times"],
  ["÷", "divided-by"],
]);
const LONGEST_FIGURE = 6;

function saySign(voice: Voice, sign: string, unary: boolean | undefined, context: Context): string {
  if (unary && sign === "−") return saySignAlone(voice, "-", context);
  const name = OPERATORS.get(sign);
  if (name && voice.phrases.has(name)) return voice.phrases.say(name, [], context);
  return voice.maths.meanings("sign").get(sign) ?? context.read(sign);
}

function slotOf(voice: Voice, part: Formula | undefined, context: Context): Slot {
  const whole = part && wholeOf(part);
  if (whole && whole.length <= LONGEST_FIGURE && !/^0./.test(whole)) return new Figure(whole);
  return part && sayFormula(voice, part, context);
}

function sayTerm(voice: Voice, term: Term, context: Context): string {
  switch (term.type) {
    case "number":
      return sayNumber(voice, term.number, NAMING, context);
    case "fraction":
      return sayFraction(voice, term.fraction, NAMING, context);
    case "letter":
      if (term.letter.charCodeAt(0) < ASCII) return term.letter;
      return voice.maths.meanings("letter").get(term.letter) ?? context.read(term.letter);
    case "text":
      return context.read(term.text);
    case "sign":
      return saySign(voice, term.sign, term.unary, context);
    case "name":
      if (!term.known)
        context.warn("unknown-element", `${quote(`\\${term.name}`)} is no known LaTeX command; its name is spoken.`);
      return voice.maths.meanings("name").get(term.name) ?? context.read(term.name);
    case "structure": {
      const slots = Object.entries(term.parts).map(([name, part]) => [name, slotOf(voice, part, context)]);
      return voice.maths
        .say(term.name, { one: 1, ...Object.fromEntries(slots) }, context)
        .replace(/ {2,}/g, " ")
        .trim();
    }
  }
}

function hasArrow(formula: Formula): boolean {
  return formula.some((term) => term.type === "sign" && term.sign === "→");
}

export function sayFormula(voice: Voice, formula: Formula, context: Context): string {
  const clauses: string[] = [];
  let words: string[] = [];
  let stop = "";
  for (const term of formula) {
    const sign = term.type === "sign" ? term.sign : "";
    // A ratio's colon has an operand after it, and no arrow as in "f: A → B".
    const isPause =
      sign !== "" && (",;.".includes(sign) || (sign === ":" && (term === formula.at(-1) || hasArrow(formula))));
    if (isPause) {
      clauses.push(joinApart(voice, words));
      words = [];
    } else words.push(sayTerm(voice, term, context));
    stop = !isPause ? "" : sign === "." ? voice.symbols.say("full-stop", {}, context) : pauseOf(voice, context).trim();
  }
  return [...clauses, joinApart(voice, words)].filter(Boolean).join(pauseOf(voice, context)) + stop;
}
