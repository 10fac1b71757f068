import { jump, type HistoryStatus } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useDispatch } from 'react-redux'
import { useSettings } from '../settings'

interface ScrubberProps {
  scope: string
  status: HistoryStatus
}

export function Scrubber({ scope, status }: ScrubberProps): ReactElement {
  const { words } = useSettings()
  const dispatch = useDispatch()
  const place = words.positionOf(status.position, status.length)
  // Room for the longest text, or the slider would change its length under the pointer.
  const widest = words.positionOf(status.length, status.length)
  return (
    <div className="bsi-scrubber">
      <input
        type="range"
        min={0}
        max={status.length}
        value={status.position}
        disabled={status.length === 0}
        aria-label={words.position}
        aria-valuetext={place}
        onChange={(event) => dispatch(jump(event.target.valueAsNumber, { scope }))}
      />
      <span className="bsi-place" aria-hidden="true" data-widest={widest}>
        {place}
      </span>
    </div>
  )
}
