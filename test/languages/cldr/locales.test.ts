import { describe, expect, it } from "vitest";
import { INDEX, localeData } from "../../../src/locale/cldr.js";
import { currencyName } from "../../../src/locale/currencies.js";
import { emojiName } from "../../../src/locale/emoji.js";
import { CLDR_LANGUAGES, resolveLocale } from "../../../src/locale/locales.js";
import { locale } from "./locale.js";

describe("resolveLocale", () => {
  it.each([
    ["en", "en-US"],
    ["en-UK", "en-GB"],
    ["nb-NO", "no-NO"],
    ["iw", "he-IL"],
    ["in", "id-ID"],
    ["tl", "fil-PH"],
    ["cmn", "zh-CN"],
    ["zh-cmn-Hans", "zh-CN"],
    ["cmn-Hant-HK", "zh-HK"],
    ["zh-Hant", "zh-TW"],
    ["zh-Hans-HK", "zh-Hans-HK"],
    ["zh-yue", "yue-HK"],
    ["sh", "sr-Latn-RS"],
    ["sh-Cyrl", "sr-RS"],
    ["es-419", "es-419"],
    ["de-CH-1996", "de-CH"],
    ["de-u-rg-atzzzz", "de-DE"],
    ["fr-x-BE", "fr-FR"],
    ["de-JP", "de-DE"],
    ["hi-Latn", undefined],
    ["tlh", undefined],
    ["constructor", undefined],
    ["", undefined],
  ])("%s is %s", (tag, resolved) => {
    expect(resolveLocale(tag)?.tag).toBe(resolved);
  });

  it("lists languages, not locales", () => {
    expect(CLDR_LANGUAGES).toHaveLength(78);
    expect(CLDR_LANGUAGES).toEqual(expect.arrayContaining(["en", "fil", "no", "yue"]));
  });

  it("gives every locale in the data a tag that resolves to itself, and its data", () => {
    for (const [language, { scripts }] of Object.entries(INDEX.languages))
      for (const [script, regions] of Object.entries(scripts))
        for (const region of regions.split(" ")) {
          const resolved = locale(`${language}-${script}-${region}`);
          expect(resolved).toMatchObject({ language, script, region });
          expect(resolveLocale(resolved.tag)).toEqual(resolved);
          expect(localeData(resolved).currency).toMatch(/^[A-Z]{3}$/);
        }
  });
});

describe("regional data", () => {
  it.each([
    ["es-ES", { decimal: ",", currency: "EUR" }],
    ["es-MX", { decimal: ".", currency: "MXN" }],
    ["de-CH", { decimal: ".", currency: "CHF" }],
    ["en-GB", { dateOrder: "dmy" }],
    ["en-US", { dateOrder: "mdy" }],
    ["fr-FR", { group: " " }],
  ])("%s has %o", (tag, facts) => {
    expect(localeData(locale(tag))).toMatchObject(facts);
  });

  it("names currencies in their plural forms", () => {
    expect(currencyName(locale("en"), "GBP")).toEqual({ one: "British pound", other: "British pounds" });
    expect(currencyName(locale("en"), "constructor")).toBeUndefined();
  });
});

describe("emojiName", () => {
  it.each([
    ["en", "❤️", "red heart"],
    ["en", "❤", "red heart"],
    ["en", "👍🏽", "thumbs up medium skin tone"],
    ["en", "🏽", "medium skin tone"],
    ["en", "👩🏿‍🚀", "woman astronaut dark skin tone"],
    ["en", "🫱🏻‍🫲🏼", "handshake light skin tone medium-light skin tone"],
    ["en", "🐱‍🚀", "cat face rocket"],
    ["en", "1️⃣", "keycap 1"],
    ["de", "🇩🇪", "Flagge Deutschland"],
    ["zh-TW", "🐉", "龍"],
    ["zh-CN", "🐉", "龙"],
    ["se", "🐉", undefined],
    ["en", "a", undefined],
  ])("%s %s is %s", (tag, emoji, name) => {
    expect(emojiName(emoji, locale(tag))).toBe(name);
  });
});
