import type { z } from "zod";
import { quote, show } from "../../api/errors.js";
import { ServiceError } from "../problem.js";

const LISTED = 5;

/** `lexicons[0].uri`. Every step is a key of the schema or an index, never the caller's text. */
function showPath(path: readonly PropertyKey[]): string {
  return path
    .map((step: PropertyKey, index: number): string =>
      typeof step === "number" ? `[${step}]` : `${index === 0 ? "" : "."}${String(step)}`,
    )
    .join("");
}

function describe(issue: z.core.$ZodIssue, whole: string): string {
  const subject = issue.path.length === 0 ? `The ${whole}` : `"${showPath(issue.path)}" in the ${whole}`;
  switch (issue.code) {
    case "unrecognized_keys": {
      const more = issue.keys.length > LISTED ? ` and ${issue.keys.length - LISTED} more` : "";
      const keys = issue.keys.slice(0, LISTED).map(quote).join(", ");
      return `${subject} has the unknown ${issue.keys.length === 1 ? "key" : "keys"} ${keys}${more}.`;
    }
    case "invalid_type": {
      if (issue.input === undefined) return `${subject} is missing.`;
      const article = /^[aeiou]/.test(issue.expected) ? "an" : "a";
      return `${subject} must be ${article} ${issue.expected}, but is ${show(issue.input)}.`;
    }
    case "invalid_value": {
      const rule = issue.message.startsWith("must") ? issue.message : `must be ${issue.values.map(show).join(" or ")}`;
      return `${subject} ${rule}, but is ${show(issue.input)}.`;
    }
    default:
      return `${subject} ${issue.message}.`;
  }
}

/** The value as the schema has it, or a 400 that names what is wrong. `whole` says what the value is: "request". */
export function check<T>(schema: z.ZodType<T>, value: unknown, whole: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  // Asking for the values at fault takes zod off its fast path, so only a bad request pays for it.
  const issues = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
  const sentences = issues.slice(0, LISTED).map((issue: z.core.$ZodIssue): string => describe(issue, whole));
  throw new ServiceError(400, "invalid-request", sentences.join(" "));
}

export function parseJson(text: string, whole: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = error instanceof Error ? error.message : "";
    throw new ServiceError(400, "invalid-json", `The ${whole} is not valid JSON: ${cause}.`);
  }
}
