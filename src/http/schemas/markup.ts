import { z } from "zod";
import type { Audio, Break, DocumentInfo, Phoneme, Pitch, Prosody, Style, Voice } from "../../api/markup.js";
import { describing } from "./same.js";

const amount = z.number().optional();
const optionalString = z.string().optional();
const optionalStrings = z.array(z.string()).optional();

function optionalNumber(description: string): z.ZodOptional<z.ZodNumber> {
  return amount.describe(description);
}

export const phonemeSchema: z.ZodType<Phoneme> = describing<Phoneme>()(
  z.object({ ph: z.string(), alphabet: optionalString, type: z.enum(["default", "ruby"]).optional() }),
);

export const breakSchema: z.ZodType<Break> = describing<Break>()(
  z.object({
    ms: z.number().optional(),
    strength: z.enum(["none", "x-weak", "weak", "medium", "strong", "x-strong"]).optional(),
  }),
);

export const audioSchema: z.ZodType<Audio> = describing<Audio>()(
  z.object({
    src: optionalString.describe("Resolved against `xml:base`. It is never fetched."),
    fetchtimeout: optionalNumber("Milliseconds."),
    fetchhint: z.enum(["prefetch", "safe"]).optional(),
    maxage: optionalNumber("Seconds."),
    maxstale: optionalNumber("Seconds."),
    clipBegin: optionalNumber("Milliseconds."),
    clipEnd: optionalNumber("Milliseconds."),
    repeatCount: z.number().optional(),
    repeatDur: optionalNumber("Milliseconds."),
    soundLevel: optionalNumber("Decibels."),
    speed: optionalNumber("Per cent."),
  }),
);

export const voiceSchema: z.ZodType<Voice> = describing<Voice>()(
  z.object({
    name: optionalStrings,
    gender: z.enum(["male", "female", "neutral"]).optional(),
    age: z.number().optional(),
    variant: z.number().optional(),
    languages: optionalStrings,
    required: optionalStrings,
    ordering: optionalStrings,
    onvoicefailure: z.enum(["priorityselect", "keepexisting", "processorchoice"]).optional(),
    sapi: z
      .object({ required: optionalString, optional: optionalString })
      .optional()
      .describe("The conditions of a SAPI `voice` tag, as written."),
  }),
);

export const pitchSchema: z.ZodType<Pitch> = describing<Pitch>()(
  z
    .object({
      label: z.enum(["x-low", "low", "medium", "high", "x-high"]).optional(),
      hertz: amount,
      percent: amount,
      semitones: amount,
      deltaHertz: amount,
    })
    .describe("From `label` or `hertz` (else the voice's own), change by `percent` and `semitones`, add `deltaHertz`."),
);

const rate = z
  .object({ label: z.enum(["x-slow", "slow", "medium", "fast", "x-fast"]).optional(), multiplier: amount })
  .describe("`multiplier` times the rate of `label` (else the voice's own).");

const volume = z
  .object({
    label: z.enum(["silent", "x-soft", "soft", "medium", "loud", "x-loud"]).optional(),
    level: optionalNumber("From 0 to 100."),
    percent: amount,
    decibels: amount,
    deltaLevel: amount,
  })
  .describe("From `label` or `level` (else the voice's own), change by `percent` and `decibels`, add `deltaLevel`.");

export const prosodySchema: z.ZodType<Prosody> = describing<Prosody>()(
  z
    .object({
      pitch: pitchSchema.optional(),
      range: pitchSchema.optional(),
      rate: rate.optional(),
      volume: volume.optional(),
      contour: z
        .array(z.object({ position: z.number(), pitch: pitchSchema }))
        .optional()
        .describe("In order of `position`, a percentage of the time that the content takes."),
      durationMs: amount,
      maxDurationMs: optionalNumber("Polly's `amazon:max-duration`."),
      group: optionalNumber("A contour or a duration stretches over all the tokens that share this number."),
    })
    .describe("Nested `prosody` elements folded into one value."),
);

export const styleSchema: z.ZodType<Style> = describing<Style>()(
  z
    .object({
      lang: optionalString.describe("Present where it is not the answer's."),
      voice: voiceSchema.optional(),
      prosody: prosodySchema.optional(),
      emphasis: z.enum(["strong", "moderate", "none", "reduced"]).optional(),
      vendor: z
        .array(z.object({ name: z.string(), attributes: z.record(z.string(), z.string()) }))
        .optional()
        .describe("Vendors' elements around the words, outermost first."),
    })
    .describe("What is in force after inheritance. Equal styles share one entry."),
);

export const documentSchema: z.ZodType<DocumentInfo> = describing<DocumentInfo>()(
  z
    .object({
      version: optionalString,
      base: optionalString,
      startmark: optionalString,
      endmark: optionalString,
      meta: z.array(z.object({ name: optionalString, httpEquiv: optionalString, content: z.string() })).optional(),
      metadata: optionalStrings.describe("The content of each `metadata` element, as written."),
      lexicons: z.array(z.object({ uri: z.string(), id: optionalString })).optional(),
    })
    .describe("What the document says about itself."),
);
