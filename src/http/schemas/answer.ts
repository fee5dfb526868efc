// What the service sends. These schemas document and test answers; a running service does not check against them.
import { z } from "zod";
import type { Answer, Mark, Sentence, Token, Warning } from "../../api/answer.js";
import type { Capabilities } from "../../index.js";
import type { Problem } from "../problem.js";
import type { ServerMessage } from "../stream/session.js";
import { audioSchema, breakSchema, documentSchema, phonemeSchema, styleSchema } from "./markup.js";
import { describing } from "./same.js";

const index = z.int().min(0);
const span = {
  start: index.describe("Position in the decoded input, in the unit that `offsets` names."),
  end: index,
};
const place = { line: z.int().min(1), column: z.int().min(1).describe("Counts code points.") };
const tokenRange = { firstToken: index, tokenCount: index };

export const tokenSchema: z.ZodType<Token> = describing<Token>()(
  z
    .object({
      kind: z
        .string()
        .describe(
          "`word`, `punctuation`, a class such as `date`, or `break`, `audio`, `bleep` or `skipped`. The list is open.",
        ),
      text: z.string().describe("The spoken form."),
      offset: index.describe("Where `text` stands in the answer's text."),
      source: z.string().describe("Exactly the input from `start` to `end`."),
      ...span,
      style: index.optional().describe("Index into `styles`."),
      phoneme: phonemeSchema.optional(),
      role: z.string().optional(),
      id: z.string().optional().describe("The `xml:id` of a `token` or `w` element."),
      break: breakSchema.optional(),
      audio: z.intersection(audioSchema, z.object({ fallback: z.object(tokenRange) })).optional(),
      intonation: z.enum(["rising", "falling"]).optional(),
    })
    .describe("One written thing with its spoken form."),
);

const sentence = {
  ...tokenRange,
  paragraph: index,
  id: z.string().optional().describe("The `xml:id` of the `s` element."),
  paragraphId: z.string().optional().describe("The `xml:id` of the `p` element."),
};

export const sentenceSchema: z.ZodType<Sentence> = describing<Sentence>()(z.object(sentence));

export const markSchema: z.ZodType<Mark> = describing<Mark>()(
  z.object({
    name: z.string(),
    token: index.describe("Index of the next token."),
    offset: index.describe("Where that token starts in the answer's text, or the length of the text."),
    ...span,
  }),
);

export const warningSchema: z.ZodType<Warning> = describing<Warning>()(
  z.object({
    code: z.string().describe("Such as `content-mismatch` or `repaired-markup`. The list is open."),
    message: z.string().describe("Names the value at fault and what was done instead."),
    ...span,
    ...place,
  }),
);

const additions = { styles: z.array(styleSchema), marks: z.array(markSchema), warnings: z.array(warningSchema) };
const omittedWarnings = index.optional().describe("How many more warnings there were than are listed.");

const speech = z
  .array(z.string())
  .optional()
  .describe("With `engine`: complete requests for it, each within its size limit.");

const lastSpeech = speech.describe("With `engine`: requests for the marks that came after the last sentence had gone.");

export const answerSchema: z.ZodType<Answer> = describing<Answer>()(
  z.object({
    text: z.string().describe("What the voice should say."),
    lang: z.string(),
    tokens: z.array(tokenSchema),
    sentences: z.array(sentenceSchema),
    ...additions,
    omittedWarnings,
    document: documentSchema.optional(),
    ssml: z.string().optional().describe("Present with `render`."),
    speech,
  }),
);

const problem = {
  title: z.string(),
  status: z.int(),
  code: z.string().describe("What went wrong, for programs. The list is open."),
  detail: z.string().describe("What went wrong, for people."),
  line: place.line.optional(),
  column: place.column.optional(),
  warnings: z.array(warningSchema).optional().describe("With `strict`, the findings."),
  omittedWarnings,
};

export const problemSchema: z.ZodType<Problem> = describing<Problem>()(
  z.object({ type: z.literal("about:blank"), ...problem }).describe("An error, as RFC 9457 has it."),
);

export const batchAnswerSchema: z.ZodType<{ items: (Answer | Problem)[] }> = z.object({
  items: z
    .array(z.union([answerSchema, problemSchema]))
    .describe("In the order of the request. An item that failed has `status`; an answer never does."),
});

export const serverMessageSchema: z.ZodType<ServerMessage> = describing<ServerMessage>()(
  z.discriminatedUnion("type", [
    z
      .object({
        type: z.literal("sentence"),
        separator: z
          .string()
          .describe(
            "What stands between the previous text and this one: white space, after any full stop that it lacked.",
          ),
        text: z.string(),
        offset: index,
        tokens: z.array(tokenSchema),
        speech,
        continued: z.literal(true).optional().describe("A later part of the previous sentence, or a pause after it."),
        ...sentence,
        ...additions,
      })
      .describe("A sentence that later input cannot change. Positions and indexes count from the start of the stream."),
    z
      .object({ type: z.literal("notes"), speech: lastSpeech, ...additions })
      .describe("Marks and warnings with no sentence to carry them."),
    z.object({ type: z.literal("flushed") }).describe("Everything that a `flush` released has been sent."),
    z.object({ type: z.literal("cancelled") }).describe("Nothing more of the turn that a `cancel` ended will come."),
    z
      .object({
        type: z.literal("end"),
        lang: z.string(),
        document: documentSchema.optional(),
        speech: lastSpeech,
        ...additions,
      })
      .describe("The last message of a stream that succeeded."),
    z.object({ type: z.literal("error"), ...problem }).describe("The last message of a stream that failed."),
  ]),
);

export const capabilitiesSchema: z.ZodType<Capabilities> = describing<Capabilities>()(
  z.object({
    languages: z.array(
      z.object({
        tag: z.string(),
        level: z.enum(["full", "base"]),
        regions: z.array(z.string()).optional(),
        classes: z.array(z.string()),
      }),
    ),
    sayAs: z.array(z.object({ value: z.string(), formats: z.array(z.string()).optional() })),
    engines: z.array(z.string()).describe("The values of `engine`."),
  }),
);

export const statusSchema: z.ZodType<{ status: "ok" }> = z.object({ status: z.literal("ok") });
