import { HistoryInspector } from '@backstitch/react/inspector'
import { useMemo } from 'react'
import { scopeOf } from '../documents/documentAddress'
import { DocumentPreview } from '../documents/DocumentPreview'
import { describePath } from '../documents/presence/describePath'
import { useOtherEdits } from '../documents/presence/useColleagueEdits'
import { selectTabs } from '../documents/workspaceSlice'
import { PHONE, useMediaQuery } from '../ui/useMediaQuery'
import { useAppSelector } from './hooks'

// The Edit menu sets one limit for all documents, and only the one in sight may be rewound.
const HIDDEN = ['limit', 'scope'] as const
// Below the document there is room for little but the entries.
const HIDDEN_ON_PHONES = [...HIDDEN, 'search', 'clear'] as const

const preview = (state: object, { scope }: { scope: string }) => (
  <DocumentPreview state={state} scope={scope} />
)

export function Inspector() {
  const isPhone = useMediaQuery(PHONE)
  const tabs = useAppSelector(selectTabs)
  const otherEdits = useOtherEdits()
  const words = useMemo(() => {
    const titles = new Map(tabs.map((tab) => [scopeOf(tab), tab.title]))
    return { scopeName: (scope: string) => titles.get(scope) ?? 'Closed document' }
  }, [tabs])

  return (
    <aside className="inspector" aria-label="Inspector" data-own-keys>
      <HistoryInspector
        colorScheme="inherit"
        words={words}
        preview={isPhone ? undefined : preview}
        compare={!isPhone}
        describePath={describePath}
        otherEdits={otherEdits}
        hide={isPhone ? HIDDEN_ON_PHONES : HIDDEN}
      />
    </aside>
  )
}
