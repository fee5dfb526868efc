import { resolveLocale } from "../../../src/locale/locales.js";

export function locale(tag: string) {
  const resolved = resolveLocale(tag);
  if (!resolved) throw new Error(`${tag} is not supported`);
  return resolved;
}
