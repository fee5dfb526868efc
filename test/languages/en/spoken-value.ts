// English words back to a number. It shares nothing with the code that writes them.

const SMALL = new Map([
  ..."zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
    .split(" ")
    .map((word, value) => [word, BigInt(value)] as const),
  ..."twenty thirty forty fifty sixty seventy eighty ninety"
    .split(" ")
    .map((word, at) => [word, BigInt(20 + at * 10)] as const),
]);

const POWERS = new Map(
  Object.entries({
    quintillion: 18,
    quadrillion: 15,
    trillion: 12,
    billion: 9,
    crore: 7,
    million: 6,
    lakh: 5,
    thousand: 3,
    hundred: 2,
  }),
);

const ORDINALS = new Map(
  Object.entries({
    first: "one",
    second: "two",
    third: "three",
    fifth: "five",
    eighth: "eight",
    ninth: "nine",
    twelfth: "twelve",
  }),
);

/** Splits at the largest power. Throws on what no one would say, such as a year's "nineteen ninety". */
function parseWords(words: string[]): bigint {
  for (const [name, power] of POWERS) {
    const at = words.lastIndexOf(name);
    if (at < 0) continue;
    const scale = 10n ** BigInt(power);
    const tail = words.slice(words[at + 1] === "and" ? at + 2 : at + 1);
    const rest = tail.length > 0 ? parseWords(tail) : 0n;
    if (rest >= scale) throw new Error(`Too much after "${name}": ${words.join(" ")}`);
    return parseWords(words.slice(0, at)) * scale + rest;
  }
  const [first, second] = words.map((word) => SMALL.get(word));
  if (words.length === 1 && first !== undefined) return first;
  if (words.length === 2 && first && second && first >= 20n && second < 10n) return first + second;
  throw new Error(`Not a number: ${words.join(" ")}`);
}

/** "minus twelve point five" -> "-12.5" */
export function spokenNumber(spoken: string): string {
  if (spoken.startsWith("minus ")) return `-${spokenNumber(spoken.slice(6))}`;
  const [whole, decimals] = spoken.split(" point ");
  const digits = decimals?.split(" ").map((word) => parseWords([word]));
  if (digits?.some((digit) => digit > 9n)) throw new Error(`Not digits: ${decimals}`);
  return `${parseWords(whole.split(" "))}${digits ? `.${digits.join("")}` : ""}`;
}

export function spokenOrdinal(spoken: string): string {
  const words = spoken.split(" ");
  const last = words.pop() ?? "";
  if (!ORDINALS.has(last) && !last.endsWith("th")) throw new Error(`Not an ordinal: ${spoken}`);
  return spokenNumber([...words, ORDINALS.get(last) ?? last.replace(/ieth$/, "y").replace(/th$/, "")].join(" "));
}

/** "two dollars and five cents" -> 205n, given patterns for the two units. */
export function spokenMinorUnits(spoken: string, major: string, minor: string): bigint {
  const groups = new RegExp(`^(?:(?<large>.+) (?:${major})(?: and |$))?(?:(?<small>.+) (?:${minor}))?$`).exec(
    spoken,
  )?.groups;
  if (!groups) throw new Error(`Not an amount: ${spoken}`);
  const [large, small] = [groups.large, groups.small].map((words) => (words ? BigInt(spokenNumber(words)) : 0n));
  if (small > 99n) throw new Error(`Too many minor units: ${spoken}`);
  return large * 100n + small;
}
