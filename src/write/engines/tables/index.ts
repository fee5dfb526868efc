import type { EngineName } from "../../../api/options.js";
import type { Engine } from "../engine.js";
import { AZURE } from "./azure.js";
import { CARTESIA } from "./cartesia.js";
import { ELEVENLABS } from "./elevenlabs.js";
import { ESPEAK, PIPER } from "./espeak.js";
import { GOOGLE } from "./google.js";
import { KOKORO } from "./kokoro.js";
import { POLLY, POLLY_NEURAL } from "./polly.js";

/** No markup at all. The limit is OpenAI's. */
const PLAIN: Engine = { limit: { unit: "utf16", withTags: 4096 }, escape: (text) => text };

export const ENGINE_TABLES: Readonly<Record<EngineName, Engine>> = {
  polly: POLLY,
  "polly-neural": POLLY_NEURAL,
  azure: AZURE,
  google: GOOGLE,
  elevenlabs: ELEVENLABS,
  cartesia: CARTESIA,
  kokoro: KOKORO,
  piper: PIPER,
  espeak: ESPEAK,
  plain: PLAIN,
};
