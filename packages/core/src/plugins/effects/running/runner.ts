// Makes one scope's calls: in order, one at a time, and each when nothing holds it. It changes no
// queue itself. It dispatches what has happened, and acts again when it hears of the new state.
import { historyStateOf, isUnrecorded, itemAt, slice } from '../../base'
import type { HistoryStore, Report, Scope } from '../../base'
import { effectFailed } from '../effects'
import { firstCallIn, openQueueOf, queuesOf, type Call, type Queue } from '../pending'
import type { CallStore } from '../restore'
import { createAttempts, type Answer, type Attempts, type Retry } from './attempts'
import { callEffect, rootsAfterMove, serialiseError, type Roots } from './callEffect'
import { noteAnswer, noteCommands, withoutRepeatsAmong, type InForce } from './externals'
import { createHolds } from './holds'
import type { CallingPage } from './page'
import { partsOfCall } from './queue/fold'

/** What the runners of one store share. */
export interface Running {
  store: HistoryStore
  retry: Retry | undefined
  readonly calls: CallStore
  readonly page: CallingPage
  readonly inForce: InForce
  /** The root state after the latest dispatch. In the DevTools, the store may be showing another. */
  root: object
}

export class Runner {
  /** Are called when no call is left, or the runner is stopped. */
  readonly whenDone: (() => void)[] = []
  /** The id that its calls are kept under. */
  scope: string
  private readonly running: Running
  private readonly holds = createHolds(() => this.run())
  /** By step. What the DevTools have replayed is not here, and is not called. */
  private readonly roots = new Map<string, Roots>()
  /** By key. There are several only once the page has been left. */
  private readonly made = new Map<string, Attempts>()
  /** The first call, from when it is made until the state no longer has it. */
  private current: Call | undefined
  /** The last action that was dispatched, so that none is repeated before its state is known. */
  private told: string | undefined
  private isStopped = false

  constructor(running: Running, scope: string) {
    this.running = running
    this.scope = scope
  }

  /** Takes note of the steps that a dispatch has made. Without a report, it takes on all that there are. */
  hear(report?: Report): void {
    const { root } = this.running
    const { previousState = root, performed } = report ?? {}
    const operations = performed && new Set(performed.map(({ operation }) => operation))
    for (const queue of this.queues()) {
      const ids = new Set<string>()
      for (let index = queue.steps.size - 1; index >= 0; index--) {
        const { id, operation, outcome } = itemAt(queue.steps, index)
        if (isUnrecorded(operation)) continue
        if (operations?.has(operation) === false) break
        this.roots.set(id, { previousState, state: root })
        noteCommands(this.running.inForce, outcome)
        ids.add(id)
      }
      this.holds.start(queue, ids)
    }
  }

  /** Goes on under the scope's new id, which its effects are to find in the states they are given. */
  move(from: Scope, to: Scope): void {
    this.scope = to.id
    const open = openQueueOf(historyStateOf(this.running.root), to.id)
    for (const { id } of open ? slice(open.steps) : []) {
      const roots = this.roots.get(id)
      if (roots) this.roots.set(id, rootsAfterMove(roots, from, to))
    }
  }

  /** Does whatever is due. */
  run(): void {
    const { page, calls } = this.running
    const [queue] = this.queues()
    if (this.isStopped) return
    if (!queue) return this.stop()
    if (calls.isLoading) return
    const first = queue.begun.size ? firstCallIn(queue) : undefined
    if (this.current?.key !== first?.key) this.moveOn(first)
    if (page.isHidden()) this.holds.release()
    if (page.isLeft() && !calls.isStored && this.makeAll()) return
    if (first) this.follow(queue, first)
    else this.start(queue)
  }

  /** Ends every delay, and the wait for a retry. The calls still take turns. */
  flush(): Promise<void> {
    const done = new Promise<void>((resolve) => this.whenDone.push(resolve))
    this.holds.release()
    this.hurry()
    this.run()
    return done
  }

  hurry(): void {
    if (this.current) this.made.get(this.current.key)?.hurry()
  }

  stop(): void {
    this.isStopped = true
    this.holds.release()
    this.forgetMade()
    for (const callback of this.whenDone.splice(0)) callback()
  }

  private queues(): readonly Queue[] {
    return queuesOf(historyStateOf(this.running.root), this.scope)
  }

  private moveOn(next: Call | undefined): void {
    const { current, made, roots } = this
    this.current = next
    if (!current) return
    made.get(current.key)?.end()
    made.delete(current.key)
    const [queue] = this.queues() as [Queue]
    const stillNeeded = firstCallIn(queue).step
    for (const { step } of partsOfCall(current)) if (step !== stillNeeded) roots.delete(step)
  }

  private start(queue: Queue): void {
    const isHeld = this.holds.holdsNext(queue, historyStateOf(this.running.root))
    if (!isHeld) this.tell('effectStarted', itemAt(queue.waiting, 0))
  }

  private follow(queue: Queue, call: Call): void {
    if (!this.roots.has(call.step)) return this.tell('effectsSettled', call)
    const attempts = this.made.get(call.key)
    const answer = attempts?.answer()
    if (answer) return this.report(queue, call, answer)
    if (!attempts) this.make(queue, call)
    else if (!this.running.page.mayBeClosing()) attempts.resume()
    if (queue.endedBy === 'logout') this.made.get(call.key)?.abort()
  }

  /** A page that is being left hears no answers, so nothing waits for one. Says if it has more to do. */
  private makeAll(): boolean {
    const unstarted = this.queues().find(({ waiting }) => waiting.size)
    if (unstarted) {
      this.start(unstarted)
      return true
    }
    for (const queue of this.queues()) {
      for (const call of withoutRepeatsAmong(this.running.inForce, slice(queue.begun))) {
        if (!this.made.has(call.key) && this.roots.has(call.step)) this.make(queue, call)
      }
    }
    return false
  }

  private make({ scope }: Queue, call: Call): void {
    const { store, retry, page, inForce } = this.running
    const caller = { store, scope, rootsOf: (step: string) => this.roots.get(step) as Roots }
    const isFirst = () => this.current?.key === call.key
    const latestScope = () => this.queues()[0]?.scope ?? scope
    const attempts = createAttempts({
      // A refresh or a new id may have changed it since the last attempt.
      make: (getSignal) =>
        isFirst()
          ? callEffect(this.latest(call), { ...caller, scope: latestScope(), getSignal, inForce })
          : callEffect(call, { ...caller, getSignal }),
      retry,
      excusesFailure: () => page.mayBeClosing() || !isFirst(),
      onAnswer: () => isFirst() && this.run(),
      onRetrying: () => this.tell('effectRetrying', call),
    })
    this.made.set(call.key, attempts)
    attempts.resume()
  }

  private latest(call: Call): Call {
    const [queue] = this.queues()
    const first = queue && firstCallIn(queue)
    return first?.key === call.key ? first : call
  }

  private report({ scope }: Queue, call: Call, answer: Answer): void {
    noteAnswer(this.running.inForce, call, answer.isRefused)
    if (!answer.isRefused) return this.tell('effectsSettled', call)
    if (this.told === `effectTakenBack ${call.key}`) return
    // Those that were made ahead held what has been refused, and are made again.
    this.forgetMade(call)
    this.tell('effectTakenBack', call)
    const { direction, label } = call
    const error = serialiseError(answer.error)
    this.running.store.dispatch(effectFailed({ scope: scope.id, direction, label, error }))
  }

  private forgetMade(spared?: Call): void {
    for (const [key, attempts] of this.made) {
      if (key === spared?.key) continue
      attempts.end()
      this.made.delete(key)
    }
  }

  private tell(name: string, { key }: Call): void {
    if (this.told === `${name} ${key}`) return
    this.told = `${name} ${key}`
    this.running.store.dispatch({
      type: `undoHistory/${name}`,
      payload: { scope: this.scope, key },
    })
  }
}
