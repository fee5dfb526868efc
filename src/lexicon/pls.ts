// Reads a Pronunciation Lexicon Specification (PLS) 1.0 document.
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { NormalizeError, quote } from "../api/errors.js";
import type { Limits } from "../api/limits.js";
import { type Candidate, Lexicon } from "./lexicon.js";
import { collapseSpace } from "./tokens.js";

interface OpenLexeme {
  graphemes: string[];
  pronunciations: Candidate[];
  roles: string[];
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

class PlsReader {
  private readonly parser = new SaxesParser();
  private readonly lexicon: Lexicon;
  private readonly open: SaxesTagPlain[] = [];
  private lexeme: OpenLexeme | undefined;
  private text = "";

  constructor(private readonly limits: Limits) {
    this.lexicon = new Lexicon(limits.maxLexiconEntries);
  }

  read(pls: string): Lexicon {
    const addText = (text: string): void => {
      if (this.lexeme && this.open.length > 2) this.text += text;
    };
    this.parser.on("opentag", (tag: SaxesTagPlain): void => this.enter(tag));
    this.parser.on("closetag", (tag: SaxesTagPlain): void => this.leave(tag));
    this.parser.on("text", addText);
    this.parser.on("cdata", addText);
    // The parser's message starts with the line and column, and may go on to quote a name of any length.
    this.parser.on("error", ({ message }: Error): never =>
      this.fail(`broken XML, ${quote(message.replace(/^\d+:\d+: |\.$/g, ""))}`),
    );
    // Space before the declaration is common in a template string.
    this.parser.write(/^\s+<\?xml/.test(pls) ? pls.trimStart() : pls).close();
    return this.lexicon;
  }

  private enter(tag: SaxesTagPlain): void {
    const depth = this.open.push(tag);
    const name = localName(tag.name);
    if (depth > this.limits.maxDepth) {
      throw new NormalizeError(413, "too-deep", `A lexicon nests elements more than ${this.limits.maxDepth} deep.`);
    }
    if (depth === 1) {
      if (name !== "lexicon") this.fail(`the root element is ${quote(tag.name)}, not "lexicon"`);
      this.lexicon.lang = tag.attributes["xml:lang"];
    } else if (depth === 2) {
      if (name === "lexeme") this.lexeme = { graphemes: [], pronunciations: [], roles: this.rolesOf(tag) };
      else if (name !== "meta" && name !== "metadata" && name === tag.name) {
        this.fail(`${quote(tag.name)} stands where a lexeme should`);
      }
    } else if (depth === 3) {
      this.text = "";
    }
  }

  private leave(tag: SaxesTagPlain): void {
    this.open.pop();
    const { lexeme } = this;
    if (!lexeme) return;
    if (this.open.length === 2) this.addChild(lexeme, tag);
    if (this.open.length !== 1) return;
    const [grapheme] = lexeme.graphemes;
    if (grapheme === undefined) this.fail("a lexeme has no grapheme");
    if (lexeme.pronunciations.length === 0) this.fail(`the lexeme ${quote(grapheme)} has no alias or phoneme`);
    this.lexicon.add(lexeme);
    this.lexeme = undefined;
  }

  private addChild(lexeme: OpenLexeme, { name, attributes }: SaxesTagPlain): void {
    const text = collapseSpace(this.text);
    const prefer = attributes.prefer === "true";
    const kind = localName(name);
    if (kind === "alias") lexeme.pronunciations.push({ alias: text, prefer });
    if (kind !== "grapheme" && kind !== "phoneme") return;
    if (text === "") this.fail(`a ${kind} is empty`);
    if (kind === "grapheme") {
      lexeme.graphemes.push(text);
    } else {
      const alphabet = attributes.alphabet ?? this.open[0]?.attributes.alphabet;
      lexeme.pronunciations.push({ phoneme: alphabet ? { ph: text, alphabet } : { ph: text }, prefer });
    }
  }

  /** As `{namespace}name`, or as written where the prefix is undeclared or missing. */
  private rolesOf({ attributes }: SaxesTagPlain): string[] {
    const roles = collapseSpace(attributes.role ?? "");
    if (roles === "") return [];
    return roles.split(" ").map((role: string): string => {
      const colon = role.indexOf(":");
      if (colon < 0) return role;
      const declaration = `xmlns:${role.slice(0, colon)}`;
      const namespace = attributes[declaration] ?? this.open[0]?.attributes[declaration];
      if (namespace === undefined) return role;
      if (namespace.length > LONGEST_NAMESPACE) this.fail(`the namespace ${quote(namespace)} is too long`);
      return `{${namespace}}${role.slice(colon + 1)}`;
    });
  }

  private fail(cause: string): never {
    throw new Error(`${cause} (line ${this.parser.line}, column ${this.parser.column})`);
  }
}

/** Every role repeats its namespace, so a long one would multiply the size of the document. */
const LONGEST_NAMESPACE = 512;

/** Throws an Error whose message is the cause, or NormalizeError 413 past a limit. */
export function parsePls(pls: string, limits: Limits): Lexicon {
  return new PlsReader(limits).read(pls);
}
