import { selectScopes } from '@backstitch/core'
import type { ReactElement } from 'react'
import { useSelector } from 'react-redux'
import { useSettings } from './settings'

interface ScopePickerProps {
  scope: string
  onPick: (scope: string) => void
}

/** Shown only when there is a choice. */
export function ScopePicker({ scope, onPick }: ScopePickerProps): ReactElement | null {
  const { words } = useSettings()
  const existing = useSelector((state: object) => selectScopes(state))
  const scopes = existing.includes(scope) ? existing : [scope, ...existing]
  if (scopes.length < 2) return null
  return (
    <select
      className="bsi-field bsi-scope"
      aria-label={words.scope}
      value={scope}
      onChange={(event) => onPick(event.target.value)}
    >
      {scopes.map((id) => (
        <option key={id} value={id}>
          {words.scopeName(id)}
        </option>
      ))}
    </select>
  )
}
