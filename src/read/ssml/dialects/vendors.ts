// The elements of Polly, Alexa, Google, Azure, IBM, Cartesia and Kokoro.
import type { VendorWrapper } from "../../../api/markup.js";
import { declaredPrefix } from "../../xml/namespaces.js";
import { BREAK, markRule, PARAGRAPH, SENTENCE, setOff } from "../elements/structure.js";
import type { ElementRule, Frame } from "../frame.js";
import { oneOf, POSITIVE_NUMBER, TIME } from "../values.js";
import { MARKDOWN } from "./markdown.js";
import { setProsody, setting } from "./sapi.js";

/** Prefixes that the vendors' own examples leave undeclared. */
export const VENDOR_PREFIXES: ReadonlySet<string> = new Set([
  "amazon",
  "alexa",
  "ivona",
  "google",
  "mstts",
  "vxml",
  "ibm",
]);

function wrapperOf(frame: Frame): VendorWrapper {
  const attributes = Object.entries(frame.attributes).filter(
    ([name]: [string, string]): boolean => declaredPrefix(name) === undefined,
  );
  return { name: frame.name, attributes: Object.fromEntries(attributes) };
}

export function wrap(frame: Frame): void {
  frame.restyle({ vendor: [...(frame.scope.style?.vendor ?? []), wrapperOf(frame)] });
}

const WRAPPER: ElementRule = { open: wrap };

/** Content that is played, or said by a speaker, on its own. */
const PASSAGE: ElementRule = {
  open(frame: Frame): void {
    wrap(frame);
    setOff(frame, "sentence");
  },
};

/** An empty element: a sound or an instruction at that spot. */
const EMPTY: ElementRule = {
  content: "empty",
  open(frame: Frame): void {
    const { start, end } = frame.element;
    const outer = frame.scope;
    wrap(frame);
    frame.out({ type: "silent", kind: "vendor", scope: frame.scope, start, end });
    frame.scope = outer;
    frame.coversStartTag = true;
  },
};

const WRAPPER_OR_EMPTY: ElementRule = {
  open: (frame: Frame): void => (frame.element.selfClosing ? EMPTY : WRAPPER).open(frame),
};

const SILENCE_TYPE = oneOf(
  ...["Leading", "Tailing", "Sentenceboundary"].flatMap((type: string): string[] => [type, `${type}-exact`]),
  ...["Comma-exact", "Semicolon-exact", "Enumerationcomma-exact"],
);

/** Not a pause but a setting, in force to the end of the element around it. It replaces one of the same type. */
const SILENCE_SETTING: ElementRule = {
  content: "empty",
  open(frame: Frame): void {
    const { parent, name } = frame;
    frame.required("type", "it was ignored");
    const value = frame.required("value", "it was ignored");
    const type = frame.read("type", SILENCE_TYPE);
    // Azure reads a bare number as milliseconds.
    const valid = value !== undefined && (/^\d+$/.test(value) || frame.read("value", TIME) !== undefined);
    if (!parent || type === undefined || !valid) return;
    const others = parent.scope.style?.vendor?.filter(
      (other: VendorWrapper): boolean => other.name !== name || other.attributes.type !== type,
    );
    parent.restyle({ vendor: [...(others ?? []), { name, attributes: { type, value } }] });
  },
};

/** Cartesia's tags are empty, and hold for what follows. */
export const CARTESIA_RATIO: ElementRule = { ...EMPTY, attributes: ["ratio"] };

/** What Kokoro's `[rate:1.5]` and `[voice:af_bella]` stand for. */
const KOKORO_RATE = setting("rate", ["rate"], (frame) => {
  const multiplier = frame.read("rate", POSITIVE_NUMBER);
  if (multiplier !== undefined) setProsody(frame, "rate", multiplier === 1 ? undefined : { multiplier });
});
const KOKORO_VOICE = setting("voice", ["name"], (frame) => {
  const { name } = frame.attributes;
  if (name !== undefined) frame.setStyle("voice", { name: [name] });
});

export const VENDOR_RULES: ReadonlyMap<string, ElementRule> = new Map([
  ["amazon:effect", WRAPPER],
  ["amazon:domain", WRAPPER],
  ["amazon:emotion", WRAPPER],
  ["amazon:auto-breaths", WRAPPER],
  ["amazon:breath", EMPTY],
  ["alexa:name", EMPTY],

  ["google:style", WRAPPER],
  ["par", WRAPPER],
  ["seq", WRAPPER],
  ["media", PASSAGE],

  ["bookmark", markRule("mark")],
  ["mstts:express-as", WRAPPER],
  ["mstts:ttsembedding", WRAPPER],
  ["mstts:dialog", WRAPPER],
  ["mstts:turn", PASSAGE],
  ["mstts:prompt", WRAPPER_OR_EMPTY],
  ["mstts:mathspeechverbosity", WRAPPER_OR_EMPTY],
  ["mstts:markdown", MARKDOWN],
  ["mstts:silence", SILENCE_SETTING],
  ["mstts:ttsbreak", BREAK],
  ["mstts:backgroundaudio", EMPTY],
  ["mstts:viseme", EMPTY],
  ["mstts:audioduration", EMPTY],
  ["mstts:voiceconversion", EMPTY],

  ["express-as", WRAPPER],
  ["voice-transformation", WRAPPER],
  ["paragraph", PARAGRAPH],
  ["sentence", SENTENCE],

  ["emotion", { ...EMPTY, attributes: ["value"] }],
  ["speed", CARTESIA_RATIO],
  ["kokoro:rate", KOKORO_RATE],
  ["kokoro:voice", KOKORO_VOICE],
]);
