// Word lists are written as plain strings and objects, and looked up in sets and maps.

/** The words of a list that white space separates. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/).filter(Boolean));
}

/** A key may list several written forms with "|" between them; a lone "|" is itself. */
export function table<Value>(entries: Record<string, Value>): ReadonlyMap<string, Value> {
  const map = new Map<string, Value>();
  for (const [keys, value] of Object.entries(entries)) {
    for (const key of keys === "|" ? [keys] : keys.split("|")) map.set(key, value);
  }
  return map;
}

/** "Avenue:av,ave" -> av and ave to Avenue. */
export function abbreviations(list: string): ReadonlyMap<string, string> {
  return new Map(
    list
      .trim()
      .split(/\s+/)
      .flatMap((entry: string): [string, string][] => {
        const [name = "", forms = ""] = entry.split(":");
        return forms.split(",").map((form: string): [string, string] => [form, name.replaceAll("_", " ")]);
      }),
  );
}
