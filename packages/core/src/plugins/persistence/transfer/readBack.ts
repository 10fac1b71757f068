// The writer cannot foresee all that an app may do to its state, such as changing it in place. So
// the reader has the last word on what may be written.
import { isStringOverflow, messageOf, tooLarge } from '../../../support/storedJson'
import { HistoryFormatError } from '../../../support/storedJson'
import type { Runtime, Scope } from '../../base'
import { readHistory, writeHistory } from '../format/historyJson'
import { adaptScope } from './adaptScope'

/** The JSON that `write` gives for a scope. Throws if the same store would refuse to load that. */
export function loadableScope(runtime: Runtime, scope: Scope, write: () => string): string {
  return loadable(`the scope "${scope.id}"`, write, (json) => {
    for (const stored of readHistory(writeHistory([json])).scopes) {
      adaptScope(stored, scope, runtime)
    }
  })
}

/** As `loadableScope`, for what is stored beside the scopes. */
export function loadableApp(write: () => string): string {
  return loadable('the `include` paths', write, (json) => readHistory(writeHistory([], json)))
}

function loadable(owner: string, write: () => string, read: (json: string) => unknown): string {
  try {
    const json = write()
    read(json)
    return json
  } catch (error) {
    if (isStringOverflow(error)) throw tooLarge('history')
    if (!(error instanceof HistoryFormatError) || error.problem === 'limit') throw error
    const why = `it would not load again. ${messageOf(error)}`
    const cure = 'Check that no state is changed in place, and that labels are strings.'
    throw new Error(`undoHistory: cannot store ${owner}: ${why} ${cure}`, { cause: error })
  }
}
