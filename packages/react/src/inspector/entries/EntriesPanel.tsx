import { selectBranches, selectStatus } from '@backstitch/core'
import { useDeferredValue, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { Outcome } from '../Outcome'
import { Comparison } from '../points/Comparison'
import { Preview } from '../points/Preview'
import { usePicks } from '../points/usePicks'
import { useSettings } from '../settings'
import { layOutMatches, layOutTree, type Layout, type PlacedBranch } from '../tree/layOutRows'
import type { OtherEdit } from '../tree/OtherEdits'
import { EntryList } from './EntryList'
import { Footer } from './Footer'
import { Scrubber } from './Scrubber'
import { Tools } from './Tools'
import { useMatches } from './useMatches'

interface EntriesPanelProps {
  scope: string
  otherEdits: readonly OtherEdit[] | undefined
}

export function EntriesPanel({ scope, otherEdits }: EntriesPanelProps): ReactElement {
  const { words, shows, preview } = useSettings()
  const status = useSelector((state: object) => selectStatus(state, scope))
  const [typed, setTyped] = useState('')
  const query = useDeferredValue(shows('search') ? typed.trim() : '')
  const matches = useMatches(scope, query)
  const layout = useLayout(scope, status.length, matches)
  const picks = usePicks(scope)
  const [pointed, point] = useState<number | null>(null)
  // A far point takes as long to work out as a jump there, and the pointer must not wait for that.
  const index = useDeferredValue(pointed)
  const previewed = index !== null && index < layout.count ? layout.rowAt(index) : status.position
  // Search results leave entries out, so there is no "between" to show others' edits in.
  const editsHere = useMemo(
    () =>
      otherEdits && !query ? otherEdits.filter((edit) => (edit.scope ?? scope) === scope) : [],
    [otherEdits, scope, query],
  )

  function stopComparingByKey(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !picks.picked) return
    event.preventDefault() // Or it would also close a dialog that holds the inspector.
    picks.setComparing(false)
  }

  return (
    <>
      <Tools typed={typed} onType={setTyped} matchCount={matches?.length} picks={picks} />
      <div className="bsi-body" onKeyDown={stopComparingByKey}>
        {status.length === 0 && layout.count <= 1 && editsHere.length === 0 ? (
          <p className="bsi-empty">{words.noEntries}</p>
        ) : (
          <EntryList
            key={query}
            scope={scope}
            status={status}
            layout={layout}
            isFiltered={matches !== null}
            otherEdits={editsHere}
            picks={picks}
            onPoint={preview && point}
          />
        )}
      </div>
      <Outcome scope={scope} />
      {picks.picked ? (
        <Comparison scope={scope} picked={picks.picked} present={status.position} />
      ) : (
        preview && <Preview scope={scope} {...pointOf(previewed)} />
      )}
      {shows('slider') && <Scrubber scope={scope} status={status} />}
      <Footer scope={scope} status={status} />
    </>
  )
}

/** A branch's row stands for its tip. */
function pointOf(row: number | PlacedBranch) {
  if (typeof row === 'number') return { position: row }
  const { branch } = row
  return { position: branch.position + branch.entries.length, branch }
}

function useLayout(scope: string, length: number, matches: number[] | null): Layout {
  const { shows } = useSettings()
  const branches = useSelector((state: object) =>
    shows('branches') ? selectBranches(state, scope) : null,
  )
  return useMemo(
    () => (matches ? layOutMatches(matches) : layOutTree(length, branches ?? [])),
    [matches, length, branches],
  )
}
