// The tags of Microsoft SAPI 5. Their names and attributes have no letter case.
import type { Prosody, Voice } from "../../../api/markup.js";
import { sendBreak } from "../elements/structure.js";
import { GENDER } from "../elements/style.js";
import { collectPhoneme, collectSayAs, collectWord } from "../elements/tokens.js";
import { type ElementRule, type Frame, type Setting, withPart } from "../frame.js";
import { changeLanguage, speakIn } from "../language.js";
import { byRateFactor, bySemitones } from "../prosody-values.js";
import { COUNT, integer, oneOf, tidy, type ValueType } from "../values.js";
import { languageOfId } from "./language-ids.js";

const STEP = integer("a whole number", Number.NEGATIVE_INFINITY);
const PART = oneOf("unknown", "noun", "verb", "modifier", "function", "interjection");
const LANGUAGE_ID: ValueType<string> = { expected: 'a known language id such as "409"', parse: languageOfId };
const AGES = new Map([
  ["child", 10],
  ["teen", 15],
  ["adult", 30],
  ["senior", 65],
]);

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** A tag that applies to its content or, written empty, to all later text. */
export function setting(name: Setting, attributes: string[], apply: (frame: Frame) => void): ElementRule {
  return {
    attributes,
    open(frame: Frame): void {
      if (attributes.every((attribute: string): boolean => frame.attributes[attribute] === undefined)) {
        frame.required(attributes[0] ?? "", "it changes nothing");
      }
      apply(frame);
      if (frame.element.selfClosing) frame.lasting = new Set([name]);
      else frame.scoped = name;
    },
  };
}

export function setProsody<Key extends keyof Prosody>(frame: Frame, key: Key, value: Prosody[Key]): void {
  frame.setStyle("prosody", withPart(frame.scope.style?.prosody, key, value));
}

/** Hands what empty tags have set on to the parent of an element that ends. */
export function passSettingsOn(frame: Frame, parent: Frame): void {
  const { style, lang } = frame.scope;
  for (const name of frame.lasting ?? []) {
    if (name === frame.scoped) continue;
    if (name === "lang") {
      parent.language = frame.language;
      speakIn(parent, lang);
    } else if (name === "voice") parent.setStyle("voice", style?.voice);
    else setProsody(parent, name, style?.prosody?.[name]);
    parent.lasting ??= new Set();
    parent.lasting.add(name);
  }
}

function applyRate(frame: Frame): void {
  // Ten steps triple the rate.
  const factor = (steps: number): number => tidy(3 ** (clamp(steps, -10, 10) / 10));
  const absolute = frame.read("absspeed", STEP);
  const relative = frame.read("speed", STEP);
  const rate = absolute === undefined ? frame.scope.style?.prosody?.rate : { multiplier: factor(absolute) };
  setProsody(frame, "rate", relative === undefined ? rate : byRateFactor(factor(relative))(rate));
}

function applyPitch(frame: Frame): void {
  const semitones = (steps: number): number => clamp(steps, -24, 24) / 2;
  const absolute = frame.read("absmiddle", STEP);
  const relative = frame.read("middle", STEP);
  const pitch = absolute === undefined ? frame.scope.style?.prosody?.pitch : { semitones: semitones(absolute) };
  setProsody(frame, "pitch", relative === undefined ? pitch : bySemitones(semitones(relative))(pitch));
}

function applyVolume(frame: Frame): void {
  const level = frame.read("level", STEP);
  if (level !== undefined) setProsody(frame, "volume", { level: clamp(level, 0, 100) });
}

function featureOf(condition: string): Voice {
  const { key = "", not, value = "" } = /^(?<key>\w+) ?(?<not>!)?=(?<value>.*)$/.exec(condition.trim())?.groups ?? {};
  const wanted = value.trim();
  const gender = GENDER.parse(wanted);
  const age = AGES.get(wanted.toLowerCase());
  const language = languageOfId(wanted);
  switch (not ? "" : key.toLowerCase()) {
    case "name":
      return { name: [wanted] };
    case "gender":
      return gender ? { gender } : {};
    case "age":
      return age ? { age } : {};
    case "language":
      return language ? { languages: [language] } : {};
    default:
      return {};
  }
}

/** Conditions that SSML has no words for, such as `Age!=Child`, stay in `sapi`. */
function applyVoice(frame: Frame): void {
  const { required, optional } = frame.attributes;
  const featuresOf = (conditions: string = ""): Voice => Object.assign({}, ...conditions.split(";", 32).map(featureOf));
  const needed = featuresOf(required);
  frame.setStyle("voice", {
    ...featuresOf(optional),
    ...needed,
    required: Object.keys(needed),
    sapi: { ...(required !== undefined && { required }), ...(optional !== undefined && { optional }) },
  });
}

function applyLanguage(frame: Frame): void {
  const tag = frame.read("langid", LANGUAGE_ID);
  if (tag !== undefined) changeLanguage(frame, tag);
}

export const SAPI_VOICE: ElementRule = setting("voice", ["required", "optional"], applyVoice);
export const SAPI_LANG: ElementRule = setting("lang", ["langid"], applyLanguage);

export const SAPI_RULES: ReadonlyMap<string, ElementRule> = new Map<string, ElementRule>([
  ["sapi", { open: (): undefined => undefined }],
  ["rate", setting("rate", ["speed", "absspeed"], applyRate)],
  ["pitch", setting("pitch", ["middle", "absmiddle"], applyPitch)],
  ["volume", setting("volume", ["level"], applyVolume)],
  ["emph", { attributes: [], open: (frame: Frame): void => frame.restyle({ emphasis: "moderate" }) }],
  ["spell", { attributes: [], open: (frame: Frame): void => collectSayAs(frame, { interpretAs: "characters" }) }],
  [
    "context",
    {
      attributes: ["id"],
      open(frame: Frame): void {
        const id = frame.required("id", "its content was read as plain text");
        if (id !== undefined) collectSayAs(frame, { interpretAs: `sapi:${id.trim()}` });
      },
    },
  ],
  [
    "silence",
    {
      attributes: ["msec"],
      content: "empty",
      open(frame: Frame): void {
        frame.required("msec", "a pause of medium strength was made");
        const ms = frame.read("msec", COUNT);
        sendBreak(frame, ms === undefined ? { strength: "medium" } : { ms });
      },
    },
  ],
  [
    "pron",
    {
      attributes: ["sym"],
      open(frame: Frame): void {
        const ph = frame.required("sym", "its content was read as plain text");
        if (ph !== undefined) collectPhoneme(frame, { ph: ph.trim(), alphabet: "sapi" });
      },
    },
  ],
  [
    "partofsp",
    {
      attributes: ["part"],
      open(frame: Frame): void {
        frame.required("part", "its content was read as plain text");
        const part = frame.read("part", PART);
        if (part !== undefined) collectWord(frame, { role: `sapi:${part}`, expandedRoles: [`sapi:${part}`] });
      },
    },
  ],
]);
