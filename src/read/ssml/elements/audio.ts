// audio and desc. The content is held to the end tag, since a desc anywhere in it replaces the fallback.
import type { Audio } from "../../../api/markup.js";
import type { ReadEvent } from "../../events.js";
import { type ElementRule, type Frame, isBlank, present } from "../frame.js";
import { readLanguage } from "../language.js";
import { COUNT, DECIBELS, oneOf, PERCENTAGE, POSITIVE_NUMBER, TIME, type ValueType } from "../values.js";

const FETCH_HINT = oneOf("prefetch", "safe");

/** Google leaves the unit out of a time in seconds. */
const MEDIA_TIME: ValueType<number> = {
  ...TIME,
  parse: (value: string): number | undefined => TIME.parse(value) ?? TIME.parse(`${value}s`),
};

function readAudio(frame: Frame): Audio {
  const src = frame.attributes.src?.trim();
  if (src === undefined && frame.document.version === "1.0") {
    frame.warnIfStrict("invalid-attribute", 'needs the attribute "src" in SSML 1.0');
  }
  return present({
    src: src === undefined ? undefined : frame.document.resolve(src),
    fetchtimeout: frame.read("fetchtimeout", TIME),
    fetchhint: frame.read("fetchhint", FETCH_HINT),
    maxage: frame.read("maxage", COUNT),
    maxstale: frame.read("maxstale", COUNT),
    clipBegin: frame.read("clipBegin", MEDIA_TIME),
    clipEnd: frame.read("clipEnd", MEDIA_TIME),
    repeatCount: frame.read("repeatCount", POSITIVE_NUMBER),
    repeatDur: frame.read("repeatDur", MEDIA_TIME),
    soundLevel: frame.read("soundLevel", DECIBELS),
    speed: frame.read("speed", PERCENTAGE),
  });
}

function openAudio(frame: Frame): void {
  const { start, end } = frame.element;
  const audio = readAudio(frame);
  const fallback: ReadEvent[] = [];
  const description: ReadEvent[] = [];
  const out = frame.capture((event: ReadEvent): void => {
    fallback.push(event);
    if (event.type === "mark") description.push(event);
  });
  frame.annotateWith((): ((event: ReadEvent) => void) => (event: ReadEvent): void => {
    description.push(event);
    if (event.type === "mark") fallback.push(event);
  });
  frame.coversStartTag = true;
  const { scope } = frame;
  frame.atClose((): void => {
    const described = description.some((event: ReadEvent): boolean =>
      event.type === "text" ? !isBlank(event.text) : "pieces" in event,
    );
    out({ type: "audio", audio, scope, start, end });
    for (const event of described ? description : fallback) out(event);
    out({ type: "audio-end" });
  });
}

export const AUDIO: ElementRule = {
  attributes: [
    ...["src", "fetchtimeout", "fetchhint", "maxage", "maxstale"],
    ...["clipBegin", "clipEnd", "repeatCount", "repeatDur", "soundLevel", "speed"],
  ],
  attributes10: ["src"],
  open: openAudio,
};

export const DESC: ElementRule = {
  attributes: ["xml:lang", "onlangfailure"],
  attributes10: ["xml:lang"],
  content: "text",
  open(frame: Frame): void {
    readLanguage(frame);
    if (frame.parent?.name === "audio") frame.out = frame.parent.annotation?.() ?? frame.out;
  },
};
