// For selectors with large answers and any number of readers, such as one for each row of a list. A
// cache of a fixed size fails them all once there is one reader too many. Only who still holds an
// answer can tell it from a new one, so it is kept for just that long.
import type { Memo } from '../runtime'

export interface HeldAnswers {
  find(question: string): object | undefined
  keep<Answer extends object>(question: string, answer: Answer): Answer
}

/** All that is kept on an engine without `WeakRef`. */
const FEW = 32

export function createHeldAnswers(): HeldAnswers {
  const isWeak = typeof WeakRef === 'function'
  const refs = new Map<string, { deref(): object | undefined }>()
  let room = FEW
  function makeRoom(): void {
    for (const [question, ref] of refs) {
      if (isWeak ? !ref.deref() : refs.size > FEW) refs.delete(question)
    }
    if (isWeak) room = Math.max(FEW, refs.size * 2)
  }
  return {
    find: (question) => refs.get(question)?.deref(),
    keep(question, answer) {
      refs.set(question, isWeak ? new WeakRef(answer) : { deref: () => answer })
      if (refs.size > room) makeRoom()
      return answer
    },
  }
}

/** Answers a question about one root state, unless someone still holds the answer. */
export function answerOnce<Answer extends object>(
  memo: Memo,
  root: object,
  question: string,
  answer: () => Answer,
): Answer {
  const byRoot = (memo.heldAnswers ??= new WeakMap()) as WeakMap<object, HeldAnswers>
  const held = byRoot.get(root) ?? createHeldAnswers()
  byRoot.set(root, held)
  return (held.find(question) as Answer | undefined) ?? held.keep(question, answer())
}
