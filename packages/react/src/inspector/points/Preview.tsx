import { selectStateAt, selectStatus } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { selectEntryAt } from '../entries/selectEntryAt'
import { useSettings } from '../settings'

interface PreviewProps {
  scope: string
  position: number
}

/** The present's state is the root state itself, which react-redux would take for a mistake. */
const MAY_BE_ROOT = { devModeChecks: { identityFunctionCheck: 'never' } } as const

/** The root state at a position. A selector can outlive its position by one dispatch. */
export function useStateAt(scope: string, position: number): object {
  return useSelector((state: object) => {
    const { length } = selectStatus(state, scope)
    return selectStateAt(state, Math.min(position, length), scope)
  }, MAY_BE_ROOT)
}

export function useLabelAt(scope: string, position: number): string {
  const { words } = useSettings()
  return useSelector((state: object) => selectEntryAt(state, scope, position)?.label) ?? words.start
}

/** The app's own picture of a point, and that point's label. */
export function Preview({ scope, position }: PreviewProps): ReactElement {
  const { preview } = useSettings()
  const state = useStateAt(scope, position)
  const label = useLabelAt(scope, position)
  return (
    <figure className="bsi-preview">
      <div className="bsi-picture">{preview?.(state, { scope, position })}</div>
      <figcaption className="bsi-meta">{label}</figcaption>
    </figure>
  )
}
