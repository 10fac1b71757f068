import { selectBranches, selectStateAt, selectStateAtBranch, selectStatus } from '@backstitch/core'
import type { Branch } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { selectEntryAt } from '../entries/selectEntryAt'
import { useSettings } from '../settings'
import { labelOfBranch } from '../tree/BranchRow'

interface PreviewProps {
  scope: string
  position: number
  /** The branch whose tip is at that position, if it is not on the line of the present. */
  branch?: Branch
  /** The root state of the picture beside it. */
  comparedWith?: object
}

/** The present's state is the root state itself, which react-redux would take for a mistake. */
const MAY_BE_ROOT = { devModeChecks: { identityFunctionCheck: 'never' } } as const

/** The root state at a point. A selector can outlive its position or branch by one dispatch. */
export function useStateAt(scope: string, position: number, branch?: Branch): object {
  return useSelector((state: object) => {
    if (branch && selectBranches(state, scope).some(({ id }) => id === branch.id)) {
      return selectStateAtBranch(state, branch.id, scope)
    }
    const { length } = selectStatus(state, scope)
    return selectStateAt(state, Math.min(position, length), scope)
  }, MAY_BE_ROOT)
}

export function useLabelAt(scope: string, position: number): string {
  const { words } = useSettings()
  return useSelector((state: object) => selectEntryAt(state, scope, position)?.label) ?? words.start
}

/** The app's own picture of a point, and that point's label. */
export function Preview({ scope, position, branch, comparedWith }: PreviewProps): ReactElement {
  const { preview } = useSettings()
  const state = useStateAt(scope, position, branch)
  const label = useLabelAt(scope, position)
  const otherState = () => comparedWith ?? stateBefore(state, scope, branch?.entries.length ?? 1)
  const point = { scope, position, branch: branch?.id, otherState }
  return (
    <figure className="bsi-preview">
      <div className="bsi-picture">{preview?.(state, point)}</div>
      <figcaption className="bsi-meta">{branch ? labelOfBranch(branch) : label}</figcaption>
    </figure>
  )
}

function stateBefore(state: object, scope: string, steps: number): object {
  return selectStateAt(state, Math.max(0, selectStatus(state, scope).position - steps), scope)
}
