// Reading a history takes much code, which an app that reads none should not bundle. So this plugin
// holds none of it: the action of an import brings that code along, under a symbol.
import { definePlugin, fail, type HistoryPlugin, type Plain, type Reduction } from '../base'
import { collaboration } from '../collaboration/collaboration'
import { scopes } from '../scopes/scopes'

/** Must be pure, as the DevTools may run it again. */
type Load = (reduction: Reduction) => void

const LOAD = /* @__PURE__ */ Symbol.for('backstitch.load')

type WithLoad = { [LOAD]?: Load }

export const IMPORT = 'undoHistory/import'

/**
 * The only state that is kept outside a store. It is written once, and holds no data. An import that
 * has been through JSON has lost its code, and must work in a store on which no persistence function
 * was ever called. So `importHistory` leaves that here, if the app bundles it.
 */
export const importAfterJson: WithLoad = {}

/**
 * The plugin for `exportHistory`, `importHistory` and `persistHistory`. It includes
 * `collaboration()` and `scopes()`.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing'], plugins: [persistence()] })
 * ```
 */
export function persistence(): HistoryPlugin {
  return definePlugin({
    name: 'persistence',
    needs: [collaboration, scopes],
    runtime: ({ actions }) => ({ actions: { ...actions, [IMPORT]: reduceImport } }),
  })
}

/** `persistHistory` puts its code on the runtime too, for a load in a DevTools export. */
export function attachLoad<Given extends object>(holder: Given, load: Load): Given {
  return Object.assign(holder, { [LOAD]: load })
}

/** Is for both `importHistory`, which has a `source`, and the load of `persistHistory`. */
function reduceImport(reduction: Reduction, payload: Plain): void {
  const afterJson = payload.scopes && !payload.source ? loadAfterJson : importAfterJson[LOAD]
  const load = (reduction.action as WithLoad)[LOAD] ?? afterJson
  if (!load) fail(`make "${IMPORT}" with its action creator.`)
  load(reduction)
}

/** A load that was relayed from another tab comes without its data, and is that tab's business. */
function loadAfterJson(reduction: Reduction): void {
  const load = (reduction.runtime as WithLoad)[LOAD]
  if (load && 'load' in reduction.meta) load(reduction)
  else reduction.isIdle = true
}
