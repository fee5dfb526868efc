import { z } from "zod";
import * as answer from "../schemas/answer.js";
import * as markup from "../schemas/markup.js";
import { clientMessageSchema, lexiconSchema, requestSchema } from "../schemas/request.js";

const items = z.array(requestSchema);

const NAMED = {
  Request: requestSchema,
  Lexicon: lexiconSchema,
  Answer: answer.answerSchema,
  Token: answer.tokenSchema,
  Sentence: answer.sentenceSchema,
  Mark: answer.markSchema,
  Warning: answer.warningSchema,
  Style: markup.styleSchema,
  Voice: markup.voiceSchema,
  Prosody: markup.prosodySchema,
  Pitch: markup.pitchSchema,
  Phoneme: markup.phonemeSchema,
  Break: markup.breakSchema,
  Audio: markup.audioSchema,
  Document: markup.documentSchema,
  Batch: z.union([z.strictObject({ items }), items]),
  BatchAnswer: answer.batchAnswerSchema,
  ClientMessage: clientMessageSchema,
  ServerMessage: answer.serverMessageSchema,
  Capabilities: answer.capabilitiesSchema,
  Status: answer.statusSchema,
  Problem: answer.problemSchema,
};

export type SchemaName = keyof typeof NAMED;

function uri(name: string): string {
  return `#/components/schemas/${name}`;
}

export function ref(name: SchemaName): object {
  return { $ref: uri(name) };
}

/** As input schemas, answers stay open to keys that a later version adds. */
export function componentSchemas(): Record<string, object> {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(NAMED)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, {
    uri,
    io: "input",
    // Lexicon entries are checked by hand, and bring their JSON Schema as metadata.
    unrepresentable: "any",
    override: ({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void => {
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  });
  for (const schema of Object.values(schemas)) {
    delete schema.$schema;
    delete schema.$id;
  }
  return schemas;
}

export function queryParameters(query: z.ZodType): object[] {
  return Object.entries(z.toJSONSchema(query).properties ?? {}).map(([name, property]: [string, unknown]): object => {
    const { description, ...schema } = property as { description?: string; type?: string };
    // A list has commas.
    return { name, in: "query", description, schema, ...(schema.type === "array" && { explode: false }) };
  });
}
