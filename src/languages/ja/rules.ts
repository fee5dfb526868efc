// What only Japanese writes.

import { longestKey } from "../../classes/lookup.js";
import type { Match } from "../../classes/value.js";
import { AS_WRITTEN, part, phrase, phraseOf } from "../../recognize/matches.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { abbreviationAt, formsAt } from "../../recognize/rules/abbreviations.js";
import { firstMatch } from "../../recognize/sentence.js";
import { charAt, codeAt, isWordChar, matchAt, textBefore } from "../../support/characters.js";

const IN_BRACKETS = /[(（](?<names>[\p{sc=Han}\-~〜～・･、/]{1,10})[)）]/uy;
const AFTER_DAY = /[\d日] ?$/;
const SPAN_SIGNS = "-~〜～";
const LIST_SIGNS = "・･、/";

/** "3月1日(水)", "5/3（金・祝）". */
const weekdayRule: OwnRule = {
  starts: () => "(（",
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const match = AFTER_DAY.test(textBefore(text, at, 2)) ? matchAt(IN_BRACKETS, text, at) : null;
    if (!match) return undefined;
    const end = at + match[0].length;
    const parts: Match[] = [];
    for (let start = at + 1; start < end - 1; ) {
      const link = SPAN_SIGNS.includes(charAt(text, start))
        ? "to"
        : LIST_SIGNS.includes(charAt(text, start))
          ? "own-and"
          : undefined;
      const from = link ? start + 1 : start;
      const last = longestKey(language.abbreviations, text, from)?.end ?? from;
      const day = abbreviationAt(language, text.slice(from, last), "own-weekday");
      const name = day ?? abbreviationAt(language, text.slice(from, last), "own-holiday");
      if (!name) return undefined;
      if (link && day) parts.push(part(phraseOf(link), start, from));
      parts.push(part(name, from, last));
      start = last;
    }
    return phrase(place, "sequence", parts, end, "date");
  },
};

const ERA_DATE =
  /\.?(?<year>[0-6]?\d|元)(?:年|(?<separator>[./])(?<month>1[0-2]|0?[1-9])\k<separator>(?<day>3[01]|[12]\d|0?[1-9])(?!\.?\d))/y;

/** "R6.4.1", "H30年", "令和6/4/1". */
const eraRule: OwnRule = {
  on: ["digit"],
  starts: (language) => formsAt(language, "own-era"),
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const era = abbreviationAt(language, charAt(text, at), "own-era");
    const start = era ? at + 1 : at;
    const match =
      !isWordChar(codeAt(text, at - 1)) && (era || place.before.is("era")) ? matchAt(ERA_DATE, text, start) : null;
    if (!match?.groups || !(era || match.groups.month)) return undefined;
    const { year = "", month, day } = match.groups;
    const end = start + match[0].length;
    const isFirst = !(Number(year) > 1);
    const date = {
      year: isFirst ? undefined : String(Number(year)),
      month: Number(month) || undefined,
      day: Number(day) || undefined,
    };
    const parts = [
      ...(era ? [era] : []),
      ...(isFirst ? [phraseOf("own-first-year")] : []),
      ...(date.year || date.month ? [{ type: "date", date } as const] : []),
    ];
    return phrase(
      place,
      "sequence",
      parts.map((value) => part(value, at, end)),
      end,
      "date",
    );
  },
};

const OPENS_CLAUSE = /^$|^[、。：:(（「は]$/;
const ONE_VALUE = /\d[\d,:/]{0,12}(?:\p{sc=Han}{1,2}|[a-z]{2})?(?:\d\d?\p{sc=Han}){0,2}(?![\d\p{sc=Han}a-z.])/uy;

/** "〜10時": a wave dash with nothing before it means "until". */
const upToRule: OwnRule = {
  starts: () => "~〜～",
  read(place: Place): Match | undefined {
    const { text, at, words } = place;
    const written = OPENS_CLAUSE.test(textBefore(text, at, 1)) ? matchAt(ONE_VALUE, text, at + 1)?.[0] : undefined;
    const end = at + 1 + (written?.length ?? 0);
    if (!written || words.after(end).opens("own-until")) return undefined;
    const parts: Match[] = [];
    for (let start = at + 1; start < end; start = parts.at(-1)?.end ?? end) {
      const value = /\d/.test(charAt(text, start)) ? firstMatch(place.ahead(start)) : undefined;
      if (value ? value.end > end : !words.after(start).opens("counter")) return undefined;
      parts.push(value ?? part(AS_WRITTEN, start, start + 1));
    }
    return phrase(place, "up-to", [part(phraseOf("sequence", parts), at + 1, end)], end, "range");
  },
};

export const RULES: readonly OwnRule[] = [upToRule, weekdayRule, eraRule];
