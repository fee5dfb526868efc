// Loads the lexicons that a document names from the places that the operator allows.
import { LRUCache } from "lru-cache";
import { quote } from "../api/errors.js";
import type { LexiconLoader, LexiconReference, LoadedLexicon } from "../api/lexicons.js";
import { decode } from "../read/decode.js";
import { charsetOf } from "./data-uri.js";
import { locateFile, readLexiconFile } from "./directory.js";
import { allowedUrl, type DownloadRules, download, tooLarge, tooSlow } from "./download.js";
import { type Freshness, freshnessOf, isUsable } from "./freshness.js";

export interface LexiconSourceOptions {
  /** Where relative and `file:` URIs are looked for. */
  directory?: string;
  /** Origins such as `https://example.com` that lexicons may be fetched from. None by default. */
  origins?: readonly string[];
  /** The longest a fetch may take; `fetchtimeout` can only shorten it. */
  timeoutMs?: number;
  /** Size of one lexicon. */
  maxBytes?: number;
  /** Size of all the documents in the cache. */
  cacheBytes?: number;
}

interface Copy {
  lexicon: LoadedLexicon;
  size: number;
  /** Of a response; a file's version is part of its key. */
  http?: { freshness: Freshness; headers: Headers };
}

const MEBI = 1024 * 1024;
const DEFAULT_TIMEOUT_MS = 5000;
const DEFAULT_MAX_BYTES = 4 * MEBI;
const DEFAULT_CACHE_BYTES = 16 * MEBI;
/** What an entry costs beside its document, so that tiny documents cannot fill memory. */
const ENTRY_OVERHEAD = 1024;

function originOf(listed: string): string {
  const url = URL.canParse(listed) ? new URL(listed) : undefined;
  // A path would look like a restriction, and not be one.
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new TypeError(`${quote(listed)} is not an origin such as "https://example.com".`);
  }
  return url.origin;
}

function validatorsOf(headers: Headers | undefined): Record<string, string> {
  const etag = headers?.get("etag");
  if (etag) return { "if-none-match": etag };
  const modified = headers?.get("last-modified");
  return modified ? { "if-modified-since": modified } : {};
}

/** Stops waiting, but lets the load go on: others may share it, and it fills the cache. */
function within<Value>(timeoutMs: number, loading: Promise<Value>): Promise<Value> {
  return new Promise((resolve: (value: Value | PromiseLike<Value>) => void, reject): void => {
    const timer = setTimeout((): void => reject(tooSlow(timeoutMs)), timeoutMs);
    loading.then(resolve, reject).finally((): void => clearTimeout(timer));
  });
}

class LexiconSources {
  private readonly directory: string | undefined;
  private readonly rules: DownloadRules;
  private readonly cache: LRUCache<string, Copy> | undefined;
  private readonly loading = new Map<string, Promise<LoadedLexicon>>();

  constructor(options: LexiconSourceOptions) {
    const { origins = [], timeoutMs = DEFAULT_TIMEOUT_MS, maxBytes = DEFAULT_MAX_BYTES } = options;
    const { cacheBytes = DEFAULT_CACHE_BYTES } = options;
    this.directory = options.directory;
    this.rules = { origins: new Set(origins.map(originOf)), timeoutMs, maxBytes };
    if (cacheBytes > 0) {
      this.cache = new LRUCache({
        maxSize: cacheBytes,
        sizeCalculation: (copy: Copy, key: string): number => copy.size + key.length + ENTRY_OVERHEAD,
      });
    }
  }

  load(reference: LexiconReference): Promise<LoadedLexicon> {
    const { timeoutMs } = this.rules;
    const loading = /^https?:/i.test(reference.uri) ? this.fromServer(reference) : this.fromDirectory(reference.uri);
    return within(Math.min(reference.fetchTimeoutMs ?? timeoutMs, timeoutMs), loading);
  }

  private async fromDirectory(uri: string): Promise<LoadedLexicon> {
    const scheme = /^(?!file:)[a-z][a-z\d+.-]*:/i.exec(uri)?.[0];
    if (scheme) throw new Error(`the scheme ${quote(scheme)} is not supported`);
    if (!this.directory) throw new Error("the request has no lexicon with that uri, and there is no lexicon directory");
    const file = await locateFile(this.directory, uri);
    if (file.size > this.rules.maxBytes) throw tooLarge(this.rules.maxBytes);
    const key = `${file.version} ${file.path}`;
    return (
      this.cache?.get(key)?.lexicon ??
      this.shared(
        key,
        async (): Promise<Copy> => ({ lexicon: { pls: decode(await readLexiconFile(file)) }, size: file.size }),
      )
    );
  }

  private async fromServer(reference: LexiconReference): Promise<LoadedLexicon> {
    const url = allowedUrl(reference.uri, this.rules.origins);
    const held = this.cache?.get(url.href);
    if (held?.http && isUsable(held.http.freshness, reference)) return held.lexicon;
    return this.shared(url.href, (): Promise<Copy> => this.refresh(url, held));
  }

  private async refresh(url: URL, held: Copy | undefined): Promise<Copy> {
    const askedAt = Date.now();
    const { headers, body } = await download(url, validatorsOf(held?.http?.headers), this.rules);
    if (held && !body) {
      // A 304 repeats only the headers that have changed.
      const merged = new Headers(held.http?.headers);
      merged.delete("age");
      merged.delete("date");
      for (const [name, value] of headers) merged.set(name, value);
      return { ...held, http: { freshness: freshnessOf(merged, askedAt), headers: merged } };
    }
    const bytes = body ?? new Uint8Array();
    const pls = decode(bytes, charsetOf(headers.get("content-type") ?? ""));
    return { lexicon: { pls }, size: bytes.length, http: { freshness: freshnessOf(headers, askedAt), headers } };
  }

  /** All who ask for one document while it is on its way wait for the same load. */
  private shared(key: string, obtain: () => Promise<Copy>): Promise<LoadedLexicon> {
    const loading =
      this.loading.get(key) ??
      obtain()
        .then((copy: Copy): LoadedLexicon => {
          if (copy.http?.freshness.mayBeStored === false) this.cache?.delete(key);
          else this.cache?.set(key, copy);
          return copy.lexicon;
        })
        .finally((): boolean => this.loading.delete(key));
    this.loading.set(key, loading);
    return loading;
  }
}

/** One loader serves many inputs, which share its cache. Throws TypeError if a listed origin is not one. */
export function createLexiconLoader(options: LexiconSourceOptions): LexiconLoader {
  const sources = new LexiconSources(options);
  return (reference: LexiconReference): Promise<LoadedLexicon> => sources.load(reference);
}
