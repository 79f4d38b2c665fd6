export function addToGroup<Key, Item>(groups: Map<Key, Item[]>, key: Key, items: readonly Item[]): void {
  const members = groups.getOrInsert(key, []);
  for (const item of items) members.push(item);
}

/**
 * Returns `items` with adjacent items merged. `merge` returns the combination of `previous` and `next`, or `false` to
 * keep them separate.
 */
export function mergeAdjacentItems<Item>(
  items: readonly Item[],
  merge: (previous: Item, next: Item) => Item | false,
): Item[] {
  const mergedItems: Item[] = [];
  for (const item of items) {
    const mergedItem = mergedItems.length > 0 && merge(mergedItems.at(-1) as Item, item);
    if (mergedItem) mergedItems.pop();
    mergedItems.push(mergedItem || item);
  }
  return mergedItems;
}

/** Returns the `items` before the first one for which `isEnd` returns `true`, or all `items` if there is none. */
export function sliceUntil<Item>(items: readonly Item[], isEnd: (item: Item, index: number) => boolean): Item[] {
  const endIndex = items.findIndex(isEnd);
  return items.slice(0, endIndex === -1 ? undefined : endIndex);
}
