// "v = 0 and i % 10 = 2..4" -> a test of a number's digits. See Unicode TR 35, Language Plural Rules.
import type { NumberValue } from "../classes/number.js";
import { localeData, perLocale } from "./cldr.js";
import type { Locale } from "./locale.js";
import type { PackedForms } from "./schema.js";

export type PluralCategory = "zero" | "one" | "two" | "few" | "many" | "other";
export type PluralRule = (value: NumberValue) => PluralCategory;
/** A text for each category that the language has. */
export type PluralForms = Readonly<Partial<Record<PluralCategory, string>> & { other: string }>;

type Test = (value: NumberValue) => boolean;

const RELATION = /^(?<operand>[nivwftce])(?: % (?<modulus>\d+))? (?<operator>!?=) (?<ranges>[\d.,]+)$/;
/** Every modulus is a power of ten below this many digits, and every range ends below it too. */
const EXACT_DIGITS = 15;

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Undefined for `n` with a fraction, which is in no range. */
function operandDigits(operand: string, { integer, decimals = "" }: NumberValue): string | undefined {
  if (operand === "i") return integer;
  if (operand === "v") return String(decimals.length);
  if (operand === "f") return decimals;
  const significant = withoutTrailingZeros(decimals);
  if (operand === "n") return significant === "" ? integer : undefined;
  if (operand === "w") return String(significant.length);
  return operand === "t" ? significant : "0";
}

function compileRelation(relation: string): Test {
  const { operand, modulus, operator, ranges } = RELATION.exec(relation)?.groups ?? {};
  if (!operand || !ranges) throw new Error(`Unknown plural relation: ${relation}`);
  const bounds = ranges.split(",").map((range: string): number[] => range.split("..").map(Number));
  const divisor = Number(modulus);
  return (value: NumberValue): boolean => {
    const digits = operandDigits(operand, value);
    if (digits === undefined) return operator !== "=";
    const number = modulus ? Number(digits.slice(-EXACT_DIGITS)) % divisor : Number(digits);
    return (
      bounds.some(([low = 0, high = low]: number[]): boolean => number >= low && number <= high) === (operator === "=")
    );
  };
}

export function compilePlurals(conditions: Record<string, string>): PluralRule {
  const categories = Object.entries(conditions)
    .filter(([, condition]: [string, string]): boolean => condition !== "")
    .map(([category, condition]: [string, string]): { category: PluralCategory; options: Test[][] } => ({
      category: category as PluralCategory,
      options: condition.split(" or ").map((option: string): Test[] => option.split(" and ").map(compileRelation)),
    }));
  return (value: NumberValue): PluralCategory =>
    categories.find(({ options }: { category: PluralCategory; options: Test[][] }): boolean =>
      options.some((tests: Test[]): boolean => tests.every((test: Test): boolean => test(value))),
    )?.category ?? "other";
}

export const pluralRule: (locale: Locale) => PluralRule = perLocale(
  (locale: Locale): PluralRule => compilePlurals(localeData(locale).plurals),
);

export function unpackForms(packed: PackedForms, categories: readonly string[]): PluralForms {
  const texts = packed.split("|");
  const forms = Object.fromEntries(
    categories.map((category: string, index: number): [string, string] => [category, texts[index] ?? packed]),
  );
  return { ...forms, other: texts.at(-1) ?? packed };
}

export function pluralForm(forms: PluralForms, category: PluralCategory): string {
  return forms[category] ?? forms.other;
}
