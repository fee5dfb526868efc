// voice, emphasis and prosody.
import type { Prosody, Voice } from "../../../api/markup.js";
import { isAzureOrIbmVoice, languageOfVoice } from "../dialects/voice-names.js";
import { type ElementRule, type Frame, withPart } from "../frame.js";
import { changeLanguage, readLanguage } from "../language.js";
import { CONTOUR, PITCH, RATE, RATE_AS_CHANGE, VOLUME } from "../prosody-values.js";
import { COUNT, integer, listOf, oneOf, TIME, type ValueType, words } from "../values.js";

const LEVEL = oneOf("strong", "moderate", "none", "reduced");

export const EMPHASIS: ElementRule = {
  attributes: ["level"],
  open: (frame: Frame): void => frame.restyle({ emphasis: frame.read("level", LEVEL) ?? "moderate" }),
};

const RANGE = "(?!(?:und|zxx)(?:[-:]|$))(?:[a-z]{1,8}|\\*)(?:-(?:[a-z0-9]{1,8}|\\*)){0,16}";
const LANGUAGE_WITH_ACCENT = new RegExp(`^${RANGE}(?::${RANGE})?$`, "i");
const LANGUAGES = listOf<string>({
  expected: 'a language with an optional accent, such as "en-US" or "en:pt"',
  parse: (value: string): string | undefined => (LANGUAGE_WITH_ACCENT.test(value) ? value : undefined),
});

const FEATURE = oneOf("name", "languages", "gender", "age", "variant");
/** Google calls the feature `language`. */
const FEATURES = listOf<string>({
  ...FEATURE,
  parse: (value: string): string | undefined => FEATURE.parse(value === "language" ? "languages" : value),
});

const NAMES: ValueType<string[]> = {
  expected: "a list of names",
  // Microsoft's long names, such as "Microsoft Server Speech Text to Speech Voice (en-US, AriaNeural)", hold spaces.
  parse: (value: string): string[] => (value.startsWith("Microsoft ") ? [value] : words(value)),
};

export const GENDER: ValueType<NonNullable<Voice["gender"]>> = oneOf("male", "female", "neutral");
const VARIANT = integer("a whole number above zero", 1);
const ON_FAILURE = oneOf("priorityselect", "keepexisting", "processorchoice");

function requireSomeAttribute(frame: Frame): void {
  if (frame.element.attributeNames.length > 0) return;
  frame.warn("invalid-attribute", "needs at least one attribute; it changes nothing");
}

function openVoice(frame: Frame): void {
  requireSomeAttribute(frame);
  let voice = frame.scope.style?.voice;
  const set = <Key extends keyof Voice>(name: Key, type: ValueType<Voice[Key]>): void => {
    const value = frame.read(name, type);
    if (value !== undefined) voice = withPart(voice, name, value);
  };
  const setFeature = <Key extends keyof Voice>(name: Key, type: ValueType<Voice[Key]>): void => {
    // An empty value means that any voice will do.
    if (frame.attributes[name]?.trim() === "") voice = withPart(voice, name, undefined);
    else set(name, type);
  };
  setFeature("name", NAMES);
  setFeature("gender", GENDER);
  setFeature("age", COUNT);
  setFeature("variant", VARIANT);
  setFeature("languages", LANGUAGES);
  set("required", FEATURES);
  set("ordering", FEATURES);
  set("onvoicefailure", ON_FAILURE);

  const outer = frame.language;
  readLanguage(frame, frame.attributes.language === undefined ? "xml:lang" : "language");
  if (frame.language !== outer && frame.attributes.languages === undefined) {
    voice = withPart(voice, "languages", [frame.language.declared]);
  }
  const namesLanguage =
    (frame.attributes.language ?? frame.attributes["xml:lang"] ?? frame.attributes.languages) !== undefined;
  const spoken =
    namesLanguage || frame.attributes.name === undefined ? undefined : languageOfVoice(voice?.name?.[0] ?? "");
  if (spoken !== undefined && spoken !== outer.declared) changeLanguage(frame, spoken);
  frame.setStyle("voice", voice);
  const { effect } = frame.attributes;
  if (effect !== undefined) {
    frame.restyle({ vendor: [...(frame.scope.style?.vendor ?? []), { name: "voice", attributes: { effect } }] });
  }
}

export const VOICE: ElementRule = {
  attributes: ["name", "gender", "age", "variant", "languages", "required", "ordering", "onvoicefailure"],
  attributes10: ["name", "gender", "age", "variant", "xml:lang"],
  vendorAttributes: ["language", "effect"],
  open: openVoice,
};

function isForAzureOrIbm({ scope, document: { xml } }: Frame): boolean {
  const name = scope.style?.voice?.name?.[0];
  if (name !== undefined && isAzureOrIbmVoice(name)) return true;
  if (scope.style?.vendor?.some((wrapper) => wrapper.name.startsWith("mstts:"))) return true;
  return (xml.namespaces.resolve("mstts") ?? xml.namespaces.resolve("ibm")) !== undefined;
}

function openProsody(frame: Frame): void {
  requireSomeAttribute(frame);
  let prosody = frame.scope.style?.prosody;
  const set = <Key extends keyof Prosody>(name: Key, value: Prosody[Key]): void => {
    prosody = withPart(prosody, name, value);
  };
  const pitch = frame.read("pitch", PITCH);
  const range = frame.read("range", PITCH);
  const contour = frame.read("contour", CONTOUR);
  const rate = frame.read("rate", isForAzureOrIbm(frame) ? RATE_AS_CHANGE : RATE);
  const duration = frame.read("duration", TIME);
  const volume = frame.read("volume", VOLUME);
  const maxDuration = frame.read("amazon:max-duration", TIME);

  if (contour) set("contour", contour(prosody?.pitch));
  else {
    if (pitch) set("pitch", pitch(prosody?.pitch));
    if (range) set("range", range(prosody?.range));
  }
  if (duration !== undefined) set("durationMs", duration);
  else if (rate) set("rate", rate(prosody?.rate));
  if (volume) set("volume", volume(prosody?.volume));
  // Polly ignores an inner maximum.
  const limits = maxDuration !== undefined && prosody?.maxDurationMs === undefined;
  if (limits) set("maxDurationMs", maxDuration);
  if (contour || duration !== undefined || limits) set("group", ++frame.document.prosodyGroups);
  frame.setStyle("prosody", prosody);
}

export const PROSODY: ElementRule = {
  attributes: ["pitch", "contour", "range", "rate", "duration", "volume"],
  open: openProsody,
};
