/** Makes a value when it is first asked for. */
export function lazily<Made>(make: () => Made): () => Made {
  let made: Made | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/** Makes a value once for each key. */
export function remembered<Made>(make: (key: string) => Made): (key: string) => Made {
  const made = new Map<string, Made>();
  return (key) => {
    let value = made.get(key);
    if (value === undefined) {
      value = make(key);
      made.set(key, value);
    }
    return value;
  };
}

const MOST_CACHED = 512;

/** For keys that callers choose, whose cache must not grow without end. */
export function cached<Value>(cache: Map<string, Value>, key: string, create: () => Value): Value {
  if (cache.has(key)) return cache.get(key) as Value;
  if (cache.size >= MOST_CACHED) cache.clear();
  const value = create();
  cache.set(key, value);
  return value;
}
