// The content of one paragraph, heading or table cell, read as it arrives.
import { decodeHTMLStrict } from "entities/decode";
import type { Skippable } from "../../api/options.js";
import { isLetter, isWordChar } from "../../support/characters.js";
import { Cursor, REACH, UNFINISHED } from "../cursor.js";
import { type Finders, findersFor } from "../insets/finders.js";
import type { Inset } from "../insets/inset.js";
import { EmphasisPairs, Run } from "./emphasis.js";
import { type Effect, matchAngled } from "./html.js";
import { matchAddress, type References } from "./links.js";
import type { Output } from "./output.js";
import { Bracket, InsetPiece, PieceQueue, SyntaxPiece, TextPiece } from "./pieces.js";

const SYNTAX = "*_~`[]!<&\\\r\n";
const ESCAPABLE = /[!-/:-@[-`{-~]/;
const ENTITY = /^&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/i;
const ENTITY_START = /^&#?[a-z\d]{0,32}$/i;
const SUBSCRIPT = /^~\d{1,2}~/;
const SUBSCRIPT_START = /^~\d{0,2}$/;
const FOOTNOTE = /^\[\^[\w-]{1,32}\]/;
const FOOTNOTE_START = /^\[(?:\^[\w-]{0,32})?$/;
/** "a*b*c" and "length*width*height" are products, but "un*believ*able" is one word. */
const ENDS_OPERAND = /(?:(?<![a-z])[a-zα-ω]|[a-z]{4}|[%\]°²³]|[=+][^\n]{0,40}[a-z])$/i;
const STARTS_OPERAND = /[a-zα-ω\d($€£]/i;
const OPENS: Effect = { opens: true };
const ADDRESS_PART = /[!-(*-~]*/y;

function runLength(view: string, from: number): number {
  let end = from + 1;
  while (view[end] === view[from]) end++;
  return end - from;
}

export class InlineReader {
  /** In a table, `\|` is a pipe even in code. */
  inTable = false;
  isOpen = false;
  private readonly cursor = new Cursor();
  private readonly queue: PieceQueue;
  private readonly finders: Finders;
  private readonly pairs = new EmphasisPairs();
  private readonly brackets: Bracket[] = [];
  /** A `[` was sent as text because its `]` took too long; an address after that is still silent. */
  private bracketExpired = false;
  /** Inside an address that is too long to hold. */
  private skipping = false;
  /** Gathered so that unfinished syntax is looked at once for each chunk, and not for each line. */
  private added = "";

  constructor(
    private readonly output: Output,
    private readonly references: References,
    private readonly skip: readonly Skippable[],
  ) {
    this.finders = findersFor("markdown-inline", skip, SYNTAX);
    this.queue = new PieceQueue(output);
  }

  get heldFrom(): number | undefined {
    return this.isOpen ? (this.queue.heldFrom ?? this.cursor.position) : undefined;
  }

  /** A code span is open, as far as the text so far shows. */
  get inCode(): boolean {
    return this.isOpen && /^(`+)(?!`)(?!.*\1)/s.test(this.cursor.view());
  }

  /** Until `end`, each text goes on where the last one stopped. Nothing is sent before `scan` or `end`. */
  add(text: string, position: number): void {
    if (!this.isOpen) this.cursor.restartAt(position);
    this.isOpen = true;
    this.added += text;
  }

  end(): void {
    if (!this.isOpen) return;
    this.cursor.final = true;
    this.scan();
    this.pairs.endBlock();
    for (const bracket of this.brackets.splice(0)) bracket.waiting = false;
    this.queue.release();
    this.output.endEmphasis();
    this.output.elements?.endBlock(this.cursor.position);
    this.isOpen = this.bracketExpired = false;
    this.skipping = false;
  }

  /** Sends what the text so far has settled. */
  scan(): void {
    const { cursor } = this;
    cursor.append(this.added);
    this.added = "";
    while (!cursor.atEnd) {
      if (this.skipping) {
        this.skipAddress();
        continue;
      }
      const end = this.finders.nextStop(cursor);
      if (end > cursor.index) this.takeText(end - cursor.index);
      this.expire();
      if (cursor.atEnd || !this.takeSpecial(cursor.view(), cursor.viewIsComplete)) break;
    }
    this.expire();
  }

  private expire(): void {
    const horizon = this.cursor.position - REACH;
    this.pairs.expireBefore(horizon);
    for (let first = this.brackets[0]; first && first.start < horizon; first = this.brackets[0]) {
      first.waiting = false;
      this.brackets.shift();
      this.bracketExpired = true;
    }
    this.queue.release();
  }

  /** Like the other `take` methods, returns false if it has to wait for more input. */
  private takeSpecial(view: string, complete: boolean): boolean {
    const inset = this.finders.find(this.cursor);
    if (inset) return inset !== UNFINISHED && this.takeInset(inset);
    switch (view[0]) {
      case "`":
        return this.takeCode(view, complete);
      case "!":
        return this.takeExclamation(view, complete);
      case "[":
        return this.takeOpeningBracket(view, complete);
      case "]":
        return this.takeClosingBracket(view, complete);
      case "<":
        return this.takeAngled(view, complete);
      case "&":
        return this.takeEntity(view, complete);
      case "\\":
        return this.takeEscape(view, complete);
      case "~":
        return this.takeTilde(view, complete);
      case "\r":
      case "\n":
        // Two spaces make a hard line break.
        if (this.cursor.previous === 32 && this.cursor.behind().endsWith("  ")) return this.takeSyntax(1);
        return this.takeText(1);
      case "*":
      case "_":
        return this.takeRun(view, complete);
      default:
        return this.takeText(1);
    }
  }

  private takeText(length: number, meaning?: string): true {
    const start = this.cursor.position;
    const written = this.cursor.take(length);
    if (length > 0) this.queue.add(new TextPiece(meaning ?? written, start, start + length));
    return true;
  }

  private takeSyntax(length: number, effect?: Effect): true {
    const start = this.cursor.position;
    this.cursor.index += length;
    this.queue.add(new SyntaxPiece(start, start + length, effect));
    return true;
  }

  private takeInset(inset: Inset): true {
    this.queue.add(new InsetPiece(inset, this.cursor.position));
    this.cursor.index += inset.length;
    return true;
  }

  private takeEscape(view: string, complete: boolean): boolean {
    const next = view.charAt(1);
    if (next === "" && !complete) return false;
    if (next === "\n" || next === "\r") return this.takeSyntax(1);
    return ESCAPABLE.test(next) ? this.takeText(2, next) : this.takeText(1);
  }

  private takeEntity(view: string, complete: boolean): boolean {
    const entity = ENTITY.exec(view)?.[0];
    if (entity) return this.takeText(entity.length, decodeHTMLStrict(entity));
    return !complete && ENTITY_START.test(view) ? false : this.takeText(1);
  }

  /** "CO~2~" has a subscript, not an "about". */
  private takeTilde(view: string, complete: boolean): boolean {
    if (!isLetter(this.cursor.previous)) return this.takeRun(view, complete);
    const subscript = SUBSCRIPT.exec(view)?.[0];
    if (subscript) return this.takeSyntax(1) && this.takeText(subscript.length - 2) && this.takeSyntax(1);
    return !complete && SUBSCRIPT_START.test(view) ? false : this.takeRun(view, complete);
  }

  private takeRun(view: string, complete: boolean): boolean {
    const { cursor } = this;
    const length = runLength(view, 0);
    const after = length < view.length ? view.charCodeAt(length) : 10;
    const run = new Run(view.slice(0, length), cursor.position, cursor.previous, after);
    if (length === view.length && !complete) return false;
    if (run.canOpen && cursor.previous > 32 && this.isInWebAddress()) {
      run.canOpen = false;
      run.canClose &&= !isWordChar(after) && after !== 47;
    }
    if (run.text === "*" && STARTS_OPERAND.test(view.charAt(1)) && ENDS_OPERAND.test(cursor.behind()))
      run.canOpen = false;
    cursor.index += length;
    this.pairs.add(run);
    this.queue.add(run);
    return true;
  }

  private isInWebAddress(): boolean {
    const behind = this.cursor.behind();
    const start = Math.max(behind.lastIndexOf("://"), behind.lastIndexOf("www."));
    return start >= 0 && /^[!#-(*-;=?-\\^-~]*$/.test(behind.slice(start));
  }

  private takeCode(view: string, complete: boolean): boolean {
    const length = runLength(view, 0);
    for (let index = view.indexOf("`", length); index >= 0; ) {
      const end = index + runLength(view, index);
      if (end - index === length && (end < view.length || complete)) {
        const code = view.slice(length, index);
        const padding = code.startsWith(" ") && code.endsWith(" ") && code.trim() !== "" ? 1 : 0;
        this.takeSyntax(length + padding, OPENS);
        this.takeVerbatim(code.slice(padding, code.length - padding), this.inTable ? /\\\|/g : undefined);
        return this.takeSyntax(length + padding);
      }
      index = view.indexOf("`", end);
    }
    return complete && this.takeText(length);
  }

  /** `text` stands at the cursor, and has no syntax but for the escapes or entities that `coded` finds. */
  private takeVerbatim(text: string, coded?: RegExp): void {
    let done = 0;
    for (const { 0: written, index } of coded ? text.matchAll(coded) : []) {
      this.takeText(index - done);
      this.takeText(written.length, written === "\\|" ? "|" : decodeHTMLStrict(written));
      done = index + written.length;
    }
    this.takeText(text.length - done);
  }

  private takeAngled(view: string, complete: boolean): boolean {
    const { previous } = this.cursor;
    const angled = matchAngled(view, complete, isWordChar(previous), previous === 10 || previous === 13);
    if (angled === UNFINISHED) return false;
    if (!angled) return this.takeText(1);
    const { length, spoken, meaning } = angled;
    if (meaning) return this.takeText(length, meaning);
    if (spoken) {
      this.takeSyntax(spoken.start, OPENS);
      this.takeVerbatim(view.slice(spoken.start, spoken.end), spoken.hasEntities ? /&#?\w+;/g : undefined);
      return this.takeSyntax(length - spoken.end);
    }
    return this.takeSyntax(length, angled);
  }

  private takeExclamation(view: string, complete: boolean): boolean {
    if (!complete && /^!(?:\[\d{0,3}\]?)?$/.test(view)) return false;
    // "Wow![1]" ends in a citation.
    if (/^!\[\d{1,3}\](?!\()/.test(view)) return this.takeText(1);
    return view[1] === "[" && view[2] !== "^" ? this.open("![") : this.takeText(1);
  }

  private takeOpeningBracket(view: string, complete: boolean): boolean {
    const footnote = FOOTNOTE.exec(view)?.[0];
    if (footnote && this.skip.includes("citations"))
      return this.takeInset({ kind: "skipped", length: footnote.length });
    if (footnote) return this.takeSyntax(footnote.length);
    return !complete && FOOTNOTE_START.test(view) ? false : this.open("[");
  }

  private open(text: string): true {
    const { previous, position } = this.cursor;
    const bracket = new Bracket(text, position, isWordChar(previous) || previous === 93);
    this.cursor.index += text.length;
    this.brackets.push(bracket);
    this.queue.add(bracket);
    return true;
  }

  private takeClosingBracket(view: string, complete: boolean): boolean {
    const bracket = this.brackets.at(-1);
    if (!bracket && !this.bracketExpired) return this.takeText(1);
    if (view.length === 1 && !complete) return false;
    const tail =
      view[1] === "(" ? matchAddress(view, complete) : bracket && this.matchReference(view, complete, bracket);
    if (tail === UNFINISHED) return false;
    if (bracket) {
      this.brackets.pop();
      bracket.waiting = false;
      bracket.opensLink = tail !== undefined;
    }
    if (!tail) return this.takeText(1);
    if (bracket) this.pairs.abandonFrom(bracket.start);
    this.takeSyntax(tail.length);
    this.skipping = tail.endless === true;
    return true;
  }

  private matchReference(view: string, complete: boolean, bracket: Bracket): ReturnType<typeof matchAddress> {
    const length = this.cursor.position - bracket.start - bracket.text.length;
    const label = length > 0 ? this.cursor.behind().slice(-length) : "";
    const tail = this.references.matchUse(view, complete, label, bracket.attached);
    return tail ?? (this.references.isDefined(label) ? { length: 1 } : undefined);
  }

  private skipAddress(): void {
    const { cursor } = this;
    ADDRESS_PART.lastIndex = cursor.index;
    ADDRESS_PART.test(cursor.text);
    cursor.index = ADDRESS_PART.lastIndex;
    if (cursor.atEnd) return;
    this.skipping = false;
    if (cursor.text[cursor.index] === ")") this.takeSyntax(1);
  }
}
