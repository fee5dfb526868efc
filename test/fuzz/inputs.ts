// Seeded generators of inputs that are nearly right, which is where parsers break.
import { capabilities } from "../../src/index.js";

/** Mulberry32: small, fast, and the same on every Node.js version. */
export function randomFrom(seed: number) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count: number) => Math.floor(next() * count);
  return {
    below,
    chance: (share: number) => next() < share,
    pick: (items) => items[below(items.length)],
    repeat: (most: number, make) => Array.from({ length: 1 + below(most) }, make).join(""),
  };
}

const list = (words: string) => words.split(" ");
const WORDS = list(
  "the a of in to on at and from by is was I A May march July Jan Sept Mon Fri St Dr Mr No no vs etc approx Chapter Henry PIN code order flight call am pm p.m. AM PST BC AD million bn k M x " +
    "FBI NASA STOP U.S. IV XIV mix constructor __proto__ toString km kg m s h min ft in mph USD EUR Rs café naïve don't well-known www http com org " +
    "de la el primero mayo siglo Uhr der am Mai z. B. le mai er ème il às horas рублей км मई 年 月 日 時 分 円 元 万 个 第 人 は 号码是 点 𠮷",
);
const SYMBOLS = [
  ..."$€£¥₹¢%‰°#&@*/\\+-−–—±=<>~^_|.,:;!?'\"()[]{}…§©™×÷½¾²³ºª№Ⅶ①㎏→•。、！：￥％\u00a0\u200b\u00ad\u0301",
  "👍",
  "👩🏽‍💻",
  "🇫🇷",
  "1️⃣",
  "?^",
  "_a",
  "://",
];
const DIGIT_SETS = [
  "0123456789",
  "0123456789",
  "0123456789",
  "0123456789",
  "0001",
  "０１２３４５６７８９",
  "०१२३४५६७८९",
  "٠١٢٣٤٥٦٧٨٩",
];
const SHAPES = list(
  "#/#/## ##/##/#### ####-##-## #:## ##:##:## #,### #.## #.###,## ###-###-#### (###)_###-#### +##_###_#### #/# #_#/# #-# ##th 19## 20##s #'##\" #x# #.#.# #h## #e# #,##,###",
);
const { languages, sayAs } = capabilities();
const FULL = list(
  "en-US en-US en-US en-GB en-IN es-ES es-MX de-DE de-CH fr-FR fr-CA it-IT pt-BR pt-PT ja-JP zh-CN zh-TW",
).concat(languages.filter(({ level }) => level === "full").map(({ tag }) => tag));
const FORMATS = [...new Set(sayAs.flatMap(({ formats = [] }) => formats)), "1", "39", "81", "999", "julian", ""];

function atom(random) {
  const digits = random.pick(DIGIT_SETS);
  const digit = () => random.pick(digits);
  const kind = random.below(10);
  if (kind < 4) return random.pick(WORDS);
  if (kind < 6) return random.pick(SYMBOLS);
  if (kind < 8) return random.repeat(random.chance(0.05) ? 40 : 4, digit);
  return random.pick(SHAPES).replace(/#/g, digit).replaceAll("_", " ");
}

export function prose(random, most = 12) {
  return random.repeat(
    most,
    () => atom(random) + random.pick([" ", " ", " ", " ", "", "", "", ". ", "\n", "\r\n\r\n"]),
  );
}

const escaped = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;").replaceAll(">", "&gt;");
const EMPTY = [
  '<break time="1s"/>',
  "<break/>",
  '<mark name="m"/>',
  "<!-- c -->",
  "<w></w>",
  '<phoneme ph="a"/>',
  "&#36;",
  "&#x1F44D;",
  "<amazon:breath/>",
  '<silence msec="5"/>',
];
const WRAPPERS = [
  "p",
  "s",
  "w",
  "emphasis",
  'prosody rate="slow"',
  'voice name="v"',
  'audio src="a.wav"',
  'amazon:effect name="whispered"',
  "blink",
];

function element(random, depth) {
  const kind = random.below(10);
  const text = (most) => escaped(prose(random, most));
  if (kind < 3 || depth > 3) return text(5);
  if (kind < 4) return random.pick(EMPTY);
  if (kind < 7) {
    const format = random.chance(0.4) ? ` format="${escaped(random.pick(FORMATS))}"` : "";
    const detail = random.chance(0.1) ? ` detail="${random.pick(["1", "2", "2 1", ".", "punctuation"])}"` : "";
    return `<say-as interpret-as="${random.pick(sayAs).value}"${format}${detail}>${text(2)}</say-as>`;
  }
  if (kind < 8) return random.pick([`<sub alias="${text(2)}">x</sub>`, `<phoneme ph="a">${text(1)}</phoneme>`]);
  const tag = random.chance(0.15) ? `lang xml:lang="${random.pick(FULL)}"` : random.pick(WRAPPERS);
  return `<${tag}>${random.repeat(3, () => element(random, depth + 1))}</${tag.split(" ")[0]}>`;
}

const DAMAGE = [
  "<",
  ">",
  "&",
  '"',
  "“",
  "/",
  "=",
  " ",
  "&nbsp;",
  "&x;",
  "]]>",
  "<![CDATA[",
  "<!--",
  "<?",
  "</s>",
  "<speak>",
  "\u0001",
  "\ud83d",
  "\r",
];

function damaged(random, input) {
  const at = random.below(input.length + 1);
  return input.slice(0, at) + (random.chance(0.7) ? random.pick(DAMAGE) : "") + input.slice(at + random.below(3));
}

/** The last document that was damaged. No other may be refused. */
export const damage = { last: "" };

function ssml(random) {
  const body = random.repeat(4, () => element(random, 0));
  const prolog = random.chance(0.05) ? '<!DOCTYPE speak [<!ENTITY x "5 <emphasis>km</emphasis>">]>' : "";
  const document = random.chance(0.7) ? `${prolog}<speak>${body}${prolog && "&x;"}</speak>` : body;
  if (!random.chance(0.25)) return document;
  damage.last = damaged(random, document);
  return damage.last;
}

const MARKDOWN = [
  "*",
  "**",
  "_",
  "`",
  "~~",
  "[",
  "](http://a.b)",
  "]",
  "\n# ",
  "\n- ",
  "\n1. ",
  "\n> ",
  "\n```\n",
  "\n| ",
  " | ",
  "\n|---|---|\n",
  "\\",
  "&amp;",
  "<b>",
  "  \n",
  "$",
  "\\(",
  "\\frac{",
  "}^",
  "<think>",
  "</think>",
  "[1]",
  '<break time="1s"/>',
];

const OPTIONS = [{ urls: "host" }, { letters: "dotted" }, { clock: "12" }, { dateOrder: "dmy" }, { skip: [] }];

export function request(random) {
  const lang = random.chance(0.8) ? random.pick(FULL) : random.pick(languages).tag;
  const options = { lang, emoji: random.chance(0.1) ? "name" : "drop" };
  if (random.chance(0.1)) options.lexicons = [{ entries: { km: "clicks", "May I": "2 of us", "#": "tag" } }];
  if (random.chance(0.1)) Object.assign(options, random.pick(OPTIONS));
  const kind = random.below(10);
  if (kind < 4) return { text: prose(random), ...options };
  if (kind < 9) return { ssml: ssml(random), ...options };
  return { markdown: random.repeat(8, () => prose(random, 2) + random.pick(MARKDOWN)), ...options };
}

/** The input in pieces, cut anywhere, inside a surrogate pair too. */
export function chunks(random, input: string) {
  const longest = random.pick([1, 3, 10, 50, 3000]);
  const pieces = [];
  for (let from = 0; from < input.length; from += pieces.at(-1).length)
    pieces.push(input.slice(from, from + 1 + random.below(longest)));
  return pieces;
}
