import type { Stack } from '../../history'
import type { Memo, ScopeState } from '../runtime'

interface Answers {
  readonly past: Stack<unknown>
  readonly future: Stack<unknown>
  readonly current: Map<string, readonly unknown[]>
  readonly earlier: Map<string, readonly unknown[]> | undefined
}

export function shallowEqual(a: object, b: object): boolean {
  const [first, second] = [Object.values(a), Object.values(b)]
  return first.length === second.length && first.every((value, i) => Object.is(value, second[i]))
}

/** The answer that was last given under this name, if the new one is no different. */
export function keepIfSame<Answer extends object>(
  memo: Memo,
  name: string,
  answer: Answer,
): Answer {
  const last = memo[name] as Answer | undefined
  if (last && shallowEqual(last, answer)) return last
  memo[name] = answer
  return answer
}

/** As `keepIfSame`, for a list whose items are made anew each time. */
export function keepList<Item>(
  memo: Memo,
  name: string,
  list: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): readonly Item[] {
  const last = memo[name] as readonly Item[] | undefined
  if (last && allAlike(last, list, same)) return last
  memo[name] = list
  return list
}

function allAlike<Item>(
  first: readonly Item[],
  second: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): boolean {
  return first.length === second.length && first.every((item, i) => same(item, second[i] as Item))
}

/**
 * Memoises a question about a scope's entries. Answers last as long as the entries do, and one that
 * is asked for again after a change keeps its identity if its items are the same.
 */
export function remember<Item>(
  { memo, history }: ScopeState,
  question: string,
  answer: () => readonly Item[],
  same: (a: Item, b: Item) => boolean,
): readonly Item[] {
  const [past, future] = [history.past.entries, history.future.entries]
  let answers = memo.answers as Answers | undefined
  if (answers?.past !== past || answers.future !== future) {
    memo.answers = answers = { past, future, current: new Map(), earlier: answers?.current }
  }
  if (!answers.current.has(question)) {
    const items = answer()
    const earlier = answers.earlier?.get(question) as readonly Item[] | undefined
    answers.current.set(question, earlier && allAlike(earlier, items, same) ? earlier : items)
  }
  return answers.current.get(question) as readonly Item[]
}
