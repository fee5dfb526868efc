// What only Chinese writes.

import { parseFormattedDate } from "../../classes/date.js";
import { runsOn, runsUpTo } from "../../classes/number.js";
import { textBefore } from "../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../recognize/rule.js";
import { digitsEnd, isLetter, matchAt } from "../../support/characters.js";
import { eachDigit } from "../han/numbers.js";
import type { Voice } from "../han/voice.js";
import { SURE_COUNTER } from "./counters.js";
import { inBothScripts, isTraditional, writerFor } from "./script.js";

const YEAR_NAMES = inBothScripts(
  /(?:19|20)\d\d ?(?:[届级款版]|[财学]年|赛季|[春夏秋冬]季|世界杯|世界盃|[奥奧]运|[上下]半年|Q[1-4])/y,
);
const GENERATION = /(?:[5-9][05]|[012]0|05)[后後](?![面来來的再就才])/y;
const SLOGAN = inBothScripts(
  /(?:985|211)(?:高校|大学|院校|工程|[、/和](?:985|211))|996(?:工作|加班)|(?:618|315)(?:大促|购物|活动|晚会|期间)|4S店/y,
);

const HEIGHT = /(?<=[12]米)\d\d(?![\d厘公])/y;

/** "2024届", "90后", "985高校", "1米72": names, said digit by digit. */
const nameRule: Rule = {
  name: "number-name",
  on: ["digit"],
  read({ text, at }: Place): Reading | undefined {
    const isYear = matchAt(YEAR_NAMES, text, at) !== null;
    if (!isYear && !matchAt(GENERATION, text, at) && !matchAt(SLOGAN, text, at) && !matchAt(HEIGHT, text, at))
      return undefined;
    if (runsUpTo(text, at, ":.-/")) return undefined;
    const end = digitsEnd(text, at);
    return { kind: isYear ? "date" : "digits", text: eachDigit(text.slice(at, end)), end };
  },
};

const SERVICE_NUMBER = /(?:1(?:10|19|20|22)|123\d\d|100(?:86|10)|95[35]\d\d)(?!\d)/y;
const CALLS = inBothScripts(/(?:打|叫|呼叫|联系|聯繫|通[过]|登[录錄]|[发送]{1,2}.{0,6}[到至])了? ?$/);
const SERVES = inBothScripts(/报警|急救|救护|救護|热线|客服|电话|指挥|指揮|官网|官網|网站|網站/y);

/** "打120", "12306客服": emergency and service numbers. */
function serviceNumberRule({ numerals }: Voice): Rule {
  return {
    name: "service-number",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const written = matchAt(SERVICE_NUMBER, text, at)?.[0];
      const end = at + (written?.length ?? 0);
      if (!written || runsOn(text, end, ".-")) return undefined;
      const isCalled = CALLS.test(textBefore(text, at, 12)) && !matchAt(SURE_COUNTER, text, end);
      return isCalled || matchAt(SERVES, text, end)
        ? { kind: "telephone", text: numerals.dialled(written), end }
        : undefined;
    },
  };
}

const ERA_YEAR = /(?<year>\d{1,4}) ?(?<era>a\.d\.?|A\.D\.?|AD|C\.E\.|b\.c\.?|B\.C\.?|BCE?)(?![A-Za-z])年?/y;

/** "221 BC" is 公元前二二一年. */
function eraRule({ locale }: Voice): Rule {
  const era = writerFor(locale)("公元", "西元");
  return {
    name: "era",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const match = isLetter(text.charCodeAt(at - 1)) ? undefined : matchAt(ERA_YEAR, text, at);
      if (!match?.groups) return undefined;
      const { year = "", era: mark = "" } = match.groups;
      return {
        kind: "date",
        text: `${era}${/^b/i.test(mark) ? "前" : ""}${eachDigit(year)}年`,
        end: at + match[0].length,
      };
    },
  };
}

const REPUBLIC_DATE = /1[01]\d(?<separator>[/.])\d\d?\k<separator>\d\d?(?![\d.]?\d)/y;

/** "113/03/05": a date by Taiwan's calendar. */
const republicDateRule: Rule = {
  name: "republic-date",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    return matchAt(REPUBLIC_DATE, text, at)
      ? say(place, "date", parseFormattedDate(text, at, { order: "ymd" }))
      : undefined;
  },
};

export function chineseRules(voice: Voice): Rule[] {
  return [
    nameRule,
    serviceNumberRule(voice),
    eraRule(voice),
    ...(isTraditional(voice.locale) ? [republicDateRule] : []),
  ];
}
