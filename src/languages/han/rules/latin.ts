// Latin capitals among ideographs.

import { romanValue } from "../../../classes/roman.js";
import { type Place, type Reading, type Rule, sayNumber } from "../../../recognize/rule.js";
import { isIdeograph } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";

const SAID_AS_WORDS = wordSet(
  "SIM PIN LAN RAM ROM GIF ZIP WEB NEW YES NO ON OFF GO THE AND FOR TOP PRO MAX AIR ONE JAL",
);
const SPELLED = wordSet("HDMI IEEE USDA UCLA OECD IAEA ISBN ADSL NYSE ICBC HSBC AIGC OLED WCAG");

/** "ATM", "NHK": marked as letters, but with no spaces put between them. Acronyms and shouted words stay words. */
export const initialismRule: Rule = {
  name: "initialism",
  on: ["capitals"],
  read({ word, at }: Place): Reading | undefined {
    if (!/^[A-Z]{2,6}$/.test(word) || SAID_AS_WORDS.has(word)) return undefined;
    const isSpelled = word.length <= 3 || SPELLED.has(word) || !/[AEIOUY]/.test(word);
    return isSpelled ? { kind: "letters", text: word, end: at + word.length } : undefined;
  },
};

const COUNTS_NUMERAL = /[世期型級级类類部章巻卷度代種种]/;

/** "第II章", "III期", "ヘンリーVIII世". */
export const romanRule: Rule = {
  name: "roman",
  on: ["capitals"],
  read(place: Place): Reading | undefined {
    const { text, at, word } = place;
    const end = at + word.length;
    if (!/^[IVX]{1,6}$/.test(word)) return undefined;
    const isCounted = COUNTS_NUMERAL.test(text.charAt(end)) && (word.length > 1 || word === "I");
    const isSequel = /^(?:II|III|VII|VIII)$/.test(word) && isIdeograph(text.charCodeAt(at - 1));
    const value = text[at - 1] === "第" || isCounted || isSequel ? romanValue(word) : undefined;
    return value === undefined ? undefined : sayNumber(place, { value: { integer: String(value) }, end });
  },
};
