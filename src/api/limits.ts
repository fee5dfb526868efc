/** What one input may cost. Lengths count UTF-16 units. */
export interface Limits {
  /** Elements open at once. */
  maxDepth: number;
  maxAttributeLength: number;
  /** Characters that the entities of a DOCTYPE may expand to, in all. */
  maxEntityExpansion: number;
  /** Input that a stream holds back while it waits for a tag, an element or a start mark to complete. */
  maxHeldLength: number;
  /** Lexicons in the request plus `lexicon` elements. */
  maxLexicons: number;
  /** Graphemes in one lexicon. */
  maxLexiconEntries: number;
  /** Patterns in all the lexicons of a request. */
  maxPatterns: number;
  /** Rough size of the answer as JSON; in a stream, of one message. */
  maxAnswerLength: number;
  /** Warnings listed in an answer; the rest are counted. */
  maxWarnings: number;
}

const MEBI = 1024 * 1024;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  maxDepth: 128,
  maxAttributeLength: 65_536,
  maxEntityExpansion: MEBI,
  maxHeldLength: MEBI,
  maxLexicons: 32,
  maxLexiconEntries: 100_000,
  maxPatterns: 100,
  maxAnswerLength: 128 * MEBI,
  maxWarnings: 100,
};
