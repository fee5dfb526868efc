// What each engine accepts, stated apart from the tables that write it. A check throws, or gives the request's words.
import { SaxesParser } from "saxes";

const ANY = /^/;
const RATES = "x-slow|slow|medium|fast|x-fast";
const VOLUMES = "silent|x-soft|soft|medium|loud|x-loud";
const PITCHES = "x-low|low|medium|high|x-high";
const NUMBER = "\\d+(?:\\.\\d+)?";
const form = (pattern) => new RegExp(`^(?:${pattern})$`);
const within = (least, most, unit, labels = "") => ({
  test: (value) =>
    form(labels).test(value) ||
    (form(NUMBER + unit).test(value) && parseFloat(value) >= least && parseFloat(value) <= most),
});
const pause = (most) => ({ time: within(0, most, "ms"), strength: form("none|x-weak|weak|medium|strong|x-strong") });
const DECIBELS = form(`${VOLUMES}|[+-]${NUMBER}dB`);
const pitch = (units) => form(`${PITCHES}|[+-]${NUMBER}(?:${units})`);
const EMPHASIS = { level: form("strong|moderate|none|reduced") };

const POLLY_NEURAL = {
  speak: {},
  break: pause(10_000),
  mark: { name: ANY },
  lang: { "xml:lang": ANY },
  w: { role: /^amazon:/ },
  phoneme: { alphabet: form("ipa|x-sampa|x-amazon-.*"), ph: ANY },
  "say-as": { "interpret-as": form("expletive") },
  prosody: { rate: within(20, 200, "%", RATES), volume: DECIBELS },
  "amazon:effect": { name: form("drc") },
  "amazon:domain": { name: ANY },
};
const { "amazon:domain": _neuralOnly, ...EVERY_POLLY } = POLLY_NEURAL;

const ELEMENTS = {
  "polly-neural": POLLY_NEURAL,
  polly: {
    ...EVERY_POLLY,
    emphasis: EMPHASIS,
    "say-as": { "interpret-as": form("expletive|characters") },
    prosody: { ...POLLY_NEURAL.prosody, pitch: pitch("%") },
    "amazon:effect": { name: ANY },
    "amazon:breath": {},
  },
  azure: {
    speak: { version: form("1.0"), xmlns: ANY, "xml:lang": ANY, "xmlns:mstts": ANY },
    voice: { name: /./ },
    break: { ...pause(20_000), strength: form("x-weak|weak|medium|strong|x-strong") },
    bookmark: { mark: ANY },
    audio: { src: /^https:/ },
    phoneme: { alphabet: form("ipa|x-sampa|sapi|ups"), ph: ANY },
    "say-as": { "interpret-as": form("characters") },
    prosody: {
      rate: within(0.5, 2, "", RATES),
      volume: form(`${VOLUMES}|${NUMBER}|[+-]${NUMBER}%`),
      pitch: pitch("%|st|Hz"),
    },
    "mstts:express-as": { style: ANY },
  },
  google: {
    speak: {},
    voice: { name: ANY, gender: ANY, language: ANY },
    break: pause(10_000),
    mark: { name: ANY },
    audio: { src: ANY },
    lang: { "xml:lang": ANY },
    emphasis: EMPHASIS,
    phoneme: { alphabet: form("ipa|x-sampa|pinyin|jyutping|yomigana"), ph: ANY },
    "say-as": { "interpret-as": form("expletive|characters") },
    prosody: { rate: form(`${RATES}|\\d+%`), volume: DECIBELS, pitch: pitch("%|st") },
  },
  espeak: {
    speak: { "xml:lang": ANY },
    voice: { name: ANY, gender: ANY, "xml:lang": ANY },
    break: { time: form("\\d+ms") },
    mark: { name: ANY },
    audio: { src: ANY },
    emphasis: EMPHASIS,
    prosody: { rate: form(`${RATES}|\\d+%`), volume: form(`${VOLUMES}|\\d+%`), pitch: pitch("%|st") },
  },
};

/** The tags of the engines that take text, and the characters that may stand in nothing else. */
const TAGS = {
  elevenlabs: [
    /<break time="(?:[0-2](?:\.\d+)?|3)s" \/>|<phoneme alphabet="(?:ipa|cmu-arpabet)" ph="[^"<>]*">([^ <]+)<\/phoneme>/g,
    /[<>]/,
  ],
  cartesia: [
    /<break time="[\d.]+s"\/>|<(?:speed|volume) ratio="[\d.]+"\/>|<spell>(\p{Lu}+)<\/spell>|<<[^<>]+>>/gu,
    /[<>]/,
  ],
  kokoro: [/\[(?:pause:(?:60|[1-5]?\d(?:\.\d+)?)s|rate:[\d.]+|voice:\w+)\](?!\()|\[([^[\]]+)\]\(\/[^/]+\/\)/g, /[[\]]/],
  piper: [/\[\[ [^[\]]+ \]\]/g, /[[\]]/],
  espeak: [/\[\[[^[\]]+\]\]/g, /[[\]]/],
};

const FITS = {
  polly: (request, words) => request.length <= 6000 && words.length <= 3000,
  "polly-neural": (request, words) => FITS.polly(request, words),
  azure: (request) => Buffer.byteLength(request) <= 64_000,
  google: (request) => Buffer.byteLength(request) <= 5000,
  elevenlabs: (request) => request.length <= 10_000,
  plain: (request) => request.length <= 4096,
};

function demand(holds, what, request) {
  if (!holds) throw new Error(`${what} in ${request.slice(0, 2000)}`);
}

function wordsOfSsml(engine, request) {
  const parser = new SaxesParser({ xmlns: engine === "azure" });
  const open = [];
  let words = "";
  parser.on("opentag", ({ name, attributes }) => {
    const allowed = ELEMENTS[engine][name];
    demand(allowed && (name === "speak") === (open.length === 0), `The element ${name}`, request);
    for (const [key, value] of Object.entries(attributes)) {
      demand(allowed[key]?.test(value.value ?? value), `The attribute ${key} of ${name}`, request);
    }
    if (engine === "azure") {
      demand((name === "voice") === (open.length === 1), `A misplaced ${name}`, request);
      demand(name !== "bookmark" || !open.includes("prosody"), "A bookmark in prosody", request);
    }
    open.push(attributes["interpret-as"] === "expletive" ? "bleep" : name);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (text) => {
    demand(engine !== "azure" || open.length > 1 || text.trim() === "", "Text outside a voice", request);
    if (open.at(-1) !== "bleep") words += text;
  });
  parser.write(request).close();
  return words;
}

export function acceptedWords(engine, request) {
  let words = engine in ELEMENTS ? wordsOfSsml(engine, request) : request;
  if (engine in TAGS) {
    const [tag, reserved] = TAGS[engine];
    words = words.replace(tag, (_tag, kept) => (typeof kept === "string" ? kept : ""));
    demand(!reserved.test(words), "A stray tag", request);
  }
  demand(request !== "" && (FITS[engine]?.(request, words) ?? true), "A wrong size", request);
  return words;
}
