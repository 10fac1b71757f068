import { switchBranch, type Branch } from '@backstitch/core'
import type { CSSProperties, ReactElement } from 'react'
import { useDispatch } from 'react-redux'
import { useSettings } from '../settings'
import type { PlacedBranch } from './layOutRows'

interface BranchRowProps {
  scope: string
  placed: PlacedBranch
  /** Whether the entry after its root is applied or undone, if there is one. */
  passing: 'applied' | 'undone' | undefined
  hasCursor: boolean
  isDisabled: boolean
}

/** Deeper branches are not indented further, which would leave no room for their labels. */
const MOST_LANES = 6
const MOST_LABELS = 8

export function labelOfBranch({ entries }: Branch): string {
  const labels = entries.slice(0, MOST_LABELS).map(({ label }) => label)
  return labels.join(', ') + (entries.length > MOST_LABELS ? ', …' : '')
}

/** A whole branch, named by its entries. A click goes to its tip. */
export function BranchRow(props: BranchRowProps): ReactElement {
  const { scope, placed, passing, hasCursor, isDisabled } = props
  const { branch, parent } = placed
  const { words } = useSettings()
  const dispatch = useDispatch()
  const depth = Math.min(placed.lanes.length, MOST_LANES)
  const label = labelOfBranch(branch)
  const fork = parent?.entries[branch.position - parent.position - 1]
  return (
    <div className="bsi-branch" style={{ '--bsi-depth': depth } as CSSProperties}>
      <Lanes placed={placed} passing={passing} />
      <div className="bsi-row">
        <button
          type="button"
          className="bsi-jump"
          tabIndex={hasCursor ? 0 : -1}
          aria-disabled={isDisabled || undefined}
          onClick={() => isDisabled || dispatch(switchBranch(branch.id, { scope }))}
        >
          <span className="bsi-line">
            <span className="bsi-label" title={label}>
              {label}
            </span>
          </span>{' '}
          <span className="bsi-meta">
            {words.branch(branch.entries.length)}
            {fork && ` · ${words.forksAfter(fork.label)}`}
          </span>
        </button>
      </div>
    </div>
  )
}

/** The threads that pass the row, and its own dot. */
function Lanes({ placed, passing }: Pick<BranchRowProps, 'placed' | 'passing'>) {
  const [first, ...others] = placed.lanes.slice(0, MOST_LANES)
  const unseen = placed.lanes.slice(MOST_LANES)
  return (
    <span className="bsi-lanes" data-straight={unseen.length > 0 || undefined}>
      <span data-thread={passing ?? (first ? 'branch' : undefined)} />
      {others.map((goesOn, index) => (
        <span key={index} data-thread={goesOn ? 'branch' : undefined} />
      ))}
      <span
        className="bsi-tip"
        data-goes-on={placed.hasChildren || unseen.includes(true) || undefined}
      />
    </span>
  )
}
