// Reads a Pronunciation Lexicon Specification (PLS) 1.0 document.
import { NormalizeError, quote } from "../api/errors.js";
import type { Limits } from "../api/limits.js";
import { Source } from "../read/source.js";
import { XmlParser } from "../read/xml/parser.js";
import { malformed } from "../read/xml/syntax.js";
import type { Vocabulary, XmlElement, XmlHandler } from "../read/xml/types.js";
import { type Candidate, Lexicon } from "./lexicon.js";
import { collapseSpace } from "./tokens.js";

interface OpenLexeme {
  graphemes: string[];
  pronunciations: Candidate[];
  roles: string[];
}

const VOCABULARY: Vocabulary = { isElement: () => true, ignoresCase: () => false, takesAmpersand: () => false };
/** A fault in a comment or a declaration changes no entry, and XML allows the references that HTML reads otherwise. */
const HARMLESS = /^(?:<[!?]|&#(?:1[2-5]\d|x[89][\da-f]);)/i;

class PlsReader implements XmlHandler {
  private readonly parser: XmlParser;
  private readonly lexicon: Lexicon;
  private root: XmlElement | undefined = undefined;
  private depth = 0;
  private lexeme: OpenLexeme | undefined = undefined;
  private content = "";

  constructor(
    private readonly pls: string,
    limits: Limits,
  ) {
    this.parser = new XmlParser(this, { limits, vocabulary: VOCABULARY });
    this.lexicon = new Lexicon(limits.maxLexiconEntries);
  }

  read(): Lexicon {
    this.parser.write(this.pls);
    this.parser.end();
    if (!this.root) throw malformed("There is no root element.", this.pls.length);
    return this.lexicon;
  }

  text(text: string, start: number): void {
    if (this.lexeme && this.depth > 2) this.content += text;
    if (this.depth === 0 && text.trim() !== "") {
      throw malformed(`The text ${quote(text.trim())} stands outside the root element.`, start + text.search(/\S/));
    }
  }

  open(element: XmlElement): void {
    const { name, local, prefix, attributes, start } = element;
    this.depth++;
    if (this.depth === 1) {
      if (this.root) throw malformed(`${quote(name)} is a second root element.`, start);
      if (local !== "lexicon") throw invalid(`the root element is ${quote(name)}, not "lexicon"`, start);
      this.root = element;
      this.lexicon.lang = attributes["xml:lang"];
    } else if (this.depth === 2) {
      if (local === "lexeme") this.lexeme = { graphemes: [], pronunciations: [], roles: this.rolesOf(element) };
      else if (local !== "meta" && local !== "metadata" && !prefix) {
        throw invalid(`${quote(name)} stands where a lexeme should`, start);
      }
    } else if (this.depth === 3) {
      this.content = "";
    }
  }

  close(element: XmlElement): void {
    this.depth--;
    const { lexeme } = this;
    if (!lexeme) return;
    if (this.depth === 2) this.addChild(lexeme, element);
    if (this.depth !== 1) return;
    const [grapheme] = lexeme.graphemes;
    if (grapheme === undefined) throw invalid("a lexeme has no grapheme", element.start);
    if (lexeme.pronunciations.length === 0) {
      throw invalid(`the lexeme ${quote(grapheme)} has no alias or phoneme`, element.start);
    }
    this.lexicon.add(lexeme);
    this.lexeme = undefined;
  }

  /** An answer's warnings cannot point into a lexicon, and a repair may not be silent. */
  warning(_code: string, message: string, start: number, end: number): void {
    if (HARMLESS.test(this.pls.slice(start, end))) return;
    throw invalid(`broken XML, which in SSML would only draw this warning: ${message}`, start);
  }

  private addChild(lexeme: OpenLexeme, { local: kind, attributes, start }: XmlElement): void {
    const text = collapseSpace(this.content);
    const prefer = attributes.prefer === "true";
    if (kind === "alias") lexeme.pronunciations.push({ alias: text, prefer });
    if (kind !== "grapheme" && kind !== "phoneme") return;
    if (text === "") throw invalid(`a ${kind} is empty`, start);
    if (kind === "grapheme") {
      lexeme.graphemes.push(text);
    } else {
      const alphabet = attributes.alphabet ?? this.root?.attributes.alphabet;
      lexeme.pronunciations.push({ phoneme: alphabet ? { ph: text, alphabet } : { ph: text }, prefer });
    }
  }

  /** As `{namespace}name`, or as written where the prefix is undeclared or missing. */
  private rolesOf({ attributes }: XmlElement): string[] {
    const roles = collapseSpace(attributes.role ?? "");
    return roles === "" ? [] : roles.split(" ").map((role) => this.parser.namespaces.expand(role));
  }
}

function invalid(cause: string, position: number): NormalizeError {
  return new NormalizeError(400, "invalid-lexicon", cause, { position });
}

/** Throws an Error whose message is the cause, or NormalizeError 413 past a limit. */
export function parsePls(pls: string, limits: Limits): Lexicon {
  try {
    return new PlsReader(pls, limits).read();
  } catch (error) {
    if (!(error instanceof NormalizeError) || error.position === undefined) throw error;
    // The place goes into the message, since an error's position would be taken for one in the request's input.
    const source = new Source("utf16");
    source.append(pls);
    const { line, column } = source.locate(error.position);
    const { status, code, message } = error;
    const cause = `${message.replace(/\.$/, "")} (line ${line}, column ${column})`;
    if (status === 413 && code !== "attribute-too-long") throw new NormalizeError(413, code, `In a lexicon: ${cause}.`);
    throw new Error(code === "malformed-xml" ? `broken XML: ${cause}` : cause);
  }
}
