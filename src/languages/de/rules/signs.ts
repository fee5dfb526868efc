// Signs whose meaning depends on their neighbours.

import { parseUnit } from "../../../classes/unit-parser.js";
import { textBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { isDigit, isLetter, matchAt } from "../../../support/characters.js";
import { isInEquation } from "../../shared/equations.js";

const ENDS_OPERAND = /(?:[\d)²³]|\d ?(?:[cm]?m|€)) ?$/;
const STARTS_OPERAND = / ?[\d(√]/y;
const DAY_BEFORE = /(?:tags?|Mittwoch|\b(?:Mo|Di|Mi|Do|Fr|Sa|So)\.?) ?$/;
const DAY_AFTER = / ?(?:\p{L}{3,7}tags?|Mittwoch|Mo|Di|Mi|Do|Fr|Sa|So)(?!\p{L})/uy;
const CLOCK_AFTER = / ?\d\d?(?:[.:]\d\d| ?Uhr)/y;
const DATE_AFTER = / ?\d\d?\./y;

function dash({ text, at, previousKind, previousEnd }: Place): string | undefined {
  const before = textBefore(text, at, 12);
  if (DAY_BEFORE.test(before) && matchAt(DAY_AFTER, text, at + 1)) return "bis";
  if (at - previousEnd < 2) {
    if (previousKind === "time" && matchAt(CLOCK_AFTER, text, at + 1)) return "bis";
    if ((previousKind === "date" || previousKind === "ordinal") && matchAt(DATE_AFTER, text, at + 1)) return "bis";
  }
  return isBetweenOperands(text, at) && (text[at] === "−" || isInEquation(text, at)) ? "minus" : undefined;
}

function isBetweenOperands(text: string, at: number): boolean {
  return ENDS_OPERAND.test(textBefore(text, at, 5)) && matchAt(STARTS_OPERAND, text, at + 1) !== null;
}

function operator(place: Place): string | undefined {
  const { text, at } = place;
  const sign = text.charAt(at);
  if ("-–−".includes(sign)) return dash(place);
  if (sign === "^") return isDigit(text.charCodeAt(at + 1)) && at > 0 && text[at - 1] !== " " ? "hoch" : undefined;
  if ("*#".includes(sign) && /^-?[Tt]aste/.test(text.slice(at + 1, at + 7))) return sign === "*" ? "Stern" : "Raute";
  if (!isBetweenOperands(text, at))
    return sign === "*" && /(?:Sie|Taste|mit) $/.test(textBefore(text, at, 6)) ? "Stern" : undefined;
  if (sign === "/") return isInEquation(text, at) ? "geteilt durch" : "Schrägstrich";
  if (sign === ":") return isInEquation(text, at) ? "geteilt durch" : text[at - 1] === " " ? "zu" : undefined;
  return sign === "#" ? undefined : "mal";
}

/** "5 - 3 = 2", "3 x 4", "2^8", "Mo–Fr", "9:00–17:00", "3.–5. Mai". */
export const operatorRule: Rule = {
  name: "operator",
  symbols: "-–−*·/:^#",
  exactWords: ["x"],
  read(place: Place): Reading | undefined {
    const text = operator(place);
    return text === undefined ? undefined : { kind: "symbol", text, end: place.at + 1 };
  },
};

const PER_NOUN = /(?:Tag|Woche|Monat|Jahr|Stunde|Minute|Nacht|Person|Stück|Stk|Liter|Kilo|Meter)(?!\p{L})/uy;

/** "9,99 €/Monat", "30 ct/kWh", "3 Tabletten/Tag". */
export const perRule: Rule = {
  name: "per",
  symbols: "/",
  read(place: Place): Reading | undefined {
    const { text, at, language, previousKind, previousEnd } = place;
    const followsAmount = at - previousEnd < 2 && (previousKind === "money" || previousKind === "measure");
    const start = text[at + 1] === " " ? at + 2 : at + 1;
    if (!isLetter(text.charCodeAt(start))) return undefined;
    const followsNumber = at - previousEnd < 2 && (previousKind === "cardinal" || previousKind === "decimal");
    const unit =
      followsAmount || (followsNumber && /^(?:\p{Ll}{2}|\p{Ll}[²³])/u.test(text.slice(start, start + 2)))
        ? parseUnit(text, start, language.conventions, false)
        : undefined;
    if (unit)
      return {
        kind: "measure",
        text: `pro ${language.speak.measure({ unit: unit.value }, place.until(unit.end))}`,
        end: unit.end,
      };
    const isRate =
      (followsAmount && text[at - 1] !== " ") ||
      ((followsAmount || /\d ?-?\p{L}{1,15}$/u.test(textBefore(text, at, 18))) && matchAt(PER_NOUN, text, start));
    return isRate ? { kind: "symbol", text: "pro", end: at + 1 } : undefined;
  },
};
