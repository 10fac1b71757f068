import { HistoryInspector, type PreviewPoint } from '@backstitch/react/inspector'
import { useMemo } from 'react'
import { scopeOf } from '../documents/documentAddress'
import { DocumentPreview } from '../documents/DocumentPreview'
import { describePath } from '../documents/presence/describePath'
import { useOtherEdits } from '../documents/presence/useColleagueEdits'
import { selectTabs } from '../documents/workspaceSlice'
import { useAppSelector } from './hooks'

// The Edit menu sets one limit for all documents, and only the one in sight may be rewound.
const HIDDEN = ['limit', 'scope'] as const

const preview = (state: object, point: PreviewPoint) => (
  <DocumentPreview state={state} point={point} />
)

export function Inspector() {
  const tabs = useAppSelector(selectTabs)
  const otherEdits = useOtherEdits()
  const words = useMemo(() => {
    const titles = new Map(tabs.map((tab) => [scopeOf(tab), tab.title]))
    const scopeName = (scope: string) => titles.get(scope) ?? 'Closed document'
    return { scopeName, nothingLeft: 'Nothing could be changed' }
  }, [tabs])

  return (
    <aside className="inspector" aria-label="Inspector" data-own-keys>
      <HistoryInspector
        colorScheme="inherit"
        words={words}
        preview={preview}
        compare
        describePath={describePath}
        otherEdits={otherEdits}
        hide={HIDDEN}
      />
    </aside>
  )
}
