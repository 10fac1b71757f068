import { setActiveScope } from '@backstitch/core'
import { HistoryScope } from '@backstitch/react'
import * as Tabs from '@radix-ui/react-tabs'
import { useLayoutEffect, type ReactNode } from 'react'
import { useDemoStep } from '../demos/useDemoStep'
import { scopeOf } from '../documents/documentAddress'
import { DocumentPanes } from '../documents/DocumentPanes'
import { TabStrip } from '../documents/TabStrip'
import { selectActiveTab, tabActivated, type Tab } from '../documents/workspaceSlice'
import { useAppDispatch, useAppSelector } from './hooks'
import { Inspector } from './Inspector'
import { Welcome } from './Welcome'

/** The documents, with `lead` above them and the inspector beside both. */
export function Workspace({ lead }: { lead: ReactNode }) {
  const dispatch = useAppDispatch()
  const tab = useAppSelector(selectActiveTab)
  const showInspector = useAppSelector((state) => state.preferences.showInspector)
  const scope = tab && scopeOf(tab)

  // The toolbar, the Edit menu and the keys all act on the active scope.
  useLayoutEffect(() => {
    if (scope) dispatch(setActiveScope(scope))
  }, [dispatch, scope])

  return (
    <div className="workspace">
      {lead}
      {tab ? <Documents tab={tab} /> : <Welcome />}
      {scope && showInspector && (
        <HistoryScope id={scope}>
          <Inspector />
        </HistoryScope>
      )}
    </div>
  )
}

function Documents({ tab }: { tab: Tab }) {
  const dispatch = useAppDispatch()
  useDemoStep(tab.id, () => {
    for (const view of document.querySelectorAll('.pane-body > *')) view.scrollTop = 0
  })
  return (
    <HistoryScope id={scopeOf(tab)}>
      <Tabs.Root asChild value={tab.id} onValueChange={(id) => dispatch(tabActivated(id))}>
        <main className="documents">
          <TabStrip />
          <Tabs.Content key={tab.id} value={tab.id} className="panes" tabIndex={-1}>
            <DocumentPanes tab={tab} />
          </Tabs.Content>
        </main>
      </Tabs.Root>
    </HistoryScope>
  )
}
