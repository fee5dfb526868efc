// Calls to the service. URLs are relative, so the page also works under a proxy's path prefix.
import type { Answer, Warning } from "../../../api/answer.js";
import type { NormalizeRequest } from "../../../api/request.js";

export interface Problem {
  /** Absent where the service did not answer. */
  status?: number;
  code: string;
  detail: string;
  line?: number;
  column?: number;
  warnings?: Warning[];
  omittedWarnings?: number;
}

export type Outcome =
  { answer: Answer; problem?: undefined } | { answer?: undefined; problem: Problem; retryMs?: number };

export interface Language {
  tag: string;
  level: "full" | "base";
  regions?: string[];
}

const UNREACHABLE_RETRY_MS = 3000;
/** What a header can carry; the service has no other keys. */
const POSSIBLE_KEY = /^[!-~]+$/;

export const NORMALIZE_URL: string = new URL("normalize", document.baseURI).href;

async function refusalOf(response: Response): Promise<Outcome> {
  const { status, headers } = response;
  const problem: Problem = headers.get("content-type")?.includes("problem+json")
    ? await response.json()
    : {
        status,
        code: "unexpected-answer",
        detail: `Something in front of the service answered with status ${status}.`,
      };
  return { problem, retryMs: Number(headers.get("retry-after")) * 1000 || undefined };
}

/** Never rejects. */
export async function normalize(request: NormalizeRequest, key: string, signal: AbortSignal): Promise<Outcome> {
  const headers = new Headers({ "content-type": "application/json" });
  if (POSSIBLE_KEY.test(key)) headers.set("x-api-key", key);
  try {
    const response = await fetch(NORMALIZE_URL, { method: "POST", headers, body: JSON.stringify(request), signal });
    return response.ok ? { answer: await response.json() } : await refusalOf(response);
  } catch {
    return { problem: { code: "unreachable", detail: "The service does not answer." }, retryMs: UNREACHABLE_RETRY_MS };
  }
}

/** Undefined where the service does not say. */
export async function fetchCapabilities(): Promise<{ languages: Language[]; engines: string[] } | undefined> {
  try {
    const response = await fetch("capabilities");
    return response.ok ? await response.json() : undefined;
  } catch {
    return undefined;
  }
}
