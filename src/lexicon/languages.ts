// Whether a lexicon's language is that of the text. "cmn-CN" is "zh-CN", and "nb" is "no".
import { canonicalTag } from "../api/language-tag.js";
import { withoutAlias } from "../locale/locales.js";

function subtagsOf(tag: string): string[] {
  const canonical = canonicalTag(tag);
  return canonical ? withoutAlias(canonical.split("-")) : tag.toLowerCase().split(/[-_]/, 2);
}

/** Whether one tag is the other or a narrower form of it, as "en-GB" is of "en". */
export function isSameVariety(one: string, other: string): boolean {
  const others = subtagsOf(other);
  return subtagsOf(one).every((subtag, index) => subtag === (others[index] ?? subtag));
}

export function isSameLanguage(one: string, other: string): boolean {
  return subtagsOf(one)[0] === subtagsOf(other)[0];
}
