// A bundle has no files beside it, so each language's import brings their text.

const files = new Map<string, string>();

export function addDataFile(path: string, content: string): void {
  files.set(path, content);
}

export function readDataFile(path: string): string {
  const content = files.get(path);
  if (content === undefined) throw new Error(`This bundle lacks ${path}.`);
  return content;
}
