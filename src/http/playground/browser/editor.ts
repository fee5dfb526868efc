// The input: a plain textarea over a copy of its text that carries the colours.
import { byId, element, reveal } from "./dom.js";
import { overlap, type Span } from "./findings.js";

export interface Decoration extends Span {
  kind?: string;
  severity?: string;
}

interface Piece extends Span {
  node: HTMLElement;
}

/** Gives an empty last line its height, and an error at the very end something to mark. */
const LAST_PLACE = " ";

/** Cuts decorations that overlap into ones that do not. Where two set the same thing, the later wins. */
function flatten(decorations: readonly Decoration[]): Decoration[] {
  const cuts = [...new Set(decorations.flatMap(({ start, end }: Span): number[] => [start, end]))];
  cuts.sort((one: number, other: number): number => one - other);
  const indexes = new Map(cuts.map((cut: number, index: number): [number, number] => [cut, index]));
  const flat = cuts.slice(1).map((end: number, index: number): Decoration => ({ start: cuts[index] ?? 0, end }));
  for (const { start, end, kind, severity } of decorations) {
    for (const piece of flat.slice(indexes.get(start), indexes.get(end))) {
      piece.kind = kind ?? piece.kind;
      piece.severity = severity ?? piece.severity;
    }
  }
  return flat.filter(({ kind, severity }: Decoration): boolean => kind !== undefined || severity !== undefined);
}

/** The decorations that an edit leaves untouched, at their new places. They bridge the wait for the next answer. */
function afterEdit(decorations: readonly Decoration[], before: string, after: string): Decoration[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const shift = after.length - before.length;
  return decorations.flatMap((one: Decoration): Decoration[] => {
    if (one.end <= head) return [one];
    return one.start >= before.length - tail ? [{ ...one, start: one.start + shift, end: one.end + shift }] : [];
  });
}

export interface EditorListener {
  edit(): void;
  /** The pointer or the caret is on this part of the input, or on none. */
  point(place: Span | undefined): void;
}

export class Editor {
  private readonly input = byId("input", HTMLTextAreaElement);
  private readonly backdrop = byId("backdrop", HTMLElement);
  private readonly scroller = byId("editor", HTMLElement);
  private drawn: string = "";
  private decorations: Decoration[] = [];
  private pieces: Piece[] = [];

  constructor(listener: EditorListener) {
    const { input } = this;
    input.addEventListener("input", (): void => {
      this.draw(afterEdit(this.decorations, this.drawn, this.text));
      listener.edit();
    });
    input.addEventListener("pointermove", (event: PointerEvent): void => listener.point(this.pieceUnder(event)));
    input.addEventListener("pointerleave", (): void => listener.point(this.caret));
    input.addEventListener("blur", (): void => listener.point(undefined));
    for (const type of ["keyup", "click"]) input.addEventListener(type, (): void => listener.point(this.caret));
  }

  get text(): string {
    return this.input.value;
  }

  set text(text: string) {
    this.input.value = text;
    this.draw([]);
    this.scroller.scrollTop = 0;
  }

  /** The piece that the caret is in, else the one that it stands just after. */
  get caret(): Span | undefined {
    if (document.activeElement !== this.input) return undefined;
    const at = this.input.selectionStart;
    return this.pieces.findLast(({ start, end }: Span): boolean => start <= at && at <= end);
  }

  decorate(decorations: readonly Decoration[]): void {
    this.draw(flatten(decorations));
  }

  highlight(span: Span | undefined, scroll: boolean): void {
    for (const node of this.backdrop.querySelectorAll(".linked")) node.classList.remove("linked");
    const linked = span ? this.pieces.filter((piece: Piece): boolean => overlap(piece, span)) : [];
    for (const { node } of linked) node.classList.add("linked");
    if (scroll && linked[0]) reveal(this.scroller, linked[0].node);
  }

  select({ start, end }: Span): void {
    this.input.setSelectionRange(start, end);
    this.input.focus({ preventScroll: true });
    this.scroller.scrollIntoView({ block: "nearest" });
    this.highlight({ start, end }, true);
  }

  private draw(decorations: Decoration[]): void {
    this.drawn = this.text;
    this.decorations = decorations;
    const text = this.drawn + LAST_PLACE;
    const content = document.createDocumentFragment();
    let position = 0;
    this.pieces = decorations.map(({ start, end, kind, severity }: Decoration): Piece => {
      const node = element("span", { "data-kind": kind, "data-severity": severity }, text.slice(start, end));
      content.append(text.slice(position, start), node);
      position = end;
      return { start, end, node };
    });
    content.append(text.slice(position));
    this.backdrop.replaceChildren(content);
    // The textarea scrolls to its caret before the copy has grown to make room.
    this.scroller.scrollTop += this.input.scrollTop;
    this.input.scrollTop = 0;
  }

  private pieceUnder({ clientX, clientY }: PointerEvent): Piece | undefined {
    const under = new Set(document.elementsFromPoint(clientX, clientY));
    return this.pieces.find(({ node }: Piece): boolean => under.has(node));
  }
}
