import type { Warning } from "../api/answer.js";
import { NormalizeError } from "../api/errors.js";

/** Under `strict`, any warning refuses the input. */
export function refuseWarnings(warnings: Warning[], omittedWarnings?: number): void {
  const count = warnings.length + (omittedWarnings ?? 0);
  if (count === 0) return;
  const [first] = warnings;
  const detail = `Strict checking has ${count === 1 ? "one finding." : `${count} findings. The first:`} ${first?.message ?? ""}`;
  const error = new NormalizeError(422, "strict-violation", detail.trim(), { warnings, omittedWarnings });
  error.line = first?.line;
  error.column = first?.column;
  throw error;
}
