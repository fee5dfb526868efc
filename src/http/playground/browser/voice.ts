// Says an answer in the browser's own voice, with its pauses and its changes of language.
import type { Answer, Token } from "../../../api/answer.js";

export interface VoiceListener {
  say(token: Token | undefined): void;
  end(failure?: string): void;
}

/** Tokens of one sentence and one language, or a pause. */
interface Phrase {
  lang: string;
  tokens: Token[];
  pauseMs?: number;
}

const PAUSE_MS = { none: 0, "x-weak": 100, weak: 250, medium: 400, strong: 700, "x-strong": 1200 };

function phrasesOf({ tokens, sentences, styles, lang: mainLang }: Answer): Phrase[] {
  const phrases: Phrase[] = [];
  for (const { firstToken, tokenCount } of sentences) {
    let open: Phrase | undefined;
    for (const token of tokens.slice(firstToken, firstToken + tokenCount)) {
      const lang = styles[token.style ?? -1]?.lang ?? mainLang;
      if (token.break) {
        phrases.push({ lang, tokens: [token], pauseMs: token.break.ms ?? PAUSE_MS[token.break.strength ?? "medium"] });
        open = undefined;
      } else if (open && (open.lang === lang || token.kind === "punctuation")) {
        open.tokens.push(token);
      } else if (token.text !== "" && token.kind !== "punctuation") {
        // Punctuation starts no phrase: alone, a voice would say its name.
        open = { lang, tokens: [token] };
        phrases.push(open);
      }
    }
  }
  return phrases;
}

/** A voice on this device where there is one, since the others send the text away. */
function localVoice(lang: string): SpeechSynthesisVoice | null {
  const voices = speechSynthesis.getVoices().filter(({ localService }: SpeechSynthesisVoice): boolean => localService);
  const speaking = (tag: string | undefined): SpeechSynthesisVoice | undefined =>
    voices.find((voice: SpeechSynthesisVoice): boolean => `${voice.lang.replace("_", "-")}-`.startsWith(`${tag}-`));
  return speaking(lang) ?? speaking(lang.split("-")[0]) ?? null;
}

export class Voice {
  readonly available: boolean = "speechSynthesis" in window;
  /** What is left to say, last first. A cancelled utterance still reports its end, and finds this replaced. */
  private queue: Phrase[] | undefined;

  constructor(private readonly listener: VoiceListener) {
    // Some browsers load their voices only once they are asked for them.
    if (this.available) speechSynthesis.getVoices();
  }

  get speaking(): boolean {
    return this.queue !== undefined;
  }

  speak(answer: Answer): void {
    this.queue = phrasesOf(answer).reverse();
    this.next(answer.text, this.queue);
  }

  stop(failure?: string): void {
    if (!this.queue) return;
    this.queue = undefined;
    speechSynthesis.cancel();
    this.listener.end(failure);
  }

  private next(text: string, queue: Phrase[]): void {
    if (queue !== this.queue) return;
    const phrase = queue.pop();
    const [first, last] = [phrase?.tokens[0], phrase?.tokens.at(-1)];
    if (!phrase || !first || !last) {
      this.stop();
      return;
    }
    this.listener.say(first);
    if (phrase.pauseMs !== undefined) {
      setTimeout((): void => this.next(text, queue), phrase.pauseMs);
      return;
    }
    const utterance = new SpeechSynthesisUtterance(text.slice(first.offset, last.offset + last.text.length));
    utterance.lang = phrase.lang;
    utterance.voice = localVoice(phrase.lang);
    utterance.onboundary = ({ charIndex }: SpeechSynthesisEvent): void => {
      const reached = ({ offset }: Token): boolean => offset <= first.offset + charIndex;
      if (queue === this.queue) this.listener.say(phrase.tokens.findLast(reached));
    };
    utterance.onend = (): void => this.next(text, queue);
    utterance.onerror = ({ error }: SpeechSynthesisErrorEvent): void => {
      if (queue === this.queue) this.stop(`This browser has no working voice for ${phrase.lang} (${error}).`);
    };
    speechSynthesis.speak(utterance);
  }
}
