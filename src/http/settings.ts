import type { Limits } from "../api/limits.js";
import type { Settings } from "../index.js";
import { createLexiconLoader } from "../lexicon/sources.js";
import type { Config } from "./config.js";

export interface LibrarySettings extends Settings {
  limits: Limits;
}

/** The part of the configuration that the library enforces. Each thread makes its own, with its own lexicon cache. */
export function librarySettings(config: Config): LibrarySettings {
  const limits: Limits = {
    maxDepth: config.MAX_DEPTH,
    maxAttributeLength: config.MAX_ATTRIBUTE_LENGTH,
    maxEntityExpansion: config.MAX_ENTITY_EXPANSION,
    maxHeldLength: config.MAX_HELD_LENGTH,
    maxLexicons: config.MAX_LEXICONS,
    maxLexiconEntries: config.MAX_LEXICON_ENTRIES,
    maxPatterns: config.MAX_PATTERNS,
    maxAnswerLength: config.MAX_ANSWER_LENGTH,
    maxWarnings: config.MAX_WARNINGS,
  };
  if (config.LEXICON_DIR === undefined && config.LEXICON_ORIGINS.length === 0) return { limits };
  const loadLexicon = createLexiconLoader({
    directory: config.LEXICON_DIR,
    origins: config.LEXICON_ORIGINS,
    timeoutMs: config.LEXICON_TIMEOUT_MS,
    maxBytes: config.MAX_LEXICON_BYTES,
    cacheBytes: config.LEXICON_CACHE_BYTES,
  });
  return { limits, loadLexicon };
}
