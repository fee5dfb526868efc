// Starts Swagger UI, which docs.html loads first.
declare const SwaggerUIBundle: (options: Record<string, unknown>) => void;

type Sampler = (schema: unknown, mediaType?: string, config?: unknown, example?: unknown) => unknown;

/** Swagger UI takes NDJSON for JSON, and would show and send an example's lines as one quoted string. */
function keepLinesAsTheyAre(this: { fn: { getSampleSchema: Sampler } }): void {
  const sample = this.fn.getSampleSchema;
  this.fn.getSampleSchema = (schema: unknown, mediaType?: string, config?: unknown, example?: unknown): unknown =>
    sample(schema, mediaType === "application/x-ndjson" ? "text/plain" : mediaType, config, example);
}

SwaggerUIBundle({
  url: "openapi.json",
  dom_id: "#reference",
  plugins: [{ afterLoad: keepLinesAsTheyAre }],
  deepLinking: true,
  // It would otherwise send the document's address to a public validator.
  validatorUrl: null,
});
