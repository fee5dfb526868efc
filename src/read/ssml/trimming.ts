// startmark and endmark: only what lies between the two marks is rendered.
import { quote } from "../../api/errors.js";
import type { AudioEvent, BoundaryEvent, Emit, MarkEvent, ReadEvent, Span } from "../events.js";
import type { Frame } from "./frame.js";

export class Trimmer {
  /** What came before the start mark. It is spoken after all if that mark never comes. */
  private held: ReadEvent[] | undefined = undefined;
  private ended = false;
  /** How many `audio` elements are open in what was sent on. */
  private openAudio = 0;
  private readonly out: Emit;

  constructor(
    private readonly root: Frame,
    private readonly startmark: string | undefined,
    private readonly endmark: string | undefined,
  ) {
    this.out = root.out;
    root.out = this.take.bind(this);
    if (startmark === undefined) return;
    this.held = [];
    root.holds = true;
  }

  close(endTag: Span): void {
    const { held, startmark, endmark, root } = this;
    if (held && startmark !== undefined) {
      root.invalid("startmark", "names no mark; the document was read from its start");
      for (const event of held) this.send(event);
    }
    if (endmark !== undefined && !this.ended) {
      const message = `endmark=${quote(endmark)} names no mark; the document was read to its end.`;
      root.document.warn("invalid-attribute", message, endTag);
    }
    this.closeAudio();
  }

  private take(event: ReadEvent): void {
    const name = event.type === "mark" ? event.name : undefined;
    if (event.type === "mark" && name === this.startmark) this.start(event);
    if (!this.ended) {
      if (this.held) this.held.push(event);
      else this.send(event);
    }
    if (event.type !== "mark" || name !== this.endmark) return;
    if (this.ended && name !== this.startmark) this.repeated(event);
    this.ended = true;
    this.closeAudio();
  }

  private start(mark: MarkEvent): void {
    const { held } = this;
    if (!held) {
      this.repeated(mark);
      return;
    }
    this.held = undefined;
    this.root.holds = false;
    if (!this.ended) for (const event of stillOpen(held)) this.send(event);
  }

  private send(event: ReadEvent): void {
    if (event.type === "audio") this.openAudio++;
    else if (event.type === "audio-end") this.openAudio--;
    this.out(event);
  }

  private closeAudio(): void {
    while (this.openAudio > 0) this.send({ type: "audio-end" });
  }

  private repeated(mark: MarkEvent): void {
    const message = `The mark ${quote(mark.name)} trims the document, so it must be unique; the first one was used.`;
    this.root.document.warn("invalid-attribute", message, mark);
  }
}

/** The paragraph, sentence and audio that the start mark stands in. */
function stillOpen(events: ReadEvent[]): ReadEvent[] {
  let paragraph: BoundaryEvent | undefined;
  let sentence: BoundaryEvent | undefined;
  const audio: AudioEvent[] = [];
  for (const event of events) {
    if (event.type === "audio") audio.push(event);
    else if (event.type === "audio-end") audio.pop();
    else if (event.type === "boundary") {
      if (event.level === "paragraph") paragraph = event;
      sentence = event.level === "sentence" ? event : undefined;
    }
  }
  return [paragraph, sentence, ...audio].filter((event: BoundaryEvent | AudioEvent | undefined) => event !== undefined);
}
