import { z } from "zod";
import { quote } from "../../api/errors.js";
import { CHOICES, LEAVABLE_KINDS, LONGEST_VOICE_NAME, SKIPPABLES, splitList } from "../../api/options.js";
import type { InputFormat, LexiconInput, NormalizeRequest, RequestOptions } from "../../api/request.js";
import { LONGEST_PATTERN } from "../../lexicon/pattern.js";

export const INPUT_FORMATS: readonly ["ssml", "text", "markdown"] = ["ssml", "text", "markdown"];

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function firstBadEntry(entries: Record<string, unknown>): string | undefined {
  return Object.keys(entries).find((written: string): boolean => typeof entries[written] !== "string");
}

// Not z.record, which copies the object and drops a word such as `__proto__` on the way.
const entries = z
  .custom<Record<string, string>>((value: unknown): boolean => isObject(value) && firstBadEntry(value) === undefined, {
    error: ({ input }: { input?: unknown }): string =>
      isObject(input)
        ? `must give a string for ${quote(firstBadEntry(input) ?? "")}`
        : "must be an object from written form to spoken form",
  })
  .meta({ type: "object", additionalProperties: { type: "string" }, description: "Written form to spoken form." });

const patternSchema = z
  .strictObject({
    regex: z.string().describe(`In RE2's syntax, of at most ${LONGEST_PATTERN} characters. It matches whole words.`),
    interpretAs: z.string().optional().describe("Read a match as this say-as value does."),
    format: z.string().optional().describe("The say-as format."),
    alias: z.string().optional().describe("Read this in place of a match. `$1` is a group, and `$$` a dollar sign."),
  })
  .meta({ oneOf: [{ required: ["interpretAs"] }, { required: ["alias"] }] });

const ONLY_PATTERNS = { required: ["patterns"], not: { anyOf: [{ required: ["pls"] }, { required: ["entries"] }] } };

export const lexiconSchema: z.ZodType<LexiconInput> = z
  .strictObject({
    uri: z.string().optional().describe("The `<lexicon uri>` that this answers. Without it, it applies everywhere."),
    lang: z.string().optional().describe("Apply it to text in this language only."),
    pls: z.string().optional().describe("A PLS 1.0 document."),
    entries: entries.optional(),
    ignoreCase: z.boolean().optional().describe("Its written forms match in any letter case."),
    patterns: z.array(patternSchema).optional().describe("They come after all entries, and before the rules."),
  })
  .refine(
    ({ pls, entries, patterns }: LexiconInput): boolean =>
      pls === undefined ? (entries ?? patterns) !== undefined : !entries,
    {
      error: 'must have exactly one of "pls" and "entries", or "patterns" alone',
    },
  )
  .meta({ oneOf: [{ required: ["pls"] }, { required: ["entries"] }, ONLY_PATTERNS] });

const commonOptions = {
  lang: z.string().optional().describe("BCP 47 tag, used where the document names none. Default `en-US`."),
  strict: z
    .boolean()
    .optional()
    .describe("Answer 422 to an input that has a warning or is not a conforming stand-alone SSML document."),
  offsets: z.enum(CHOICES.offsets).optional().describe("Unit of every position. Default `utf16`."),
  emoji: z.enum(CHOICES.emoji).optional().describe("Leave emoji out (the default) or say their names."),
  skip: z
    .array(z.enum(SKIPPABLES))
    .optional()
    .describe("What stays silent. Default `citations` and `reasoning`; a list replaces it."),
  urls: z.enum(CHOICES.urls).optional().describe("`host` says a web address without its scheme, `www` or path."),
  letters: z
    .enum(CHOICES.letters)
    .optional()
    .describe("Spelled letters as F B I (the default) or F.B.I.; `written` leaves an unmarked initialism as it is."),
  dateOrder: z
    .enum(CHOICES.dateOrder)
    .optional()
    .describe("How an unmarked numeric date is understood. The wording stays the locale's."),
  clock: z.enum(CHOICES.clock).optional().describe('`"12"` says 14:30 as "two thirty P M". Default `written`.'),
  leave: z.array(z.enum(LEAVABLE_KINDS)).optional().describe("Kinds that stay as written where they are unmarked."),
  engine: z.enum(CHOICES.engine).optional().describe("Also answer with `speech`, the requests for this engine."),
  voice: z
    .string()
    .max(LONGEST_VOICE_NAME, { error: `must have at most ${LONGEST_VOICE_NAME} characters` })
    .optional()
    .describe("The engine's voice, where it needs one and the document names none."),
};
const release = z
  .enum(CHOICES.release)
  .optional()
  .describe("`clause` sends a long sentence in parts, for a quick first sound. Default `sentence`.");
const render = z.enum(CHOICES.render).optional().describe("Also answer with the input as SSML, its words written out.");
const lexicons = z.array(lexiconSchema).optional();
const format = z.enum(INPUT_FORMATS).optional().describe("What the input is, whatever the content type says.");

function hasOneInput({ ssml, text, markdown }: NormalizeRequest): boolean {
  return Number(ssml !== undefined) + Number(text !== undefined) + Number(markdown !== undefined) === 1;
}

export const requestSchema: z.ZodType<NormalizeRequest> = z
  .strictObject({
    ssml: z.string().optional().describe("A document or a fragment, in W3C, vendor or SAPI 5 markup."),
    text: z.string().optional().describe("Plain text."),
    markdown: z.string().optional().describe("CommonMark, with GitHub's extensions."),
    ...commonOptions,
    render,
    lexicons,
  })
  .refine(hasOneInput, { error: 'must have exactly one of "ssml", "text" and "markdown"' })
  .meta({ oneOf: INPUT_FORMATS.map((name: string): object => ({ required: [name] })) });

/** Items are checked one by one, so that a bad one fails alone. */
export const batchEnvelopeSchema: z.ZodType<{ items: unknown[] }> = z.strictObject({ items: z.array(z.unknown()) });

export interface Query extends Omit<RequestOptions, "lexicons"> {
  format?: InputFormat;
}

/** The stream's own parameter carries the API key of a browser, whose WebSocket cannot set headers. */
export interface StreamQuery extends Omit<Query, "render"> {
  access_token?: string;
}

/** A list has commas, and a parameter that is repeated adds to it. */
function commaList<List extends z.ZodType>(list: List): z.ZodOptional<z.ZodType<z.output<List>>> {
  const split = (value: unknown): string[] => splitList(String(value));
  return z
    .preprocess(split, list)
    .optional()
    .describe(list.description ?? "");
}

const queryOptions = {
  ...commonOptions,
  // A bare `?strict` arrives as the empty string.
  strict: z
    .stringbool({ truthy: ["true", "1", ""], falsy: ["false", "0"], error: "must be true or false" })
    .optional()
    .describe(commonOptions.strict.description ?? ""),
  skip: commaList(commonOptions.skip),
  leave: commaList(commonOptions.leave),
};

export const querySchema: z.ZodType<Query> = z.strictObject({ ...queryOptions, render, format });
export const batchQuerySchema: z.ZodType<Query> = z.strictObject({ ...queryOptions, render });
export const streamQuerySchema: z.ZodType<StreamQuery> = z.strictObject({
  ...queryOptions,
  format,
  release,
  access_token: z.string().optional().describe("The API key, for a WebSocket that cannot send headers."),
});

export interface StreamOptions extends Omit<RequestOptions, "render"> {
  format?: InputFormat;
}

export type ClientMessage =
  | ({ type: "start" } & StreamOptions)
  | { type: "text"; text: string }
  | { type: "flush" }
  | { type: "cancel" }
  | { type: "end" };

export const clientMessageSchema: z.ZodType<ClientMessage> = z.discriminatedUnion(
  "type",
  [
    z
      .strictObject({ type: z.literal("start"), format, ...commonOptions, release, lexicons })
      .describe("Optional, and only as the first message. Its options win over the query string's."),
    z.strictObject({ type: z.literal("text"), text: z.string() }).describe("The next piece of input, cut anywhere."),
    z.strictObject({ type: z.literal("flush") }).describe("End the turn: release all that is held back, and go on."),
    z.strictObject({ type: z.literal("cancel") }).describe("End the turn: drop what is held back, and go on."),
    z.strictObject({ type: z.literal("end") }).describe("The input is complete."),
  ],
  { error: 'must be "start", "text", "flush", "cancel" or "end", as in {"type":"text","text":"Hello"}' },
);
