// Recorded audio.
import { quote } from "../../api/errors.js";
import type { Audio } from "../../api/markup.js";
import { type Attributes, type Engine, type Lack, seconds, signed, type Wrapper } from "./engine.js";
import { hasRoomFor } from "./requests.js";
import { element } from "./ssml.js";

/** The attributes that change what is heard. The others only steer fetching. */
const AUDIBLE = new Map<keyof Audio, (value: number) => string>([
  ["clipBegin", seconds],
  ["clipEnd", seconds],
  ["repeatCount", String],
  ["repeatDur", seconds],
  ["soundLevel", (decibels) => signed(decibels, "dB")],
  ["speed", (percent) => `${percent}%`],
]);

/** The element around a clip's fallback, if the engine can play it. */
export function clipWrapper(engine: Engine, audio: Audio, id: number, lack: Lack): Wrapper | undefined {
  const { src } = audio;
  if (src === undefined) return undefined;
  const attributes: Attributes = { src };
  const given = [...AUDIBLE].filter(([name]) => audio[name] !== undefined);
  const isTaken = (name: keyof Audio): boolean => engine.clip?.takes.includes(name) === true;
  for (const [name, write] of given) if (isTaken(name)) attributes[name] = write(Number(audio[name]));
  const { open, close } = element("audio", attributes);
  if (!engine.clip?.plays.test(src) || !hasRoomFor(engine, open)) {
    lack(`cannot play the audio ${quote(src)}`, "its fallback, if it has one, is said");
    return undefined;
  }
  for (const [name] of given) if (!isTaken(name)) lack(`has no ${name} for audio`, "the clip is played as it is");
  return { open, close, id, once: true, sealed: true };
}
