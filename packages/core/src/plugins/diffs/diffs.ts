import { apply, diff, maskOf, type Mask } from '../../changes'
import { definePlugin, type Engine, type HistoryPlugin, type Scope } from '../base'

export interface DiffEngine extends Engine {
  readonly mask: Mask
}

/**
 * The plugin that keeps only what changed, and compares by value. A long history of a large state
 * then takes far less memory. It adds the option `idKey`.
 *
 * @example
 * ```ts
 * baseUndoHistory({ track: ['drawing'], plugins: [diffs()] })
 * ```
 */
export function diffs(): HistoryPlugin {
  return definePlugin({
    name: 'diffs',
    engine(_, options): Partial<DiffEngine> {
      const mask = maskOf(options)
      return { mask, changeBetween: (from, to) => diff(from, to, mask), applyChange: apply }
    },
  })
}

/** For plugins that need this one. */
export function maskOfScope({ engine }: Scope): Mask {
  return (engine as DiffEngine).mask
}
