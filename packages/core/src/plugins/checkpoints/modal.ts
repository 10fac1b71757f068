// While a modal checkpoint lasts, undo stops at it and no limit drops anything.
import { historyOf, scopeIdOf, type Engine, type History, type Moment } from '../base'
import type { Operation, Reduction, Runtime, ScopeOption } from '../base'
import type { TreeEngine } from '../tree/keptBranches'
import { floorOf, innermostModal } from './namedPoints'

export function modalEngine({ operations }: Engine): Partial<TreeEngine> {
  const keepsAll = (history: History) => !!innermostModal(history)
  return {
    keepsAll,
    holdsBranch: (history, id) => !!innermostModal(history)?.spared.has(id),
    operations: {
      ...operations,
      record({ history, value }, command) {
        if (!keepsAll(history)) return operations.record({ history, value }, command)
        const unlimited = { ...history, limit: Infinity }
        const outcome = operations.record({ history: unlimited, value }, command)
        return { ...outcome, history: { ...outcome.history, limit: history.limit } }
      },
      setLimit(moment: Moment, operation: Operation & { limit: number }) {
        const { history, value } = moment
        if (!keepsAll(history)) return operations.setLimit!(moment, operation)
        return { history: { ...history, limit: operation.limit }, value }
      },
    },
  }
}

/** The actions are wrapped, and not the operation, so that a preview still sees every position. */
export function modalRuntime({ actions, statusOf }: Runtime): Partial<Runtime> {
  const unlessStopped = (type: string, redoes: (history: History) => boolean) => ({
    [type](reduction: Reduction, payload: ScopeOption) {
      const history = historyMeant(reduction, payload)
      if (history && isAtModal(history) && !redoes(history)) reduction.isIdle = true
      else actions[type]?.(reduction, payload)
    },
  })
  return {
    actions: {
      ...actions,
      ...unlessStopped('undoHistory/undo', () => false),
      ...unlessStopped('undoHistory/toggleUndo', ({ future }) => future.entries.size > 0),
      'undoHistory/jump'(reduction, payload: ScopeOption & { position: number }) {
        const history = historyMeant(reduction, payload)
        // What is no position at all is left for the base to refuse.
        const mayStop = history && Number.isInteger(payload.position) && payload.position >= 0
        const position = mayStop ? Math.max(payload.position, floorOf(history)) : payload.position
        actions['undoHistory/jump']?.(reduction, { ...payload, position })
      },
    },
    statusOf(state, id) {
      const status = statusOf(state, id)
      const isStopped = status.canUndo && isAtModal(historyOf(state, { id }))
      return isStopped ? { ...status, canUndo: false, undoLabel: null } : status
    },
  }
}

function historyMeant(reduction: Reduction, payload: ScopeOption): History | undefined {
  return reduction.runtime.stateOf(reduction.state, scopeIdOf(reduction, payload))?.history
}

function isAtModal(history: History): boolean {
  return !!innermostModal(history) && history.past.entries.size <= floorOf(history)
}
