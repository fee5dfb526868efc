// Packs pieces into requests within an engine's limit, closing and reopening the markup around them.
import { measure } from "../../read/source.js";
import type { Engine, SizeLimit, Wrapper } from "./engine.js";

/** One tag, or one piece, takes at most this share of a request. */
const MOST_FOR_ONE = 0.2;
const TAG = /<[^>]*>/g;
const VOICE_OR_CLIP = /<(?:voice|audio) /g;
const ENDS_CLAUSE = /(?:[,:，、；：،]|(?<!&\w+);)$/;
/** Enough to tell the end of "&apos;" from a semicolon. */
const CLAUSE_END_LENGTH = 6;
const STARTS_WITH_SIGN = /^\p{P}/u;

/** Words or an empty tag, which no cut divides. */
export interface Piece {
  /** White space before it, unless it starts a request. */
  gap: string;
  /** The root first. */
  wrappers: readonly Wrapper[];
  body: string;
}

interface Size {
  withTags: number;
  withoutTags: number;
  voicesAndClips: number;
}

type MayCut = (before: Piece, after: Piece) => boolean;

function standsAlone({ gap, body }: Piece): boolean {
  return gap !== "" || !STARTS_WITH_SIGN.test(body);
}

/** Where a sentence that fits no request is cut, the best places first. */
const CUTS: readonly MayCut[] = [
  (before, after) => ENDS_CLAUSE.test(before.body.slice(-CLAUSE_END_LENGTH)) && standsAlone(after),
  (_before, after) => after.gap !== "",
  (_before, after) => standsAlone(after),
  () => true,
];

const EMPTY: Size = { withTags: 0, withoutTags: 0, voicesAndClips: 0 };

export function sizeOf({ unit }: SizeLimit, text: string): number {
  return measure(text, 0, text.length, unit);
}

export function longestPiece({ withTags, withoutTags = withTags }: SizeLimit): number {
  return Math.min(withTags * MOST_FOR_ONE, withoutTags / 2);
}

export function hasRoomFor({ limit, longestTag = longestPiece(limit) }: Engine, tag: string): boolean {
  return sizeOf(limit, tag) <= longestTag;
}

export function isSameWrapper(one: Wrapper | undefined, other: Wrapper | undefined): boolean {
  return one === other || (one?.open === other?.open && one?.id === other?.id);
}

function closing(wrappers: readonly Wrapper[], depth: number): string {
  let tags = "";
  for (let index = wrappers.length - 1; index >= depth; index--) tags += wrappers[index]?.close;
  return tags;
}

function split(pieces: readonly Piece[], mayCut: MayCut): Piece[][] {
  const groups: Piece[][] = [];
  let before: Piece | undefined;
  for (const piece of pieces) {
    if (!before || mayCut(before, piece)) groups.push([]);
    groups.at(-1)?.push(piece);
    before = piece;
  }
  return groups;
}

export class Requests {
  private parts: string[] = [];
  private size: Size = EMPTY;
  private open: readonly Wrapper[] = [];
  /** The clips that an earlier request has played. */
  private readonly played: WeakSet<Wrapper> = new WeakSet();

  constructor(
    private readonly engine: Engine,
    private readonly send: (request: string) => void,
  ) {}

  addSentence(pieces: readonly Piece[]): void {
    const startsRoot: MayCut = (before, after) => !isSameWrapper(before.wrappers[0], after.wrappers[0]);
    for (const group of split(pieces, startsRoot)) {
      if (!isSameWrapper(this.open[0], group[0]?.wrappers[0])) this.cut();
      this.place(group, 0);
    }
  }

  /** Ends the current request. */
  cut(): void {
    if (this.parts.length === 0) return;
    const request = this.parts.join("") + closing(this.open, 0);
    for (const wrapper of this.open) if (wrapper.once) this.played.add(wrapper);
    this.parts = [];
    this.size = EMPTY;
    this.open = [];
    this.send(this.engine.finish?.(request) ?? request);
  }

  private place(pieces: readonly Piece[], level: number): void {
    if (this.append(pieces)) return;
    const mayCut = CUTS[level];
    if (mayCut && !this.write(pieces, [], EMPTY)) {
      for (const group of split(pieces, mayCut)) this.place(group, level + 1);
      return;
    }
    this.cut();
    if (!this.append(pieces)) throw new Error("A piece of speech fits no request.");
  }

  private append(pieces: readonly Piece[]): boolean {
    const written = this.write(pieces, this.open, this.size);
    if (!written) return false;
    this.parts.push(written.text);
    this.size = written.size;
    this.open = written.open;
    return true;
  }

  /** What the pieces add to a request that has come so far, if they fit. */
  private write(
    pieces: readonly Piece[],
    before: readonly Wrapper[],
    sizeBefore: Size,
  ): { text: string; size: Size; open: readonly Wrapper[] } | undefined {
    const { limit } = this.engine;
    let text = "";
    let open = before;
    for (const { gap, wrappers: all, body } of pieces) {
      const wrappers = all.some(({ once }) => once) ? all.filter((one) => !this.played.has(one)) : all;
      let shared = 0;
      while (shared < open.length && isSameWrapper(open[shared], wrappers[shared])) shared++;
      if (open.length > 0) text += closing(open, shared) + gap;
      for (let index = shared; index < wrappers.length; index++) text += wrappers[index]?.open;
      text += body;
      open = wrappers;
      if (text.length > limit.withTags) return undefined;
    }
    const size: Size = {
      withTags: sizeBefore.withTags + sizeOf(limit, text),
      withoutTags: sizeBefore.withoutTags + (limit.withoutTags ? sizeOf(limit, text.replace(TAG, "")) : 0),
      voicesAndClips: sizeBefore.voicesAndClips + (limit.voicesAndClips ? (text.match(VOICE_OR_CLIP)?.length ?? 0) : 0),
    };
    const fits =
      size.withTags + sizeOf(limit, closing(open, 0)) <= limit.withTags &&
      size.withoutTags <= (limit.withoutTags ?? 0) &&
      size.voicesAndClips <= (limit.voicesAndClips ?? 0);
    return fits ? { text, size, open } : undefined;
  }
}
