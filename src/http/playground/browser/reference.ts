// Starts Swagger UI, which docs.html loads first.
declare const SwaggerUIBundle: (options: Record<string, unknown>) => void;

SwaggerUIBundle({
  url: "openapi.json",
  dom_id: "#reference",
  deepLinking: true,
  // It would otherwise send the document's address to a public validator.
  validatorUrl: null,
});
