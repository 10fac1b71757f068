import { selectEntries } from '@backstitch/core'
import { useCallback, useState } from 'react'
import { shallowEqual, useSelector } from 'react-redux'
import { useSettings } from '../settings'

/** A point is held by the id of the entry that leads to it, since the limit moves positions. */
export type Point = number | 'start'

export interface Picks {
  /** The positions of up to two points, the earlier first. `null` while nothing is being compared. */
  picked: readonly number[] | null
  /** As in a picker of two dates, a third pick begins a new pair. */
  pick: (point: Point) => void
  setComparing: (isComparing: boolean) => void
}

export function usePicks(scope: string): Picks {
  const { canCompare } = useSettings()
  const [points, setPoints] = useState<readonly Point[] | null>(null)
  const picked = useSelector(
    (state: object) => (canCompare && points ? positionsOf(points, state, scope) : null),
    shallowEqual,
  )
  const count = picked?.length
  const pick = useCallback(
    (point: Point) =>
      setPoints((points) => {
        if (points?.includes(point)) return points.filter((other) => other !== point)
        return count === 1 ? [...(points ?? []), point] : [point]
      }),
    [count],
  )
  return { picked, pick, setComparing: (isComparing) => setPoints(isComparing ? [] : null) }
}

/** A point whose entry has been dropped has none. */
function positionsOf(points: readonly Point[], state: object, scope: string): number[] {
  const positions = points.flatMap((point) => {
    if (point === 'start') return 0
    const index = selectEntries(state, scope).findIndex(({ id }) => id === point)
    return index < 0 ? [] : index + 1
  })
  return positions.sort((a, b) => a - b)
}
