import { miniSerializeError, type SerializedError } from '@reduxjs/toolkit'
import { historyOf, historyStateOf } from '../../base'
import { effectFailed, RECOVERED, type Recovered } from '../pending'
import { countWaiting, type NextCall, type Runner } from './queue'
import { recover } from './recover'

/** Brings the queue and the store back in step with the server, and then tells the app. */
export function handleFailure(runner: Runner, failed: NextCall, error: unknown): void {
  const { store, scope, queue } = runner
  const { start } = failed.first
  const { entry } = failed.first.outcome
  const state = historyStateOf(store.getState())
  const { end, replaces, operations, withdrawn } = recover(queue, failed, state.lastId + 1)
  queue.operations = operations
  queue.succeeded = 0
  queue.ahead = []

  // After an import or time travel, the scope has another history than the queue knows of.
  const recovered: Recovered | undefined =
    historyOf(state, scope) === replaces ? { end, start, entry, withdrawn } : undefined
  const payload = { scope: scope.id, waiting: countWaiting(queue) }
  store.dispatch({ type: 'undoHistory/effectTakenBack', payload, [RECOVERED]: () => recovered })

  const { direction } = failed.call
  const label = entry?.label ?? ''
  store.dispatch(effectFailed({ scope: scope.id, direction, label, error: serialiseError(error) }))
}

interface QueryError {
  status?: number | string
  error?: unknown
  data?: { message?: unknown }
}

/** RTK Query rejects with `{ status, data }`, of which Redux Toolkit's serialiser keeps nothing. */
function serialiseError(thrown: unknown): SerializedError {
  const { status, error, data } = (thrown ?? {}) as QueryError
  const serialised = miniSerializeError(thrown)
  if (status === undefined || serialised.message) return serialised
  const reason = [data?.message, error, data].find((each) => typeof each === 'string' && each)
  return { code: `${status}`, message: `${reason ?? `The request failed with status ${status}`}` }
}
