// What only Chinese writes.
import { parseFormattedDate } from "../../classes/date.js";
import { runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { foundDate, part, phrase } from "../../recognize/matches.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { codeAt, isAt, isLetter, matchAt } from "../../support/characters.js";

const YEAR = /^(?:19|20)\d\d$/;
/** The first year of a decade or half of one. */
const GENERATION = /^\d[05]$/;
const QUARTER = / ?Q[1-4]/y;

/** "2024届", "90后", "1米72": names, said digit by digit. */
const nameRule: OwnRule = {
  on: ["digit"],
  outline: /^(?:\d\d){1,2}(?!\d)/,
  read(place: Place): Match | undefined {
    const { text, at, digits, words } = place;
    const end = at + digits.length;
    const next = words.after(end);
    const isYear = YEAR.test(digits) && (next.opens("own-year-name") || isAt(QUARTER, text, end));
    const isGeneration = GENERATION.test(digits) && next.is("own-generation") && !next.opens("own-afterwards");
    const isHeight = digits.length === 2 && place.before.is("own-height") && !next.opens("counter");
    if (!(isYear || isGeneration || isHeight) || runsUpTo(text, at, ":.-/")) return undefined;
    return place.found({ type: "digits", groups: [digits] }, end, isYear ? "date" : undefined);
  },
};

const ERA_YEAR = /(?<year>\d{1,4}) ?(?=[A-Za-z])/y;

/** "221 BC" is 公元前二二一年. */
const eraRule: OwnRule = {
  on: ["digit"],
  outline: /^\d{1,4} ?[A-Za-z]/,
  read(place: Place): Match | undefined {
    const { text, at, words } = place;
    const year = isLetter(codeAt(text, at - 1)) ? undefined : matchAt(ERA_YEAR, text, at)?.groups?.year;
    if (!year) return undefined;
    const mark = words.after(at + year.length);
    const name = mark.opens("own-before-christ") ? "own-before-christ" : "own-common-era";
    const last = mark.endOf(name);
    if (last < 0) return undefined;
    const end = last + (/^\.?年?/.exec(text.slice(last, last + 2))?.[0].length ?? 0);
    return phrase(place, name, [part({ type: "date", date: { year } }, at, at)], end, "date");
  },
};

const REPUBLIC_DATE = /1[01]\d(?<separator>[/.])\d\d?\k<separator>\d\d?(?![\d.]?\d)/y;

/** "113/03/05": a date by Taiwan's calendar. */
const republicDateRule: OwnRule = {
  suits: ({ locale }) => locale.script === "Hant",
  on: ["digit"],
  outline: /^\d{3}[/.]\d/,
  read: (place: Place): Match | undefined =>
    isAt(REPUBLIC_DATE, place.text, place.at)
      ? foundDate(place, parseFormattedDate(place.text, place.at, { order: "ymd" }))
      : undefined,
};

export const RULES: readonly OwnRule[] = [nameRule, eraRule, republicDateRule];
