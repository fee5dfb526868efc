// Adds `speech` to what a pipeline sends, where the options name an engine.
import type { SentenceMessage, StreamMessage, Warning } from "../api/answer.js";
import type { Meter } from "../api/meter.js";
import type { EngineName, InputFormat, OffsetUnit } from "../api/request.js";
import type { Span } from "../read/events.js";
import { SpeechWriter } from "../write/engines/speech-writer.js";
import { Locator } from "./locator.js";
import { encodingCost, WARNING_BYTES } from "./metered-writer.js";

export interface SpeechSetup {
  engine: EngineName;
  voice: string | undefined;
  format: InputFormat;
  unit: OffsetUnit;
  streaming: boolean;
  maxHeldLength: number;
  meter: Meter | undefined;
  /** Counts a request towards the limit on the answer's size. */
  grow(length: number): void;
  send(message: StreamMessage): void;
}

function byStart(one: Span, other: Span): number {
  return one.start - other.start;
}

export class Speech {
  /** Of a whole input, complete once it has ended. A stream's go out with its messages. */
  readonly requests: string[] = [];
  private readonly locator: Locator;
  private readonly writer: SpeechWriter;
  private findings: (Span & { message: string })[] = [];
  /** A stream's last sentence, whose request is still open for the marks that may end the input or the turn. */
  private open: SentenceMessage | undefined = undefined;

  constructor(private readonly setup: SpeechSetup) {
    const { engine, voice, format, unit } = setup;
    const send = (request: string): void => {
      setup.grow(request.length);
      setup.meter?.expect(encodingCost(request, 0));
      this.requests.push(request);
    };
    const warn = (message: string, { start, end }: Span): void => {
      this.findings.push({ message, start, end });
    };
    this.locator = new Locator(unit, setup.maxHeldLength);
    this.writer = new SpeechWriter({ engine, voice: voice?.trim(), format, unit, send, warn });
  }

  /** Takes the next chunk of input, to find the lines of warnings in. */
  append(chunk: string): void {
    this.locator.append(chunk);
  }

  /** `lang` is the document's. */
  add(message: StreamMessage, lang: string): void {
    const { writer } = this;
    const { streaming, send } = this.setup;
    if (message.type === "sentence") this.release();
    writer.add(message, lang);
    if (this.findings.length > 0) message.warnings = [...message.warnings, ...this.takeWarnings()].sort(byStart);
    if (!streaming) {
      if (message.type === "end") writer.endRequest();
      send(message);
    } else if (message.type === "sentence") {
      this.locator.moveTo(message.tokens.at(-1)?.start ?? 0);
      this.open = message;
    } else {
      this.release();
      const speech = this.takeRequests();
      send(speech.length > 0 ? { ...message, speech } : message);
    }
  }

  /** Sends the sentence that is held. */
  release(): void {
    const message = this.open;
    if (!message) return;
    this.open = undefined;
    message.speech = this.takeRequests();
    this.setup.send(message);
  }

  endTurn(): void {
    this.writer.endTurn();
  }

  private takeRequests(): string[] {
    this.writer.endRequest();
    return this.requests.splice(0);
  }

  private takeWarnings(): Warning[] {
    const { findings } = this;
    this.findings = [];
    this.setup.meter?.expect(findings.length * WARNING_BYTES);
    return findings.sort(byStart).map(({ message, start, end }) => {
      const { line, column } = this.locator.locate(start);
      return { code: "unsupported-by-engine", message, start, end, line, column };
    });
  }
}
