import type { UnknownAction } from '@reduxjs/toolkit'
import { scopeIdOf, type Reduction } from '../../base'
import { readHistory } from '../format/historyJson'
import type { StoredHistory } from '../format/stored'
import { attachLoad, IMPORT } from '../persistence'
import { includeMask } from './persistOptions'
import { reduceLoad, type EarlyEdits } from './reduceLoad'

/** What the DevTools keep of a load, so that their export can repeat it. */
interface LoadSource {
  readonly text: string
  readonly include: readonly string[] | undefined
}

/**
 * A load is local to its tab. Its `meta` is not enumerable, so middleware that relays actions to
 * other tabs leaves that behind. The enhancer copies it into the action that the DevTools record.
 */
export function loadAction(
  stored: StoredHistory,
  early: EarlyEdits,
  load: LoadSource,
): UnknownAction {
  const imported = {
    type: IMPORT,
    payload: { scopes: stored.scopes.map(({ id }) => id), source: undefined },
  }
  const action = attachLoad(imported, (reduction) =>
    reduceLoad(reduction, stored, includeMask(load), early),
  )
  const meta = { value: { undoHistory: { load } }, writable: true, configurable: true }
  return Object.defineProperty(action, 'meta', meta)
}

/** Repeats a load from a DevTools export. */
export function replayLoad(reduction: Reduction): void {
  const { load } = reduction.meta as { load: LoadSource }
  const noEdits = { start: reduction.app, active: scopeIdOf(reduction, {}), performed: [] }
  reduceLoad(reduction, readHistory(load.text), includeMask(load), noEdits)
}
