// Prosody in an engine's own units.
import type { Pitch, Prosody, Rate, Style, Volume } from "../../api/markup.js";
import { type Attributes, type Lack, type ProsodyTable, rounded, type Scale, signed } from "./engine.js";

/** SSML leaves the labels to the engine. These serve where one must become a number. */
const RATES = { "x-slow": 0.5, slow: 0.75, medium: 1, fast: 1.25, "x-fast": 1.5 };
const VOLUMES = { silent: 0, "x-soft": 0.25, soft: 0.5, medium: 1, loud: 1.5, "x-loud": 2 };
const PITCHES = { "x-low": 0.7, low: 0.85, medium: 1, high: 1.15, "x-high": 1.3 };
/** Between a man's voice and a woman's. */
const USUAL_HERTZ = 170;
const FULL_LEVEL = 100;

export interface Factors {
  rate: number;
  volume: number;
}

export const UNCHANGED: Factors = { rate: 1, volume: 1 };

/** Stress is heard as slower and louder. */
export const EMPHASIS_FACTORS: Record<NonNullable<Style["emphasis"]>, Factors> = {
  strong: { rate: 0.85, volume: 1.4 },
  moderate: { rate: 0.92, volume: 1.2 },
  none: UNCHANGED,
  reduced: { rate: 1.1, volume: 0.8 },
};

function rateFactor({ label = "medium", multiplier = 1 }: Rate): number {
  return RATES[label] * multiplier;
}

function volumeFactor({ label = "medium", level, percent = 0, decibels = 0, deltaLevel = 0 }: Volume): number {
  const start = level === undefined ? VOLUMES[label] : level / FULL_LEVEL;
  const changed = start * (1 + percent / 100) * 10 ** (decibels / 20);
  // Silence times an endless gain is no number.
  return Math.max(0, (changed || 0) + deltaLevel / FULL_LEVEL);
}

function pitchFactor({ label = "medium", hertz, percent = 0, semitones = 0, deltaHertz = 0 }: Pitch): number {
  const start = hertz === undefined ? PITCHES[label] : hertz / USUAL_HERTZ;
  return (start * (1 + percent / 100) * 2 ** (semitones / 12) || 0) + deltaHertz / USUAL_HERTZ;
}

export class ProsodyWriter {
  constructor(
    private readonly table: ProsodyTable | undefined,
    private readonly lack: Lack,
  ) {}

  /** The attributes for `prosody`, once it is changed by `factors`. */
  values({ rate, volume, pitch, range, contour, durationMs, maxDurationMs }: Prosody, factors: Factors): Attributes {
    const values: Attributes = {};
    if (rate || factors.rate !== 1) values.rate = this.rate(rate ?? {}, factors.rate);
    if (volume || factors.volume !== 1) values.volume = this.volume(volume ?? {}, factors.volume);
    if (pitch) values.pitch = this.pitch(pitch);
    if (range && this.allows("range", "pitch range")) values.range = this.pitch(range);
    if (contour && this.allows("contour", "pitch contour")) {
      values.contour = contour.map((point) => `(${point.position}%,${this.pitch(point.pitch)})`).join(" ");
    }
    if (maxDurationMs !== undefined && this.allows("maxDuration", "maximum duration")) {
      values["amazon:max-duration"] = `${Math.round(maxDurationMs)}ms`;
    }
    if (durationMs !== undefined) this.lacks("duration");
    return values;
  }

  private rate(rate: Rate, factor: number): string | undefined {
    const label = factor === 1 && this.asWritten(rate, "label", "labels");
    return label || this.scaled("rate", rateFactor(rate) * factor);
  }

  private volume(volume: Volume, factor: number): string | undefined {
    const written =
      factor === 1 && (this.asWritten(volume, "label", "labels") ?? this.asWritten(volume, "level", "level"));
    return written || this.scaled("volume", volumeFactor(volume) * factor);
  }

  private pitch(pitch: Pitch): string | undefined {
    if (!this.table?.pitch) return this.lacks("pitch");
    const { semitones = 0, hertz, deltaHertz } = pitch;
    if (this.asWritten(pitch, "label", "labels")) return pitch.label;
    if (this.asWritten(pitch, "semitones", "semitones")) return signed(semitones, "st");
    if (this.asWritten(pitch, "hertz", "hertz")) return `${hertz}Hz`;
    if (this.asWritten(pitch, "deltaHertz", "hertz")) return signed(deltaHertz ?? 0, "Hz");
    if (hertz !== undefined || deltaHertz !== undefined) {
      this.lack("cannot take this pitch in hertz", `it was reckoned from a voice of ${USUAL_HERTZ} Hz`);
    }
    return this.scaled("pitch", pitchFactor(pitch));
  }

  /** The value of `key`, where it is all there is and the engine takes that form. */
  private asWritten<Value extends object>(value: Value, key: keyof Value, form: Form): string | undefined {
    const isAll = value[key] !== undefined && Object.keys(value).length === 1;
    return isAll && this.table?.takes?.includes(form) ? String(value[key]) : undefined;
  }

  private scaled(part: "rate" | "volume" | "pitch", factor: number): string | undefined {
    const scale: Scale | undefined = this.table?.[part];
    if (!scale) return factor === 1 ? undefined : this.lacks(part);
    const nearest = Math.max(scale.least, Math.min(scale.most, factor));
    if (nearest !== factor) {
      this.lack(`cannot take a ${part} of ${rounded(factor)} times the voice's own`, `${nearest} times was written`);
    }
    return scale.write(nearest);
  }

  private allows(form: Form, what: string): boolean {
    const isTaken = this.table?.takes?.includes(form) === true;
    if (!isTaken) this.lacks(what);
    return isTaken;
  }

  private lacks(what: string): undefined {
    this.lack(`has no markup for ${what}`, "the voice keeps its own");
  }
}

type Form = NonNullable<ProsodyTable["takes"]>[number];
