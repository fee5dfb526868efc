// A token's style as the markup that an engine wants around its words.

import { NormalizeError, quote } from "../../api/errors.js";
import type { Style, VendorWrapper, Voice } from "../../api/markup.js";
import { LONGEST_VOICE_NAME } from "../../api/options.js";
import type { Attributes, Engine, Lack, Wrapper } from "./engine.js";
import { EMPHASIS_FACTORS, type Factors, ProsodyWriter, UNCHANGED } from "./prosody.js";
import { hasRoomFor, sizeOf } from "./requests.js";
import { element, emptyElement } from "./ssml.js";
import { attributesOf, lackElement, placeOf } from "./vendors.js";

const VOICE_FEATURES = ["name", "gender", "age", "variant", "languages"] as const;
const NO_ROOT: Wrapper = { open: "", close: "" };
/** All the markup around a word takes at most this share of a request. */
const MOST_FOR_WRAPPERS = 0.3;

/** What holds beyond one token's style. */
export interface Setting {
  lang: string;
  defaultVoice: string | undefined;
  /** Serves text outside any voice, for an engine that must have one. */
  nearestVoice: string | undefined;
  head: string;
  /** The empty elements that are settings of the voice they stood in. */
  ofVoice: { voice: string | undefined; elements: VendorWrapper[] };
  /** The tags that hold for all that follows, by name, and what they have made of rate and volume. */
  lasting: Map<string, string>;
  factors: Factors;
}

export interface Dress {
  /** As it is for this voice. */
  engine: Engine;
  voice: string | undefined;
  /** The root first. */
  wrappers: Wrapper[];
  /** How many of them end with the voice, and how many may hold a mark. */
  voiceDepth: number;
  markDepth: number;
}

export function missingVoice(engineName: string): NormalizeError {
  const detail = `The engine "${engineName}" needs a voice for text that the input gives none; name one in the field "voice", such as "en-US-AvaNeural".`;
  return new NormalizeError(400, "invalid-request", detail);
}

export function voiceNameOf(engine: Engine, voice: Voice | undefined): string | undefined {
  const isUsable = (name: string): boolean =>
    name.length <= LONGEST_VOICE_NAME && (engine.voices?.names?.test(name) ?? true);
  return engine.voices && voice?.name?.find(isUsable);
}

/** The features that the engine can choose a voice by. */
function usableVoice(engine: Engine, voice: Voice, lack: Lack): Voice {
  const name = voiceNameOf(engine, voice);
  const usable: Voice = {};
  for (const feature of VOICE_FEATURES) {
    const value = feature === "name" ? name && [name] : voice[feature];
    if (value !== undefined && engine.voices?.features.includes(feature)) Object.assign(usable, { [feature]: value });
    // A name settles the rest, and a language has its own markup.
    else if (voice[feature] !== undefined && name === undefined && feature !== "languages") {
      lack(`cannot choose a voice by the ${feature} ${quote(String(voice[feature]))}`, "the voice was not changed");
    }
  }
  return usable;
}

function voiceWrappers(engine: Engine, voice: Voice, settings: VendorWrapper[]): Wrapper[] {
  if (!engine.voiceElement || Object.keys(voice).length === 0) return [];
  const own = settings.findLast(({ name }) => name === "voice");
  const { open, close } = engine.voiceElement(voice, own?.attributes ?? {});
  const children = settings
    .filter(({ name }) => name !== "voice")
    .map((one) => emptyElement(one.name, attributesOf(one)));
  return [{ open: open + children.join(""), close }];
}

/** Google's `media` holds a clip, or words inside a `speak` of their own. */
function timelineWrappers(elements: VendorWrapper[], clip: number | undefined): Wrapper[] {
  const wrappers = elements.map((one): Wrapper => ({ ...element(one.name, attributesOf(one)), sealed: true }));
  const last = wrappers.at(-1);
  if (!last) return [];
  if (elements.at(-1)?.name !== "media") wrappers.push({ ...element("media"), sealed: true });
  if (clip === undefined) return [...wrappers, element("speak")];
  return wrappers.with(-1, { ...(wrappers.at(-1) ?? last), id: clip });
}

function languageWrappers(engine: Engine, lang: string | undefined, voice: Voice, lack: Lack): Wrapper[] {
  if (lang === undefined) return [];
  const [name = ""] = voice.name ?? [];
  const isTheVoices = name.startsWith(`${lang}-`) || name.includes(`(${lang},`) || voice.languages?.[0] === lang;
  // A multilingual voice guesses, whatever its name says.
  if (isTheVoices && !(engine.needsVoice && engine.lang)) return [];
  if (engine.lang) return [engine.lang(lang)];
  const which = engine.forVoice ? " with this voice" : "";
  lack(`cannot change to the language ${quote(lang)}${which}`, "the voice reads those words as its own");
  return [];
}

function deliveryWrappers(engine: Engine, { emphasis, prosody = {} }: Style, lasting: Factors, lack: Lack): Wrapper[] {
  const asProsody = engine.emphasis === "prosody";
  if (emphasis && emphasis !== "none" && engine.emphasis !== "element") {
    lack("has no emphasis", asProsody ? "the rate and volume were changed instead" : "the words are said without it");
  }
  const stress = emphasis && asProsody ? EMPHASIS_FACTORS[emphasis] : UNCHANGED;
  const factors = { rate: stress.rate * lasting.rate, volume: stress.volume * lasting.volume };
  const values: Attributes = new ProsodyWriter(engine.prosody, lack).values(prosody, factors);
  const isSet = Object.values(values).some((value) => value !== undefined);
  const wrappers = (isSet && engine.prosody?.wrap(values)) || [];
  const paced = wrappers.map((wrapper): Wrapper => ({ ...wrapper, id: prosody.group }));
  const stressed = emphasis && engine.emphasis === "element" ? [element("emphasis", { level: emphasis })] : [];
  return engine.prosodyIsInnermost ? [...stressed, ...paced] : [...paced, ...stressed];
}

/** Keeps those that leave a request room for words. */
function roomKeeper(engine: Engine, lack: Lack): (wrappers: Wrapper[]) => Wrapper[] {
  let room = engine.limit.withTags * MOST_FOR_WRAPPERS;
  return (wrappers) =>
    wrappers.filter(({ open, close }) => {
      const size = sizeOf(engine.limit, open + close);
      const fits = size <= room && hasRoomFor(engine, open);
      if (fits) room -= size;
      else lack(`has no room for the tag ${quote(open)}`, "it was left out");
      return fits;
    });
}

/** `clip` numbers the clip that the token plays. */
export function dress(table: Engine, style: Style, setting: Setting, lack: Lack, clip?: number): Dress {
  const { lang, defaultVoice, head } = setting;
  const voice = usableVoice(table, style.voice ?? {}, lack);
  const name = voice.name?.[0] ?? defaultVoice ?? setting.nearestVoice;
  const engine = table.forVoice && name !== undefined ? { ...table, ...table.forVoice(name) } : table;
  const root = engine.root?.({ lang, voice: voice.name?.[0], defaultVoice, head }) ?? NO_ROOT;
  if (engine.needsVoice && name !== undefined) voice.name = [name];

  const vendor = style.vendor ?? [];
  const elementsAt = (place: string | undefined): VendorWrapper[] =>
    vendor.filter((one) => placeOf(engine.vendor, one) === place);
  for (const one of elementsAt(undefined)) lackElement(lack, one, "its words are said without it");

  const keep = roomKeeper(engine, lack);
  const timeline = timelineWrappers(elementsAt("timeline"), clip);
  const wrappers = [root, ...(keep(timeline).length === timeline.length ? timeline : [])];
  if (clip !== undefined && wrappers.length > 1) return { engine, voice: name, wrappers, voiceDepth: 1, markDepth: 1 };

  const settings = setting.ofVoice.voice === name ? setting.ofVoice.elements : [];
  const voiced = keep(voiceWrappers(engine, voice, [...settings, ...elementsAt("inVoice")]));
  wrappers.push(...(voiced.length === 0 && engine.needsVoice ? voiceWrappers(engine, voice, []) : voiced));
  const voiceDepth = wrappers.length;
  wrappers.push(
    ...keep([...setting.lasting.values()].map((open) => ({ open, close: "" }))),
    ...keep(elementsAt("inPlace").map((one) => element(one.name, attributesOf(one)))),
    ...keep(languageWrappers(engine, style.lang, { ...voice, name: name === undefined ? undefined : [name] }, lack)),
  );
  const outerDepth = wrappers.length;
  wrappers.push(...keep(deliveryWrappers(engine, style, setting.factors, lack)));
  const markDepth = engine.prosodyIsInnermost ? outerDepth : wrappers.length;
  return { engine, voice: name, wrappers, voiceDepth, markDepth };
}
