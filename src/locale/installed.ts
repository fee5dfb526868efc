/** The installed package has every language. A bundle has `bundled/loader.ts` instead. */
export function hasLanguage(_language: string): boolean {
  return true;
}
