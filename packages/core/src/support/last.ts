// React Native's Hermes may lack `Array.prototype.at` and `findLast`.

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
