// Kokoro-FastAPI.
import type { Phoneme } from "../../../api/markup.js";
import { type Engine, type Envelope, isEnglish, NO_STATED_LIMIT, rounded, seconds, type Wrapper } from "../engine.js";
import { joinedIfAllKnown, symbolTable } from "../phones/alphabets.js";
import { phonesOf, stressAtVowels } from "../phones/ipa.js";
import { BRACKETS, disarm, factorTag } from "../text.js";

const VOICE_NAME = /^[a-z][fm]_\w+$/;
const OWN_PHONES = symbolTable("eɪ=A aɪ=I aʊ=W ɔɪ=Y oʊ=O əʊ=Q dʒ=ʤ tʃ=ʧ r=ɹ ɚ=əɹ ɝ=ɜɹ e=ɛ o=O ɫ=l ʍ=w x=k");
/** Any other symbol would vanish. */
const KNOWN_PHONE = /^[ˈˌAIWYOQʤʧbdfhjklmnpstvwzɡŋɹʃʒðθɾʔəᵊᵻiuaæɐɑɒɔɛɜɪʊʌ]+$/;
/** The two would read as a word and its pronunciation. */
const TAG_BEFORE_BRACKET = /\[(?:pause|rate|voice):[\w.]+\](?=\()/g;
/** In brackets, such a word would be a tag. */
const LIKE_A_TAG = /:/;
const BRITISH = "en-GB";

function ownPhone(phone: string, lang: string): string | undefined {
  const short = phone.replace("ː", "");
  const own = OWN_PHONES.get(short) ?? short;
  if (!KNOWN_PHONE.test(own)) return undefined;
  return lang === BRITISH && short !== phone ? `${own}ː` : own;
}

function pronounce(words: string, phoneme: Phoneme, lang: string): string | undefined {
  const sounds = isEnglish(lang) && words !== "" && !LIKE_A_TAG.test(words) ? phonesOf(phoneme) : undefined;
  const written = sounds?.map((phones) => joinedIfAllKnown(stressAtVowels(phones).map((one) => ownPhone(one, lang))));
  const all = written && joinedIfAllKnown(written, " ");
  return all && `[${words}](/${all}/)`;
}

function spell(letters: string[], lang: string, possessive: boolean): string | undefined {
  if (!isEnglish(lang)) return undefined;
  if (letters.length > 1) return letters.join(".");
  return letters[0] === "A" && !possessive ? "[A](/ˈA/)" : undefined;
}

/** No tag leads back to the voice of the request, but a new request does. */
function root({ voice, defaultVoice = "" }: Envelope): Wrapper {
  if (voice === undefined || voice === defaultVoice) return { open: "", close: "" };
  return { open: `[voice:${voice}]`, close: VOICE_NAME.test(defaultVoice) ? `[voice:${defaultVoice}]` : "" };
}

export const KOKORO: Engine = {
  limit: NO_STATED_LIMIT,
  root,
  finish: (request) => request.replace(TAG_BEFORE_BRACKET, "$& "),
  escape: (text) => disarm(text, BRACKETS),
  pause: { longestMs: 60_000, time: (ms) => `[pause:${seconds(ms)}]` },
  phoneme: pronounce,
  spell,
  mishearsA: true,
  voices: { features: ["name"], names: VOICE_NAME },
  prosody: {
    rate: { least: 0.25, most: 4, write: (factor) => String(rounded(factor)) },
    wrap: ({ rate }) => factorTag((factor) => `[rate:${factor}]`, rate),
  },
};
