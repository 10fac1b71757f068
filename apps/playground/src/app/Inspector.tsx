import { HistoryInspector } from '@backstitch/react/inspector'
import { useMemo } from 'react'
import { scopeOf } from '../documents/documentAddress'
import { selectTabs } from '../documents/workspaceSlice'
import { useAppSelector } from './hooks'

// The Edit menu sets one limit for all documents.
const HIDDEN = ['limit'] as const

export function Inspector() {
  const tabs = useAppSelector(selectTabs)
  const words = useMemo(() => {
    const titles = new Map(tabs.map((tab) => [scopeOf(tab), tab.title]))
    return { scopeName: (scope: string) => titles.get(scope) ?? 'Closed document' }
  }, [tabs])

  return (
    <aside className="inspector" aria-label="Inspector" data-own-keys>
      <HistoryInspector colorScheme="inherit" words={words} hide={HIDDEN} />
    </aside>
  )
}
