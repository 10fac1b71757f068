/**
 * A persistent stack that can also drop its bottom. Each node has a second pointer that skips a
 * skew-binary distance (Myers, 1983), so a push costs the same at any depth and a lookup its
 * logarithm.
 */
export interface Stack<Item> {
  readonly top: Node<Item> | undefined
  readonly size: number
  /** The size that it would have if nothing had ever been dropped. */
  readonly height: number
}

interface Node<Item> {
  readonly item: Item
  readonly below: Node<Item> | undefined
  readonly skip: Node<Item> | undefined
  /** The number of nodes from here down, dropped ones included. */
  readonly count: number
}

export const EMPTY_STACK: Stack<never> = { top: undefined, size: 0, height: 0 }

const countOf = (node: Node<unknown> | undefined): number => node?.count ?? 0

function nodeOn<Item>(below: Node<Item> | undefined, item: Item): Node<Item> {
  const near = below?.skip
  const evenly = near && below.count - near.count === near.count - countOf(near.skip)
  return { item, below, skip: evenly ? near.skip : below, count: countOf(below) + 1 }
}

export function stackOf<Item>(items: readonly Item[], height = items.length): Stack<Item> {
  return {
    top: items.reduce<Node<Item> | undefined>(nodeOn, undefined),
    size: items.length,
    height,
  }
}

export function peek<Item>(stack: Stack<Item>): Item | undefined {
  return stack.top?.item
}

export function push<Item>({ top, size, height }: Stack<Item>, item: Item): Stack<Item> {
  return { top: nodeOn(top, item), size: size + 1, height: height + 1 }
}

export function pop<Item>({ top, size, height }: Stack<Item>): Stack<Item> {
  return { top: size > 1 ? top?.below : undefined, size: size - 1, height: height - 1 }
}

/** Dropped nodes are let go once they outnumber the rest, which makes the copying constant per push. */
export function keepTop<Item>(stack: Stack<Item>, size: number): Stack<Item> {
  if (stack.size <= size) return stack
  const kept = { top: stack.top, size, height: stack.height }
  return countOf(stack.top) > 2 * size ? stackOf(slice(kept), stack.height) : kept
}

/** The items from index `start` up to `end`, counted from the bottom. */
export function slice<Item>(stack: Stack<Item>, start = 0, end = stack.size): Item[] {
  const items: Item[] = []
  const wanted = countOf(stack.top) - stack.size + end
  let node = stack.top
  while (node && node.count > wanted) node = countOf(node.skip) >= wanted ? node.skip : node.below
  for (; node && items.length < end - start; node = node.below) items.push(node.item)
  return items.reverse()
}
