import type { Phoneme } from "../../../api/markup.js";
import { joinedIfAllKnown } from "./alphabets.js";

type Pronounce = (words: string, phoneme: Phoneme) => string | undefined;

/** For an engine that takes one word to a tag. It gives nothing where words and pronunciations do not pair off. */
export function wordByWord(pronounce: Pronounce): Pronounce {
  return (text, phoneme) => {
    const words = text.split(" ");
    if (words.length === 1) return pronounce(text, phoneme);
    const sounds = phoneme.ph.trim().split(/\s+/);
    if (sounds.length !== words.length) return undefined;
    const tags = words.map((word, index) => pronounce(word, { ...phoneme, ph: sounds[index] ?? "" }));
    return joinedIfAllKnown(tags, " ");
  };
}
