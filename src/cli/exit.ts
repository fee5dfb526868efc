/** Of several outcomes, the highest code is the command's. */
export const EXIT: Readonly<Record<"ok" | "refused" | "trouble", number>> = { ok: 0, refused: 1, trouble: 2 };

/** The command cannot do what it was asked to: a bad option, or a file that cannot be read. */
export class CommandError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
