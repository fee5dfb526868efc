// Hears the numbers in a spoken text as a listener would. It shares no word and no code with what writes them.

/** In each list spaces part the entries and "|" the forms of one. A form is a pattern, and "_" a space in it. */
export interface Ear {
  /** From zero upwards. */
  ones: string;
  /** From twenty, and from one hundred. */
  tens?: string;
  hundreds?: string;
  /** Further words that add their value. */
  values?: Record<string, number>;
  /** Words that multiply what stands before them, to their power of ten. */
  scales: Record<string, number>;
  /** What may stand inside a number and adds nothing: "and". */
  links?: string;
  minus: string;
  point: string;
  /** Names of decimal places, to how many places they are: "сотых". */
  places?: Record<string, number>;
  /** Idioms, to the plain words with the same value: "полтора". */
  said?: Record<string, string>;
  /** In a language without spaces: words that hold a numeral and are none. */
  others?: string;
}

type Entry = {
  pattern: string;
  kind: "add" | "times" | "link" | "minus" | "point" | "places" | "other";
  value: bigint;
};

const PAUSE = /[.,;:!?。、，；：！？،؛؟।\n]/u;
/** A voice passes over these. */
const BARE_SIGNS = /[\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Sm}'"*/\\|_]/gu;

const plain = (words: string) =>
  words
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u0302\u064b-\u0652]/g, "")
    .normalize("NFC");

function entriesOf(ear: Ear): Entry[] {
  const entries: Entry[] = [];
  const add = (forms: string | undefined, kind: Entry["kind"], value = 0n) => {
    for (const form of forms?.split(/\|(?![^(]*\))/) ?? [])
      entries.push({ pattern: plain(form).replaceAll("_", " "), kind, value });
  };
  const series = (words = "", first: number, step: number) => {
    for (const [index, forms] of words.split(" ").filter(Boolean).entries())
      add(forms, "add", BigInt(first + index * step));
  };
  series(ear.ones, 0, 1);
  series(ear.tens, 20, 10);
  series(ear.hundreds, 100, 100);
  for (const [forms, value] of Object.entries(ear.values ?? {})) add(forms, "add", BigInt(value));
  for (const [forms, power] of Object.entries(ear.scales)) add(forms, "times", 10n ** BigInt(power));
  for (const [forms, places] of Object.entries(ear.places ?? {})) add(forms, "places", BigInt(places));
  add(ear.links, "link");
  add(ear.minus, "minus");
  add(ear.point, "point");
  add(ear.others, "other");
  return entries;
}

/** A scale multiplies all the smaller terms before it. */
function wholeOf(entries: Entry[]): bigint {
  const terms: bigint[] = [];
  for (const { kind, value } of entries) {
    if (kind === "add") terms.push(value);
    if (kind !== "times") continue;
    let count = 0n;
    while ((terms.at(-1) ?? value) < value) count += terms.pop() ?? 0n;
    terms.push((count || 1n) * value);
  }
  return terms.reduce((sum, term) => sum + term, 0n);
}

/** Digit by digit, or leading zeros and then a number. */
function decimalsOf(entries: Entry[], places: bigint | undefined): string {
  const words = entries.filter(({ kind }) => kind !== "link");
  if (places) return String(wholeOf(words)).padStart(Number(places), "0");
  if (words.every(({ kind, value }) => kind === "add" && value < 10n)) return words.map(({ value }) => value).join("");
  return "0".repeat(words.findIndex(({ value }) => value > 0n)) + wholeOf(words);
}

/** "-2.5" and a scale as one decimal, without needless zeros. */
export function decimal(written: string, power = 0): string {
  const [, sign, whole, decimals = ""] = /^(-?)(\d*)\.?(\d*)$/.exec(written) ?? [];
  const digits = decimals.padEnd(power, "0");
  const rest = digits.slice(power).replace(/0+$/, "");
  return `${sign}${BigInt(whole + digits.slice(0, power))}${rest && `.${rest}`}`;
}

function numberOf(run: Entry[]): string {
  const sign = run[0].kind === "minus" ? "-" : "";
  const point = run.findIndex(({ kind }) => kind === "point");
  if (point < 0) return sign + wholeOf(run);
  const tail = run.slice(point + 1);
  const large = tail.findIndex(({ kind, value }) => kind === "times" && value >= 10_000n);
  const scale = large < 0 ? 1n : wholeOf(tail.slice(large));
  const places = tail.find(({ kind }) => kind === "places")?.value;
  const decimals = decimalsOf(large < 0 ? tail : tail.slice(0, large), places);
  return decimal(`${sign}${wholeOf(run.slice(0, point))}.${decimals}`, String(scale).length - 1);
}

export function listener(ear: Ear, spaced = true) {
  const entries = entriesOf(ear).map((entry) => ({ ...entry, regex: new RegExp(entry.pattern, "uy") }));
  const fitting = (text: string, at: number) =>
    entries
      .flatMap((entry) => {
        entry.regex.lastIndex = at;
        return entry.regex.test(text) ? [{ entry, end: entry.regex.lastIndex }] : [];
      })
      .sort((a, b) => b.end - a.end);

  /** The number words that start at `at`. Where spaces part words, they must fill one. */
  function numerals(text: string, at: number): { found: Entry[]; end: number } | undefined {
    for (const { entry, end } of fitting(text, at)) {
      const rest = !spaced || (text[end] ?? " ") === " " ? { found: [], end } : numerals(text, end);
      if (rest) return { found: [entry, ...rest.found], end: rest.end };
    }
    return undefined;
  }

  /** Number words that no pause and no other word parts are heard as one number. */
  return (spoken: string): string[] => {
    const runs: Entry[][] = [];
    const literal = Object.entries(ear.said ?? {}).reduce(
      (text, [idiom, words]) => text.replace(new RegExp(idiom, "gu"), words),
      spoken,
    );
    for (const clause of plain(literal).split(PAUSE)) {
      const text = clause.replace(BARE_SIGNS, " ").replace(/\s+/g, " ");
      runs.push([]);
      for (let at = 0; at < text.length; ) {
        const next = text[at] === " " ? { found: [], end: at + 1 } : numerals(text, at);
        if (!next || next.found[0]?.kind === "minus") runs.push([]);
        for (const entry of next?.found ?? []) entry.kind === "other" ? runs.push([]) : runs.at(-1)?.push(entry);
        at = next?.end ?? (spaced ? `${text} `.indexOf(" ", at) : at + 1);
      }
    }
    return runs.filter((run) => run.some(({ kind }) => kind === "add" || kind === "times")).map(numberOf);
  };
}
