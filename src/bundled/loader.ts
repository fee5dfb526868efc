// A bundle has the languages that its program imports.
import type { CreateLanguage } from "../recognize/language.js";

const languages = new Set<string>();
const folders = new Map<string, CreateLanguage>();

/** What `import "ssml-normalizer/languages/de"` does. */
export function addLanguage(language: string, folder: string, createLanguage: CreateLanguage): void {
  languages.add(language);
  folders.set(folder, createLanguage);
}

export function hasLanguage(language: string): boolean {
  return languages.has(language);
}

export function loadFolder(folder: string): CreateLanguage {
  const createLanguage = folders.get(folder);
  if (!createLanguage) throw new Error(`This bundle lacks languages/${folder}.`);
  return createLanguage;
}
