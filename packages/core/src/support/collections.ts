// React Native's Hermes may lack `Array.prototype.at`, `findLast` and `Map.groupBy`.

export function lastOf<Item>(items: readonly Item[]): Item | undefined {
  return items[items.length - 1]
}

export function lastWhere<Item>(
  items: readonly Item[],
  fits: (item: Item) => boolean,
): Item | undefined {
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index] as Item
    if (fits(item)) return item
  }
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) addToGroup(groups, keyOf(item), item)
  return groups
}

export function addToGroup<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

export function sameItems<Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index] as Item))
}

export function hasRepeats(items: readonly unknown[]): boolean {
  return new Set(items).size < items.length
}
