import { selectCheckpoints } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { Icon } from '../Icon'
import { useSettings } from '../settings'

interface CheckpointsProps {
  scope: string
  position: number
}

/** The names that a point has. */
export function Checkpoints({ scope, position }: CheckpointsProps): ReactElement | null {
  const { words } = useSettings()
  const all = useSelector((state: object) => selectCheckpoints(state, scope))
  const here = all.filter((checkpoint) => checkpoint.position === position)
  if (here.length === 0) return null
  return (
    <span className="bsi-checkpoints">
      {here.map(({ name }) => (
        <span key={name} className="bsi-badge" title={name}>
          <Icon name="flag" />
          <span className="bsi-unseen"> {words.checkpoint} </span>
          <span className="bsi-label">{name}</span>
        </span>
      ))}
    </span>
  )
}
