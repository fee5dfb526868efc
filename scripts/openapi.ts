// Writes openapi.yaml from the zod schemas: npm run openapi
import { writeFileSync } from "node:fs";
import { stringify } from "yaml";
import { openapiDocument } from "../src/http/openapi/document.js";

const HEADER = "# Generated from src/http/schemas and src/http/openapi by `npm run openapi`.\n";

const yaml = stringify(await openapiDocument(), { aliasDuplicateObjects: false, lineWidth: 120 });
writeFileSync(new URL("../openapi.yaml", import.meta.url), HEADER + yaml);
