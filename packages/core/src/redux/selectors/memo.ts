import type { Stack } from '../../history'
import { sameItems } from '../../support/collections'
import type { Memo, ScopeState } from '../runtime'

interface Answers {
  readonly past: Stack<unknown>
  readonly future: Stack<unknown>
  readonly current: Map<string, readonly unknown[]>
  readonly earlier: Map<string, readonly unknown[]> | undefined
}

export function shallowEqual(a: object, b: object): boolean {
  return sameItems(Object.values(a), Object.values(b))
}

/** The answer that was last given under this name, if each of the new one's values is the `same`. */
export function keepIfSame<Answer extends object>(
  memo: Memo,
  name: string,
  answer: Answer,
  same?: (a: never, b: never) => boolean,
): Answer {
  const last = memo[name] as Answer | undefined
  const valuesOf = (value: Answer) => Object.values(value) as never[]
  if (last && sameItems(valuesOf(last), valuesOf(answer), same)) return last
  memo[name] = answer
  return answer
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
    answers.current.set(question, earlier && sameItems(earlier, items, same) ? earlier : items)
  }
  return answers.current.get(question) as readonly Item[]
}
