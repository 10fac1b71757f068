import type { ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { useSettings } from '../settings'
import { selectEntryAt } from '../entries/selectEntryAt'

/**
 * An unrecorded change, such as a colleague's, for the inspector to show after the last entry that
 * began before it. Between two entries, the latest three are shown and the rest counted.
 */
export interface OtherEdit {
  /** What was done, such as "Move Boat". */
  label: string
  /** When it arrived, in milliseconds since the epoch and by this device's clock. */
  time: number
  author?: string | undefined
  /** Without one, it is shown in every scope. */
  scope?: string | undefined
}

interface OtherEditsProps {
  scope: string
  position: number
  edits: readonly OtherEdit[]
}

/** A busy colleague must not push the user's own entries out of sight. */
const MOST_SHOWN = 3

/** The edits that arrived between the entry that leads to a position and the next one. */
export function OtherEdits({ scope, position, edits }: OtherEditsProps): ReactElement | null {
  const { words } = useSettings()
  const from = useSelector((state: object) => selectEntryAt(state, scope, position)?.time)
  const to = useSelector((state: object) => selectEntryAt(state, scope, position + 1)?.time)
  const between = edits.filter(({ time }) => time >= (from ?? -Infinity) && time < (to ?? Infinity))
  if (between.length === 0) return null
  const earlier = between.length - MOST_SHOWN
  return (
    <div role="group" aria-label={words.otherEdits} className="bsi-others">
      {earlier > 0 && <p className="bsi-meta">{words.earlierEdits(earlier)}</p>}
      {between.slice(-MOST_SHOWN).map(({ label, author, time }, index) => (
        <p key={index} className="bsi-meta bsi-other" title={`${label} · ${words.time(time)}`}>
          {author && <span className="bsi-strong">{author} · </span>}
          {label}
        </p>
      ))}
    </div>
  )
}
