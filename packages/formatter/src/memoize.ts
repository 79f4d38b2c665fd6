const MAX_CACHE_SIZE = 4096;
const MAX_CACHED_KEY_LENGTH = 64;

/** Returns the pure function `compute` with a cache of its results for short strings. A full cache is emptied. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const cache = new Map<string, Result>();
  return key => {
    let result = cache.get(key);
    if (result === undefined) {
      result = compute(key);
      if (cache.size >= MAX_CACHE_SIZE) cache.clear();
      if (key.length <= MAX_CACHED_KEY_LENGTH) cache.set(key, result);
    }
    return result;
  };
}
