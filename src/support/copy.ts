/**
 * `{ ...base, ...changes }` for hot paths. On Node.js 20 a literal that starts with a spread and adds a key gets a new
 * hidden class every time, which slows down all the code that the object reaches.
 */
export function copyWith<Base extends object, const Changes extends object>(
  base: Base,
  changes: Changes,
): Omit<Base, keyof Changes> & Changes {
  return Object.assign({}, base, changes);
}
