// When a cached HTTP response may be used without asking its server again (RFC 9111).
import type { LexiconReference } from "../api/lexicons.js";

export interface Freshness {
  /** When the response had the age of zero, in milliseconds since the epoch. */
  bornAt: number;
  lifetimeSeconds: number;
  mayBeStale: boolean;
  mayBeStored: boolean;
}

/** For a response that does not say how long it is good for. */
const DEFAULT_LIFETIME_SECONDS = 60;

export function freshnessOf(headers: Headers): Freshness {
  const now = Date.now();
  const control = (headers.get("cache-control") ?? "").toLowerCase();
  const age = Number(headers.get("age"));
  return {
    bornAt: now - (age > 0 ? age * 1000 : 0),
    lifetimeSeconds: control.includes("no-cache") ? 0 : lifetimeOf(control, headers, now),
    mayBeStale: !/no-cache|must-revalidate/.test(control),
    mayBeStored: !control.includes("no-store"),
  };
}

function lifetimeOf(control: string, headers: Headers, now: number): number {
  const seconds = /\bmax-age="?(?<seconds>\d+)/.exec(control)?.groups?.seconds;
  if (seconds !== undefined) return Number(seconds);
  const expires = headers.get("expires");
  if (expires === null) return DEFAULT_LIFETIME_SECONDS;
  const sentAt = Date.parse(headers.get("date") ?? "") || now;
  return Math.max(0, (Date.parse(expires) - sentAt) / 1000) || 0;
}

export function isUsable(freshness: Freshness, { maxAgeSeconds, maxStaleSeconds }: LexiconReference): boolean {
  const age = (Date.now() - freshness.bornAt) / 1000;
  if (maxAgeSeconds !== undefined && age >= maxAgeSeconds) return false;
  return age < freshness.lifetimeSeconds + (freshness.mayBeStale ? (maxStaleSeconds ?? 0) : 0);
}
