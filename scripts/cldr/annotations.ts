// Names of emoji and of symbols, and yes and no.
import { clean, isEnglish, lineage, readSource, type SourceLocale, type Texts } from "./source.js";

type Annotations = Record<string, { tts?: string[] }>;

const SKIN_TONES = /\p{Emoji_Modifier}/gu;
const SYMBOLS = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~§©®™°±×÷−≈≠≤≥√∞€£¥";

function names(id: string, folders: string[]): Map<string, string> {
  const all = new Map<string, string>();
  for (const ancestor of lineage(id).reverse())
    for (const folder of folders) {
      const path = `cldr-${folder.replace("Derived", "-derived")}-full/${folder}/${ancestor}/annotations.json`;
      for (const [key, { tts }] of Object.entries(readSource<Annotations>(path, folder, "annotations")))
        if (tts?.[0]) all.set(key, clean(tts[0]));
    }
  return all;
}

const ENGLISH = names("en", ["annotations"]);

export function symbolNames(locale: SourceLocale): Texts {
  const isName = ([key, name]: [string, string]): boolean =>
    SYMBOLS.includes(key) && /^[\p{L}\p{M}\u200c '’-]+$/u.test(name) && !isEnglish(locale, name, ENGLISH.get(key));
  return Object.fromEntries([...names(locale.id, ["annotations"])].filter(isName));
}

/** By sequence without skin tones, which are named apart. */
export function emojiNames(id: string): Map<string, string> {
  const all = names(id, ["annotations", "annotationsDerived"]);
  const result = new Map<string, string>();
  for (const [sequence, name] of all) {
    if (!/\p{Extended_Pictographic}|\p{Regional_Indicator}|\p{Emoji_Modifier}|\u20e3/u.test(sequence)) continue;
    const toneless = sequence.replace(SKIN_TONES, "") || sequence;
    if (toneless === sequence) result.set(sequence, name.replace(/ ?[:：] ?/, " "));
    // Two people who hold hands are another sequence when their skin tones differ.
    else if (!all.has(toneless)) result.set(toneless, name.replace(/ ?[:：].*/, ""));
  }
  return result;
}

export function answers({ id, language }: SourceLocale): { yes?: string; no?: string } {
  const messages = readSource<Texts>(`cldr-misc-full/main/${id}/posix.json`, "main", id, "posix", "messages");
  const [yes, no] = [messages.yesstr, messages.nostr].map(
    (forms: string | undefined = ""): string | undefined => clean(forms).split(/[:៖/]/)[0],
  );
  // The root's answers are English, and the Turkish one is misspelt.
  return yes?.toLowerCase() === "yes" && language !== "en" ? {} : { yes, no: no === "hayir" ? "hayır" : no };
}
