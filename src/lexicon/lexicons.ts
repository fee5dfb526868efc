// The lexicons of one input: which there are, and which of them apply where.

import { NormalizeError, quote } from "../api/errors.js";
import type { LexiconLoader, LexiconReference, LoadedLexicon } from "../api/lexicons.js";
import type { Limits } from "../api/limits.js";
import type { LexiconInput } from "../api/request.js";
import type { LexiconEvent, Scope } from "../read/events.js";
import { isDataUri, readDataUri } from "./data-uri.js";
import { isSameLanguage, isSameVariety } from "./languages.js";
import { type Graphemes, type Lexicon, LONGEST_ACROSS_STOP, lexiconOfEntries } from "./lexicon.js";
import type { Phrase } from "./matcher.js";
import type { Pattern } from "./pattern.js";
import { compilePatterns, PatternSearch, type PatternsByLexicon } from "./patterns.js";
import { parsePls } from "./pls.js";
import { collapseSpace, cutIntoUnits, fold, stopWithWord, type Units } from "./tokens.js";
import type { LexiconHit, LexiconLookup, Pronunciation } from "./types.js";

type Warn = (code: string, message: string) => void;

interface Source {
  lexicon: Graphemes;
  patterns?: readonly Pattern[];
  /** The request's `lang` for it, which confines it wherever it is used. */
  onlyFor?: string;
}

const NONE: readonly Source[] = [];
/** Enough to tell "Mail" from "Mails", "Mail.com" and "Mail's". */
const WORD_END_LOOKAHEAD = 3;
const PLS_MEDIA_TYPE = /^\s*(?:application\/(?:pls\+)?xml|text\/xml)\s*(?:;|$)/i;

/** Lives as long as a loader's cache, or the caller, holds on to the document. */
const parsed = new WeakMap<object, { pls: string; limits: Limits; lexicon: Lexicon }>();

function parseOnce(owner: object, pls: string, limits: Limits): Lexicon {
  const known = parsed.get(owner);
  if (
    known?.pls === pls &&
    known.lexicon.size <= limits.maxLexiconEntries &&
    known.limits.maxDepth <= limits.maxDepth &&
    known.limits.maxEntityExpansion <= limits.maxEntityExpansion
  ) {
    return known.lexicon;
  }
  const lexicon = parsePls(pls, limits);
  parsed.set(owner, { pls, limits, lexicon });
  return lexicon;
}

function mayBePls({ mediaType }: LexiconEvent): boolean {
  return mediaType === undefined || PLS_MEDIA_TYPE.test(mediaType);
}

function referenceOf({ resolvedUri, fetchTimeoutMs, maxAgeSeconds, maxStaleSeconds }: LexiconEvent): LexiconReference {
  return { uri: resolvedUri, fetchTimeoutMs, maxAgeSeconds, maxStaleSeconds };
}

function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
}

function rethrowLimit(error: unknown): void {
  if (error instanceof NormalizeError && error.status === 413) throw error;
}

function findEntries(sources: readonly Source[], { units, bounds }: Units): LexiconHit[] {
  const hits: LexiconHit[] = [];
  const phrases = sources[0]?.lexicon.longestAtEach(units) ?? [];
  for (const { lexicon } of sources.slice(1)) {
    lexicon.longestAtEach(units).forEach((phrase: Phrase<Pronunciation> | undefined, index: number): void => {
      phrases[index] ??= phrase;
    });
  }
  for (let index = 0; index < phrases.length; ) {
    const phrase = phrases[index];
    const next = index + (phrase?.length ?? 1);
    if (phrase) hits.push({ start: bounds[index] as number, end: bounds[next] as number, ...phrase.value });
    index = next;
  }
  return hits;
}

export class Lexicons implements LexiconLookup {
  private count = 0;
  /** Those that need no `lookup`, highest precedence first. */
  private readonly everywhere: Source[] = [];
  private byId: Map<string, Source[]> | undefined = undefined;
  private answers: Map<LexiconInput, Source> | undefined = undefined;
  private loadsAhead: Map<LexiconEvent, Promise<LoadedLexicon>> | undefined = undefined;
  private inForce: WeakMap<Scope, readonly Source[]> | undefined = undefined;
  private readonly patterns: PatternsByLexicon | undefined;

  constructor(
    private readonly inputs: readonly LexiconInput[],
    private readonly limits: Limits,
    private readonly load?: LexiconLoader,
    isSayAsType: (name: string) => boolean = (): boolean => false,
  ) {
    this.countMore(inputs.length);
    this.patterns = inputs.length > 0 ? compilePatterns(inputs, limits.maxPatterns, isSayAsType) : undefined;
    inputs.forEach((input: LexiconInput, index: number): void => {
      if (input.uri !== undefined) return;
      try {
        this.everywhere.push(this.sourceOf(input));
      } catch (error) {
        rethrowLimit(error);
        throw new NormalizeError(400, "invalid-lexicon", `lexicons[${index}] cannot be used: ${causeOf(error)}.`);
      }
    });
  }

  /** Takes in a `lexicon` element. Returns a promise only if it has to wait for the loader; that never rejects. */
  declare(event: LexiconEvent, warn: Warn): Promise<void> | undefined {
    this.countMore(1);
    const { uri, mediaType } = event;
    const giveUp = (error: unknown): void =>
      warn("lexicon-unavailable", `The lexicon ${quote(uri)} is treated as empty: ${causeOf(error)}.`);
    try {
      const given = this.givenFor(event);
      if (given.length > 0) {
        this.register(
          event,
          given.map((input: LexiconInput): Source => this.answerWith(input)),
        );
      } else if (!mayBePls(event)) {
        throw new Error(`its type is ${quote(mediaType ?? "")}, and only application/pls+xml is supported`);
      } else if (isDataUri(uri)) {
        this.register(event, [{ lexicon: parsePls(readDataUri(uri), this.limits) }]);
      } else if (this.load) {
        const loading = this.loadsAhead?.get(event) ?? this.load(referenceOf(event));
        this.loadsAhead?.delete(event);
        return loading
          .then((loaded: LoadedLexicon): void =>
            this.register(event, [{ lexicon: parseOnce(loaded, loaded.pls, this.limits) }]),
          )
          .catch(giveUp);
      } else {
        throw new Error("the request has no lexicon with that uri, and no other source of lexicons is set up");
      }
    } catch (error) {
      rethrowLimit(error);
      giveUp(error);
    }
    return undefined;
  }

  /** Begins to load for an element whose turn has not come, so that slow sources are waited for together. */
  loadAhead(event: LexiconEvent): void {
    this.loadsAhead ??= new Map();
    const { load, loadsAhead } = this;
    if (!load || loadsAhead.has(event) || this.count + loadsAhead.size >= this.limits.maxLexicons) return;
    if (this.givenFor(event).length > 0 || !mayBePls(event) || isDataUri(event.uri)) return;
    const loading = (async (): Promise<LoadedLexicon> => load(referenceOf(event)))();
    // `declare` reports a failure, unless the input has failed first.
    loading.catch((): void => undefined);
    loadsAhead.set(event, loading);
  }

  appliesTo(scope: Scope): boolean {
    return this.lexiconsFor(scope).length > 0;
  }

  findAll(text: string, from: number, to: number, scope: Scope): LexiconHit[] {
    const sources = this.lexiconsFor(scope);
    const cut = cutIntoUnits(text, from, to);
    let hits = findEntries(sources, cut);
    let search: PatternSearch | undefined;
    for (const { patterns = [] } of sources) {
      for (const pattern of patterns) {
        search ??= new PatternSearch(text, cut.bounds);
        hits = search.add(pattern, hits);
      }
    }
    return hits;
  }

  runsPast(text: string, stop: number, end: number, scope: Scope, final: boolean): boolean | undefined {
    let reach = 0;
    const sources = this.lexiconsFor(scope);
    for (const { lexicon } of sources) reach = Math.max(reach, lexicon.reachAfter(stopWithWord(text, stop)));
    if (reach === 0) return false;
    const to = stop + 1 + reach + WORD_END_LOOKAHEAD;
    if (to > text.length && !final) return undefined;
    const near = text.slice(0, to);
    const hits = findEntries(sources, cutIntoUnits(near, Math.max(0, stop - LONGEST_ACROSS_STOP), near.length));
    return hits.some((hit: LexiconHit): boolean => hit.start <= stop && hit.end > end);
  }

  find(token: string, scope: Scope, expandedRoles?: readonly string[]): Pronunciation | undefined {
    for (const { lexicon } of this.lexiconsFor(scope)) {
      const found = lexicon.find(fold(collapseSpace(token)), expandedRoles);
      if (found) return found;
    }
    return undefined;
  }

  private givenFor({ uri, resolvedUri }: LexiconEvent): LexiconInput[] {
    return this.inputs.filter((input: LexiconInput): boolean => input.uri === uri || input.uri === resolvedUri);
  }

  private countMore(count: number): void {
    this.count += count;
    if (this.count > this.limits.maxLexicons) {
      throw new NormalizeError(
        413,
        "too-many-lexicons",
        `The input has more than ${this.limits.maxLexicons} lexicons.`,
      );
    }
  }

  private sourceOf(input: LexiconInput): Source {
    const { pls, entries, lang, ignoreCase = false, patterns } = input;
    if (pls === undefined ? (entries ?? patterns) === undefined : entries !== undefined)
      throw new Error('it needs exactly one of "pls" and "entries", or "patterns" alone');
    if (typeof ignoreCase !== "boolean") throw new Error('"ignoreCase" must be true or false');
    const lexicon =
      pls === undefined
        ? lexiconOfEntries(entries ?? {}, this.limits.maxLexiconEntries)
        : parseOnce(input, pls, this.limits);
    return { lexicon: ignoreCase ? lexicon.inAnyCase() : lexicon, patterns: this.patterns?.get(input), onlyFor: lang };
  }

  /** Several elements may name one lexicon of the request, which is still read only once. */
  private answerWith(input: LexiconInput): Source {
    this.answers ??= new Map();
    const source = this.answers.get(input) ?? this.sourceOf(input);
    this.answers.set(input, source);
    return source;
  }

  private register({ id }: LexiconEvent, sources: Source[]): void {
    this.inForce = undefined;
    this.byId ??= new Map();
    // As in SSML 1.0, a later element outranks an earlier one.
    if (id === undefined) this.everywhere.unshift(...sources);
    else if (!this.byId.has(id)) this.byId.set(id, sources);
  }

  /** Highest precedence first. */
  private lexiconsFor(scope: Scope): readonly Source[] {
    if (this.everywhere.length === 0 && !(scope.lookups && this.byId)) return NONE;
    this.inForce ??= new WeakMap();
    const lexicons = this.inForce.get(scope) ?? this.select(scope);
    this.inForce.set(scope, lexicons);
    return lexicons;
  }

  private select({ lang, lookups = [] }: Scope): Source[] {
    // SSML has a lexicon used throughout a `lookup`, so there the language it names for itself is no bar.
    const lookedUp = lookups.flatMap((id: string): Source[] => this.byId?.get(id) ?? []);
    const languageOf = ({ lexicon, onlyFor }: Source): string => onlyFor || lexicon.lang || lang;
    const sameVariety = this.everywhere.filter((source: Source): boolean => isSameVariety(languageOf(source), lang));
    const sameLanguage = this.everywhere.filter((source: Source): boolean => isSameLanguage(languageOf(source), lang));
    const sources = [...lookedUp, ...sameVariety, ...sameLanguage];
    const allowed = sources.filter(({ onlyFor }: Source): boolean => !onlyFor || isSameVariety(onlyFor, lang));
    return [...new Map(allowed.map((source: Source): [Graphemes, Source] => [source.lexicon, source])).values()];
  }
}
