/** What a `lexicon` element asks for. `uri` is resolved against `xml:base`, and may still be relative. */
export interface LexiconReference {
  uri: string;
  fetchTimeoutMs?: number;
  maxAgeSeconds?: number;
  maxStaleSeconds?: number;
}

/** A PLS document. It is parsed once for as long as a loader answers with the same object. */
export interface LoadedLexicon {
  readonly pls: string;
}

/** Fetches a lexicon. The message of a rejection goes into a warning, which the caller sees. */
export type LexiconLoader = (reference: LexiconReference) => Promise<LoadedLexicon>;
