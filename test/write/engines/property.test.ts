import { it } from "vitest";
import { ENGINES } from "../../../src/api/options.js";
import { checkSpeech } from "./property.js";

// A few inputs each; test/system/engines.test.ts has many more.
it.each(ENGINES)("the speech for %s is accepted, fits, and has the words of the text", (engine) =>
  checkSpeech(engine, 1 + 12 * ENGINES.indexOf(engine), 12),
);
