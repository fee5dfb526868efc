// XHTML ruby: the base text, with its annotation as the pronunciation.
import type { Emit, PhonemeEvent, ReadEvent, TextEvent } from "../../events.js";
import { type ElementRule, type Frame, isBlank, UNSPOKEN } from "../frame.js";

function openRuby(frame: Frame): void {
  const events: ReadEvent[] = [];
  let base: TextEvent[] = [];
  let annotated: PhonemeEvent | undefined;
  const sendBase = (): void => {
    for (const piece of base) events.push(piece);
    base = [];
  };
  const out = frame.capture((event: ReadEvent): void => {
    if (event.type === "text") base.push(event);
    else if (event.type !== "tag") {
      if (event.type !== "mark") sendBase();
      events.push(event);
    }
  });
  frame.annotateWith((): Emit => {
    const first = base.find((piece: TextEvent): boolean => !isBlank(piece.text));
    if (first) {
      const span = { start: base[0]?.start ?? 0, end: base.at(-1)?.end ?? 0 };
      annotated = {
        type: "phoneme",
        phoneme: { ph: "", type: "ruby" },
        pieces: base,
        scope: first.scope,
        tag: span,
        ...span,
      };
      events.push(annotated);
    }
    base = [];
    // Annotations that follow one another belong to the bases before them, taken together.
    const phoneme = annotated?.phoneme;
    return (event: ReadEvent): void => {
      if (event.type === "text" && phoneme) phoneme.ph += event.text;
      else if (event.type === "mark") events.push(event);
    };
  });
  frame.atClose((): void => {
    sendBase();
    for (const event of events) {
      if (event.type !== "phoneme" || event.phoneme.type !== "ruby") out(event);
      else if (isBlank(event.phoneme.ph)) for (const piece of event.pieces) out(piece);
      else out({ ...event, phoneme: { ...event.phoneme, ph: event.phoneme.ph.trim() } });
    }
  });
}

function annotate(frame: Frame): void {
  if (frame.parent?.name !== "ruby") return;
  frame.out = frame.parent.annotation?.() ?? frame.out;
}

const TRANSPARENT: ElementRule = { open: (): undefined => undefined };

export const RUBY_RULES: ReadonlyMap<string, ElementRule> = new Map<string, ElementRule>([
  ["ruby", { open: openRuby }],
  ["rb", TRANSPARENT],
  ["rbc", TRANSPARENT],
  ["rt", { open: annotate }],
  ["rtc", { open: annotate }],
  [
    "rp",
    {
      open(frame: Frame): void {
        frame.foreign = UNSPOKEN;
      },
    },
  ],
]);
