// espeak-ng with -m, and Piper, which hands its text to espeak-ng.
import type { Phoneme } from "../../../api/markup.js";
import { type Engine, isEnglish, NO_STATED_LIMIT } from "../engine.js";
import { joinedIfAllKnown, symbolTable } from "../phones/alphabets.js";
import { phonesOf, stressAtVowels } from "../phones/ipa.js";
import { breakOfTime, element, escapeSsml, PITCH_CHANGE, percentage, prosodyElement, SSML_ENGINE } from "../ssml.js";
import { BRACKETS, disarm } from "../text.js";

const ENGLISH_PHONES = symbolTable(
  "ˈ=' ˌ=, ɑ=A: ɒ=0 æ=a a=a ʌ=V ɐ=a# ə=@ ᵊ=@ ɚ=3 ɜ=3: ɝ=3: ɛ=E e=E eː=eI ɪ=I ᵻ=I ɨ=I i=i iː=i: ɔ=O: o=oU ʊ=U u=u: " +
    "eɪ=eI aɪ=aI ɔɪ=OI aʊ=aU oʊ=oU əʊ=oU tʃ=tS dʒ=dZ ʃ=S ʒ=Z θ=T ð=D ŋ=N ɡ=g ɹ=r r=r ɾ=t# ɫ=l ʍ=w ʔ=? x=x " +
    "b=b d=d f=f h=h j=j k=k l=l m=m n=n p=p s=s t=t v=v w=w z=z l\u0329=@L n\u0329=@n m\u0329=@m",
);
/** In SSML, a full stop that follows no letter is read "dot" unless the line ends after it. */
const TAG_OR_LONE_STOP = /<[^>]*>|(?<![\p{L}\p{M}\p{N}.])\.(?: |(?=<))/gu;
/** A language or an MBROLA voice, perhaps with a variant: "en-gb+f3". */
const VOICE_NAME = /^[a-z]{2,3}(?:-[a-z\d]+)*(?:\+\w+)?$/;
/** It would start a command. */
const CONTROL = /[^\P{Cc}\n]/gu;

function ownPhones(_words: string, phoneme: Phoneme, lang: string): string | undefined {
  const words = isEnglish(lang) ? phonesOf(phoneme) : undefined;
  const ownPhone = (phone: string): string | undefined =>
    ENGLISH_PHONES.get(phone) ?? ENGLISH_PHONES.get(phone.slice(0, -1));
  // Without the bar, "t" and "S" would be the one phone "tS".
  const written = words?.map((phones) => joinedIfAllKnown(stressAtVowels(phones).map(ownPhone), "|"));
  const all = written && joinedIfAllKnown(written, " ");
  return all && `[[${all}]]`;
}

function ipaPhones(_words: string, phoneme: Phoneme, lang: string): string | undefined {
  const ipa = phonesOf(phoneme)
    ?.map((phones) => stressAtVowels(phones).join(""))
    .join(" ");
  return ipa && `[[ ${isEnglish(lang) ? ipa.replaceAll("r", "ɹ").replaceAll("ɝ", "ɜː") : ipa} ]]`;
}

const READS_AS_ESPEAK: Pick<Engine, "limit" | "spell" | "mishearsA" | "endsSentencesByLine"> = {
  limit: NO_STATED_LIMIT,
  spell: (letters, lang) =>
    isEnglish(lang) ? letters.map((letter) => (letter === "A" ? "eigh" : letter)).join(" ") : undefined,
  mishearsA: true,
  endsSentencesByLine: true,
};

export const ESPEAK: Engine = {
  ...SSML_ENGINE,
  ...READS_AS_ESPEAK,
  // It speaks the rest of a longer one.
  longestTag: 400,
  root: ({ lang }) => element("speak", { "xml:lang": lang }),
  finish: (request) => request.replace(TAG_OR_LONE_STOP, (found) => (found.startsWith("<") ? found : ".\n")),
  escape: (text) => escapeSsml(disarm(text, BRACKETS)),
  pause: { longestMs: 300_000, time: breakOfTime },
  paragraph: undefined,
  // It plays local files only, and may hand the name to a shell.
  clip: { plays: /^[\w/][\w./-]*$/, takes: [] },
  phoneme: ownPhones,
  voices: { features: ["name", "gender", "age", "variant"], names: VOICE_NAME },
  voiceElement: ({ name, gender, age, variant }) =>
    element("voice", { name: name?.[0], gender, age: age?.toString(), variant: variant?.toString() }),
  lang: (tag) => element("voice", { "xml:lang": tag }),
  prosody: {
    rate: { least: 0.25, most: 4, write: percentage },
    // It misreads decibels.
    volume: { least: 0, most: 3, write: percentage },
    pitch: PITCH_CHANGE,
    takes: ["labels", "semitones", "range"],
    wrap: prosodyElement,
  },
};

export const PIPER: Engine = {
  ...READS_AS_ESPEAK,
  escape: (text) => disarm(text, BRACKETS).replace(CONTROL, ""),
  phoneme: ipaPhones,
};
