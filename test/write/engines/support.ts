import { normalize } from "../../../src/index.js";

export const AVA = "en-US-AvaNeural";
const ENVELOPE = /^<speak[^>]*>(?:<voice name="en-US-AvaNeural">(.*)<\/voice>|(.*))<\/speak>$/s;

export function answerFor(engine, input, options = {}) {
  const request = typeof input === "string" ? { ssml: input } : input;
  return normalize({ ...request, engine, ...(engine === "azure" && { voice: AVA }), ...options });
}

/** The one request without its usual envelope, and how many warnings the engine drew. */
export function said(engine, input, options = {}) {
  const { speech, warnings } = answerFor(engine, input, options);
  const [, inVoice, inRoot] = ENVELOPE.exec(speech.join("¶")) ?? [];
  return [
    inVoice ?? inRoot ?? speech.join("¶"),
    warnings.filter(({ code }) => code === "unsupported-by-engine").length,
  ];
}
