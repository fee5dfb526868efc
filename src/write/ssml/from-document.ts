// The caller's own document, with the tokens' words in place of its text.
import type { Answer, Mark, Sentence, Token } from "../../api/answer.js";
import { isSupported } from "../../locale/supported.js";
import { isBlank } from "../../read/ssml/frame.js";
import { declaredPrefix } from "../../read/xml/namespaces.js";
import { escapeText } from "../../read/xml/syntax.js";
import { Draft, type Placement, startTag } from "./draft.js";
import { rootAttributes } from "./from-tokens.js";
import type { OpenNode, TextNode, XmlNode } from "./nodes.js";
import { type Tag, Tags } from "./tags.js";
import { sharesEntity, TokenQueue } from "./token-queue.js";

/** How the content of an element is written. */
interface Context extends Placement {
  endTag: string;
  name?: string;
  /** It has no tokens, but an engine may want it: metadata, a fallback, the word that is bleeped. */
  asWritten?: boolean;
  inMath?: boolean;
  inMarkdown?: boolean;
  /** An element of the document gives emphasis here. */
  stressed?: boolean;
}

/** Their work is done once the words are written out. */
const REPLACED = new Set(["say-as", "sub", "spell", "context"]);
const STILL_MATTERS = /^(?:interjection|name)$/i;
/** Left out where the answer does not have them, as outside the start and end marks. */
const POINTS = new Set(["mark", "bookmark", "break", "silence", "audio", "mstts:ttsbreak", "amazon:breath"]);
const UNSPOKEN = new Set(["metadata", "rt", "rtc", "rp"]);
/** The words of a token around one of these must not land inside it. */
const APART = new Set(["audio", "metadata", "ruby", "p", "s", "paragraph", "sentence"]);
const DEFAULT_LANG = "en-US";

export class DocumentRewriter {
  private readonly draft: Draft;
  private readonly queue: TokenQueue;
  private readonly tags = new Tags();
  private readonly points: Set<number>;
  private readonly sentenceStarts: Set<Token | undefined>;
  private readonly outer: Context[] = [];
  private context: Context = { endTag: "" };
  private root: Tag | undefined = undefined;
  private last: Token | undefined = undefined;
  /** The input before this belongs to tokens that are written, or that are being copied as they stand. */
  private written = 0;
  private copied = 0;

  constructor(
    private readonly answer: Answer,
    private readonly nodes: XmlNode[],
    maxLength: number,
  ) {
    this.draft = new Draft(answer, maxLength);
    this.queue = new TokenQueue(answer.tokens);
    const silent = answer.tokens.filter((token: Token): boolean => token.text === "");
    this.points = new Set([...answer.marks, ...silent].map(({ start }: Mark | Token): number => start));
    this.sentenceStarts = new Set(
      answer.sentences.map(({ firstToken }: Sentence): Token | undefined => answer.tokens[firstToken]),
    );
  }

  rewrite(): Draft {
    const { nodes, draft } = this;
    const first = nodes.findIndex(
      (node: XmlNode): boolean => node.type === "open" || (node.type === "text" && !isBlank(node.text)),
    );
    const last = nodes.findLastIndex((node: XmlNode): boolean => node.type !== "text" || !isBlank(node.text));
    for (const [index, node] of nodes.entries()) {
      if (node.type === "text") {
        if (index >= first && index <= last) this.text(node, index);
        continue;
      }
      this.catchUp(node);
      if (node.type === "open") this.open(node, index, index === first);
      else if (node.type === "close") this.close();
      else draft.markup(`<!--${escapeText(node.text).replace(/-(?=-|$)/g, "- ")}-->`);
    }
    this.writeWhile((): true => true);
    const { name, attributes } = this.root ?? { name: "speak", attributes: rootAttributes(this.answer.lang) };
    draft.prepend(startTag(name, new Map([...attributes, ...this.tags.missing])));
    draft.markup(`</${name}>`);
    return draft;
  }

  private open(node: OpenNode, index: number, isFirst: boolean): void {
    const parent = this.context;
    const name = node.known?.name ?? "";
    const context: Context = { ...parent, name, endTag: "" };
    this.outer.push(parent);
    this.context = context;
    if (name === "speak" && this.outer.length === 1) {
      if (isFirst) this.openRoot(node);
      else this.openLaterRoot(node);
      return;
    }
    if (name === "desc" && parent.name === "audio") context.asWritten = this.outer.at(-2)?.asWritten;
    if (!context.asWritten && !this.keeps(node, index, name)) return;
    context.asWritten ||=
      UNSPOKEN.has(name) || (name === "audio" && node.described && Boolean(this.firstTokenIn(node)?.text));
    context.textOnly ||= name === "say-as" || name === "desc";
    context.pronounced ||= name === "phoneme" || name === "pron" || name === "ruby";
    context.inWord ||= context.pronounced || name === "w" || name === "token" || name === "partofsp";
    context.stressed ||= name === "emphasis" || name === "emph";
    this.writeTag(this.tags.enter(node, this.outer.length), node.element.selfClosing);
  }

  private keeps(node: OpenNode, index: number, name: string): boolean {
    const { context, answer } = this;
    if (POINTS.has(name)) return this.points.has(node.start);
    context.inMath ||= name === "math";
    context.inMarkdown ||= name === "mstts:markdown";
    if (context.inMath || name === "mstts:markdown") return false;
    if (!REPLACED.has(name)) return true;
    const next = this.firstTokenIn(node);
    if (name === "sub" || !next || context.inWord) return false;
    for (let inner = index + 1; inner < node.closedAt; inner++) if (this.nodes[inner]?.type === "open") return false;
    if (next.kind === "bleep") {
      context.asWritten = true;
      this.queue.skip();
    }
    const interpretAs = node.element.attributes["interpret-as"]?.trim() ?? "";
    const unread = !isSupported(answer.styles[next.style ?? -1]?.lang ?? answer.lang);
    return context.asWritten || unread || STILL_MATTERS.test(interpretAs);
  }

  private firstTokenIn(node: OpenNode): Token | undefined {
    const { next } = this.queue;
    return next && next.end <= (this.nodes[node.closedAt]?.end ?? 0) ? next : undefined;
  }

  private openRoot(node: OpenNode): void {
    const root = this.tags.enter(node, 0);
    if (!root) return;
    this.root = root;
    this.draft.prefix = node.element.prefix && `${node.element.prefix}:`;
    root.attributes.delete("startmark");
    root.attributes.delete("endmark");
    const { lang } = this.answer;
    if (lang !== DEFAULT_LANG && !root.attributes.has("xml:lang")) root.attributes.set("xml:lang", lang);
  }

  /** There can be one root only, so a later one leaves its language behind, and a pause for its new paragraph. */
  private openLaterRoot(node: OpenNode): void {
    const { prefix } = this.draft;
    this.draft.markup(`<${prefix}break strength="x-strong"/>`);
    const lang = node.element.attributes["xml:lang"];
    if (lang === undefined || lang === this.answer.lang) return;
    const given = this.tags.enter(node, this.outer.length)?.attributes ?? [];
    const kept = [...given].filter(
      ([name]: [string, string]): string | true | undefined =>
        name === "xml:lang" || name === "onlangfailure" || declaredPrefix(name),
    );
    this.writeTag({ name: `${prefix}lang`, attributes: new Map(kept) }, false);
  }

  private writeTag(tag: Tag | undefined, empty: boolean): void {
    if (!tag) return;
    const { next } = this.queue;
    // The space goes before the element, not inside it.
    if (next && !empty && !this.outer.at(-1)?.inWord && !this.context.asWritten) this.draft.separate(next);
    this.draft.markup(startTag(tag.name, tag.attributes, empty));
    if (!empty) this.context.endTag = `</${tag.name}>`;
  }

  private close(): void {
    const { endTag } = this.context;
    if (endTag) this.draft.markup(endTag);
    this.tags.leave(this.outer.length);
    this.context = this.outer.pop() ?? this.context;
    this.draft.writePause(this.context);
  }

  private text(node: TextNode, index: number): void {
    const { draft, queue } = this;
    const { text, verbatim, start, end } = node;
    if (this.context.asWritten || start < this.copied) {
      draft.markup(escapeText(text));
    } else if (isBlank(text)) {
      if (start >= this.written && !this.context.inMath) draft.space(text);
    } else if (sharesEntity(this.nodes, index)) {
      for (const token of queue.takeFrom(node)) this.write(token);
    } else {
      const keepSpace = (to: number): void => {
        const from = Math.max(start, this.written);
        if (verbatim && to > from) draft.space(spaceIn(text.slice(from - start, to - start)));
      };
      for (let token = queue.takeBefore(end); token; token = queue.takeBefore(end)) {
        keepSpace(token.start);
        if (this.isUnchangedWord(token, index)) {
          draft.pass(token);
          draft.markup(escapeText(text.trimStart()));
          this.copied = this.written = token.end;
        } else this.write(token);
      }
      keepSpace(end);
    }
  }

  /** A word with tags inside keeps them in their places if it is said as it is written. */
  private isUnchangedWord(token: Token, index: number): boolean {
    if (!this.context.inWord || token.end <= (this.nodes[index]?.end ?? 0)) return false;
    let text = "";
    for (let node = this.nodes[index], at = index; node && node.start < token.end; node = this.nodes[++at]) {
      if (node.type === "text") text += node.text;
    }
    return text.trim().replace(/\s+/g, " ") === token.text;
  }

  /** Writes the tokens that no text has brought out, as that of an empty `sub`, before it is too late. */
  private catchUp(node: XmlNode): void {
    const attributes = node.type === "open" ? node.element.attributes : undefined;
    const apart =
      node.type === "open" && (APART.has(node.known?.name ?? "") || attributes?.onlangfailure !== undefined);
    this.writeWhile(
      ({ start, end }: Token): boolean => end <= node.start || (apart && start <= node.start && end > node.end),
    );
  }

  private writeWhile(isDue: (token: Token) => boolean): void {
    for (let token = this.queue.next; token && isDue(token); token = this.queue.next) {
      this.queue.skip();
      this.write(token);
    }
  }

  private write(token: Token): void {
    const { context, draft, last } = this;
    this.written = token.end;
    this.last = token;
    if (token.kind === "bleep" && !context.textOnly) {
      // Its own element held other markup, and was left out.
      draft.markup(`<${draft.prefix}say-as interpret-as="expletive">bleep</${draft.prefix}say-as>`);
    }
    if (!context.inMarkdown || context.textOnly || context.inWord) {
      draft.token(token, context);
      return;
    }
    // A heading or a list item ends a sentence without a full stop.
    if (last && last.kind !== "punctuation" && this.sentenceStarts.has(token)) {
      draft.markup(`<${draft.prefix}break strength="strong"/>`);
    }
    draft.token(token, context.stressed ? {} : { emphasis: this.answer.styles[token.style ?? -1]?.emphasis });
  }
}

/** Between tokens stands white space, and what is not spoken: an emoji, Markdown's syntax, trimmed text. */
function spaceIn(gap: string): string {
  return isBlank(gap) ? gap : (/\s+/.exec(gap)?.[0] ?? "");
}
