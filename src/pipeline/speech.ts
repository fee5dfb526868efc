// Adds `speech` to what a pipeline sends, where the options name an engine.
import type { StreamMessage, Warning } from "../api/answer.js";
import { NormalizeError, quote } from "../api/errors.js";
import type { EngineName, InputFormat, RequestOptions } from "../api/request.js";
import { checkOptions, limitsOf, type Settings } from "../api/settings.js";
import type { Span } from "../read/events.js";
import { LONGEST_VOICE_NAME } from "../write/engines/dress.js";
import { SpeechWriter } from "../write/engines/speech-writer.js";
import { Locator } from "./locator.js";
import { encodingCost, WARNING_BYTES } from "./metered-writer.js";
import { Pipeline } from "./pipeline.js";

type Send = (message: StreamMessage) => void;

function byStart(one: Span, other: Span): number {
  return one.start - other.start;
}

class Speech {
  /** For a whole input. A stream's go out with its sentences. */
  requests: string[] = [];
  readonly locator: Locator;
  readonly writer: SpeechWriter;
  private findings: (Span & { message: string })[] = [];

  constructor(
    format: InputFormat,
    { engine, voice, offsets: unit = "utf16" }: RequestOptions & { engine: EngineName },
    private readonly settings: Settings,
    private readonly streaming: boolean,
    grow: (length: number) => void,
  ) {
    if (voice !== undefined && voice.length > LONGEST_VOICE_NAME) {
      throw new NormalizeError(
        400,
        "invalid-request",
        `voice is ${quote(voice)}, which is longer than ${LONGEST_VOICE_NAME} characters.`,
      );
    }
    const send = (request: string): void => {
      grow(request.length);
      settings.meter?.expect(encodingCost(request, 0));
      this.requests.push(request);
    };
    const warn = (message: string, { start, end }: Span): void => {
      this.findings.push({ message, start, end });
    };
    this.locator = new Locator(unit, limitsOf(settings).maxHeldLength);
    this.writer = new SpeechWriter({ engine, voice: voice?.trim(), format, unit, send, warn });
  }

  addTo(message: StreamMessage, lang: string): void {
    const { writer, streaming } = this;
    writer.add(message, lang);
    if (!streaming && message.type === "end") {
      writer.addLastMarks(message.marks);
      writer.endRequest();
    } else if (streaming && message.type === "sentence") {
      writer.endRequest();
      message.speech = this.requests;
      this.requests = [];
    }
    if (this.findings.length > 0) message.warnings = [...message.warnings, ...this.takeWarnings()].sort(byStart);
    if (streaming && message.type === "sentence") this.locator.moveTo(message.tokens.at(-1)?.start ?? 0);
  }

  private takeWarnings(): Warning[] {
    const { findings } = this;
    this.findings = [];
    this.settings.meter?.expect(findings.length * WARNING_BYTES);
    return findings.sort(byStart).map(({ message, start, end }) => {
      const { line, column } = this.locator.locate(start);
      return { code: "unsupported-by-engine", message, start, end, line, column };
    });
  }
}

export class SpeakingPipeline extends Pipeline {
  private readonly speech: Speech;

  constructor(
    format: InputFormat,
    options: RequestOptions & { engine: EngineName },
    settings: Settings,
    streaming: boolean,
    send: Send,
  ) {
    super(format, options, settings, streaming, (message) => {
      // biome-ignore lint/complexity/useLiteralKeys: the field is private
      this.speech.addTo(message, this["lang"]);
      send(message);
    });
    // biome-ignore lint/complexity/useLiteralKeys: the field is private
    this.speech = new Speech(format, options, settings, streaming, (length) => this["writer"].grow(length));
  }

  /** Of a whole input. The list is complete once the pipeline has settled. */
  get requests(): string[] {
    return this.speech.requests;
  }

  override write(chunk: string): void {
    this.speech.locator.append(chunk);
    super.write(chunk);
  }

  override finish(type: Parameters<Pipeline["finish"]>[0]): void {
    super.finish(type);
    if (type !== "end") this.speech.writer.endTurn();
  }
}

export function createPipeline(
  format: InputFormat,
  options: RequestOptions,
  settings: Settings,
  streaming: boolean,
  send: Send,
): Pipeline {
  const { engine } = options;
  return engine === undefined
    ? new Pipeline(format, options, settings, streaming, send)
    : new SpeakingPipeline(format, { ...options, engine }, settings, streaming, send);
}

/** For a pipeline that `createPipeline` did not make. It sees neither the input's lines nor its root's language. */
export function withSpeech(options: RequestOptions, send: Send): Send {
  const { engine } = options;
  if (engine === undefined) return send;
  const lang = checkOptions("markdown", options);
  const speech = new Speech("markdown", { ...options, engine }, {}, true, () => undefined);
  return (message) => {
    speech.addTo(message, lang);
    send(message);
  };
}
