// When a cached HTTP response may be used without asking its server again (RFC 9111).
import type { LexiconReference } from "../api/lexicons.js";
import { parseHttpDate } from "./http-date.js";

export interface Freshness {
  /** When the response had the age of zero, in milliseconds since the epoch. */
  bornAt: number;
  lifetimeSeconds: number;
  mayBeStale: boolean;
  mayBeStored: boolean;
}

/** For a response that does not say how long it is good for. */
const DEFAULT_LIFETIME_SECONDS = 60;
const WHOLE_SECONDS = /^\d+$/;

/** `askedAt` is when the request was sent. */
export function freshnessOf(headers: Headers, askedAt: number): Freshness {
  const now = Date.now();
  const control = (headers.get("cache-control") ?? "").toLowerCase();
  const sentAt = parseHttpDate(headers.get("date"), now) ?? now;
  return {
    // The response is as old as the older of its two signs of age says (4.2.3).
    bornAt: Math.min(sentAt, askedAt - ageSecondsOf(headers) * 1000),
    lifetimeSeconds: control.includes("no-cache") ? 0 : lifetimeOf(control, headers, sentAt),
    mayBeStale: !/no-cache|must-revalidate/.test(control),
    // `Vary: *` matches no later request (4.1).
    mayBeStored: !control.includes("no-store") && !membersOf(headers, "vary").includes("*"),
  };
}

function membersOf(headers: Headers, name: string): string[] {
  return (headers.get(name) ?? "").split(",").map((member: string): string => member.trim());
}

/** Of several the first counts, and one that is no whole number is ignored (5.1). */
function ageSecondsOf(headers: Headers): number {
  const [age = ""] = membersOf(headers, "age");
  return WHOLE_SECONDS.test(age) ? Number(age) : 0;
}

/** A lifetime that cannot be read has run out (4.2.1, 5.3). */
function lifetimeOf(control: string, headers: Headers, sentAt: number): number {
  const maxAge = /(?:^|,)\s*max-age\b=?"?(?<seconds>[^",\s]*)/.exec(control)?.groups?.seconds;
  if (maxAge !== undefined) return WHOLE_SECONDS.test(maxAge) ? Number(maxAge) : 0;
  if (!headers.has("expires")) return DEFAULT_LIFETIME_SECONDS;
  const expiresAt = parseHttpDate(headers.get("expires"), sentAt) ?? sentAt;
  return Math.max(0, expiresAt - sentAt) / 1000;
}

export function isUsable(freshness: Freshness, { maxAgeSeconds, maxStaleSeconds }: LexiconReference): boolean {
  const age = (Date.now() - freshness.bornAt) / 1000;
  if (maxAgeSeconds !== undefined && age >= maxAgeSeconds) return false;
  return age < freshness.lifetimeSeconds + (freshness.mayBeStale ? (maxStaleSeconds ?? 0) : 0);
}
