// The values of `prosody` in SSML 1.1, in 1.0 and at the vendors, and how a nested one changes the one around it.
import type { ContourPoint, Pitch, Rate, Volume } from "../../api/markup.js";
import { NUMBER, tidy, type ValueType } from "./values.js";

/** Gives the value inside an element from the value around it. Absent means the voice's own. */
export type Change<T> = (outer: T | undefined) => T | undefined;

interface Amount {
  value: number;
  signed: boolean;
  unit: string;
}

const AMOUNT = new RegExp(`^(?<number>(?<sign>[+-])?${NUMBER}) ?(?<unit>%|hz|st|db)?$`);

/** A larger number is in words a minute, as IBM writes a rate. */
const LARGEST_RATE_FACTOR = 9;
const USUAL_WORDS_A_MINUTE = 170;

function changeType<T extends { label?: string }>(
  example: string,
  labels: NonNullable<T["label"]>[],
  byAmount: (amount: Amount) => Change<T> | undefined,
  legal: { "1.0": string; "1.1": string },
): ValueType<Change<T>> {
  const byLabel = new Map<string, Change<T>>(
    labels.map((label: NonNullable<T["label"]>): [NonNullable<T["label"]>, () => T] => [
      label,
      (): T => ({ label }) as T,
    ]),
  );
  byLabel.set("default", (): undefined => undefined);
  const legal10 = new RegExp(`^(?:${legal["1.0"]})$`);
  const legal11 = new RegExp(`^(?:${legal["1.1"]})$`);
  return {
    expected: `${example}, or one of ${[...byLabel.keys()].join(", ")}`,
    parse(written: string): Change<T> | undefined {
      const value = written.toLowerCase();
      const groups = AMOUNT.exec(value)?.groups;
      if (!groups) return byLabel.get(value);
      return byAmount({ value: Number(groups.number), signed: groups.sign !== undefined, unit: groups.unit ?? "" });
    },
    conforms: (value: string, version: string): boolean =>
      byLabel.has(value) || (version === "1.0" ? legal10 : legal11).test(value),
  };
}

function factorOf(percent: number): number {
  return Math.max(0, 1 + percent / 100);
}

function addPercent(outer: number | undefined, percent: number): number {
  return tidy((factorOf(outer ?? 0) * factorOf(percent) - 1) * 100);
}

/** A difference that was added before a change of ratio is scaled by it. */
function scalePitch(pitch: Pitch, factor: number): Pitch {
  return pitch.deltaHertz === undefined ? pitch : { ...pitch, deltaHertz: tidy(pitch.deltaHertz * factor) };
}

function scaleVolume(volume: Volume, factor: number): Volume {
  return volume.deltaLevel === undefined ? volume : { ...volume, deltaLevel: tidy(volume.deltaLevel * factor) };
}

export function bySemitones(semitones: number): Change<Pitch> {
  const factor = tidy(2 ** (semitones / 12));
  return (outer: Pitch | undefined): Pitch =>
    scalePitch({ ...outer, semitones: tidy((outer?.semitones ?? 0) + semitones) }, factor);
}

export function byRateFactor(factor: number): Change<Rate> {
  return (outer: Rate | undefined): Rate | undefined => ({
    ...outer,
    multiplier: tidy((outer?.multiplier ?? 1) * factor),
  });
}

function pitchChange({ value, signed, unit }: Amount): Change<Pitch> | undefined {
  if (unit === "st") return bySemitones(value);
  if (unit === "%")
    return (outer: Pitch | undefined): Pitch =>
      scalePitch({ ...outer, percent: addPercent(outer?.percent, value) }, factorOf(value));
  if (unit !== "hz") return undefined;
  return signed
    ? (outer: Pitch | undefined): Pitch | undefined => ({
        ...outer,
        deltaHertz: tidy((outer?.deltaHertz ?? 0) + value),
      })
    : (): Pitch | undefined => ({ hertz: value });
}

function rateChange({ value, signed, unit }: Amount): Change<Rate> | undefined {
  if (unit === "%")
    return signed ? byRateFactor(factorOf(value)) : (): Rate | undefined => ({ multiplier: tidy(value / 100) });
  if (unit !== "") return undefined;
  const factor = Math.abs(value) > LARGEST_RATE_FACTOR ? tidy(value / USUAL_WORDS_A_MINUTE) : value;
  return signed ? byRateFactor(Math.max(0, 1 + factor)) : (): Rate | undefined => ({ multiplier: factor });
}

function volumeChange({ value, signed, unit }: Amount): Change<Volume> | undefined {
  const relative =
    (change: (outer: Volume) => Volume): Change<Volume> =>
    (outer: Volume | undefined): Volume =>
      outer?.label === "silent" ? outer : change(outer ?? {});
  if (unit === "db") {
    const factor = tidy(10 ** (value / 20));
    return relative(
      (outer: Volume): Volume => scaleVolume({ ...outer, decibels: tidy((outer.decibels ?? 0) + value) }, factor),
    );
  }
  if (unit !== "%" && unit !== "") return undefined;
  if (!signed) return value <= 100 ? (): Volume | undefined => ({ level: value }) : undefined;
  if (unit === "")
    return relative((outer: Volume): Volume => ({ ...outer, deltaLevel: tidy((outer.deltaLevel ?? 0) + value) }));
  return relative(
    (outer: Volume): Volume => scaleVolume({ ...outer, percent: addPercent(outer.percent, value) }, factorOf(value)),
  );
}

export const PITCH: ValueType<Change<Pitch>> = changeType<Pitch>(
  'a pitch such as "200Hz", "+10%" or "-2st"',
  ["x-low", "low", "medium", "high", "x-high"],
  pitchChange,
  { "1.0": `[+-]?${NUMBER}(?:Hz|%)|[+-]${NUMBER}st`, "1.1": `${NUMBER}Hz|[+-]${NUMBER}(?:Hz|%|st)` },
);

function rateType(byAmount: (amount: Amount) => Change<Rate> | undefined): ValueType<Change<Rate>> {
  return changeType<Rate>('a percentage such as "80%"', ["x-slow", "slow", "medium", "fast", "x-fast"], byAmount, {
    "1.0": `[+-]?${NUMBER}%?`,
    "1.1": `${NUMBER}%`,
  });
}

export const RATE: ValueType<Change<Rate>> = rateType(rateChange);

/** To Azure and IBM, "30%" is "+30%". */
export const RATE_AS_CHANGE: ValueType<Change<Rate>> = rateType((amount) =>
  rateChange({ ...amount, signed: amount.signed || amount.unit === "%" }),
);

export const VOLUME: ValueType<Change<Volume>> = changeType<Volume>(
  'a change such as "+6dB"',
  ["silent", "x-soft", "soft", "medium", "loud", "x-loud"],
  volumeChange,
  { "1.0": `[+-]?${NUMBER}%?`, "1.1": `[+-]${NUMBER}dB` },
);

/** Every token's style repeats the contour, so its size is bounded. */
const MAX_CONTOUR_POINTS = 128;
const POINT = new RegExp(`^\\s*\\(\\s*(?<position>[+-]?${NUMBER})%\\s*,(?<target>[^(]*)$`);

function contourPoints(value: string): { position: number; target: string }[] | undefined {
  const parts = value.split(")");
  if (parts.pop() !== "" || parts.length > MAX_CONTOUR_POINTS) return undefined;
  const points = parts.map((part: string): { [key: string]: string } | undefined => POINT.exec(part)?.groups);
  if (!points.every((point: { [key: string]: string } | undefined) => point !== undefined)) return undefined;
  return points.map(({ position, target = "" }: { [key: string]: string }): { position: number; target: string } => ({
    position: Number(position),
    target: target.trim(),
  }));
}

/** Parses into a function of the pitch just before the content, which relative targets start from. */
export const CONTOUR: ValueType<(before: Pitch | undefined) => ContourPoint[]> = {
  expected: `up to ${MAX_CONTOUR_POINTS} targets between 0% and 100%, such as "(0%,+20Hz) (50%,high)"`,
  parse(value: string): ((before: Pitch | undefined) => ContourPoint[]) | undefined {
    const targets: { position: number; change: Change<Pitch> }[] = [];
    for (const { position, target } of contourPoints(value) ?? []) {
      const change = PITCH.parse(target);
      if (!change) return undefined;
      if (position >= 0 && position <= 100) targets.push({ position, change });
    }
    targets.sort(
      (a: { position: number; change: Change<Pitch> }, b: { position: number; change: Change<Pitch> }): number =>
        a.position - b.position,
    );
    const first = targets[0];
    const last = targets.at(-1);
    if (!first || !last) return undefined;
    if (first.position > 0) targets.unshift({ ...first, position: 0 });
    if (last.position < 100) targets.push({ ...last, position: 100 });
    return (before: Pitch | undefined): ContourPoint[] =>
      targets.map(
        ({ position, change }: { position: number; change: Change<Pitch> }): { position: number; pitch: Pitch } => ({
          position,
          pitch: change(before) ?? {},
        }),
      );
  },
  conforms: (value: string, version: string): boolean =>
    contourPoints(value)?.every(({ target }: { position: number; target: string }): boolean | undefined =>
      PITCH.conforms?.(target, version),
    ) ?? false,
};
