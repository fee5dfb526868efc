import { readFile } from "node:fs/promises";
import { CommandError, messageOf } from "./exit.js";

const CAUSES = new Map<string | undefined, string>([
  ["ENOENT", "There is no such file."],
  ["ENOTDIR", "There is no such file."],
  ["EISDIR", "It is a directory. Name the files in it."],
  ["EACCES", "There is no permission to read it."],
]);

/** Throws CommandError, whose message leaves the path for the caller to add. */
export async function readBytes(path: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const hint = code === "ENOENT" && path.includes(" ") ? " To normalize text itself, pipe it in." : "";
    throw new CommandError((CAUSES.get(code) ?? `It cannot be read: ${messageOf(error)}.`) + hint);
  }
}
