import { selectChangesBetween, selectStatus, type HistoryChange } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { ChangeView } from '../details/ChangeView'
import { useSettings } from '../settings'
import { ShortList } from '../ShortList'
import { Preview, useLabelAt, useStateAt } from './Preview'

interface ComparisonProps {
  scope: string
  picked: readonly number[]
  /** The position that a single pick is compared with. */
  present: number
}

const NO_CHANGES: readonly HistoryChange[] = []

export function Comparison({ scope, picked, present }: ComparisonProps): ReactElement {
  const { words } = useSettings()
  const [first, second = present] = picked
  return (
    <section className="bsi-comparison" aria-label={words.comparison} tabIndex={0}>
      {first === undefined ? (
        <p className="bsi-empty">{words.pickPoints}</p>
      ) : (
        <Differences scope={scope} from={Math.min(first, second)} to={Math.max(first, second)} />
      )}
    </section>
  )
}

function Differences({ scope, from, to }: { scope: string; from: number; to: number }) {
  const { words, describePath, preview } = useSettings()
  const changes = useSelector((state: object) => {
    const { length } = selectStatus(state, scope)
    // A selector can outlive its positions by one dispatch.
    return to > length ? NO_CHANGES : selectChangesBetween(state, from, to, scope)
  })
  const [earlier, later] = [useStateAt(scope, from), useStateAt(scope, to)]
  const title = words.between(useLabelAt(scope, from), useLabelAt(scope, to))

  function nameOf(change: HistoryChange) {
    const state = change.before === undefined ? later : earlier
    return describePath?.(change.path, { kind: 'change', scope, state, change })
  }

  return (
    <>
      <p aria-live="polite" aria-atomic="true">
        <span className="bsi-strong">{title}</span>{' '}
        <span className="bsi-meta">{words.differences(changes.length)}</span>
      </p>
      {preview && (
        <div className="bsi-pair">
          <Preview scope={scope} position={from} comparedWith={later} />
          <Preview scope={scope} position={to} comparedWith={earlier} />
        </div>
      )}
      <ShortList items={changes} max={30}>
        {(change) => <ChangeView change={change} name={nameOf(change)} />}
      </ShortList>
    </>
  )
}
