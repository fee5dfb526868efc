// Turns the messages of a pipeline into an engine's requests.
import type { Mark, SentenceMessage, StreamMessage, Token } from "../../api/answer.js";
import { quote } from "../../api/errors.js";
import type { Break, Style } from "../../api/markup.js";
import type { EngineName, InputFormat, OffsetUnit } from "../../api/request.js";
import type { Span } from "../../read/events.js";
import { isWordChar } from "../../support/characters.js";
import { clipWrapper } from "./clips.js";
import { type Dress, missingVoice } from "./dress.js";
import type { Lack, Wrapper } from "./engine.js";
import { type Placed, placeTokens } from "./gaps.js";
import { lengthOf, pauseTag } from "./pauses.js";
import { hasRoomFor, isSameWrapper } from "./requests.js";
import { Script, unsealed } from "./script.js";
import { ENGINE_TABLES } from "./tables/index.js";
import { placeOf } from "./vendors.js";
import { Wardrobe } from "./wardrobe.js";
import { wordsOf } from "./words.js";

/** Stands for a bleep. */
const BLEEP_PAUSE: Break = { ms: 400 };
/** Scripts in which letters that touch need not be one word. */
const WITHOUT_SPACES = /^[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

export interface SpeechOptions {
  engine: EngineName;
  voice: string | undefined;
  format: InputFormat;
  unit: OffsetUnit;
  send(request: string): void;
  /** The span is in `unit`. */
  warn(message: string, span: Span): void;
}

export class SpeechWriter {
  private readonly wardrobe: Wardrobe;
  private readonly script: Script;
  private lang: string = "";
  private style: Style = {};
  /** Of the last words outside a fallback. */
  private lastDress: Dress | undefined = undefined;
  /** The clip whose fallback is being written: the markup down to it, its style, and the token after it. */
  private clip: { wrappers: Wrapper[]; style: Style | undefined; end: number } | undefined = undefined;

  constructor(private readonly options: SpeechOptions) {
    const engine = ENGINE_TABLES[options.engine];
    this.wardrobe = new Wardrobe(engine, options.voice || undefined);
    this.script = new Script(engine, options.send);
    if (options.format === "text") this.requireVoice();
  }

  /** `lang` is the document's. */
  add(message: StreamMessage, lang: string): void {
    this.lang = lang;
    this.wardrobe.add(lang, message.styles);
    if (message.type === "end") this.requireVoice();
    if (message.type === "sentence") this.addSentence(message);
    else this.addLastMarks(message.marks);
  }

  /** For the marks that no token follows. */
  private addLastMarks(marks: readonly Mark[]): void {
    for (const mark of marks) this.addMark(mark, this.lastDress ?? this.wardrobe.dress({}, this.lackAt(mark)));
  }

  /** Sends all that is held, unless that would cut a clip's fallback in two. */
  endRequest(): void {
    if (!this.clip) this.script.endRequest();
  }

  endTurn(): void {
    this.wardrobe.endTurn();
  }

  private requireVoice(): void {
    if (this.wardrobe.lacksVoice) throw missingVoice(this.options.engine);
  }

  private lackAt(span: Span): Lack {
    return (what, instead) => this.options.warn(`The engine "${this.options.engine}" ${what}; ${instead}.`, span);
  }

  private addSentence(message: SentenceMessage): void {
    const { marks, firstToken, continued } = message;
    let markCount = 0;
    let startsSentence = !continued;
    for (const [at, placed] of placeTokens(message, this.options.unit).entries()) {
      const index = firstToken + at;
      const from = markCount;
      while ((marks[markCount]?.token ?? Number.POSITIVE_INFINITY) <= index) markCount++;
      this.addToken(placed, index, marks.slice(from, markCount), startsSentence);
      startsSentence &&= placed.token.text === "";
      if (this.clip && this.clip.end <= index + 1) this.clip = undefined;
    }
  }

  private addToken(placed: Placed, index: number, marks: readonly Mark[], startsSentence: boolean): void {
    const { token } = placed;
    const lack = this.lackAt(token);
    const own = this.wardrobe.styleOf(token);
    const empty = token.kind === "vendor" ? own.vendor?.at(-1) : undefined;
    this.style = empty ? { ...own, vendor: own.vendor?.slice(0, -1) } : own;
    if (token.text !== "") this.requireVoice();
    if (token.kind === "skipped" && marks.length === 0) return;
    const dressed = this.dress(token, index, lack);
    if (token.text !== "") this.addWords(placed, dressed, marks, startsSentence);
    else {
      if (this.script.isLong) this.script.endSentence();
      for (const mark of marks) this.addMark(mark, dressed);
      if (empty) {
        const tag = this.wardrobe.takeEmpty(empty, dressed, lack);
        const depth = placeOf(dressed.engine.vendor, empty) === "onceInVoice" ? dressed.voiceDepth : undefined;
        if (tag && this.canWrite(lack)) this.script.lead(dressed.wrappers.slice(0, depth), tag);
      } else if (token.kind !== "skipped" && this.canWrite(lack)) this.addWordless(placed, dressed, index, lack);
    }
  }

  /** A fallback has the markup of its clip, for an engine allows little inside one. */
  private dress({ audio }: Token, index: number, lack: Lack): Dress {
    const dressed = this.wardrobe.dress(this.style, lack);
    if (this.clip) {
      const { wrappers, style = this.style } = this.clip;
      if (style !== this.style) {
        lack("is sent a clip's fallback in one style", "the style around the clip was kept");
        this.clip.style = undefined;
      }
      return { ...dressed, wrappers, voiceDepth: wrappers.length, markDepth: wrappers.length };
    }
    const plays = audio && clipWrapper(dressed.engine, audio, index, () => undefined);
    return plays ? this.wardrobe.dress(this.style, lack, index) : dressed;
  }

  private canWrite(lack: Lack): boolean {
    if (this.wardrobe.lacksVoice) lack("takes nothing before the first voice", "this was left out");
    return !this.wardrobe.lacksVoice;
  }

  private addMark(mark: Mark, { engine, wrappers, markDepth }: Dress): void {
    const lack = this.lackAt(mark);
    const tag = engine.mark?.(mark.name);
    if (!tag || !hasRoomFor(engine, tag)) lack(`cannot report the mark ${quote(mark.name)}`, "it was left out");
    else if (this.canWrite(lack)) this.script.lead(wrappers.slice(0, markDepth), tag);
  }

  private addWordless(placed: Placed, dressed: Dress, index: number, lack: Lack): void {
    const { kind, break: pause, audio, phoneme } = placed.token;
    const { engine, wrappers } = dressed;
    if (pause) this.addPause(pause, dressed, lack);
    else if (kind === "bleep" && engine.bleep) this.script.addSilent(wrappers, engine.bleep);
    else if (kind === "bleep") {
      lack("has no bleep", "a pause was written");
      this.addPause(BLEEP_PAUSE, dressed, () => undefined);
    } else if (audio) {
      const clip = clipWrapper(this.clip ? { ...engine, clip: undefined } : engine, audio, index, lack);
      if (!clip) return;
      const { firstToken, tokenCount } = audio.fallback;
      const around = wrappers.slice(0, Math.max(dressed.markDepth, wrappers.findLastIndex(({ sealed }) => sealed) + 1));
      this.clip = { wrappers: [...around, clip], style: this.style, end: firstToken + tokenCount };
      if (tokenCount === 0) this.script.addSilent(this.clip.wrappers, "");
      else this.script.lead(this.clip.wrappers, "");
    } else if (phoneme) {
      const [markup] = this.wordsOf(placed, dressed);
      if (markup) this.script.addSilent(wrappers, markup);
    }
  }

  private addPause(pause: Break, { engine, wrappers }: Dress, lack: Lack): void {
    if (engine.pause) {
      const tag = pauseTag(engine.pause, pause, lack);
      if (tag !== "") this.script.addSilent(wrappers, tag);
    } else if (lengthOf(pause) > 0) {
      lack("has no markup for a pause", "punctuation stands for it");
      this.script.addPause(lengthOf(pause));
    }
  }

  private wordsOf({ token, neighbours }: Placed, { engine }: Dress): string[] {
    const lang = this.style.lang ?? this.lang;
    return wordsOf(token, { engine, lang, format: this.options.format, neighbours, lack: this.lackAt(token) });
  }

  private addWords(placed: Placed, dressed: Dress, marks: readonly Mark[], startsSentence: boolean): void {
    const { script } = this;
    const { token, sign, space } = placed;
    const { paragraph } = dressed.engine;
    const parts = this.wordsOf(placed, dressed);
    const isGlued = sign === "" && space === "";
    const isClosing = isGlued && token.kind === "punctuation";
    script.addSign(sign);
    const paused = !isClosing && script.settlePause();
    let gap = startsSentence || paused ? script.gapAfterStop(space, parts[0] ?? "") : space;
    if (paragraph && space.includes("\n")) {
      script.endParagraph(paragraph, dressed.wrappers);
      gap = " ";
    }
    const wrappers = (isGlued && this.wrappersToKeep(token, dressed)) || dressed.wrappers;
    const isInFallback = this.clip !== undefined && isSameWrapper(script.lastWrappers?.at(-1), wrappers.at(-1));
    if ((startsSentence && !isInFallback) || script.isLong) script.endSentence();
    for (const mark of marks) this.addMark(mark, dressed);
    script.addWords(gap, wrappers, parts, token.text, this.style.lang ?? this.lang);
    if (!this.clip && wrappers === dressed.wrappers) this.lastDress = dressed;
  }

  /** A tag would cut "un*believ*able" into three words, and no voice should be left with a full stop alone. */
  private wrappersToKeep({ kind, text }: Token, { wrappers, voiceDepth }: Dress): readonly Wrapper[] | undefined {
    const last = this.script.lastWrappers;
    if (!last || this.clip || unsealed(last) !== last) return undefined;
    if (this.script.endsInWord && isWordChar(text.charCodeAt(0)) && !WITHOUT_SPACES.test(text)) return last;
    const changesVoice = !isSameWrapper(last[voiceDepth - 1], wrappers[voiceDepth - 1]);
    return kind === "punctuation" && changesVoice ? last : undefined;
  }
}
