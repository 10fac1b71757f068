/**
 * A persistent stack that can also drop its bottom. Its items lie in short arrays, so that a push
 * copies only a few at any depth, and nothing holds on to an item that was dropped.
 */
export interface Stack<Item> {
  readonly bottom: readonly Item[]
  /** Each of these is full. */
  readonly middle: readonly (readonly Item[])[]
  readonly top: readonly Item[]
  readonly size: number
  /** The size that it would have if nothing had ever been dropped. */
  readonly height: number
}

const FULL = 32

export const EMPTY_STACK: Stack<never> = { bottom: [], middle: [], top: [], size: 0, height: 0 }

export function stackOf<Item>(items: readonly Item[]): Stack<Item> {
  return items.reduce<Stack<Item>>(push, EMPTY_STACK)
}

/** The item at an index that the stack has, counted from the bottom. */
export function itemAt<Item>({ bottom, middle, top }: Stack<Item>, index: number): Item {
  const above = index - bottom.length
  const item = above < 0 ? bottom[index] : (middle[Math.floor(above / FULL)] ?? top)[above % FULL]
  return item as Item
}

export function peek<Item>(stack: Stack<Item>): Item | undefined {
  return stack.size ? itemAt(stack, stack.size - 1) : undefined
}

export function push<Item>(stack: Stack<Item>, item: Item): Stack<Item> {
  const { bottom, middle, top, size, height } = stack
  const isFull = top.length === FULL
  return {
    bottom,
    middle: isFull ? [...middle, top] : middle,
    top: isFull ? [item] : [...top, item],
    size: size + 1,
    height: height + 1,
  }
}

export function pop<Item>(stack: Stack<Item>): Stack<Item> {
  let { bottom, middle, top } = stack
  if (!top.length && middle.length) {
    top = middle[middle.length - 1] as Item[]
    middle = middle.slice(0, -1)
  }
  if (!top.length) bottom = bottom.slice(0, -1)
  return { bottom, middle, top: top.slice(0, -1), size: stack.size - 1, height: stack.height - 1 }
}

export function keepTop<Item>(stack: Stack<Item>, size: number): Stack<Item> {
  let { bottom, middle, top } = stack
  let excess = stack.size - size
  if (excess <= 0) return stack
  while (excess > bottom.length) {
    excess -= bottom.length
    bottom = middle[0] ?? top
    if (!middle.length) top = []
    middle = middle.slice(1)
  }
  return { bottom: bottom.slice(excess), middle, top, size, height: stack.height }
}

/** The items from index `start` up to `end`, counted from the bottom. */
export function slice<Item>(stack: Stack<Item>, start = 0, end = stack.size): Item[] {
  return Array.from({ length: end - start }, (_, index) => itemAt(stack, start + index))
}
