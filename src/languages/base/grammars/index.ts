import { scriptOf } from "../../../locale/cldr.js";
import type { Locale } from "../../../locale/locale.js";
import type { Grammar } from "../grammar.js";
import { ASIAN } from "./asian.js";
import { EUROPEAN } from "./european.js";
import { SLAVIC } from "./slavic.js";

const GRAMMARS = new Map<string, Grammar>(Object.entries({ ...ASIAN, ...EUROPEAN, ...SLAVIC }));

export function grammarOf(locale: Locale): Grammar {
  return GRAMMARS.get(`${locale.language}-${scriptOf(locale)}`) ?? GRAMMARS.get(locale.language) ?? {};
}
