import { it } from "vitest";
import { ENGINES } from "../../src/api/options.js";
import { checkSpeech } from "../write/engines/property.js";

const RUNS = 300;

it.each(ENGINES)("the speech for %s is accepted, fits, and has the words of the text", (engine) =>
  checkSpeech(engine, 1000 + RUNS * ENGINES.indexOf(engine), RUNS),
);
