// One call, from when it is first made until the server has accepted or refused it.
import { settle } from '../../base'

export type Retry = (error: unknown, attempt: number) => number | false

export type Answer = { readonly isRefused: false } | { readonly isRefused: true; error: unknown }

export interface Attempts {
  answer(): Answer | undefined
  /** Makes the call, unless it is under way, answered, or waiting for a retry. */
  resume(): void
  /** Ends that wait. */
  hurry(): void
  /** Aborts the effect's signal. */
  abort(): void
  /** Gives the call up, unless it has been answered. */
  end(): void
}

interface Attempting {
  make(getSignal: () => AbortSignal): unknown
  readonly retry: Retry | undefined
  /** Whether a failure says nothing about the call, which then waits for `resume`. */
  excusesFailure(): boolean
  onAnswer(): void
  onRetrying(): void
}

/** A timer takes no longer wait than this. */
const LONGEST_WAIT = 2 ** 31 - 1

export function createAttempts(attempting: Attempting): Attempts {
  // Most effects never ask for their signal, and some engines cannot make one.
  let lazyController: AbortController | undefined
  const controller = () => (lazyController ??= new AbortController())
  let state: 'idle' | 'running' | 'waiting' | 'over' = 'idle'
  let answer: Answer | undefined
  let failures = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  function attempt(): void {
    if (state === 'running' || state === 'over') return
    if (state === 'waiting') clearTimeout(timer)
    state = 'running'
    settle(
      () => attempting.make(() => controller().signal),
      () => state === 'running' && conclude({ isRefused: false }),
      // The dispatch that made it due returns first, even if the effect throws at once.
      (error) => Promise.resolve().then(() => state === 'running' && fail(error)),
    )
  }

  function fail(error: unknown): void {
    state = 'idle'
    if (attempting.excusesFailure()) return
    const wait = waitAfter(error, ++failures, attempting.retry)
    if (wait === undefined) return conclude({ isRefused: true, error })
    state = 'waiting'
    timer = setTimeout(attempt, Math.min(wait, LONGEST_WAIT))
    attempting.onRetrying()
  }

  function conclude(given: Answer): void {
    state = 'over'
    answer = given
    attempting.onAnswer()
  }

  return {
    answer: () => answer,
    resume: () => void (state === 'idle' && attempt()),
    hurry: () => void (state === 'waiting' && attempt()),
    abort: () => controller().abort(),
    end() {
      if (state === 'waiting') clearTimeout(timer)
      state = 'over'
      if (!answer) controller().abort()
    },
  }
}

function waitAfter(error: unknown, attempt: number, retry: Retry | undefined): number | undefined {
  try {
    const wait = retry?.(error, attempt)
    return typeof wait === 'number' ? wait : undefined
  } catch (mistake) {
    console.error(mistake)
  }
}
