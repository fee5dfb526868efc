import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { z } from "zod";
import { quote } from "../api/errors.js";
import { DEFAULT_LIMITS } from "../api/limits.js";

export const MEBI: number = 1024 * 1024;
/** Timers wrap around at 2³¹ ms, and some of these settings are added together. */
const LARGEST = 1_000_000_000;
/** V8's longest string is just under 512 Mi characters, and an answer is one. */
const LONGEST_ANSWER = 400 * MEBI;
/** Each thread keeps its own copy of the languages that it has read, outside the memory budget. */
const MOST_DEFAULT_THREADS = 2;

function whole(fallback: number, least: number = 1, most: number = LARGEST): z.ZodType<number> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, { error })
    .transform(Number)
    .pipe(z.number({ error }).min(least, { error }).max(most, { error }))
    .default(fallback);
}

function list(item: z.ZodType<string, string>): z.ZodType<string[]> {
  return z
    .string()
    .transform((value: string): string[] => value.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(item).min(1, { error: "must list at least one value" }))
    .default([]);
}

function isOrigin(value: string): boolean {
  if (!URL.canParse(value) || value.includes("*")) return false;
  const url = new URL(value);
  return (url.protocol === "http:" || url.protocol === "https:") && url.href === `${url.origin}/`;
}

function origins(wildcard: boolean): z.ZodType<string[]> {
  const error = `must ${wildcard ? "be * or " : ""}list origins such as https://example.com, with no path`;
  return list(
    z
      .string()
      .refine((value: string): boolean => (wildcard && value === "*") || isOrigin(value), { error })
      .transform((value: string): string => (value === "*" ? value : new URL(value).origin)),
  );
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;

const configSchema = z.object({
  PORT: whole(8080, 0, 65_535),
  HOST: z.string().default("127.0.0.1"),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, { error: `must be one of ${LOG_LEVELS.join(", ")}` }))
    .default("info"),
  PROCESSES: whole(1, 1, 256),
  WORKER_THREADS: whole(Math.min(MOST_DEFAULT_THREADS, Math.max(1, availableParallelism() - 1)), 1, 256),
  WORKER_HEAP_MB: whole(512, 32),

  API_KEYS: list(z.string().regex(/^[!-~]+$/, { error: "must hold printable ASCII only" })),
  RATE_LIMIT: whole(0, 0),
  RATE_LIMIT_WINDOW_MS: whole(60_000),
  TRUSTED_PROXIES: list(
    z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()], { error: "must list IP addresses or CIDR ranges" }),
  ),
  CORS_ORIGINS: origins(true),

  LEXICON_DIR: z.string().refine(isDirectory, { error: "must be a directory that exists" }).optional(),
  LEXICON_ORIGINS: origins(false),
  LEXICON_TIMEOUT_MS: whole(5000),
  LEXICON_CACHE_BYTES: whole(16 * MEBI, 0),
  MAX_LEXICON_BYTES: whole(4 * MEBI),

  MAX_BODY_BYTES: whole(MEBI, 1, LONGEST_ANSWER),
  MAX_DEPTH: whole(DEFAULT_LIMITS.maxDepth),
  MAX_ATTRIBUTE_LENGTH: whole(DEFAULT_LIMITS.maxAttributeLength),
  MAX_ENTITY_EXPANSION: whole(DEFAULT_LIMITS.maxEntityExpansion, 0),
  MAX_HELD_LENGTH: whole(DEFAULT_LIMITS.maxHeldLength),
  MAX_LEXICONS: whole(DEFAULT_LIMITS.maxLexicons, 0),
  MAX_LEXICON_ENTRIES: whole(DEFAULT_LIMITS.maxLexiconEntries),
  MAX_PATTERNS: whole(DEFAULT_LIMITS.maxPatterns, 0),
  MAX_ANSWER_LENGTH: whole(DEFAULT_LIMITS.maxAnswerLength, 1, LONGEST_ANSWER),
  MAX_WARNINGS: whole(DEFAULT_LIMITS.maxWarnings),
  MAX_BATCH_ITEMS: whole(1000),

  MAX_INLINE_BYTES: whole(4096, 0),
  MAX_QUEUED_REQUESTS: whole(64, 0),
  MAX_BUFFERED_BYTES: whole(320 * MEBI),
  MAX_STREAMS: whole(256, 0),
  MAX_CONNECTIONS: whole(10_000),
  MAX_LAG_MS: whole(1000),

  REQUEST_TIMEOUT_MS: whole(30_000),
  SEND_TIMEOUT_MS: whole(120_000),
  IDLE_TIMEOUT_MS: whole(72_000),
  DRAIN_DELAY_MS: whole(0, 0),
  DRAIN_TIMEOUT_MS: whole(35_000, 0),
});

/** Settings go by the names of their environment variables, so a refusal can name the one to change. */
export type Config = Readonly<z.output<typeof configSchema>>;
export type Environment = Readonly<Record<string, string | undefined>>;

export const SETTING_NAMES: readonly string[] = Object.keys(configSchema.shape);

export class ConfigError extends Error {}

/** An empty variable counts as unset. Throws a `ConfigError` with one line for each setting at fault. */
export function readConfig(environment: Environment): Config {
  const given: Record<string, string> = {};
  for (const name of SETTING_NAMES) {
    const value = environment[name]?.trim();
    if (value) given[name] = value;
  }
  const result = configSchema.safeParse(given);
  if (!result.success) {
    const lines = result.error.issues.map(({ path, message }: z.core.$ZodIssue): string => {
      const name = String(path[0]);
      return name === "API_KEYS" ? `${name} ${message}.` : `${name} ${message}, but is ${quote(given[name] ?? "")}.`;
    });
    throw new ConfigError([...new Set(lines)].join("\n"));
  }
  if (result.data.MAX_BUFFERED_BYTES < result.data.MAX_BODY_BYTES) {
    throw new ConfigError("MAX_BUFFERED_BYTES must be at least MAX_BODY_BYTES.");
  }
  return result.data;
}
