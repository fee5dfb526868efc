// The types of attribute values. Each is read as the vendors read it, and knows what the specification allows.

export interface ValueType<T> {
  /** Completes "it must be ...". */
  expected: string;
  /** Gets the value without the space around it. */
  parse(value: string): T | undefined;
  /** Whether a value that parses is also legal in that version of SSML. Absent where all are. */
  conforms?(value: string, version: string): boolean;
}

export const NUMBER: string = "(?:\\d{1,15}(?:\\.\\d{0,20})?|\\.\\d{1,20})";

/** Drops the noise of binary fractions, and keeps nested changes finite. */
export function tidy(value: number): number {
  return Math.round(Math.max(-1e9, Math.min(1e9, value)) * 1e6) / 1e6 + 0;
}

export function words(value: string): string[] {
  const trimmed = value.trim();
  return trimmed ? trimmed.split(/\s+/) : [];
}

export function oneOf<const T extends string>(...values: T[]): ValueType<T> {
  const known = new Map(values.map((value: T): [string, T] => [value.toLowerCase(), value]));
  return {
    expected: `one of ${values.join(", ")}`,
    parse: (value: string): T | undefined => known.get(value.toLowerCase()),
    conforms: (value: string): boolean => known.get(value.toLowerCase()) === value,
  };
}

export function listOf<T>(type: ValueType<T>): ValueType<T[]> {
  return {
    expected: `a list in which each item is ${type.expected}`,
    parse(value: string): T[] | undefined {
      const items = words(value).map((word: string): T | undefined => type.parse(word));
      return items.every((item: T | undefined) => item !== undefined) ? items : undefined;
    },
    conforms: (value: string, version: string): boolean =>
      words(value).every((word: string): boolean => type.conforms?.(word, version) ?? true),
  };
}

/** A number followed by `unit`. `sign` is the pattern of the sign that the specification asks for. */
function quantity(
  expected: string,
  sign: string,
  unit: string,
  accepts: (value: number) => boolean,
): ValueType<number> {
  const loose = new RegExp(`^[+-]?${NUMBER} ?${unit}$`, "i");
  const exact = new RegExp(`^${sign}${NUMBER}${unit}$`);
  return {
    expected,
    parse(value: string): number | undefined {
      const number = loose.test(value) ? Number.parseFloat(value) + 0 : undefined;
      return number !== undefined && accepts(number) ? number : undefined;
    },
    conforms: (value: string): boolean => exact.test(value),
  };
}

export function integer(expected: string, least: number): ValueType<number> {
  return {
    expected,
    parse: (value: string): number | undefined =>
      /^[+-]?\d{1,15}$/.test(value) && Number(value) >= least ? Number(value) + 0 : undefined,
  };
}

const LOOSE_TIME = new RegExp(`^\\+?${NUMBER} ?m?s$`, "i");

/** In milliseconds. */
export const TIME: ValueType<number> = {
  expected: 'a time such as "250ms" or "1.5s"',
  parse(value: string): number | undefined {
    if (!LOOSE_TIME.test(value)) return value === "0" ? 0 : undefined;
    return tidy(Number.parseFloat(value) * (/ms$/i.test(value) ? 1 : 1000));
  },
  conforms: (value: string): boolean => /\dm?s$/.test(value),
};

export const COUNT: ValueType<number> = integer("a whole number", 0);
export const POSITIVE_NUMBER: ValueType<number> = quantity(
  "a number above zero",
  "\\+?",
  "",
  (value: number): boolean => value > 0,
);
export const PERCENTAGE: ValueType<number> = quantity(
  'a percentage such as "150%"',
  "\\+?",
  "%",
  (value: number): boolean => value > 0,
);
export const DECIBELS: ValueType<number> = quantity('a change such as "+6dB"', "[+-]", "dB", (): true => true);
