import type { Answer, StreamMessage, Warning } from "../api/answer.js";
import type { NormalizeRequest } from "../api/request.js";
import { formatOf, limitsOf, type Settings } from "../api/settings.js";
import { Collector } from "../write/collector.js";
import { encodeAnswer } from "../write/json.js";
import { JsonCollector } from "../write/json-collector.js";
import { encodingCost } from "./metered-writer.js";
import { Pipeline } from "./pipeline.js";
import { renderSsml } from "./render.js";
import { refuseWarnings } from "./strict.js";

const NO_SETTINGS: Settings = {};

/** Runs the whole input through a pipeline. The answer is complete once that has settled. */
function start(
  request: NormalizeRequest,
  settings: Settings,
  collector: Collector = new Collector(limitsOf(settings).maxWarnings),
): { pipeline: Pipeline; answer: Answer } {
  const format = formatOf(request);
  const pipeline = new Pipeline(format, request, settings, false, (message: StreamMessage): void =>
    collector.add(message),
  );
  if (pipeline.speech) collector.answer.speech = pipeline.speech.requests;
  pipeline.write(request[format] ?? "");
  pipeline.finish("end");
  return { pipeline, answer: collector.answer };
}

/** Rendering walks the input by UTF-16 positions, so another unit takes a second run. */
function forRendering(request: NormalizeRequest): NormalizeRequest | undefined {
  return request.render && (request.offsets ?? "utf16") !== "utf16"
    ? { ...request, offsets: "utf16", engine: undefined }
    : undefined;
}

function finish(request: NormalizeRequest, settings: Settings, answer: Answer, inUtf16: Answer = answer): Answer {
  if (request.strict) refuseWarnings(answer.warnings, answer.omittedWarnings);
  if (request.render) {
    const format = formatOf(request);
    answer.ssml = renderSsml(inUtf16, request[format] ?? "", format, limitsOf(settings));
  }
  return answer;
}

/** The words for an input; a string is read as SSML. Throws NormalizeError where the service would answer 4xx. */
export function normalize(
  input: NormalizeRequest | string,
  settings: Omit<Settings, "loadLexicon"> = NO_SETTINGS,
): Answer {
  const request = typeof input === "string" ? { ssml: input } : input;
  const offline = "loadLexicon" in settings ? { ...settings, loadLexicon: undefined } : settings;
  const second = forRendering(request);
  return finish(request, offline, start(request, offline).answer, second && start(second, offline).answer);
}

async function run(request: NormalizeRequest, settings: Settings, collector?: Collector): Promise<Answer> {
  const { pipeline, answer } = start(request, settings, collector);
  await pipeline.settle();
  return answer;
}

/** As `normalize`, but able to wait for `settings.loadLexicon`. */
export async function normalizeAsync(
  input: NormalizeRequest | string,
  settings: Settings = NO_SETTINGS,
): Promise<Answer> {
  const request = typeof input === "string" ? { ssml: input } : input;
  const second = forRendering(request);
  return finish(request, settings, await run(request, settings), second && (await run(second, settings)));
}

function speechCost(speech: readonly string[] = []): number {
  return speech.reduce((sum, request) => sum + encodingCost(request, 0), 0);
}

/** The answer of `normalizeAsync` as JSON, in less time and memory where it is large. */
export async function normalizeToJson(
  request: NormalizeRequest,
  settings: Settings,
): Promise<{ json: Uint8Array; warnings: Warning[] }> {
  if (request.render) {
    const answer = await normalizeAsync(request, settings);
    settings.meter?.expect(
      encodingCost(answer.text, answer.tokens.length) + encodingCost(answer.ssml ?? "", 0) + speechCost(answer.speech),
    );
    return { json: encodeAnswer(answer), warnings: answer.warnings };
  }
  const collector = new JsonCollector(limitsOf(settings).maxWarnings);
  const { text, sentences, warnings, speech } = finish(request, settings, await run(request, settings, collector));
  const { firstToken = 0, tokenCount = 0 } = sentences.at(-1) ?? {};
  settings.meter?.expect(encodingCost(text, firstToken + tokenCount) + speechCost(speech));
  return { json: collector.toBytes(), warnings };
}
