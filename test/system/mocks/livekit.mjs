// A model, a voice and a speaker for a LiveKit session that reaches no network.
import { initializeLogger, tts, voice } from "@livekit/agents";
import { AudioFrame } from "@livekit/rtc-node";

const SAMPLE_RATE = 24_000;
const SAMPLES = 240;
export const QUESTION = "What do I owe?";
export const REPLY = "You owe **$5.20** to the FBI.\n\n- Pay by May 3\n- Call us";
/** What reaches the voice. */
export const spoken = [];

initializeLogger({ pretty: false, level: "silent" });

class RecordingStream extends tts.SynthesizeStream {
  label = "recording";

  async run() {
    for await (const text of this.input) if (typeof text === "string") spoken.push(text);
    const frame = new AudioFrame(new Int16Array(SAMPLES), SAMPLE_RATE, 1, SAMPLES);
    this.queue.put({ requestId: "1", segmentId: "1", frame, final: true });
    this.queue.put(tts.SynthesizeStream.END_OF_STREAM);
  }
}

class RecordingVoice extends tts.TTS {
  label = "recording";

  stream(options) {
    return new RecordingStream(this, options?.connOptions);
  }
}

export class Speaker extends voice.AudioOutput {
  async captureFrame(frame) {
    await super.captureFrame(frame);
    this.onPlaybackStarted(Date.now());
  }

  flush() {
    super.flush();
    this.onPlaybackFinished({ playbackPosition: SAMPLES / SAMPLE_RATE, interrupted: false });
  }

  clearBuffer() {}
}

export const models = {
  llm: new voice.testing.FakeLLM([{ input: QUESTION, content: REPLY }]),
  tts: new RecordingVoice(SAMPLE_RATE, 1, { streaming: true }),
  // By default these three load models or call LiveKit's cloud.
  vad: null,
  turnHandling: { turnDetection: null, interruption: { mode: "vad" } },
};
