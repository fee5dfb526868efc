// A short word that is written on the value after it, and said as one word with it: Arabic "بـ20", "و$5", "الـ 19".
import { signIn } from "../../classes/signs.js";
import type { Match } from "../../classes/value.js";
import { isAt, skipSpace } from "../../support/characters.js";
import { withEnding } from "../endings.js";
import { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { firstMatch } from "../sentence.js";
import { withRange } from "./ranges.js";

const STARTS_VALUE = /[%\p{Sc}]?\d|[¼-¾⅐-⅞]/uy;

export const procliticRule: Rule = {
  words: ({ cues }) => cues.list("proclitic"),
  read(place: Place): Match | undefined {
    const { text, at, word, sentence } = place;
    const start = skipSpace(text, at + word.length);
    // One letter that stands apart may be a label's: "المبنى ب 20".
    const isLetterName = start > at + word.length && word.length === 1 && place.before.is("lettered-label");
    if (isLetterName || !isAt(STARTS_VALUE, text, start)) return undefined;
    // Spaces in its place keep the later positions, and the value is found as if it stood alone.
    const alone = new Place(sentence, text.slice(0, at).padEnd(start) + text.slice(start), start, undefined);
    const first = firstMatch(alone);
    if (!first || first.value.type === "word" || signIn(first.value)) return undefined;
    return { ...withEnding(alone, withRange(alone, first)), start: at, prefix: text.slice(at, start) };
  },
};
