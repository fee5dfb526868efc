// Varied, seeded inputs: no two requests of a run need be alike, so nothing could be answered from a cache.
import { randomFrom } from "../fuzz/inputs.js";

const SENTENCES = [
  "Thanks for calling, {name}, and have a good evening.",
  "The council of {place} met again to discuss the harbour and its future.",
  "{name} moved to {place} in {year} and taught there for {small} years.",
  "Your payment of {money} was received on {date}.",
  "The driver will be at your door in about {small} minutes.",
  "It is one of the oldest bridges that still carry traffic in the region.",
  "Expect light rain after {time}, with winds near {small} mph.",
  "Most of the collection was later given to the {letters} library in {place}.",
  "Dr. {name} can see you on {date} at {time}.",
  "Please stay on the line while we find someone who can help.",
  "The town had {count} residents at the last census, up {percent} from {year}.",
  "If that does not work, call {phone} and ask for {name}.",
  "She finished {ordinal} in the final, well behind the favourite from {place}.",
  "Neither side was willing to give way, and the talks ended without agreement.",
];
const NAMES = "Okafor Lindqvist Moreau Tanaka Alvarez Novak Hughes Rahman Keller Bianchi".split(" ");
const PLACES = "Leeds Tucson Halifax Perth Dayton Galway Spokane Durban Pune Hobart".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");

function slots(random) {
  const between = (low, high) => low + random.below(high - low + 1);
  const padded = (high, width = 2) => String(between(0, high)).padStart(width, "0");
  return {
    name: () => random.pick(NAMES),
    place: () => random.pick(PLACES),
    letters: () => random.pick(["BBC", "MIT", "UNESCO", "NYU", "NASA"]),
    year: () => between(1850, 2025),
    small: () => between(2, 59),
    count: () => `${between(1, 999)},${padded(999, 3)}`,
    percent: () => `${between(1, 40)}.${between(0, 9)}%`,
    ordinal: () => `${between(4, 20)}th`,
    money: () => `$${between(1, 999)}.${padded(99)}`,
    date: () => `${random.pick(MONTHS)} ${between(1, 28)}, ${between(1990, 2030)}`,
    numericDate: () => `${between(1, 12)}/${between(1, 28)}/${between(1990, 2030)}`,
    time: () => `${between(1, 12)}:${padded(59)}${random.pick(["am", "pm"])}`,
    phone: () => `(${between(201, 989)}) 555-${padded(9999, 4)}`,
  };
}

function filled(count: number, templates: string[]): string[] {
  const random = randomFrom(1);
  const fill = slots(random);
  return Array.from({ length: count }, () => random.pick(templates).replace(/\{(\w+)\}/g, (_, slot) => fill[slot]()));
}

export const sentences = (count: number) => filled(count, SENTENCES);

/** About 200 bytes each: a say-as, a mark and three unmarked values. */
export const prompts = (count: number) =>
  filled(count, [
    '<speak>Hello {name}, your order ships on <say-as interpret-as="date" format="mdy">{numericDate}</say-as>. <mark name="total"/>The total is {money} for {small} items, and it should arrive by {time}.</speak>',
    '<speak>Good news, {name}. You are <say-as interpret-as="ordinal">{small}</say-as> in line in {place}. <mark name="wait"/>We close at {time}, so allow {small} minutes and bring {money} with you.</speak>',
    '<speak>To reach our {place} office, call <say-as interpret-as="telephone">{phone}</say-as> before {time}. <mark name="due"/>Your balance of {money} has grown by {percent} since last month.</speak>',
  ]);

export const repeated = (unit: string, bytes: number) => unit.repeat(Math.floor(bytes / Buffer.byteLength(unit)));
export const prose = (bytes: number) =>
  sentences(Math.ceil(bytes / 50))
    .join(" ")
    .slice(0, bytes);

/** Requests of about `bytes` bytes, of the kinds that make a careless normalizer quadratic. */
export const LARGE = {
  prose: (bytes) => ({ text: prose(bytes) }),
  "dense markup": (bytes) => ({
    ssml: repeated(
      '<s><emphasis>a</emphasis><mark name="m"/><say-as interpret-as="digits">12</say-as><break/></s>',
      bytes,
    ),
  }),
  Markdown: (bytes) => ({ markdown: repeated("Pay **$5** for [*this*](a) or `that` and ", bytes) }),
  Chinese: (bytes) => ({ text: repeated("我们在2024年买了3个苹果，花了15元。", bytes), lang: "zh-CN" }),
  "one word": (bytes) => ({ text: repeated("ab", bytes) }),
  "one number": (bytes) => ({ text: repeated("1234567", bytes) }),
  punctuation: (bytes) => ({ text: repeated(".,!?-(", bytes) }),
  ampersands: (bytes) => ({ ssml: repeated("&", bytes) }),
  lexicon: (bytes) => {
    const words = Array.from(
      { length: Math.floor(bytes / 32) },
      (_, index) => `w${index.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}`,
    );
    return {
      text: words.join(" "),
      lexicons: [{ entries: Object.fromEntries(words.map((word) => [word, `say ${word}`])) }],
    };
  },
};
